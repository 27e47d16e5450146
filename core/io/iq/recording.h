#pragma once

#include "core/base/notice.h"
#include "core/base/sample_source.h"
#include "core/io/input_file.h"
#include "core/io/live/tuning.h"
#include "core/sim/truth.h"

#include <memory>

namespace fadescope {

/// A box that the recording's author marked.
struct Annotation {
    Range samples;
    /// As the file has it: radio frequencies if the file names a centre, else offsets.
    std::optional<Band> band;
    std::string label;
};

/// A place where the samples do not continue each other.
struct Gap {
    /// Of the first sample after it.
    Index position = 0;
    Index lostSamples = 0;
    /// Left out on purpose, between two triggers.
    Index skippedSamples = 0;
};

/// The samples that a receiver or a recorder has lost.
struct Losses {
    Index samples = 0;
    Index gaps = 0;
    /// The source did not count them, so the clock did.
    bool isEstimate = false;

    Losses& operator+=(const Losses& other)
    {
        return *this = {samples + other.samples, gaps + other.gaps, isEstimate || other.isEstimate};
    }
};

inline Notice noticeOf(const Losses& losses)
{
    return {losses.isEstimate ? NoticeCode::SamplesLostRoughly : NoticeCode::SamplesLost,
            {std::to_string(losses.samples), std::to_string(losses.gaps)}};
}

/// What a file says about its samples. What it does not say is empty.
struct RecordingInfo {
    /// "raw", "wav", "sigmf" or "demo"; or the kind of a live source.
    std::string container;
    std::optional<SampleFormat> format;
    std::optional<double> sampleRateHz;
    std::optional<double> centerHz;
    std::optional<double> fullScaleDbm;
    /// Of the first sample, in ISO 8601.
    std::string startTime;
    std::vector<Annotation> annotations;
    Notices warnings;
    /// Every file that it is read from. The last holds the samples.
    std::vector<Path> files;
    /// Where in that file the samples are, in bytes.
    std::vector<Range> extents;
    /// In order.
    std::vector<Gap> gaps;
    Losses losses;
    /// The live source that the samples come from.
    std::shared_ptr<const RadioInfo> radio;
    /// Of a simulated recording.
    std::optional<sim::Truth> truth;
};

/// An open recording. Its format and rate are known, and its annotations' bands are offsets.
struct Recording {
    /// As the user gave it.
    std::string name;
    RecordingInfo info;
    std::shared_ptr<const SampleSource> samples;
};

/// What the user says about a source. It overrides the file.
struct SourceOverrides {
    std::optional<SampleFormat> format;
    std::optional<double> sampleRateHz;
    std::optional<double> centerHz;
};

/// What a file says of itself. Throws Failure.
RecordingInfo describeFile(const Path& path, const SourceOverrides& overrides = {});

/// Opens a file or `demo:NAME`. Throws Failure; UnknownFormat and UnknownRate ask for an override.
Recording openRecording(const std::string& name, const SourceOverrides& overrides = {});

} // namespace fadescope

#pragma once

#include "core/base/notice.h"
#include "core/base/progress.h"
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

/// Where one channel's values lie among a file's.
struct SampleLayout {
    int channels = 1;
    int channel = 0;
    /// From an I to its Q, where all of I comes before all of Q. An extent then holds the I alone.
    Index planeBytes = 0;
    bool swapsIq = false;

    Index frameBytes(SampleFormat format) const
    {
        return channels * (planeBytes != 0 ? format.bytesPerValue() : format.bytesPerSample());
    }
    bool operator==(const SampleLayout&) const = default;
};

/// A stretch of a recording with one setting of its receiver, up to the next.
struct TunedStretch {
    Index position = 0;
    std::optional<double> centerHz;
};

struct GeoPoint {
    double latitudeDegrees = 0;
    double longitudeDegrees = 0;
    std::optional<double> altitudeMeters;
};

/// What a file says about its samples. What it does not say is empty.
struct RecordingInfo {
    /// Such as "raw", "wav", "sigmf" or "demo"; or the kind of a live source.
    std::string container;
    std::optional<SampleFormat> format;
    std::optional<double> sampleRateHz;
    std::optional<double> centerHz;
    std::optional<double> fullScaleDbm;
    /// Of the first sample, in ISO 8601.
    std::string startTime;
    std::vector<Annotation> annotations;
    Notices warnings;
    /// Every file that it is read from.
    std::vector<Path> files;
    /// What holds the samples, and where in it they are, in bytes.
    std::optional<InputFile> data;
    std::vector<Range> extents;
    SampleLayout layout;
    /// What brings values that do not fill their type to full scale.
    double scale = 1;
    /// The two values are a magnitude, and a phase in radians.
    bool isPolar = false;
    /// The names of the channels, variables or recordings that the file offers, if there are several.
    std::vector<std::string> streams;
    /// Where the receiver was retuned: all of them, in order.
    std::vector<TunedStretch> captures;
    std::optional<GeoPoint> place;
    /// In order.
    std::vector<Gap> gaps;
    Losses losses;
    /// The live source that the samples come from.
    std::shared_ptr<const RadioInfo> radio;
    /// Of a simulated recording.
    std::optional<sim::Truth> truth;

    std::optional<double> centerHzAt(Index position) const;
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
    SampleOptions samples;
};

/// What a file says of itself. What is packed is unpacked first. Throws Failure, or Cancelled.
RecordingInfo describeFile(const Path& path, const SourceOverrides& overrides = {},
                           const Progress& progress = {});

/// Throws Failure; UnknownFormat and UnknownRate ask for an override.
Recording openDescribed(const std::string& name, RecordingInfo info, const SourceOverrides& overrides);

/// Both steps, for a file or `demo:NAME`.
Recording openRecording(const std::string& name, const SourceOverrides& overrides = {},
                        const Progress& progress = {});

/// With the centre of the capture in which `selection` starts, and a warning only if it goes on past a
/// retune.
Recording tunedFor(Recording recording, const std::optional<TimeSpan>& selection);

/// In which its samples can be kept without loss.
SampleFormat exactFormatOf(const Recording& recording);

} // namespace fadescope

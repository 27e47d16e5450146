#pragma once

#include "core/engine/scan.h"
#include "core/io/iq/recording.h"
#include "core/measure/ccdf.h"
#include "core/measure/cinr.h"
#include "core/measure/peaks.h"
#include "core/measure/spectrum_figures.h"

namespace fadescope {

/// The settings that need the samples to be read again when they change.
struct AnalysisSettings {
    /// Empty: all of the source.
    std::optional<TimeSpan> selection;
    /// Empty: the whole band.
    std::optional<Band> channel;
    /// From the channel's centre to its neighbours'. Empty: the channel's width.
    std::optional<double> channelSpacingHz;
    WelchSettings welch;
    /// The longest pause inside a burst. Empty: chosen from the signal.
    std::optional<double> gapSeconds;
    /// 0: one for each core.
    int threads = 0;

    /// Throws Failure for what no source could satisfy.
    void check() const;
    bool operator==(const AnalysisSettings&) const = default;
};

struct MeasuredAnnotation {
    /// Its power is zero where there were too many annotations to measure them all.
    Burst box;
    std::string label;
};

/// Everything measured of one selection. Powers are linear and relative to full scale.
struct Analysis {
    AnalysisSettings settings;
    Range range;
    TimeSpan span;
    /// The channel, or the whole band. All below is of this band, but for the spectrum and the overview.
    Band band;

    PowerSums power;
    PowerHistory history;
    ProbabilityCurve ccdf;
    ProbabilityCurve rayleigh;
    std::vector<Burst> bursts;
    /// The bursts of a long stream that came before the first of these.
    Index forgottenBursts = 0;
    CinrEstimates cinr;

    Spectrum spectrum;
    Waterfall overview;
    /// Of the whole band, for measuring further boxes.
    std::optional<IdleFloor> floor;
    double noiseDensity = 0;
    std::optional<Peak> peak;
    std::vector<Peak> peaks;
    std::optional<Band> occupiedBand;
    AdjacentChannels adjacent;

    std::vector<MeasuredAnnotation> annotations;
    /// Where samples are missing. A recording is closed up, so its gaps have no length.
    std::vector<TimeSpan> gaps;
    SampleFaults faults;
    /// The recording's warnings, then the measurement's.
    Notices warnings;
};

/// What only a window needs.
struct AnalysisExtras {
    bool wantsOverview = false;
    std::function<void(const Scan&)> preview;
};

/// The one analysis that both programs show. Throws Failure, or Cancelled.
Analysis analyze(const Recording& recording, const AnalysisSettings& settings, const Progress& progress = {},
                 const AnalysisExtras& extras = {});

// The steps that a stream's analysis shares with a recording's.

/// Throws Failure for a selection that holds no samples.
Range selectedRange(const SampleSource& source, const std::optional<TimeSpan>& selection, Notices& warnings);
/// An automatic FFT size grows until it resolves the channel's edges from its neighbours'.
WelchSettings welchFor(const AnalysisSettings& settings, Index sampleCount, double sampleRateHz);
Notice clippingNotice(Index clippedSamples, Index samples);
void takePower(const PowerSums& sums, const PowerHistogram& histogram, Analysis& analysis);
/// Adds the figures and the warnings that follow from the power, the spectrum and the bursts.
void conclude(Analysis& analysis, const RecordingInfo& info, const std::optional<IdleFloor>& burstFloor,
              bool isFiltered);

} // namespace fadescope

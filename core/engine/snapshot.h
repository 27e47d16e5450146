#pragma once

#include "core/engine/readout.h"

namespace fadescope {

/// How much of a running stream is shown.
struct WatchSettings {
    /// What the figures cover. Empty: all since the last reset.
    std::optional<double> averageSeconds = 2;
    double historySeconds = 10;
};

/// What a snapshot of a running stream has besides. Its recording holds no samples to read.
struct LiveFrame {
    WatchSettings settings;
    TimeSpan shown;
    /// False while no samples come: the readout is the last one, and not to be taken for the present.
    bool isCurrent = true;
    /// Plots follow every frame. Numbers would be unreadable if they did.
    bool renewsFigures = true;
};

/// What is known of the open source at one moment. Nothing in it stems from other settings than its own.
struct Snapshot {
    std::shared_ptr<const Recording> recording;
    AnalysisSettings settings;
    ReadoutSettings readoutSettings;
    /// The scan so far, until there is a readout.
    std::shared_ptr<const Scan> preview;
    std::optional<Readout> readout;
    /// The power of the whole source in its whole band, as far as it has been scanned.
    std::shared_ptr<const PowerHistory> timeline;
    /// False with no readout: the measurement failed or was cancelled.
    bool isMeasuring = false;
    std::optional<LiveFrame> live;

    /// A stream gets a new recording with every frame, and is the same source until it is retuned.
    bool isOfSameSource(const Snapshot& other) const
    {
        return live && other.live ? recording->info.radio == other.recording->info.radio
                                  : recording->samples == other.recording->samples;
    }
    bool hasFigures() const { return readout && (!live || live->isCurrent); }
    bool renewsFigures() const { return !live || live->renewsFigures; }

    const SampleSource& samples() const { return *recording->samples; }
    const Calibration& calibration() const { return readoutSettings.calibration; }
    TimeSpan wholeSpan() const { return samples().timeOf(samples().wholeRange()); }
    TimeSpan span() const
    {
        if (live)
            return live->shown;
        const Range range = settings.selection ? samples().rangeOf(*settings.selection) : Range{};
        return range.empty() ? wholeSpan() : samples().timeOf(range);
    }

    /// From the readout or else the preview; null with neither.
    const Spectrum* spectrum() const { return partOf(&Analysis::spectrum, &Scan::spectrum); }
    const PowerHistory* history() const { return partOf(&Analysis::history, &Scan::history); }
    const Waterfall* overview() const { return partOf(&Analysis::overview, &Scan::overview); }
    std::span<const Burst> bursts() const
    {
        return readout ? std::span(readout->analysis->bursts) : std::span<const Burst>();
    }

private:
    template <typename Part>
    const Part* partOf(Part Analysis::*whole, Part Scan::*partial) const
    {
        const Part* const part = readout   ? &(*readout->analysis.*whole)
                                 : preview ? &(*preview.*partial)
                                           : nullptr;
        return part != nullptr && !part->empty() ? part : nullptr;
    }
};

using SharedSnapshot = std::shared_ptr<const Snapshot>;

} // namespace fadescope

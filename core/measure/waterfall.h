#pragma once

#include "core/base/progress.h"
#include "core/base/sample_source.h"
#include "core/dsp/window.h"

namespace fadescope {

/// Power over time and frequency, scaled as a Spectrum is.
struct Waterfall {
    TimeSpan span;
    Band band;
    int columns = 0;
    int bins = 0;
    double rbwHz = 0;
    /// In dBFS, a column after another, lowest frequency first. NaN where nothing is known yet.
    std::vector<float> levelsDb;

    Waterfall() = default;
    Waterfall(TimeSpan timeSpan, Band frequencyBand, int columnCount, int binCount);

    bool empty() const { return levelsDb.empty(); }
    float at(int column, int bin) const { return levelsDb[static_cast<std::size_t>(column) * bins + bin]; }
    /// Where `powers` has several to a bin the highest is kept, so that a narrow line keeps its level.
    void setColumn(int column, std::span<const double> powers);
};

struct WaterfallRequest {
    Range range;
    Band band;
    int columns = 1024;
    /// The picture's height, which limits the bins that are kept.
    int rows = 256;
    WindowKind window = WindowKind::Hann;
    /// Each column averages frames spread over its time, up to this many samples in all columns.
    Index sampleBudget = 0;

    bool operator==(const WaterfallRequest&) const = default;
};

/// Reads only the range asked for. The FFT size balances the picture's time and frequency resolution.
Waterfall renderWaterfall(const SampleSource& source, const WaterfallRequest& request,
                          const Progress& progress);

} // namespace fadescope

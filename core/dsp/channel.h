#pragma once

#include "core/dsp/band_filter.h"

#include <memory>
#include <optional>

namespace fadescope {

/// What is measured of a source: all of its band, or one channel through a sharp filter.
class Channel {
public:
    /// `source` outlives the channel. Throws Failure for a band that the source cannot give. The edges are
    /// as sharp as the source's length allows, or `durationSeconds` for a source that is still growing.
    Channel(const SampleSource& source, std::optional<Band> band, std::optional<double> durationSeconds = {});

    bool isFiltered() const { return !m_stages.empty(); }
    const SampleSource& samples() const { return isFiltered() ? *m_stages.back() : m_source; }
    /// The channel as offsets from the source's centre.
    Band band() const { return m_band; }
    /// The source's frequency that is at 0 Hz in samples().
    double shiftHz() const { return m_shiftHz; }
    /// The part of samples() that the filter computes from real samples alone. Outside it, the
    /// recording's abrupt ends spill a strong neighbour into the channel.
    Range settledRange() const { return samples().wholeRange().widened(-m_settlingSamples); }
    /// A filtered channel gives this many samples for the price of one.
    Index blockSamples() const { return m_stages.back()->blockSamples(); }

private:
    void addStage(double widthHz, double edgeHz);

    const SampleSource& m_source;
    Band m_band;
    double m_shiftHz = 0;
    Index m_settlingSamples = 0;
    std::vector<std::unique_ptr<BandFilter>> m_stages;
};

} // namespace fadescope

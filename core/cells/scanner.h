#pragma once

#include "core/cells/search.h"
#include "core/cells/track.h"

#include <list>

namespace fadescope::cells {

struct ScanSettings {
    SearchSettings search;
    /// Of LTE. Empty: the cell's, or what the band holds of it.
    std::optional<int> resourceBlocks;
    /// Of 802.16.
    std::optional<wimax::Allocation> allocation;
};

/// Finds cells and follows them, stretch after stretch.
class Scanner {
public:
    explicit Scanner(ScanSettings settings) : m_settings(std::move(settings)) {}

    /// Searches the start of `stretch`, and measures all of it. `run` is the stretch without a gap that it
    /// lies in.
    void scan(const SampleSource& source, Range stretch, Range run, const Progress& progress);
    /// After a gap. The carriers are remembered.
    void loseTiming();
    /// The same, and starts the measurements afresh.
    void forgetCells();

    bool knowsCarriers() const { return !m_carriers.empty(); }
    /// Of the cells that were heard, strongest first.
    std::vector<const Track*> tracks() const;
    /// Of the samples that were searched.
    SampleFaults faults() const { return m_faults; }
    Index searchedSamples() const { return m_searchedSamples; }

private:
    struct Followed {
        Track track;
        Follower follower;
        /// The first beat that is not measured yet.
        Index nextBeat = 0;
        /// Stretches since it was last heard. Empty while its timing is unknown.
        std::optional<int> silentStretches;
        double recentPower = 0;
    };

    void take(const FoundCell& found, std::span<const FoundCell> all, double rateHz, double startSeconds);
    int resourceBlocksFor(const FoundCell& found, std::span<const FoundCell> all, double rateHz) const;
    std::vector<std::vector<Followed*>> groups(double seconds);
    void follow(std::span<Followed* const> group, const SampleSource& source, Range stretch, Range run,
                const Progress& progress) const;

    ScanSettings m_settings;
    std::list<Followed> m_cells;
    /// A cell of each, with its latest frequency.
    std::vector<FoundCell> m_carriers;
    int m_emptySearches = 0;
    /// At the start of the stretch.
    Sample m_steadyOffset;
    SampleFaults m_faults;
    Index m_searchedSamples = 0;
};

} // namespace fadescope::cells

#pragma once

#include "core/survey/selection.h"

#include <unordered_map>

namespace fadescope::survey {

/// Finds the site of a cell. Networks reuse a code many times, so the nearest that has it is taken.
class SiteFinder {
public:
    /// Beyond this, a site that has the code is another cell's, or its position is wrong.
    static constexpr double farthestMeters = 60e3;

    explicit SiteFinder(const Survey& survey);

    struct Match {
        int site = none;
        double meters = 0;
    };
    Match siteOf(int cell, int identity, const SpacePoint& from) const;
    /// The nearest that has the cell's code and is on another mast than `site`.
    Match twinOf(int cell, int site, const SpacePoint& from) const;
    /// The mean distance of the three nearest masts on the site's carrier, its own aside. Empty with fewer.
    std::optional<double> firstRingMeters(int site, Place from);

private:
    const Survey& m_survey;
    std::vector<SpacePoint> m_points;
    std::vector<std::vector<int>> m_ofCell;
    std::vector<std::vector<int>> m_ofIdentity;
    /// One site of each mast, by carrier.
    std::map<int, std::vector<int>> m_masts;
    Grid m_grid;
    /// The nearest few masts, by carrier and square.
    std::map<std::pair<int, std::pair<Index, Index>>, std::vector<int>> m_nearMasts;
};

/// Gives each reading its site and the distance to it. `only` is the site of all of them.
void assignSites(Survey& survey, std::optional<Place> only);

} // namespace fadescope::survey

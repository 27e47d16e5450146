#pragma once

#include "core/survey/survey.h"

#include <unordered_map>

namespace fadescope::survey {

/// Collects readings, and gives each cell one number.
class Builder {
public:
    /// These give `none` for one of which nothing is known.
    int cellNumber(const Cell& cell);
    int identityNumber(const std::string& identity);
    /// Counts it to `reading`, whose neighbours must be the last that were added. One that is listed twice,
    /// or is the serving cell, counts once.
    void addHeard(Reading& reading, const Heard& heard);
    /// Takes on all that `part` has, under this one's numbers.
    void append(Survey part);

    Survey survey;

private:
    struct CellHash {
        std::size_t operator()(const Cell& cell) const;
    };

    std::unordered_map<Cell, int, CellHash> m_cells;
    std::unordered_map<std::string, int> m_identities;
};

/// For a survey of one log: puts the readings in order of time, and gives a scanner a stream for each
/// carrier.
void orderReadings(Survey& part, bool isScan);

/// Gives the readings that have no place the track's. `offsetSeconds` turns their time into the track's.
void placeOnTrack(Survey& part, std::span<const Fix> track, double offsetSeconds = 0);

/// Puts the logs on one time axis, measures the route, and hides the cells' addresses.
void finishSurvey(Survey& survey);

} // namespace fadescope::survey

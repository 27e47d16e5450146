#pragma once

#include "core/survey/survey.h"

namespace fadescope::survey {

/// What is empty lets all through.
struct Filter {
    std::optional<TimeSpan> span;
    std::optional<int> log;
    std::optional<Technology> technology;
    std::optional<int> channel;
    /// As Cell::id() gives it, or a code alone.
    std::string cell;

    bool operator==(const Filter&) const = default;
};

/// Whether it passes the filter's time, log, technology and carrier.
bool passes(const Survey& survey, const Reading& reading, const Filter& filter);

/// A row counts once, so its secondary reading passes only a filter that picks a technology, carrier or cell.
std::vector<Reading> filtered(const Survey& survey, const Filter& filter);

enum class BinKind { None, Time, Distance, Grid };
/// Rayleigh fading puts the two 2.5 dB apart.
enum class Averaging { Decibels, Power };

inline constexpr std::array<Named<BinKind>, 4> binKindNames{{{BinKind::None, "none"},
                                                             {BinKind::Time, "time"},
                                                             {BinKind::Distance, "distance"},
                                                             {BinKind::Grid, "grid"}}};
inline constexpr std::array<Named<Averaging>, 2> averagingNames{
    {{Averaging::Decibels, "db"}, {Averaging::Power, "mw"}}};

struct Binning {
    BinKind kind = BinKind::None;
    /// In seconds or metres.
    std::optional<double> size;
    Averaging averaging = Averaging::Decibels;

    double sizeOrUsual() const { return size.value_or(kind == BinKind::Time ? 5 : 25); }
    bool operator==(const Binning&) const = default;
};

/// Squares on the ground. They are true to size at the latitude of `origin`.
class Grid {
public:
    Grid(Place origin, double sideMeters);

    std::pair<Index, Index> squareOf(Place place) const;

private:
    MapPoint m_origin;
    double m_squaresPerWorld;
};

/// One reading for each bin, stream and technology: the mean values at the mean place, with the commonest
/// cell. Bins of distance or of a grid leave out what has no place.
std::vector<Reading> binned(const Survey& survey, std::span<const Reading> readings, const Binning& binning);

/// One square that two drives both went through.
struct Difference {
    /// The second drive's, in the mean.
    Reading reading;
    /// The second less the first.
    float changeDb = 0;
};

struct MetricRow;
std::vector<Difference> differencesBetween(std::span<const Reading> first, std::span<const Reading> second,
                                           const MetricRow& metric, const Binning& grid);

} // namespace fadescope::survey

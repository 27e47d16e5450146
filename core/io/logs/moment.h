#pragma once

#include <optional>
#include <string_view>

namespace fadescope {

inline constexpr double secondsInDay = 86400;

enum class DateOrder { DayFirst, MonthFirst };

/// A date, a time of day, or both, as a log spells them.
struct Moment {
    /// Zero with no date.
    int year = 0;
    /// The month and the day; or, where the order is open, the two as they were written.
    int first = 0;
    int second = 0;
    bool isOrderOpen = false;
    bool hasSlashes = false;
    /// With a zone, it is in UTC, and may lie outside the day.
    std::optional<double> daySeconds;
    bool hasZone = false;
    /// Its seconds count from the hour.
    bool lacksHours = false;

    /// From 1970. Empty for a day that does not exist.
    std::optional<int> days(DateOrder order) const;
};

/// "10.36.18" is a time of day if `expectsTime`, and else a date.
std::optional<Moment> momentInCell(std::string_view cell, bool expectsTime = true);

/// What a log's dates say of the order of day and month.
class DateEvidence {
public:
    void add(const Moment& moment);
    void add(const DateEvidence& other);
    /// The order in which more dates exist, or in which they follow one another. Empty if both do.
    std::optional<DateOrder> order() const;
    /// Either order would do, and they differ.
    bool isAmbiguous() const { return m_differs && !order(); }
    /// What most who write dates so would mean.
    DateOrder usualOrder() const { return m_hasSlashes ? DateOrder::MonthFirst : DateOrder::DayFirst; }

private:
    struct Days {
        int impossible = 0;
        int earliest = 1 << 30;
        int latest = -(1 << 30);
    };

    Days m_dayFirst;
    Days m_monthFirst;
    bool m_differs = false;
    bool m_hasSlashes = false;
};

/// Keeps times of day rising across midnight.
class MidnightWrap {
public:
    /// The clock starts again after `periodSeconds`.
    explicit MidnightWrap(double periodSeconds = secondsInDay) : m_periodSeconds(periodSeconds) {}

    double operator()(double daySeconds);

private:
    double m_periodSeconds;
    std::optional<double> m_lastSeconds;
};

} // namespace fadescope

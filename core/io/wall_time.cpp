#include "core/io/wall_time.h"

#include <QDateTime>
#include <QTimeZone>

namespace fadescope {

std::string isoTextOf(WallTime time)
{
    const auto sinceEpoch = std::chrono::round<std::chrono::milliseconds>(time.time_since_epoch());
    return QDateTime::fromMSecsSinceEpoch(sinceEpoch.count(), Qt::UTC)
        .toString(Qt::ISODateWithMs)
        .toStdString();
}

std::string isoTextOfUnixTime(double seconds)
{
    return seconds > 3.2e8 && seconds < 7.2e9
               ? isoTextOf(WallTime(std::chrono::milliseconds(std::llround(1000 * seconds))))
               : "";
}

std::optional<WallTime> wallTimeFrom(const std::string& isoText)
{
    const QDateTime time = QDateTime::fromString(QString::fromStdString(isoText), Qt::ISODateWithMs);
    // The clock counts nanoseconds, which reach only a few centuries.
    if (!time.isValid() || time.date().year() < 1700 || time.date().year() > 2200)
        return std::nullopt;
    return WallTime(std::chrono::milliseconds(time.toMSecsSinceEpoch()));
}

} // namespace fadescope

#include "core/measure/reports.h"

#include "core/base/notice.h"
#include "core/base/samples.h"
#include "core/base/units.h"

namespace fadescope {
namespace {

int stepsAbove(double value, double lowest, double highest)
{
    return toInt(std::lround(std::clamp(value, lowest, highest) - lowest));
}

} // namespace

RunningStatistics::RunningStatistics(double alpha) : m_alpha(alpha)
{
    const double sixteenths = 16 * alpha;
    if (!(sixteenths >= 1 && sixteenths <= 16) || std::abs(sixteenths - std::round(sixteenths)) > 1e-6)
        throw Failure(NoticeCode::BadAlpha, {formatNumber(alpha)});
}

void RunningStatistics::add(double value)
{
    const double weight = std::exchange(m_empty, false) ? 1 : m_alpha;
    m_mean = std::lerp(m_mean, value, weight);
    m_meanSquare = std::lerp(m_meanSquare, value * value, weight);
}

double RunningStatistics::deviation() const
{
    return std::sqrt(std::abs(m_meanSquare - m_mean * m_mean));
}

int rssiReportCode(double rssiDbm)
{
    return stepsAbove(rssiDbm, -123, -40);
}

int burstRssiReportCode(double rssiDbm)
{
    return stepsAbove(rssiDbm, -123, -20);
}

int cinrReportCode(double cinrDb)
{
    return stepsAbove(cinrDb, -10, 53);
}

} // namespace fadescope

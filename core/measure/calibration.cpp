#include "core/measure/calibration.h"

#include "core/base/units.h"

#include <algorithm>
#include <map>

namespace fadescope {
namespace {

using Curve = std::map<double, double>;

/// Holds the end values outside the curve.
double interpolate(const Curve& curve, double x)
{
    const auto above = curve.lower_bound(x);
    if (above == curve.begin())
        return above->second;
    const auto below = std::prev(above);
    if (above == curve.end())
        return below->second;
    return std::lerp(below->second, above->second, (x - below->first) / (above->first - below->first));
}

double onlyValue(const CalibrationTable& table, double CalibrationPoint::*setting, NoticeCode otherwise)
{
    const double first = table.points.front().*setting;
    if (std::ranges::count(table.points, first, setting) != std::ssize(table.points))
        throw Failure(otherwise);
    return first;
}

} // namespace

std::optional<double> Calibration::level(double power) const
{
    const auto dbfs = toDbIfPositive(power);
    return dbfs ? std::optional(*dbfs + offsetDb()) : std::nullopt;
}

double fullScaleDbm(const AdcModel& adc, double gainDb)
{
    const auto clipDbm = toDbIfPositive(1000 * adc.clipVolts * adc.clipVolts / adc.inputOhms);
    if (adc.bits < 1 || adc.bits > 32 || !(adc.clipVolts > 0) || !clipDbm)
        throw Failure(NoticeCode::BadAdc);
    return *clipDbm - gainDb;
}

double fullScaleDbm(const CalibrationTable& table, std::optional<double> frequencyHz,
                    std::optional<double> gainDb, Notices& warnings)
{
    if (table.points.empty())
        throw Failure(NoticeCode::EmptyCalibration);
    if (!frequencyHz)
        frequencyHz = onlyValue(table, &CalibrationPoint::frequencyHz, NoticeCode::CalibrationNeedsCenter);
    if (!gainDb)
        gainDb = onlyValue(table, &CalibrationPoint::gainDb, NoticeCode::CalibrationNeedsGain);

    // Referred to zero gain, so that holding an end value follows the gain decibel for decibel.
    std::map<double, Curve> curveByGain;
    for (const CalibrationPoint& point : table.points)
        curveByGain[point.gainDb][point.frequencyHz] = point.fullScaleDbm + point.gainDb;
    Curve overGain;
    Curve frequencyMissHz;
    for (const auto& [gain, curve] : curveByGain) {
        overGain[gain] = interpolate(curve, *frequencyHz);
        frequencyMissHz[gain] =
            std::abs(*frequencyHz - std::clamp(*frequencyHz, curve.begin()->first, curve.rbegin()->first));
    }
    const double gainMissDb =
        *gainDb - std::clamp(*gainDb, overGain.begin()->first, overGain.rbegin()->first);
    if (std::abs(gainMissDb) > 0.05 || interpolate(frequencyMissHz, *gainDb) > 0.002 * *frequencyHz)
        warnings.push_back({NoticeCode::OutsideCalibration,
                            {formatQuantity(*frequencyHz, Unit::Hertz, 7), formatNumber(*gainDb)}});
    return interpolate(overGain, *gainDb) - *gainDb;
}

} // namespace fadescope

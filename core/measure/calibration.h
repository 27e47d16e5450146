#pragma once

#include "core/base/notice.h"

#include <optional>
#include <string>
#include <vector>

namespace fadescope {

/// Turns powers, which are always kept relative to full scale, into the levels that users see.
struct Calibration {
    /// The level at the antenna connector that gives 0 dBFS.
    std::optional<double> fullScaleDbm;

    std::string unit() const { return fullScaleDbm ? "dBm" : "dBFS"; }
    double offsetDb() const { return fullScaleDbm.value_or(0); }
    /// Empty for no power at all.
    std::optional<double> level(double power) const;
    bool operator==(const Calibration&) const = default;
};

struct AdcModel {
    int bits = 12;
    double clipVolts = 1;
    double inputOhms = 50;
};

/// 10·log(1000·Vc²/R) − G. Throws Failure for an impossible converter.
double fullScaleDbm(const AdcModel& adc, double gainDb);

struct CalibrationPoint {
    double frequencyHz = 0;
    double gainDb = 0;
    double fullScaleDbm = 0;
};

/// Full-scale levels of one receiver, measured over frequency and gain.
struct CalibrationTable {
    std::string device;
    std::vector<CalibrationPoint> points;
};

/// Interpolates over frequency, then over gain. Outside the table it holds the nearest frequency, takes
/// the gain at its word, and warns. A setting may be unknown only if the table has one value of it.
double fullScaleDbm(const CalibrationTable& table, std::optional<double> frequencyHz,
                    std::optional<double> gainDb, Notices& warnings);

} // namespace fadescope

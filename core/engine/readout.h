#pragma once

#include "core/engine/analysis.h"
#include "core/measure/calibration.h"

#include <memory>

namespace fadescope {

/// The settings that only change how an analysis is read.
struct ReadoutSettings {
    Calibration calibration;
    RssiMethod rssiMethod = RssiMethod::Exact;
    /// Empty: the one that suits the signal.
    std::optional<CinrMethod> cinrMethod;
    double alpha = 0.25;
    /// The time that each RSSI report covers. The default is an 802.16 frame.
    double reportSeconds = 0.005;

    bool operator==(const ReadoutSettings&) const = default;
};

/// The last value of a running mean and deviation, in decibels, and the mean's 802.16 report code.
struct RunningReport {
    std::optional<double> mean;
    std::optional<double> deviation;
    /// Codes stand for dBm, so a level has none without a calibration.
    std::optional<int> code;
};

/// An analysis in the user's units and by the user's methods. It is cheap to make and to copy.
struct Readout {
    Readout(std::shared_ptr<const Recording> source, std::shared_ptr<const Analysis> measured,
            const ReadoutSettings& readoutSettings, const Notices& furtherWarnings = {});

    std::optional<double> level(double power) const { return settings.calibration.level(power); }
    std::optional<double> rssi() const { return level(analysis->power.rssiPower(settings.rssiMethod)); }
    std::optional<double> paprDb() const;
    /// By how much the absolute-mean RSSI exceeds the exact one.
    std::optional<double> absoluteMeanErrorDb() const;
    const Cinr& cinr() const { return analysis->cinr.by(settings.cinrMethod.value_or(analysis->cinr.best)); }

    std::shared_ptr<const Recording> recording;
    std::shared_ptr<const Analysis> analysis;
    ReadoutSettings settings;
    /// The time that each report really covers: a whole number of history cells.
    double reportSeconds = 0;
    /// The power of each report, and the running mean after it.
    std::vector<double> reportPowers;
    std::vector<double> runningMeanPowers;
    RunningReport runningRssi;
    RunningReport runningBurstRssi;
    RunningReport runningBurstCinr;
    Notices warnings;
};

} // namespace fadescope

#pragma once

#include "core/cells/identity.h"
#include "core/cells/wimax/allocation.h"
#include "core/fading/delay_profile.h"
#include "core/io/iq/recording.h"
#include "core/measure/calibration.h"
#include "core/measure/reports.h"

namespace fadescope {

namespace cells {
class Track;
}

/// What a scanner shows of a cell. Powers are in dB of full scale, and empty where they are lost in the
/// noise.
struct CellLevels {
    /// The cell's own: the RSRP of LTE, or the RSSI of an 802.16 preamble.
    std::optional<double> ownDbfs;
    /// On its pilots: the SINR, or the CINR for reuse 3.
    std::optional<double> sinrDb;
    /// Of LTE.
    std::optional<double> rssiDbfs;
    std::optional<double> rsrqDb;
    /// Of 802.16: against all that is on the three segments.
    std::optional<double> reuseOneDb;
};

/// At a time in seconds, or an offset in hertz.
struct CellPoint {
    double place = 0;
    CellLevels levels;
};

struct MeasuredCell {
    /// `expectedHz` is where the carrier should be, and α that of the running statistics.
    MeasuredCell(const cells::Track& track, double expectedHz, double alpha);

    bool isLte() const { return identity.asLte() != nullptr; }
    bool isSameAs(const MeasuredCell& other) const;

    cells::Identity identity;
    /// Of the carrier, from the recording's centre.
    double offsetHz;
    double frequencyErrorHz;
    std::optional<double> clockError;
    /// Of LTE: those that were measured.
    int resourceBlocks;
    double heardSeconds;
    double readingSeconds;

    CellLevels levels;
    std::vector<CellPoint> history;
    /// For each resource block of LTE, or each 18 carriers of 802.16. The levels are those of one pilot.
    std::vector<CellPoint> parts;
    std::optional<fading::DelayProfile> delays;
    /// Over the readings: of the cell's own power, and of its SINR.
    RunningStatistics runningPower;
    RunningStatistics runningSinr;
    cells::wimax::AllocationMeter allocation;
};

struct CellReport {
    /// It may hold no samples.
    Recording recording;
    Calibration calibration;
    TimeSpan span;
    /// Strongest first.
    std::vector<MeasuredCell> cells;
    Notices warnings;

    std::optional<double> level(std::optional<double> dbfs) const
    {
        return dbfs ? std::optional(*dbfs + calibration.offsetDb()) : std::nullopt;
    }
    /// Of a running mean or deviation.
    std::optional<double> levelOf(double power) const { return calibration.level(power); }
    /// Only levels in dBm have one.
    std::optional<int> ownCode(const MeasuredCell& cell) const;
    static std::optional<int> sinrCode(const MeasuredCell& cell);
    static std::optional<int> rsrqCode(const MeasuredCell& cell);
    /// Puts the readings of the last so many seconds before its own. Both are of one stream.
    void continueFrom(const CellReport& earlier, double seconds);
};

} // namespace fadescope

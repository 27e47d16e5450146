#pragma once

#include "core/cells/delay_meter.h"
#include "core/cells/gain_series.h"
#include "core/cells/identity.h"
#include "core/cells/wimax/allocation.h"

namespace fadescope::cells {

/// Mean powers on one carrier.
struct CarrierLevels {
    /// On the cell's pilots: its own, and that of noise and interference.
    double signal = 0;
    double disturbance = 0;
    /// Of everything, on all carriers of the pilots' symbols.
    double total = 0;
    /// Of all the carriers from one pilot to the next, over the whole band.
    double beside = 0;
};

struct TimedLevels {
    double seconds = 0;
    CarrierLevels levels;
};

/// All that has been measured of one cell. Only the blocks in which it was heard count.
class Track {
public:
    Track(Identity cell, const PilotPlan& plan, double offsetHz);

    /// False if the cell is not heard in it.
    bool add(const PilotPlan& plan, const BlockReading& block, const CellReading& reading,
             const Clock& clock);

    int halfWidth() const { return toInt(m_carrierTotals.size() / 2); }
    int columns() const { return toInt(m_signals.size()); }
    CarrierLevels levels() const { return levelsOf({0, columns()}); }
    /// Of some columns of pilots, and the carriers among them.
    CarrierLevels levelsOf(Range someColumns) const;
    double offsetHzOfColumn(int column) const { return m_columnHz[column]; }
    double offsetHz() const { return m_offsetSum / m_beats; }
    /// Empty until it is known to a few parts in a million.
    std::optional<double> clockError() const;
    double heardSeconds() const { return m_heardSeconds; }
    /// The time that one reading stands for.
    double blockSeconds() const { return m_blockSeconds; }

    Identity identity;
    std::vector<TimedLevels> history;
    DelayMeter delays;
    GainSeries gains;
    wimax::AllocationMeter allocation;

private:
    std::vector<double> m_columnHz;
    double m_blockSeconds;
    /// The sums have a term for each beat.
    double m_beats = 0;
    std::vector<double> m_signals;
    std::vector<double> m_disturbances;
    std::vector<double> m_carrierTotals;
    double m_besideSum = 0;
    double m_offsetSum = 0;
    double m_drift = 0;
    double m_heardSeconds = 0;
};

} // namespace fadescope::cells

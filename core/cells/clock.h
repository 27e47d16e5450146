#pragma once

#include <optional>

namespace fadescope::cells {

/// How a cell's time and frequency appear in a recording. A cell's own time starts with one of its frames.
struct Clock {
    double originSeconds = 0;
    /// By how much longer the cell's second is than the recording's.
    double drift = 0;
    double offsetHz = 0;

    double secondsOf(double cellSeconds) const { return originSeconds + cellSeconds * (1 + drift); }
    double cellSecondsOf(double seconds) const { return (seconds - originSeconds) / (1 + drift); }
};

struct Observation {
    double value = 0;
    double variance = 0;
};

/// Keeps a clock up with what is observed of it: Kalman filters of delay with drift, and of frequency.
class ClockFilter {
public:
    /// The timing is known to about a microsecond at `cellSeconds`.
    ClockFilter(Clock clock, double cellSeconds, double driftDeviation, double offsetDeviationHz = 1e3);

    const Clock& clock() const { return m_clock; }
    /// Both are what the present clock leaves over.
    void update(double cellSeconds, Observation delaySeconds, std::optional<Observation> offsetHz);
    /// The drift is the receiver's, and the strongest cell shows it best.
    void takeDriftOf(const ClockFilter& other, double cellSeconds);
    /// Starts the cell's time so much later.
    void rebase(double cellSeconds);
    /// For a cell that is tied to this one, and comes so much later.
    ClockFilter delayed(double seconds) const;

private:
    Clock m_clock;
    double m_cellSeconds;
    double m_delayVariance = 1e-12;
    double m_covariance = 0;
    double m_driftVariance;
    double m_offsetVariance;
};

} // namespace fadescope::cells

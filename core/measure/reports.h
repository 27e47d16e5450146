#pragma once

namespace fadescope {

/// IEEE 802.16's running mean and deviation of linear values: μ[k] = (1 − α)·μ[k−1] + α·R[k].
class RunningStatistics {
public:
    /// Throws Failure unless α is one of 1/16 … 16/16.
    explicit RunningStatistics(double alpha = 0.25);

    void add(double value);
    bool empty() const { return m_empty; }
    double mean() const { return m_mean; }
    /// √|q − μ²|, with q the same recursion on R². It is linear: not the deviation of the dB values.
    double deviation() const;

private:
    double m_alpha;
    bool m_empty = true;
    double m_mean = 0;
    double m_meanSquare = 0;
};

/// Report codes in steps of 1 dB, clamped: RSSI from −123 dBm to −40 (0x53), burst RSSI to −20 (0x67).
int rssiReportCode(double rssiDbm);
int burstRssiReportCode(double rssiDbm);
/// From −10 dB (0x00) to 53 dB (0x3F).
int cinrReportCode(double cinrDb);

} // namespace fadescope

#pragma once

#include "core/cells/wimax/preamble.h"

namespace fadescope::cells::wimax {

/// Some subcarriers of some symbols of every frame.
struct Allocation {
    static constexpr int greatestNumber = 2047;

    /// Numbered from the lowest frequency, with the centre at half the FFT size. Empty: all.
    std::vector<int> subcarriers;
    /// The preamble is symbol 0.
    std::vector<int> symbols{0};

    bool fits(const Cell& cell) const;
    bool operator==(const Allocation&) const = default;
};

/// The burst RSSI of an allocation, as a power.
class AllocationMeter {
public:
    void add(const Excerpt& excerpt, const Cell& cell, const Clock& clock, Index frame,
             const Allocation& allocation);

    bool empty() const { return m_symbols == 0; }
    double exactPower() const { return m_energy / m_symbols; }
    /// From the mean of |I| and |Q|, which is right where they are Gaussian.
    double absoluteMeanPower() const;

private:
    double m_symbols = 0;
    double m_values = 0;
    double m_energy = 0;
    double m_magnitudes = 0;
};

} // namespace fadescope::cells::wimax

#pragma once

#include "core/base/named.h"
#include "core/dsp/kernels.h"

#include <array>
#include <span>

namespace fadescope {

enum class RssiMethod { Exact, AbsoluteMean };

inline constexpr std::array<Named<RssiMethod>, 2> rssiMethodNames{
    {{RssiMethod::Exact, "exact"}, {RssiMethod::AbsoluteMean, "abs-mean"}}};

/// Accumulates RSSI by both methods, and the moments of the power p = |x|².
class PowerSums {
public:
    /// Leaves each sample's power in `power`, for other accumulators to use.
    void add(std::span<const Sample> samples, std::span<float> power);
    /// The quicker way, for whole groups of kernels::groupSamples: it leaves only the sum of each.
    void addGroups(std::span<const Sample> samples, std::span<float> groupSums);
    void addGroups(std::span<const ShortSample> samples, std::span<float> groupSums);
    /// Takes samples that were replaced by zero out of the averages.
    void discount(Index zeroedSamples) { m_count = std::max<Index>(0, m_count - zeroedSamples); }
    void merge(const PowerSums& other);

    Index count() const { return m_count; }
    double meanPower() const { return average(m_power); }
    double peakPower() const { return m_peak; }
    double meanSquaredPower() const { return average(m_squaredPower); }
    double meanCubedPower() const { return average(m_cubedPower); }
    /// IEEE 802.16's estimate, π·(mean |y|)² with y either branch. True for Gaussian signals only.
    double absoluteMeanPower() const;
    double rssiPower(RssiMethod method) const
    {
        return method == RssiMethod::Exact ? meanPower() : absoluteMeanPower();
    }

private:
    void addPiece(const kernels::GroupPass& pass, double unit, Index samples);
    double average(double sum) const { return m_count > 0 ? sum / toDouble(m_count) : 0; }

    Index m_count = 0;
    double m_absolute = 0;
    double m_power = 0;
    double m_squaredPower = 0;
    double m_cubedPower = 0;
    double m_peak = 0;
};

} // namespace fadescope

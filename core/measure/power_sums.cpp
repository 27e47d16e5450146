#include "core/measure/power_sums.h"

#include "core/dsp/kernels.h"

#include <numbers>

namespace fadescope {

void PowerSums::add(std::span<const Sample> samples, std::span<float> power)
{
    // Short enough for float sums to keep seven digits, and to stay in the first-level cache.
    constexpr Index pieceLength = 2048;
    const Range all{0, std::ssize(samples)};
    for (Index index = 0; index * pieceLength < all.end; ++index) {
        const Range piece = all.piece(index, pieceLength);
        const std::span<float> piecePower = power.subspan(piece.begin, piece.size());
        const auto pass = kernels::instantPower(samples.subspan(piece.begin, piece.size()), piecePower);
        const float scale = 1 / std::max(pass.peakPower, 1e-30F);
        const auto sums = kernels::momentSums(piecePower, scale);
        const double unit = 1.0 / scale;
        m_absolute += pass.absoluteSum;
        m_power += sums.first * unit;
        m_squaredPower += sums.second * unit * unit;
        m_cubedPower += sums.third * unit * unit * unit;
        m_peak = std::max<double>(m_peak, pass.peakPower);
    }
    m_count += all.size();
}

void PowerSums::merge(const PowerSums& other)
{
    m_count += other.m_count;
    m_absolute += other.m_absolute;
    m_power += other.m_power;
    m_squaredPower += other.m_squaredPower;
    m_cubedPower += other.m_cubedPower;
    m_peak = std::max(m_peak, other.m_peak);
}

double PowerSums::absoluteMeanPower() const
{
    const double branchMean = average(m_absolute) / 2;
    return std::numbers::pi * branchMean * branchMean;
}

} // namespace fadescope

#include "core/measure/power_sums.h"

#include <numbers>

namespace fadescope {

namespace {

/// Short enough for float sums to keep seven digits, and to stay in the first-level cache.
constexpr Index pieceLength = 2048;

} // namespace

void PowerSums::add(std::span<const Sample> samples, std::span<float> power)
{
    const Range all{0, std::ssize(samples)};
    for (Index index = 0; index * pieceLength < all.end; ++index) {
        const Range piece = all.piece(index, pieceLength);
        const std::span<float> piecePower = power.subspan(piece.begin, piece.size());
        const auto pass = kernels::instantPower(samples.subspan(piece.begin, piece.size()), piecePower);
        const float scale = 1 / std::max(pass.peakPower, 1e-30F);
        addPiece({pass, kernels::momentSums(piecePower, scale)}, 1.0 / scale, piece.size());
    }
}

void PowerSums::addGroups(std::span<const Sample> samples, std::span<float> groupSums)
{
    const Range all{0, std::ssize(samples)};
    for (Index index = 0; index * pieceLength < all.end; ++index) {
        const auto piece = samples.subspan(index * pieceLength, all.piece(index, pieceLength).size());
        const auto pass =
            kernels::groupPowers(piece, groupSums.subspan(index * pieceLength / kernels::groupSamples));
        // Beyond these levels the cubes leave a float's range, and have to be scaled.
        const float peak = pass.powers.peakPower;
        if (peak == 0 || (peak > 1e-9F && peak < 1e9F)) {
            addPiece(pass, 1, std::ssize(piece));
        } else {
            std::array<float, pieceLength> power;
            add(piece, power);
        }
    }
}

void PowerSums::addGroups(std::span<const ShortSample> samples, std::span<float> groupSums)
{
    for (Index first = 0; first < std::ssize(samples); first += pieceLength) {
        const auto piece = samples.subspan(first, std::min(pieceLength, std::ssize(samples) - first));
        addPiece(kernels::groupPowers(piece, groupSums.subspan(first / kernels::groupSamples)), 1,
                 std::ssize(piece));
    }
}

void PowerSums::addPiece(const kernels::GroupPass& pass, double unit, Index samples)
{
    m_count += samples;
    m_absolute += pass.powers.absoluteSum;
    m_power += pass.moments.first * unit;
    m_squaredPower += pass.moments.second * unit * unit;
    m_cubedPower += pass.moments.third * unit * unit * unit;
    m_peak = std::max<double>(m_peak, pass.powers.peakPower);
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

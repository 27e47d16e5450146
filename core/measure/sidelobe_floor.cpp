#include "core/measure/sidelobe_floor.h"

#include <cmath>
#include <numbers>
#include <numeric>

namespace fadescope {
namespace {

/// Few enough for each to average over the sidelobes' ripple.
constexpr Index segmentCount = 12;

struct Segment {
    double density = 0;
    double shape = 0;
};

/// The groups within 6 dB of the top, if they form one flat block.
std::optional<Range> flatTopOf(std::span<const double> density)
{
    const double top = std::ranges::max(density);
    const auto isHigh = [=](double value) { return value > top / 4; };
    const Range block{std::find_if(density.begin(), density.end(), isHigh) - density.begin(),
                      density.rend() - std::find_if(density.rbegin(), density.rend(), isHigh)};
    if (block.size() < std::max<Index>(8, std::ssize(density) / 50) ||
        100 * block.size() > 85 * std::ssize(density))
        return std::nullopt;
    // By eighths, because a cyclic prefix makes the top ripple.
    std::array<double, 8> means{};
    for (Index eighth = 0; eighth < std::ssize(means); ++eighth) {
        const Range part =
            Range{block.size() * eighth / 8, block.size() * (eighth + 1) / 8}.shifted(block.begin);
        means[eighth] = std::accumulate(density.begin() + part.begin, density.begin() + part.end, 0.0) /
                        toDouble(part.size());
    }
    return std::ranges::min(means) > 0.65 * std::ranges::max(means) ? std::optional(block) : std::nullopt;
}

/// `beside` runs upward from the block, around the band's end, and back up to it.
std::vector<Segment> segmentsOf(std::span<const double> density, Range block, Range beside)
{
    const auto cotangent = [&](Index groups) {
        return 1 / std::tan(std::numbers::pi * (toDouble(groups) + 0.5) / toDouble(density.size()));
    };
    std::vector<Segment> segments(segmentCount);
    for (Index index = 0; index < segmentCount; ++index) {
        const Range part{beside.begin + beside.size() * index / segmentCount,
                         beside.begin + beside.size() * (index + 1) / segmentCount};
        for (Index group = part.begin; group < part.end; ++group) {
            segments[index].density += density[group % std::ssize(density)] / toDouble(part.size());
            // Each subcarrier's sidelobes fall as 1/sin², and this is their integral over the block.
            segments[index].shape +=
                (cotangent(group - block.end) - cotangent(group - block.begin)) / toDouble(part.size());
        }
    }
    return segments;
}

} // namespace

std::optional<SidelobeFloor> fitSidelobeFloor(const SmoothedDensity& smoothed)
{
    const auto block = flatTopOf(smoothed.density);
    if (!block)
        return std::nullopt;
    const Range gap{block->end, block->begin + smoothed.allGroups().size()};
    const Index skirt = std::max<Index>(3, std::min(block->size() / 12, gap.size() / 12));
    const Range beside = gap.widened(-skirt);
    if (beside.size() < 2 * segmentCount)
        return std::nullopt;
    const std::vector<Segment> segments = segmentsOf(smoothed.density, *block, beside);
    const double lowest = std::ranges::min(segments, {}, &Segment::density).density;
    if (!(lowest > 0))
        return std::nullopt;

    // Least squares of the relative error, for density = noise + scale·shape.
    double weights = 0;
    Segment mean;
    for (const Segment& segment : segments) {
        const double weight = std::pow(lowest / segment.density, 2);
        weights += weight;
        mean = {mean.density + weight * segment.density, mean.shape + weight * segment.shape};
    }
    mean = {mean.density / weights, mean.shape / weights};
    double covariance = 0;
    double variance = 0;
    for (const Segment& segment : segments) {
        const double weight = std::pow(lowest / segment.density, 2);
        covariance += weight * (segment.shape - mean.shape) * (segment.density - mean.density);
        variance += weight * std::pow(segment.shape - mean.shape, 2);
    }
    const double scale = covariance / variance;
    const double noise = mean.density - scale * mean.shape;

    double squaredError = 0;
    for (const Segment& segment : segments)
        squaredError += std::pow((noise + scale * segment.shape) / segment.density - 1, 2) / segmentCount;
    const double scatter = 1 / std::sqrt(smoothed.independentPowers * toDouble(beside.size()) / segmentCount);
    const bool matters =
        scale * std::ranges::max(segments, {}, &Segment::shape).shape > (0.02 + 4 * scatter) * lowest;
    if (!matters || std::sqrt(squaredError) > 0.03 + 1.5 * scatter || noise < -0.2 * lowest)
        return std::nullopt;
    return SidelobeFloor{block->widened(skirt).within(smoothed.allGroups()),
                         noise > 0.08 * lowest ? noise : 0};
}

} // namespace fadescope

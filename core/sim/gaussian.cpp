#include "core/sim/gaussian.h"

#include <boost/random/normal_distribution.hpp>

#include <numbers>

namespace fadescope::sim {

Random randomStream(std::uint64_t seed, int stream)
{
    std::seed_seq words{std::uint32_t(seed), std::uint32_t(seed >> 32), std::uint32_t(stream)};
    return Random(words);
}

Sample qpskSymbol(Random& random)
{
    constexpr float half = std::numbers::sqrt2_v<float> / 2;
    const auto bits = random();
    return {(bits & 1) != 0 ? half : -half, (bits & 2) != 0 ? half : -half};
}

void fillGaussian(std::span<Sample> out, double power, Random& random)
{
    boost::random::normal_distribution<float> normal(0, toFloat(std::sqrt(power / 2)));
    for (Sample& sample : out) {
        const float real = normal(random);
        sample = {real, normal(random)};
    }
}

} // namespace fadescope::sim

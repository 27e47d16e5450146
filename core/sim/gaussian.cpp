#include "core/sim/gaussian.h"

#include <boost/random/normal_distribution.hpp>

namespace fadescope::sim {

Random randomStream(std::uint64_t seed, int stream)
{
    std::seed_seq words{std::uint32_t(seed), std::uint32_t(seed >> 32), std::uint32_t(stream)};
    return Random(words);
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

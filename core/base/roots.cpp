#include "core/base/roots.h"

#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/toms748_solve.hpp>

namespace fadescope {

double rootOfRising(const std::function<double(double)>& rising, double low, double high, double tolerance)
{
    const double atLow = rising(low);
    const double atHigh = rising(high);
    if (!(atLow < 0))
        return low;
    if (!(atHigh > 0))
        return high;
    boost::uintmax_t mostSteps = 200;
    const auto [from, to] = boost::math::tools::toms748_solve(
        rising, low, high, atLow, atHigh,
        [tolerance](double one, double other) { return std::abs(other - one) <= tolerance; }, mostSteps);
    return (from + to) / 2;
}

double placeOfMinimum(const std::function<double(double)>& function, double low, double high)
{
    constexpr int bits = 16;
    boost::uintmax_t mostSteps = 60;
    return boost::math::tools::brent_find_minima(function, low, high, bits, mostSteps).first;
}

} // namespace fadescope

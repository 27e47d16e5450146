#include "core/base/special_functions.h"

#include <boost/math/distributions/non_central_chi_squared.hpp>
#include <boost/math/distributions/students_t.hpp>
#include <boost/math/special_functions/bessel.hpp>
#include <boost/math/special_functions/erf.hpp>

#include <numbers>

namespace fadescope {
namespace {

namespace policies = boost::math::policies;
using Quiet =
    policies::policy<policies::domain_error<policies::ignore_error>,
                     policies::overflow_error<policies::ignore_error>,
                     policies::evaluation_error<policies::ignore_error>, policies::promote_double<false>>;

} // namespace

double normalCdf(double x)
{
    return std::erfc(-x / std::numbers::sqrt2) / 2;
}

double normalQuantile(double probability)
{
    return -std::numbers::sqrt2 * boost::math::erfc_inv(2 * probability, Quiet());
}

double studentQuantile(double degreesOfFreedom, double probability)
{
    return quantile(boost::math::students_t_distribution<double, Quiet>(degreesOfFreedom), probability);
}

double logGamma(double x)
{
    return boost::math::lgamma(x, Quiet());
}

double gammaCdf(double shape, double x)
{
    return boost::math::gamma_p(shape, x, Quiet());
}

double noncentralChiSquaredCdf(double noncentrality, double x)
{
    // Its series take long, or overflow, where the answer is plain.
    const double distance = std::sqrt(x) - std::sqrt(noncentrality);
    if (std::abs(distance) > 12)
        return distance > 0 ? 1 : 0;
    return cdf(boost::math::non_central_chi_squared_distribution<double, Quiet>(2, noncentrality), x);
}

double besselJ0(double x)
{
    return boost::math::cyl_bessel_j(0, x, Quiet());
}

double scaledBesselI0(double x)
{
    constexpr double overflowsFrom = 600;
    return x < overflowsFrom ? std::exp(-x) * boost::math::cyl_bessel_i(0, x, Quiet())
                             : (1 + (1 + 9 / (16 * x)) / (8 * x)) / std::sqrt(2 * std::numbers::pi * x);
}

} // namespace fadescope

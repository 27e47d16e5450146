#pragma once

#include <functional>

namespace fadescope {

/// Where `rising` passes zero between `low` and `high`, or else the nearer of the two.
double rootOfRising(const std::function<double(double)>& rising, double low, double high,
                    double tolerance = 1e-10);

/// For a function with one minimum between `low` and `high`. It may lie at either.
double placeOfMinimum(const std::function<double(double)>& function, double low, double high);

} // namespace fadescope

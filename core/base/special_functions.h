#pragma once

/// Boost.Math behind plain functions, since its headers are slow to compile.
namespace fadescope {

/// Φ(x), the probability that a standard normal value lies below x.
double normalCdf(double x);
/// Φ⁻¹(p), for 0 < p < 1.
double normalQuantile(double probability);

} // namespace fadescope

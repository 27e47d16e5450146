#pragma once

/// Boost.Math behind plain functions, since its headers are slow to compile.
namespace fadescope {

/// Φ(x), the probability that a standard normal value lies below x.
double normalCdf(double x);
/// Φ⁻¹(p), for 0 < p < 1.
double normalQuantile(double probability);

/// Of Student's t distribution.
double studentQuantile(double degreesOfFreedom, double probability);

double logGamma(double x);
/// Of the gamma distribution with this shape and a scale of 1.
double gammaCdf(double shape, double x);
/// With two degrees of freedom: one less Marcum's Q₁(√noncentrality, √x).
double noncentralChiSquaredCdf(double noncentrality, double x);
double besselJ0(double x);
/// exp(−x)·I₀(x), which does not overflow.
double scaledBesselI0(double x);

} // namespace fadescope

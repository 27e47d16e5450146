#pragma once

namespace fadescope {

inline constexpr double lightMetersPerSecond = 299'792'458;
inline constexpr double boltzmannJoulesPerKelvin = 1.380649e-23;
/// T₀, the source temperature for which a noise figure is defined.
inline constexpr double referenceKelvin = 290;

} // namespace fadescope

#pragma once

#include "core/base/named.h"

#include <array>
#include <span>
#include <vector>

namespace fadescope {

enum class WindowKind { Hann, Hamming, Blackman, BlackmanHarris, FlatTop, Rectangular };

inline constexpr std::array<Named<WindowKind>, 6> windowNames{
    {{WindowKind::Hann, "hann"},
     {WindowKind::Hamming, "hamming"},
     {WindowKind::Blackman, "blackman"},
     {WindowKind::BlackmanHarris, "blackman-harris"},
     {WindowKind::FlatTop, "flat-top"},
     {WindowKind::Rectangular, "rectangular"}}};

/// Also takes the spellings of other tools, such as "flattop", "hanning" and "rect".
std::optional<WindowKind> windowNamed(std::string_view name);

/// The periodic window, scaled to a sum of 1 so that a tone on a bin reads its own power.
std::vector<float> makeWindow(WindowKind kind, int length);

/// Equivalent noise bandwidth in bins: N·Σw²/(Σw)².
double noiseBandwidthBins(std::span<const float> window);

/// The amplitude that a unit tone gives `offsetBins` away from it.
double windowResponse(WindowKind kind, double offsetBins);

/// The distance from a tone to the window's first null, in bins.
int mainLobeBins(WindowKind kind);

/// Its squares add up to 1 at half overlap, so that every sample weighs the same (the Vorbis window).
std::vector<float> makePowerComplementaryWindow(int length);

} // namespace fadescope

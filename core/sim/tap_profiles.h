#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace fadescope::sim {

/// The Doppler spectra of the standard profiles.
enum class TapSpectrum { Classical, Flat, Rounded, Gauss1, Gauss2 };

struct Tap {
    double delayNanoseconds = 0;
    double powerDb = 0;
    TapSpectrum spectrum = TapSpectrum::Classical;
    /// Rice's K, as a ratio.
    double k = 0;
    /// Where a profile prescribes them.
    double dopplerHz = 0;
};

struct TapProfile {
    std::string_view name;
    std::vector<Tap> taps;
    /// The direct ray's Doppler shift, as a share of the greatest.
    double directShare = 0;
};

const std::vector<TapProfile>& tapProfiles();
/// Letter case and punctuation do not matter. Null if there is none.
const TapProfile* tapProfileNamed(std::string_view name);

double rmsDelaySpreadSeconds(std::span<const Tap> taps);

} // namespace fadescope::sim

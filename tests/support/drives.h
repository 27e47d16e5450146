#pragma once

#include "core/engine/fading/fading_analysis.h"
#include "core/sim/scenario.h"
#include "core/sim/waveforms.h"

namespace fadescope::test {

/// A drive through Rice or Rayleigh fading with a maximum Doppler of 50 Hz. Its gain comes from one long
/// random spectrum, and shares no code with the simulator.
struct Drive {
    static constexpr double dopplerHz = 50;

    double k = 0;
    /// Exactly this much, correlated over 60 wavelengths.
    double shadowingDb = 0;
    double wavelengths = 6000;
    double rateHz = 500;
    bool isFlat = false;
    unsigned seed = 1;

    sim::Waveform gain() const;
    /// Mistuned, at 25 dB SNR.
    FadingReport measure(const FadingSettings& settings = {}) const;
    /// As a table of times and dBm, rounded to `stepDb`.
    std::string table(double stepDb = 0.001) const;
};

FadingReport fadingOf(sim::Waveform samples, double rateHz, const FadingSettings& settings = {});
/// Of the product's own simulator.
FadingReport fadingOf(const sim::Scenario& scenario, double seconds, const FadingSettings& settings = {});
sim::Scenario scenarioWithDoppler(double rateHz, double dopplerHz,
                                  sim::FadingKind fading = sim::FadingKind::Rayleigh);
const fading::LevelStatistics& levelAt(const FadingReport& report, double thresholdDb);

} // namespace fadescope::test

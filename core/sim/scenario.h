#pragma once

#include "core/base/named.h"
#include "core/base/notice.h"
#include "core/base/sample_source.h"
#include "core/fading/doppler_shape.h"
#include "core/radio/plan.h"
#include "core/sim/cell_signals.h"
#include "core/sim/tap_profiles.h"
#include "core/sim/truth.h"

#include <memory>

namespace fadescope::sim {

enum class SignalKind { Tone, Qpsk, Ofdm, Bursts, Sounding, Recording, Lte, Wimax };

inline constexpr std::array<Named<SignalKind>, 8> signalNames{{{SignalKind::Tone, "tone"},
                                                               {SignalKind::Qpsk, "qpsk"},
                                                               {SignalKind::Ofdm, "ofdm"},
                                                               {SignalKind::Bursts, "bursts"},
                                                               {SignalKind::Sounding, "sounding"},
                                                               {SignalKind::Recording, "recording"},
                                                               {SignalKind::Lte, "lte"},
                                                               {SignalKind::Wimax, "wimax"}}};

enum class FadingKind { None, Rayleigh, Rice, TwoRay };

inline constexpr std::array<Named<FadingKind>, 4> fadingNames{{{FadingKind::None, "none"},
                                                               {FadingKind::Rayleigh, "rayleigh"},
                                                               {FadingKind::Rice, "rice"},
                                                               {FadingKind::TwoRay, "two-ray"}}};

/// What can change while a simulation runs.
struct Knobs {
    double speedMetersPerSecond = 0;
    double frequencyHz = 900e6;
    /// As a ratio. With taps, it is the first one's.
    double k = 0;
    /// Over the whole sampled band, at the starting level. Empty: no noise.
    std::optional<double> snrDb;

    double wavelengthMeters() const;
    double maxDopplerHz() const { return speedMetersPerSecond / wavelengthMeters(); }
    bool operator==(const Knobs&) const = default;
};

struct Interferer {
    /// The signal's starting level over this one's.
    double ratioDb = 10;
    double offsetHz = 0;
    SignalKind signal = SignalKind::Tone;
};

/// A signal, and all that happens to it on its way into a recording.
struct Scenario {
    double sampleRateHz = 100e3;
    std::uint64_t seed = 1;
    Knobs knobs;
    /// Whether the recording names its frequency.
    bool statesFrequency = true;

    SignalKind signal = SignalKind::Tone;
    /// Of QPSK, OFDM and bursts. Empty: a quarter of the sample rate.
    std::optional<double> bandwidthHz;
    double burstPeriodSeconds = 0.005;
    double burstSeconds = 0.001;
    /// What a sounding or a recording sends, over and over.
    std::shared_ptr<const SampleSource> waveform;
    /// The sounding sequence's name, if it has one.
    std::string reference;
    /// Of LTE and 802.16. Each cell fades by itself.
    Network network;
    /// At the start, without shadowing.
    double levelDbfs = -20;

    /// A model, a starting distance and a power. The receiver moves straight away.
    std::optional<radio::Plan> path;
    double shadowingDb = 0;
    /// Where the shadowing's correlation is 1/e.
    double shadowingMeters = 20;

    FadingKind fading = FadingKind::None;
    /// Empty: classical, or what the taps have.
    std::optional<DopplerShape> shape;
    /// The direct ray's Doppler shift, as a share of the greatest.
    double directShare = 0;
    double secondRayDb = -3;
    /// Empty: flat fading.
    TapProfile profile;
    /// Each tap has its own Doppler shift, and the speed does not count.
    bool usesTapDopplers = false;

    double offsetHz = 0;
    std::optional<Interferer> interferer;
    std::optional<int> adcBits;

    double signalBandwidthHz() const { return bandwidthHz.value_or(sampleRateHz / 4); }
    bool isCellular() const { return signal == SignalKind::Lte || signal == SignalKind::Wimax; }
    cells::Standard standard() const
    {
        return signal == SignalKind::Lte ? cells::Standard::Lte : cells::Standard::Wimax;
    }
    /// The calibration under which the level is what the path leaves of the power.
    std::optional<double> fullScaleDbm() const;
    Truth truth() const;
    /// Throws Failure for what the sample rate cannot carry.
    void check() const;
};

} // namespace fadescope::sim

#pragma once

#include "core/sim/waveforms.h"

namespace fadescope::sim {

/// What reaches a simulated receiver, without end. Its levels are in dBm, and known.
class Airwaves {
public:
    enum class Input {
        /// A busy band around busyCenterHz: a data link, a sensor, a remote control and a fading carrier.
        Antenna,
        /// A steady tone, an eighth of the sample rate above the centre.
        Generator,
        /// Noise alone.
        Load,
    };

    static constexpr double busyCenterHz = 868.3e6;
    static constexpr double generatorDbm = -70;
    /// Thermal noise, and a noise figure of 6 dB.
    static constexpr double noiseDbmPerHz = -168;

    Airwaves(Input input, double centerHz, double sampleRateHz, double fullScaleDbm);

    /// The next samples.
    void fill(std::span<Sample> out);

private:
    struct Emitter {
        Waveform packet;
        double frequency = 0;
        double levelDbfs = 0;
        Index periodSamples = 0;
        /// How far its level swings from packet to packet.
        double swingDb = 0;
    };

    void addCarrier(std::span<Sample> out) const;

    Random m_random{1};
    Index m_position = 0;
    Waveform m_noise;
    std::vector<Emitter> m_emitters;
    /// The carrier's complex amplitude, a value for each `m_carrierStep` samples, over and over.
    Waveform m_carrier;
    double m_carrierStep = 1;
    double m_carrierFrequency = 0;
};

} // namespace fadescope::sim

#pragma once

#include "core/sim/scatter.h"
#include "core/sim/scenario.h"

namespace fadescope::sim {

/// A phasor that turns at any rate, with no jump when the rate changes.
class Rotor {
public:
    explicit Rotor(double turns = 0) : m_turns(turns) {}

    /// Adds `amplitude` times itself to `out`, or else multiplies `out` by itself.
    void addTo(std::span<Sample> out, double cycles, double amplitude);
    void turn(std::span<Sample> out, double cycles);

private:
    template <typename Use>
    void run(std::span<Sample> out, double cycles, Use use);

    double m_turns;
};

/// Fast fading: one path, or a tapped delay line. Its mean power gain is 1.
class Multipath {
public:
    explicit Multipath(const Scenario& scenario);

    /// The samples that the longest delay holds back. They must go in before the first that counts.
    Index memory() const { return std::ssize(m_history); }
    void prime(std::span<const Sample> samples);
    void apply(std::span<Sample> samples, const Knobs& knobs);

private:
    struct Path {
        Tap tap;
        double amplitude = 1;
        /// The whole samples of its delay, and the filter for the rest.
        Index delay = 0;
        std::vector<float> filter{1};
        Scatter scatter;
        Rotor direct{0};
    };

    void fillGain(Path& path, const Knobs& knobs);

    FadingKind m_kind;
    double m_sampleRateHz;
    double m_directShare;
    double m_secondRayPower;
    bool m_usesTapDopplers;
    Rotor m_secondRay;
    std::vector<Path> m_paths;
    Waveform m_history;
    Waveform m_line;
    Waveform m_gain;
    Waveform m_delayed;
};

} // namespace fadescope::sim

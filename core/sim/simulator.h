#pragma once

#include "core/sim/multipath.h"
#include "core/sim/transmitter.h"

namespace fadescope::sim {

/// Plays a scenario, sample after sample. The same scenario gives the same samples, however they are asked
/// for.
class Simulator {
public:
    /// Throws Failure.
    explicit Simulator(const Scenario& scenario);

    /// They act within a thousand samples.
    void setKnobs(const Knobs& knobs) { m_scenario.knobs = knobs; }
    void fill(std::span<Sample> out);
    Waveform next(Index length);

    /// The standard deviation that the shadowing has had so far. A short drive has another than the nominal.
    double shadowingDbSoFar() const;

private:
    /// A sender, and its own paths to the receiver.
    struct Link {
        Transmitter transmitter;
        Multipath multipath;
        float amplitude = 1;
    };

    void makeBlock();
    void applySlowGain();
    /// Moves on to the next point of the path at which the slow gain is drawn.
    void stepAlongPath();
    void addDisturbances();

    Scenario m_scenario;
    std::vector<Link> m_links;
    std::optional<Transmitter> m_interferer;
    Rotor m_tuning;
    Rotor m_interfererTuning;
    Random m_noiseRandom;
    Random m_shadowRandom;
    Waveform m_block;
    Waveform m_scratch;
    std::size_t m_used;

    double m_pathStepMeters;
    Index m_pathSteps = 0;
    double m_intoStep = 0;
    double m_shadow = 0;
    double m_shadowSum = 0;
    double m_shadowSquares = 0;
    double m_startLossDb = 0;
    double m_amplitudeBefore = 0;
    double m_amplitudeAfter = 0;
};

} // namespace fadescope::sim

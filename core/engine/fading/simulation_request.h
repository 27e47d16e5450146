#pragma once

#include "core/io/iq/recording.h"
#include "core/sim/scenario.h"

namespace fadescope {

/// A simulation as a user asks for it: much is left open, and follows from the rest.
struct SimulationRequest {
    /// What needs no resolving. The fields below go over it.
    sim::Scenario scenario;
    std::optional<double> sampleRateHz;
    std::optional<double> frequencyHz;
    /// At most one of the two.
    std::optional<double> dopplerHz;
    std::optional<double> speedMetersPerSecond;
    /// Empty: Rice with a K, Rayleigh with any other sign of motion, and else none.
    std::optional<sim::FadingKind> fading;
    std::optional<double> k;
    /// Between the direct ray and the direction of travel.
    std::optional<double> directDegrees;
    /// A standard's name, a list such as "0:0,100ns:-13.8", or a table of delays and powers.
    std::string profile;
    std::string reference;
    std::string recording;
    SourceOverrides recordingOverrides;
};

struct ResolvedSimulation {
    sim::Scenario scenario;
    /// What it reads, and no output may replace.
    std::vector<Path> inputs;
    Notices warnings;
};

/// Reads "301, 302:-6, 88:-10:2us": each cell's number, and perhaps its level and its delay.
std::optional<std::vector<sim::SimulatedCell>> parseSimulatedCells(const std::string& list);

/// It may read files. Throws Failure.
ResolvedSimulation resolveSimulation(const SimulationRequest& request);

} // namespace fadescope

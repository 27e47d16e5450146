#pragma once

#include "core/sim/scenario.h"

#include <mutex>

namespace fadescope {

inline constexpr std::string_view simulatedChannelName = "demo:channel";

/// A scenario that plays as a live source. Any thread may turn its knobs.
class RunningSimulation {
public:
    explicit RunningSimulation(sim::Scenario scenario) : m_scenario(std::move(scenario)) {}

    sim::Scenario scenario() const
    {
        const std::scoped_lock lock(m_mutex);
        return m_scenario;
    }
    sim::Knobs knobs() const
    {
        const std::scoped_lock lock(m_mutex);
        return m_scenario.knobs;
    }
    void setKnobs(const sim::Knobs& knobs)
    {
        const std::scoped_lock lock(m_mutex);
        m_scenario.knobs = knobs;
    }

private:
    mutable std::mutex m_mutex;
    sim::Scenario m_scenario;
};

/// What demo:channel plays unless it is given another: a carrier, received in a car.
sim::Scenario usualScenario();

} // namespace fadescope

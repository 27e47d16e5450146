#include "core/io/live/openers.h"
#include "core/io/live/pace.h"
#include "core/io/live/running_simulation.h"
#include "core/sim/simulator.h"

#include <cstring>

namespace fadescope {
namespace {

class SimulatedChannel final : public Radio {
public:
    SimulatedChannel(const std::string& name, const std::shared_ptr<RunningSimulation>& simulation)
        : Radio({name, "demo", {}, SampleFormat{}}), m_simulation(simulation),
          m_simulator(simulation->scenario())
    {
        const sim::Scenario scenario = simulation->scenario();
        editedInfo().tuning.sampleRateHz = scenario.sampleRateHz;
        editedInfo().fullScaleDbm = scenario.fullScaleDbm();
        m_pace = Pace(scenario.sampleRateHz);
    }

    Arrival read(std::span<std::byte> buffer, Milliseconds timeout) override
    {
        m_samples.resize(m_pace.take(Index(buffer.size() / sizeof(Sample)), timeout));
        m_simulator.setKnobs(m_simulation->knobs());
        m_simulator.fill(m_samples);
        std::ranges::copy(std::as_bytes(std::span(m_samples)), buffer.begin());
        return {std::ssize(m_samples)};
    }

private:
    std::shared_ptr<RunningSimulation> m_simulation;
    sim::Simulator m_simulator;
    Pace m_pace;
    std::vector<Sample> m_samples;
};

} // namespace

sim::Scenario usualScenario()
{
    return {.sampleRateHz = 20e3,
            .knobs = {100 / 3.6, 900e6, 0, 25},
            .fading = sim::FadingKind::Rayleigh,
            .offsetHz = 1500};
}

std::unique_ptr<Radio> openSimulatedChannel(const RadioRequest& request, const std::string& /*address*/,
                                            const std::stop_token& /*stop*/)
{
    return std::make_unique<SimulatedChannel>(
        request.name,
        request.simulation ? request.simulation : std::make_shared<RunningSimulation>(usualScenario()));
}

} // namespace fadescope

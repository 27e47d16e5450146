#include "core/io/iq/sample_codec.h"
#include "core/io/live/openers.h"
#include "core/io/live/pace.h"
#include "core/sim/airwaves.h"

#include <cstring>

namespace fadescope {
namespace {

constexpr double fullScaleAtNoGainDbm = -30;
constexpr double usualGainDb = 30;
constexpr double mostLnaDb = 30;
constexpr double mostVgaDb = 30;

class SimulatedRadio final : public Radio {
public:
    explicit SimulatedRadio(const std::string& name)
        : Radio({name, "demo", std::string(simulatedRadioDevice), shortFormat})
    {
        editedInfo().abilities = {.centerHz = {{1e6, 6e9}},
                                  .sampleRateHz = {{250e3, 8e6}},
                                  .gainDb = {{0, mostLnaDb + mostVgaDb}},
                                  .stages = {{"LNA", {0, mostLnaDb}}, {"VGA", {0, mostVgaDb}}},
                                  .antennas = {"Antenna", "Generator", "Load"},
                                  .hasAgc = true,
                                  .hasPpm = true};
        editedInfo().tuning = {.centerHz = sim::Airwaves::busyCenterHz,
                               .sampleRateHz = 2e6,
                               .agc = false,
                               .ppm = 0,
                               .antenna = "Antenna"};
    }

    Index tune(const Tuning& wanted) override
    {
        const Tuning change = checkedChange(info(), wanted);
        if (change.gainDb) {
            m_lnaDb = std::min(*change.gainDb, mostLnaDb);
            m_vgaDb = *change.gainDb - m_lnaDb;
        }
        for (const StageGain& stage : change.stageGains)
            (stage.name == "LNA" ? m_lnaDb : m_vgaDb) = stage.gainDb;
        Tuning& tuning = editedInfo().tuning = info().tuning.with(change);
        tuning.gainDb = *tuning.agc ? std::nullopt : std::optional(m_lnaDb + m_vgaDb);
        tuning.stageGains = {{"LNA", m_lnaDb}, {"VGA", m_vgaDb}};
        if (*tuning.agc)
            tuning.stageGains.clear();

        const std::vector<std::string>& inputs = info().abilities->antennas;
        m_airwaves.emplace(
            static_cast<sim::Airwaves::Input>(std::ranges::find(inputs, *tuning.antenna) - inputs.begin()),
            *tuning.centerHz * (1 - *tuning.ppm * 1e-6), *tuning.sampleRateHz,
            fullScaleAtNoGainDbm - tuning.gainDb.value_or(usualGainDb + 5));
        m_pace = Pace(*tuning.sampleRateHz);
        return 0;
    }

    Arrival read(std::span<std::byte> buffer, Milliseconds timeout) override
    {
        m_samples.resize(m_pace.take(std::ssize(buffer) / shortFormat.bytesPerSample(), timeout));
        m_airwaves->fill(m_samples);
        const std::string bytes = encodeSamples(m_samples, shortFormat);
        std::memcpy(buffer.data(), bytes.data(), bytes.size());
        return {std::ssize(m_samples)};
    }

private:
    double m_lnaDb = usualGainDb;
    double m_vgaDb = 0;
    std::optional<sim::Airwaves> m_airwaves;
    Pace m_pace;
    std::vector<Sample> m_samples;
};

} // namespace

std::unique_ptr<Radio> openSimulatedRadio(const RadioRequest& request, const std::string& /*address*/,
                                          const std::stop_token& /*stop*/)
{
    return std::make_unique<SimulatedRadio>(request.name);
}

} // namespace fadescope

#include "core/sim/simulator.h"

#include "core/radio/path_loss.h"
#include "core/sim/gaussian.h"

namespace fadescope::sim {
namespace {

constexpr std::size_t simulatedBlock = 1024;
enum Stream { SignalStream, InterfererStream, NoiseStream, ShadowStream };

const Scenario& checked(const Scenario& scenario)
{
    scenario.check();
    return scenario;
}

} // namespace

Simulator::Simulator(const Scenario& scenario)
    : m_scenario(checked(scenario)), m_noiseRandom(randomStream(scenario.seed, NoiseStream)),
      m_shadowRandom(randomStream(scenario.seed, ShadowStream)), m_block(simulatedBlock),
      m_scratch(simulatedBlock), m_used(simulatedBlock), m_pathStepMeters(scenario.shadowingMeters / 32)
{
    if (scenario.interferer)
        m_interferer.emplace(scenario.interferer->signal, scenario,
                             randomStream(scenario.seed, InterfererStream));
    Scenario own = scenario;
    for (std::size_t cell = 0; cell < (scenario.isCellular() ? scenario.network.cells.size() : 1); ++cell) {
        // Past the seeds that users can choose.
        own.seed = scenario.seed + (std::uint64_t(cell) << 32);
        Link& link =
            m_links.emplace_back(Link{{scenario.signal, scenario, randomStream(own.seed, SignalStream), cell},
                                      Multipath(own),
                                      toFloat(std::sqrt(fromDb(scenario.network.cells[cell].levelDb)))});
        Waveform before(link.multipath.memory());
        link.transmitter.fill(before);
        link.multipath.prime(before);
    }
    if (scenario.path)
        m_startLossDb = pathLoss(*scenario.path, scenario.path->distanceMeters.value()).value();
    stepAlongPath();
    stepAlongPath();
}

void Simulator::stepAlongPath()
{
    // Gudmundson's model: the correlation falls exponentially with the distance.
    const double kept = m_pathSteps == 0 ? 0 : std::exp(-m_pathStepMeters / m_scenario.shadowingMeters);
    Sample normal;
    fillGaussian({&normal, 1}, 2, m_shadowRandom);
    m_shadow = kept * m_shadow + std::sqrt(1 - kept * kept) * m_scenario.shadowingDb * normal.real();
    m_shadowSum += m_shadow;
    m_shadowSquares += m_shadow * m_shadow;
    double gainDb = m_scenario.levelDbfs + m_shadow;
    if (const std::optional<radio::Plan>& path = m_scenario.path)
        gainDb += m_startLossDb -
                  pathLoss(*path, *path->distanceMeters + toDouble(m_pathSteps) * m_pathStepMeters).value();
    m_amplitudeBefore = std::exchange(m_amplitudeAfter, std::sqrt(fromDb(gainDb)));
    ++m_pathSteps;
}

double Simulator::shadowingDbSoFar() const
{
    const double steps = toDouble(m_pathSteps);
    return std::sqrt(std::max(0.0, m_shadowSquares / steps - std::pow(m_shadowSum / steps, 2)));
}

void Simulator::applySlowGain()
{
    if (!m_scenario.path && m_scenario.shadowingDb == 0) {
        for (Sample& sample : m_block)
            sample *= toFloat(m_amplitudeAfter);
        return;
    }
    const double perSample =
        m_scenario.knobs.speedMetersPerSecond / m_scenario.sampleRateHz / m_pathStepMeters;
    for (Sample& sample : m_block) {
        sample *= toFloat(m_amplitudeBefore + m_intoStep * (m_amplitudeAfter - m_amplitudeBefore));
        for (m_intoStep += perSample; m_intoStep >= 1; m_intoStep -= 1)
            stepAlongPath();
    }
}

void Simulator::addDisturbances()
{
    const auto add = [this](float scale) {
        for (std::size_t at = 0; at < simulatedBlock; ++at)
            m_block[at] += scale * m_scratch[at];
    };
    if (m_interferer) {
        m_interferer->fill(m_scratch);
        m_interfererTuning.turn(m_scratch, m_scenario.interferer->offsetHz / m_scenario.sampleRateHz);
        add(toFloat(std::sqrt(fromDb(m_scenario.levelDbfs - m_scenario.interferer->ratioDb))));
    }
    if (m_scenario.knobs.snrDb) {
        fillGaussian(m_scratch, fromDb(m_scenario.levelDbfs - *m_scenario.knobs.snrDb), m_noiseRandom);
        add(1);
    }
    if (!m_scenario.adcBits)
        return;
    const float codes = std::ldexp(1.0F, *m_scenario.adcBits - 1);
    const auto converted = [codes](float value) {
        return std::clamp(std::round(value * codes), -codes, codes - 1) / codes;
    };
    for (Sample& sample : m_block)
        sample = {converted(sample.real()), converted(sample.imag())};
}

void Simulator::makeBlock()
{
    for (Link& link : m_links) {
        const bool isFirst = &link == &m_links.front();
        Waveform& own = isFirst ? m_block : m_scratch;
        link.transmitter.fill(own);
        link.multipath.apply(own, m_scenario.knobs);
        for (std::size_t at = 0; at < simulatedBlock && (!isFirst || link.amplitude != 1); ++at)
            m_block[at] = (isFirst ? Sample() : m_block[at]) + link.amplitude * own[at];
    }
    applySlowGain();
    m_tuning.turn(m_block, m_scenario.offsetHz / m_scenario.sampleRateHz);
    addDisturbances();
    m_used = 0;
}

void Simulator::fill(std::span<Sample> out)
{
    while (!out.empty()) {
        if (m_used == simulatedBlock)
            makeBlock();
        const std::size_t count = std::min(out.size(), simulatedBlock - m_used);
        std::copy_n(m_block.begin() + Index(m_used), count, out.begin());
        m_used += count;
        out = out.subspan(count);
    }
}

Waveform Simulator::next(Index length)
{
    Waveform samples(length);
    fill(samples);
    return samples;
}

} // namespace fadescope::sim

#include "core/sim/airwaves.h"

#include "core/base/units.h"

#include <numbers>

namespace fadescope::sim {
namespace {

constexpr Index noiseSamples = 1 << 18;

std::complex<double> turnedBy(double turns)
{
    return std::polar(1.0, 2 * std::numbers::pi * (turns - std::floor(turns)));
}

/// Adds `valueAt(position)`, moved by `frequency`, where `out` starts at `first`.
template <typename ValueAt>
void addMoved(std::span<Sample> out, Index first, double frequency, ValueAt valueAt)
{
    std::complex<double> phase = turnedBy(frequency * toDouble(first));
    const std::complex<double> step = turnedBy(frequency);
    for (Index at = 0; at < std::ssize(out); ++at, phase *= step)
        out[at] += valueAt(first + at) * Sample(phase);
}

void scaleTo(Waveform& signal, double levelDbfs)
{
    for (Sample& sample : signal)
        sample *= toFloat(std::sqrt(fromDb(levelDbfs)));
}

} // namespace

Airwaves::Airwaves(Input input, double centerHz, double sampleRateHz, double fullScaleDbm)
    : m_noise(whiteNoise(noiseSamples, m_random))
{
    scaleTo(m_noise, noiseDbmPerHz + toDb(sampleRateHz) - fullScaleDbm);
    if (input == Input::Generator) {
        m_carrier = carrier(1);
        m_carrierFrequency = 0.125;
        scaleTo(m_carrier, generatorDbm - fullScaleDbm);
    }
    if (input != Input::Antenna)
        return;

    const auto samplesIn = [=](double seconds) { return toInt(std::lround(seconds * sampleRateHz)); };
    const auto frequencyOf = [=](double offsetHz) {
        return (busyCenterHz + offsetHz - centerHz) / sampleRateHz;
    };
    const auto isHeard = [&](double offsetHz, double widthHz) {
        return std::abs(frequencyOf(offsetHz)) + widthHz / sampleRateHz / 2 < 0.5;
    };
    if (isHeard(480e3, 400e3))
        m_emitters.push_back({flatBand(samplesIn(0.06), 400e3 / sampleRateHz, m_random), frequencyOf(480e3),
                              -86 - fullScaleDbm, samplesIn(0.5), 6});
    if (isHeard(-660e3, 100e3))
        m_emitters.push_back({binaryFsk(samplesIn(0.12), samplesIn(50e-6), 10e3 / sampleRateHz, m_random),
                              frequencyOf(-660e3), -96 - fullScaleDbm, samplesIn(1.7), 2});
    if (isHeard(-380e3, 50e3))
        m_emitters.push_back({onOffKeyed(64, samplesIn(0.001), m_random), frequencyOf(-380e3),
                              -92 - fullScaleDbm, samplesIn(3.1), 1});
    if (isHeard(-100e3, 1e3)) {
        constexpr double gainRateHz = 2000;
        constexpr double dopplerHz = 40;
        m_carrier = rayleighGain(1 << 16, dopplerHz / gainRateHz, m_random);
        m_carrierStep = sampleRateHz / gainRateHz;
        m_carrierFrequency = frequencyOf(-100e3);
        scaleTo(m_carrier, -108 - fullScaleDbm);
    }
}

void Airwaves::addCarrier(std::span<Sample> out) const
{
    addMoved(out, m_position, m_carrierFrequency, [this](Index position) {
        const double place = toDouble(position) / m_carrierStep;
        const auto before = static_cast<std::size_t>(place);
        const std::size_t mask = m_carrier.size() - 1;
        return m_carrier[before & mask] + (m_carrier[(before + 1) & mask] - m_carrier[before & mask]) *
                                              toFloat(place - toDouble(before));
    });
}

void Airwaves::fill(std::span<Sample> out)
{
    // Short runs from random places in a table cost far less than new Gaussian numbers.
    constexpr Index runSamples = 64;
    for (Index first = 0; first < std::ssize(out); first += runSamples) {
        const auto run = out.subspan(first, std::min(runSamples, std::ssize(out) - first));
        const Sample turn(turnedBy(toDouble(m_random() % 1024) / 1024));
        const auto noise = std::span(m_noise).subspan(m_random() % (noiseSamples - runSamples), run.size());
        std::ranges::transform(noise, run.begin(), [turn](Sample sample) { return sample * turn; });
    }
    if (!m_carrier.empty())
        addCarrier(out);
    const Range wanted{m_position, m_position + std::ssize(out)};
    for (const Emitter& emitter : m_emitters) {
        for (Index period = wanted.begin / emitter.periodSamples; period * emitter.periodSamples < wanted.end;
             ++period) {
            const Index start = period * emitter.periodSamples + emitter.periodSamples / 2;
            const Range part = Range{start, start + std::ssize(emitter.packet)}.within(wanted);
            const float amplitude = toFloat(
                std::sqrt(fromDb(emitter.levelDbfs + emitter.swingDb * std::sin(0.7 * toDouble(period)))));
            addMoved(out.subspan(part.begin - wanted.begin, part.size()), part.begin, emitter.frequency,
                     [&](Index position) { return amplitude * emitter.packet[position - start]; });
        }
    }
    m_position = wanted.end;
}

} // namespace fadescope::sim

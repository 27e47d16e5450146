#include "core/sim/transmitter.h"

#include "core/dsp/fft.h"
#include "core/sim/gaussian.h"

#include <deque>
#include <numbers>

namespace fadescope::sim {
namespace {

using std::numbers::pi;
constexpr double qpskRollOff = 0.35;

/// The root-raised-cosine pulse, `t` symbols from its middle. Its energy is one symbol's time.
double rootRaisedCosine(double t)
{
    // Beside its removable poles, it is as good as on them.
    t += 1e-7;
    return (std::sin(pi * t * (1 - qpskRollOff)) +
            4 * qpskRollOff * t * std::cos(pi * t * (1 + qpskRollOff))) /
           (pi * t * (1 - std::pow(4 * qpskRollOff * t, 2)));
}

/// One symbol a call, at a whole number of samples each.
std::function<Waveform()> qpskStream(double bandwidth, Random random)
{
    constexpr int span = 16;
    const int perSymbol = std::max(2, toInt(std::ceil((1 + qpskRollOff) / bandwidth - 1e-9)));
    std::vector<float> pulse(span * perSymbol);
    for (int at = 0; at < std::ssize(pulse); ++at)
        pulse[at] = toFloat(rootRaisedCosine(toDouble(at) / perSymbol - span / 2.0));
    std::deque<Sample> symbols(span);
    std::ranges::generate(symbols, [&] { return qpskSymbol(random); });
    return [=]() mutable {
        symbols.pop_back();
        symbols.push_front(qpskSymbol(random));
        Waveform stretch(perSymbol);
        for (int age = 0; const Sample symbol : symbols) {
            for (int at = 0; at < perSymbol; ++at)
                stretch[at] += symbol * pulse[age * perSymbol + at];
            ++age;
        }
        return stretch;
    };
}

/// 128 to 256 QPSK carriers, none at DC, with a prefix of an eighth.
std::function<Waveform()> ofdmStream(double bandwidth, Random random)
{
    const auto fft = std::make_shared<Fft>(powerOfTwoAtLeast(128 / bandwidth), FftDirection::Inverse);
    const int size = fft->size();
    const int perSide = std::min(size / 2 - 1, toInt(bandwidth * size / 2));
    std::ranges::fill(fft->input(), Sample());
    return [=]() mutable {
        for (int carrier = 1; carrier <= perSide; ++carrier)
            for (const int bin : {carrier, size - carrier})
                fft->input()[bin] = qpskSymbol(random) / std::sqrt(2 * toFloat(perSide));
        const std::span<const Sample> symbol = fft->run();
        Waveform stretch(symbol.end() - size / 8, symbol.end());
        stretch.insert(stretch.end(), symbol.begin(), symbol.end());
        return stretch;
    };
}

/// QPSK, keyed with edges of one symbol's time.
std::function<Waveform()> burstStream(const Scenario& scenario, Random random)
{
    const double period = scenario.burstPeriodSeconds * scenario.sampleRateHz;
    const double length = scenario.burstSeconds * scenario.sampleRateHz;
    return [=, next = qpskStream(scenario.signalBandwidthHz() / scenario.sampleRateHz, random),
            place = 0.0]() mutable {
        Waveform stretch = next();
        const double edge = std::min(toDouble(stretch.size()), length / 8);
        for (Sample& sample : stretch) {
            const double intoBurst = place - (period - length) / 2;
            sample *= toFloat(std::clamp(std::min(intoBurst, length - intoBurst) / edge + 0.5, 0.0, 1.0));
            place = std::fmod(place + 1, period);
        }
        return stretch;
    };
}

std::function<Waveform()> loopOf(const std::shared_ptr<const SampleSource>& source)
{
    constexpr Index stretchSamples = 1 << 16;
    constexpr Index mostLooks = 64;
    // Its power is that of up to 64 stretches, spread over it.
    const Index stretches = divideRoundingUp(source->sampleCount(), stretchSamples);
    const auto read = [source](Index stretch) {
        const Range range = source->wholeRange().piece(stretch, stretchSamples);
        Waveform samples(range.size());
        source->read(range.begin, samples);
        return samples;
    };
    double energy = 0;
    double count = 0;
    for (Index look = 0, looks = std::min(stretches, mostLooks); look < looks; ++look) {
        for (const Sample sample : read(look * stretches / looks)) {
            energy += std::norm(sample);
            ++count;
        }
    }
    return [=, scale = toFloat(energy > 0 ? std::sqrt(count / energy) : 0), next = Index(0)]() mutable {
        Waveform samples = read(next++ % stretches);
        for (Sample& sample : samples)
            sample *= scale;
        return samples;
    };
}

} // namespace

Transmitter::Transmitter(SignalKind kind, const Scenario& scenario, Random random, std::size_t cell)
{
    const double bandwidth = scenario.signalBandwidthHz() / scenario.sampleRateHz;
    if (kind == SignalKind::Tone)
        m_next = [] { return carrier(4096); };
    else if (kind == SignalKind::Lte || kind == SignalKind::Wimax)
        m_next = cellStream(scenario.standard(), scenario.network, scenario.network.cells.at(cell),
                            scenario.sampleRateHz, 0.48 * scenario.sampleRateHz - std::abs(scenario.offsetHz),
                            random);
    else if (kind == SignalKind::Qpsk)
        m_next = qpskStream(bandwidth, random);
    else if (kind == SignalKind::Ofdm)
        m_next = ofdmStream(bandwidth, random);
    else
        m_next = kind == SignalKind::Bursts ? burstStream(scenario, random) : loopOf(scenario.waveform);
}

void Transmitter::fill(std::span<Sample> out)
{
    while (!out.empty()) {
        if (m_used == m_stretch.size()) {
            m_stretch = m_next();
            m_used = 0;
        }
        const std::size_t count = std::min(out.size(), m_stretch.size() - m_used);
        std::copy_n(m_stretch.begin() + Index(m_used), count, out.begin());
        m_used += count;
        out = out.subspan(count);
    }
}

} // namespace fadescope::sim

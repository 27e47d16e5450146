#include "core/sim/waveforms.h"

#include "core/base/units.h"
#include "core/dsp/fft.h"

#include <functional>
#include <numbers>

namespace fadescope::sim {
namespace {

constexpr double twoPi = 2 * std::numbers::pi;

Sample phasor(double turns)
{
    return std::polar(1.0F, toFloat(twoPi * (turns - std::floor(turns))));
}

/// Filters `signal` by an amplitude response over frequency, and scales it to unit power.
Waveform shaped(Waveform signal, const std::function<double(double)>& response)
{
    const int size = powerOfTwoAtLeast(toDouble(signal.size()));
    Fft forward(size);
    Fft inverse(size, FftDirection::Inverse);
    std::ranges::copy(signal, forward.input().begin());
    const std::span<const Sample> bins = forward.run();
    for (int bin = 0; bin < size; ++bin)
        inverse.input()[bin] =
            bins[bin] * toFloat(response(toDouble(std::min(bin, size - bin)) / size) / size);
    std::copy_n(inverse.run().begin(), signal.size(), signal.begin());

    double energy = 0;
    for (const Sample sample : signal)
        energy += std::norm(sample);
    const float scale = toFloat(std::sqrt(toDouble(signal.size()) / energy));
    for (Sample& sample : signal)
        sample *= scale;
    return signal;
}

} // namespace

Waveform carrier(Index length)
{
    Waveform signal(length, 1);
    return signal;
}

Waveform whiteNoise(Index length, Random& random)
{
    std::normal_distribution<float> normal(0, std::numbers::sqrt2_v<float> / 2);
    Waveform signal(length);
    for (Sample& sample : signal)
        sample = {normal(random), normal(random)};
    return signal;
}

Waveform flatBand(Index length, double bandwidth, Random& random)
{
    return shaped(whiteNoise(length, random),
                  [=](double frequency) { return frequency < bandwidth / 2 ? 1 : 0; });
}

Waveform rectangularQpsk(Index length, int samplesPerSymbol, Random& random)
{
    Waveform signal(length);
    for (Index at = 0; at < length; ++at)
        signal[at] = at % samplesPerSymbol == 0 ? phasor((toDouble(random() % 4) + 0.5) / 4) : signal[at - 1];
    return signal;
}

Waveform shapedQpsk(Index length, int samplesPerSymbol, double rollOff, Random& random)
{
    Waveform impulses = rectangularQpsk(length, samplesPerSymbol, random);
    for (Index at = 0; at < length; ++at)
        impulses[at] *= at % samplesPerSymbol == 0 ? 1.0F : 0.0F;
    return shaped(std::move(impulses), [=](double frequency) {
        const double intoRollOff = (frequency * samplesPerSymbol - (1 - rollOff) / 2) / rollOff;
        return std::cos(std::numbers::pi / 2 * std::clamp(intoRollOff, 0.0, 1.0));
    });
}

Waveform binaryFsk(Index length, int samplesPerSymbol, double deviation, Random& random)
{
    Waveform signal(length);
    double turns = 0;
    double frequency = 0;
    for (Index at = 0; at < length; ++at) {
        if (at % samplesPerSymbol == 0)
            frequency = random() % 2 == 0 ? deviation : -deviation;
        signal[at] = phasor(turns += frequency);
    }
    return signal;
}

Waveform onOffKeyed(int bits, int samplesPerChip, Random& random)
{
    Waveform signal;
    for (int bit = 0; bit < bits; ++bit) {
        // The first and last chips are on, so that the packet is as long as the waveform.
        const bool startsOn = bit == 0 || (bit + 1 < bits && random() % 2 == 0);
        signal.insert(signal.end(), samplesPerChip, startsOn ? 1.0F : 0.0F);
        signal.insert(signal.end(), samplesPerChip, startsOn ? 0.0F : 1.0F);
    }
    return signal;
}

Waveform rayleighGain(Index length, double maxDoppler, Random& random)
{
    // Each bin takes the integral of 1/√(1 − (f/fm)²) over its width, which is finite at the edge too.
    const double halfBin = 0.5 / powerOfTwoAtLeast(toDouble(length));
    const auto integral = [=](double frequency) {
        return std::asin(std::clamp(frequency / maxDoppler, -1.0, 1.0));
    };
    return shaped(whiteNoise(length, random), [=](double frequency) {
        return std::sqrt(integral(frequency + halfBin) - integral(frequency - halfBin));
    });
}

void mixInto(std::span<Sample> scene, std::span<const Sample> signal, Index first, double levelDb,
             double frequency)
{
    const float amplitude = toFloat(std::sqrt(fromDb(levelDb)));
    const Range part = Range{first, first + std::ssize(signal)}.within({0, std::ssize(scene)});
    for (Index at = part.begin; at < part.end; ++at)
        scene[at] +=
            amplitude * signal[at - first] * (frequency == 0 ? 1.0F : phasor(frequency * toDouble(at)));
}

} // namespace fadescope::sim

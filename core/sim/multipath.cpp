#include "core/sim/multipath.h"

#include "core/dsp/phasors.h"
#include "core/sim/gaussian.h"

#include <numbers>

namespace fadescope::sim {
namespace {

constexpr int delayFilterTaps = 32;
constexpr int firstPathStream = 16;

/// A Blackman-windowed sinc that delays by half its length less one, and by `fraction`.
std::vector<float> delayFilter(double fraction)
{
    using std::numbers::pi;
    std::vector<float> filter;
    for (int tap = 0; tap < delayFilterTaps; ++tap) {
        const double t = tap - (delayFilterTaps / 2.0 - 1) - fraction;
        const double phase = 2 * pi * t / delayFilterTaps;
        filter.push_back(toFloat(std::sin(pi * t) / (pi * t) *
                                 (0.42 + 0.5 * std::cos(phase) + 0.08 * std::cos(2 * phase))));
    }
    return filter;
}

} // namespace

template <typename Use>
void Rotor::run(std::span<Sample> out, double cycles, Use use)
{
    const std::complex<double> step = std::polar(1.0, 2 * std::numbers::pi * cycles);
    std::complex<double> phasor = std::polar(1.0, 2 * std::numbers::pi * m_turns);
    for (Sample& sample : out) {
        use(sample, Sample(phasor));
        phasor *= step;
    }
    m_turns = std::remainder(m_turns + cycles * toDouble(out.size()), 1.0);
}

void Rotor::addTo(std::span<Sample> out, double cycles, double amplitude)
{
    run(out, cycles,
        [scale = toFloat(amplitude)](Sample& sample, Sample phasor) { sample += scale * phasor; });
}

void Rotor::turn(std::span<Sample> out, double cycles)
{
    if (cycles != 0)
        run(out, cycles, [](Sample& sample, Sample phasor) { sample = times(sample, phasor); });
}

Multipath::Multipath(const Scenario& scenario)
    : m_kind(scenario.fading), m_sampleRateHz(scenario.sampleRateHz), m_directShare(scenario.directShare),
      m_secondRayPower(fromDb(scenario.secondRayDb)), m_usesTapDopplers(scenario.usesTapDopplers)
{
    const std::vector<Tap> taps = scenario.profile.taps.empty() ? std::vector<Tap>(1) : scenario.profile.taps;
    const double earliest = std::ranges::min(taps, {}, &Tap::delayNanoseconds).delayNanoseconds;
    double total = 0;
    for (const Tap& tap : taps)
        total += fromDb(tap.powerDb);
    // To a tone, a delay is only a phase.
    const bool isDelayed = taps.size() > 1 && scenario.signal != SignalKind::Tone;
    for (const Tap& tap : taps) {
        const TapSpectrum chosen =
            scenario.shape == DopplerShape::Flat ? TapSpectrum::Flat : TapSpectrum::Classical;
        Path path{.tap = tap,
                  .amplitude = std::sqrt(fromDb(tap.powerDb) / total),
                  .scatter = {scenario.shape ? chosen : tap.spectrum,
                              randomStream(scenario.seed, firstPathStream + toInt(m_paths.size()))}};
        const double delay = (tap.delayNanoseconds - earliest) * 1e-9 * m_sampleRateHz;
        if (isDelayed && std::abs(std::remainder(delay, 1.0)) < 1e-6) {
            path.delay = std::llround(delay) + delayFilterTaps / 2 - 1;
        } else if (isDelayed) {
            path.delay = Index(delay);
            path.filter = delayFilter(delay - std::floor(delay));
        }
        m_history.resize(std::max(std::ssize(m_history), path.delay + std::ssize(path.filter) - 1));
        m_paths.push_back(std::move(path));
    }
}

void Multipath::prime(std::span<const Sample> samples)
{
    std::ranges::copy(samples, m_history.begin());
}

void Multipath::fillGain(Path& path, const Knobs& knobs)
{
    const double cycles =
        std::min(0.5, (m_usesTapDopplers ? path.tap.dopplerHz : knobs.maxDopplerHz()) / m_sampleRateHz);
    if (m_kind == FadingKind::TwoRay) {
        std::ranges::fill(m_gain, Sample());
        path.direct.addTo(m_gain, cycles, std::sqrt(1 / (1 + m_secondRayPower)));
        m_secondRay.addTo(m_gain, -cycles, std::sqrt(m_secondRayPower / (1 + m_secondRayPower)));
        return;
    }
    path.scatter.fill(m_gain, cycles);
    const double k = &path == &m_paths.front() ? knobs.k : path.tap.k;
    const float scattered = toFloat(path.amplitude / std::sqrt(k + 1));
    if (scattered != 1)
        for (Sample& gain : m_gain)
            gain *= scattered;
    if (k > 0)
        path.direct.addTo(m_gain, m_directShare * cycles, path.amplitude * std::sqrt(k / (k + 1)));
}

void Multipath::apply(std::span<Sample> samples, const Knobs& knobs)
{
    if (m_kind == FadingKind::None)
        return;
    m_gain.resize(samples.size());
    if (m_paths.size() == 1) {
        fillGain(m_paths.front(), knobs);
        std::ranges::transform(samples, m_gain, samples.begin(),
                               [](Sample one, Sample other) { return times(one, other); });
        return;
    }
    m_line = m_history;
    m_line.insert(m_line.end(), samples.begin(), samples.end());
    std::ranges::copy(std::span(m_line).last(m_history.size()), m_history.begin());
    std::ranges::fill(samples, Sample());
    for (Path& path : m_paths) {
        m_delayed.assign(samples.size(), Sample());
        for (Index tap = 0; tap < std::ssize(path.filter); ++tap) {
            const Sample* const input = &m_line[memory() - path.delay - tap];
            const float weight = path.filter[tap];
            for (std::size_t at = 0; at < samples.size(); ++at)
                m_delayed[at] += weight * input[at];
        }
        fillGain(path, knobs);
        for (std::size_t at = 0; at < samples.size(); ++at)
            samples[at] += times(m_delayed[at], m_gain[at]);
    }
}

} // namespace fadescope::sim

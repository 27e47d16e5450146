#include "core/cells/ofdm.h"

#include "core/dsp/phasors.h"

#include <array>

namespace fadescope::cells {
namespace {

double carrierStepCycles(const Excerpt& excerpt, const Numerology& numerology, const Clock& clock)
{
    return numerology.spacingHz / (1 + clock.drift) / excerpt.rateHz;
}

double lowestCarrierCycles(const Excerpt& excerpt, const Numerology& numerology, const Clock& clock)
{
    return (clock.offsetHz - excerpt.shiftHz) / excerpt.rateHz -
           numerology.halfWidth * carrierStepCycles(excerpt, numerology, clock);
}

/// Exactly one symbol long, which keeps the carriers orthogonal where that is no whole number of samples.
std::vector<float> symbolWindow(double samples)
{
    const double part = samples - std::floor(samples);
    std::vector<float> box(std::size_t(samples) + 1, toFloat(1 / samples));
    box.back() *= toFloat(part);
    if (part * (1 - part) < 0.03)
        return box;
    // A part of a sample is right only for near carriers. Soft edges keep the far ones out.
    std::vector<float> soft(box.size() + 2);
    for (std::size_t at = 0; at < box.size(); ++at) {
        soft[at] += box[at] / 4;
        soft[at + 1] += box[at] / 2;
        soft[at + 2] += box[at] / 4;
    }
    return soft;
}

} // namespace

Demodulator::Demodulator(const Excerpt& excerpt, const Numerology& numerology, const Clock& clock)
    : m_excerpt(excerpt), m_numerology(numerology), m_clock(clock),
      m_stepCycles(carrierStepCycles(excerpt, numerology, clock)),
      m_firstCycles(lowestCarrierCycles(excerpt, numerology, clock)),
      m_transform(symbolWindow(1 / m_stepCycles), numerology.width(), m_firstCycles, m_stepCycles),
      m_ramp(numerology.width())
{
}

bool Demodulator::run(double cellSeconds, std::span<Sample> carriers)
{
    // The clock follows the mean delay, and more of a channel lies after that than before.
    constexpr double advanceShare = 0.4;
    const double seconds = m_clock.secondsOf(cellSeconds);
    const double position = m_excerpt.positionOf(seconds);
    const double lead = std::floor((m_transform.inputs() - 1 / m_stepCycles) / 2) +
                        advanceShare * m_numerology.prefixSeconds * m_excerpt.rateHz;
    const Index first = std::llround(position - lead);
    if (first < 0 || first + m_transform.inputs() > std::ssize(m_excerpt.samples))
        return false;
    m_transform.run(std::span(m_excerpt.samples).subspan(first), carriers);
    const double early = position - toDouble(first);
    fillRamp(m_ramp, m_firstCycles * early - (m_clock.offsetHz - m_excerpt.shiftHz) * seconds,
             m_stepCycles * early);
    multiplyEach(carriers, m_ramp, carriers);
    return true;
}

void Demodulator::matchPrefix(double cellSeconds, PrefixMatch& sum) const
{
    // A symbol is no whole number of samples long, so its end is interpolated.
    constexpr int reach = 4;
    const double lag = 1 / m_stepCycles;
    const double offsetCycles = (m_clock.offsetHz - m_excerpt.shiftHz) / m_excerpt.rateHz;
    std::array<Sample, 2 * reach> taps;
    const Index firstLag = Index(lag) + 1 - reach;
    for (int tap = 0; tap < 2 * reach; ++tap) {
        const double angle = std::numbers::pi * (toDouble(firstLag + tap) - lag + 1e-9);
        taps[tap] = toFloat(std::sin(angle) * std::sin(angle / reach) * reach / (angle * angle)) *
                    phasorOf(-offsetCycles * toDouble(firstLag + tap));
    }
    const Index end = std::llround(m_excerpt.positionOf(m_clock.secondsOf(cellSeconds)));
    const Range prefix = Range{end - Index(0.9 * m_numerology.prefixSeconds * m_excerpt.rateHz), end}.within(
        {0, std::max<Index>(0, std::ssize(m_excerpt.samples) - firstLag - 2 * reach)});
    for (Index at = prefix.begin; at < prefix.end; ++at) {
        const Sample early = m_excerpt.samples[at];
        Sample late;
        for (int tap = 0; tap < 2 * reach; ++tap)
            late += times(m_excerpt.samples[at + firstLag + tap], taps[tap]);
        sum.product += timesConjugate(late, early);
        sum.power += (std::norm(early) + std::norm(late)) / 2;
    }
    // Oversampling adds no independent samples.
    sum.samples += toDouble(prefix.size()) * std::min(1.0, m_stepCycles * m_numerology.width());
}

Modulator::Modulator(Excerpt& excerpt, const Numerology& numerology, const Clock& clock)
    : m_excerpt(excerpt), m_numerology(numerology), m_clock(clock),
      m_stepCycles(carrierStepCycles(excerpt, numerology, clock)),
      m_firstCycles(lowestCarrierCycles(excerpt, numerology, clock)),
      m_transform(std::vector<float>(numerology.width(), 1),
                  toInt((1 + 1.2 * numerology.prefixSeconds * numerology.spacingHz) / m_stepCycles) + 3, 0,
                  -m_stepCycles),
      m_carriers(numerology.width()), m_symbol(m_transform.outputs()), m_mixer(m_transform.outputs())
{
    fillRamp(m_mixer, 0, m_firstCycles);
}

void Modulator::add(double cellSeconds, double prefixSeconds, std::span<const Sample> carriers)
{
    // A sample on the border of two symbols goes to the later one, however the times were rounded.
    const auto sampleAfter = [this](double ownSeconds) {
        return Index(std::ceil(m_excerpt.positionOf(m_clock.secondsOf(ownSeconds)) - 1e-3));
    };
    const Range own{sampleAfter(cellSeconds - prefixSeconds),
                    sampleAfter(cellSeconds + 1 / m_numerology.spacingHz)};
    const double seconds = m_clock.secondsOf(cellSeconds);
    const double late = toDouble(own.begin) - m_excerpt.positionOf(seconds);
    fillRamp(m_carriers, m_firstCycles * late + (m_clock.offsetHz - m_excerpt.shiftHz) * seconds,
             m_stepCycles * late);
    multiplyEach(m_carriers, carriers, m_carriers);
    m_transform.run(m_carriers, m_symbol);
    multiplyEach(m_symbol, m_mixer, m_symbol);
    const Range held = own.piece(0, std::ssize(m_symbol)).within({0, std::ssize(m_excerpt.samples)});
    for (Index at = held.begin; at < held.end; ++at)
        m_excerpt.samples[at] += m_symbol[at - own.begin];
}

} // namespace fadescope::cells

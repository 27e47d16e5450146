#include "core/engine/live/rolling_floor.h"

#include <numbers>

namespace fadescope {
namespace {

constexpr Index floorStretchSamples = 8 * rowSamples;
constexpr Index mostFloorStretches = 128;
constexpr Index fewestFloorStretches = 16;
constexpr double floorMemorySeconds = 30;

} // namespace

RollingFloor::RollingFloor(double sampleRateHz, Band band)
    : m_sampleRateHz(sampleRateHz), m_band(band), m_spacing(floorStretchSamples)
{
}

void RollingFloor::update(const Tape& tape, Range range)
{
    const Index shift = range.end - (m_seen += range.size());
    while (m_nextStretch + floorStretchSamples <= m_seen && tape.heldRange().size() >= floorStretchSamples) {
        keepStretchAt(tape, std::max(m_nextStretch + shift, tape.heldRange().begin));
        // Uneven steps, so as not to fall in step with a frame structure.
        const double jitter = std::fmod(toDouble(m_nextStretch / rowSamples) * std::numbers::phi, 1.0);
        m_nextStretch +=
            floorStretchSamples + Index((0.5 + jitter) * toDouble(m_spacing - floorStretchSamples));
    }
    if (m_floor && m_seen < m_nextEstimate)
        return;
    m_nextEstimate = m_seen + Index(std::clamp(toDouble(m_seen) / 2, 0.25 * m_sampleRateHz, m_sampleRateHz));
    if (m_stretches.empty() || (!m_floor && std::ssize(m_stretches) < fewestFloorStretches)) {
        if (auto floor = estimateIdleFloor(tape, {tape.heldRange().begin, range.end}, m_band))
            m_floor = floor;
        return;
    }
    m_floor = floorOfLast(std::ssize(m_stretches));
    followRisenNoise();
}

std::optional<IdleFloor> RollingFloor::floorOfLast(Index stretches) const
{
    Tape probe({}, m_sampleRateHz);
    std::for_each(m_stretches.end() - stretches, m_stretches.end(),
                  [&](const Piece& stretch) { probe.append(stretch); });
    return estimateIdleFloor(probe, probe.wholeRange(), m_band);
}

/// Where most of the band has stayed up for a while, that is the new noise, and the quieter past is
/// forgotten.
void RollingFloor::followRisenNoise()
{
    constexpr double riseSeconds = 1.5;
    constexpr double leastRise = 1.25;
    const Index recent = std::max<Index>(3, std::llround(riseSeconds * m_sampleRateHz / toDouble(m_spacing)));
    if (recent >= std::ssize(m_stretches))
        return;
    const auto floor = floorOfLast(recent);
    if (floor->noiseDensity <= leastRise * m_floor->noiseDensity)
        return;
    m_floor = floor;
    m_stretches.erase(m_stretches.begin(), m_stretches.end() - recent);
}

double RollingFloor::memorySeconds() const
{
    return toDouble(std::min(m_seen, std::ssize(m_stretches) * m_spacing)) / m_sampleRateHz;
}

void RollingFloor::keepStretchAt(const Tape& tape, Index position)
{
    const auto storage = std::make_shared<ScratchVector<std::byte>>(floorStretchSamples * sizeof(Sample));
    tape.read(position, std::span(reinterpret_cast<Sample*>(storage->data()), floorStretchSamples));
    m_stretches.push_back({.range = {0, floorStretchSamples}, .bytes = *storage, .storage = storage});

    const auto memorySamples = Index(floorMemorySeconds * m_sampleRateHz);
    if (std::ssize(m_stretches) > std::max(fewestFloorStretches, memorySamples / m_spacing)) {
        m_stretches.pop_front();
    } else if (std::ssize(m_stretches) > mostFloorStretches) {
        // Every other one goes, so that the rest stay spread evenly over a longer time.
        std::erase_if(m_stretches, [index = 0](const Piece&) mutable { return index++ % 2 == 1; });
        m_spacing *= 2;
    }
}

} // namespace fadescope

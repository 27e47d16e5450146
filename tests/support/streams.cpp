#include "tests/support/streams.h"

#include <cstring>
#include <numbers>

namespace fadescope::test {

PieceMaker::PieceMaker(Index pieceSamples)
    : m_pieceSamples(pieceSamples),
      m_radio(std::make_shared<const RadioInfo>(RadioInfo{
          .name = "test", .kind = "test", .tuning = {.centerHz = 100e6, .sampleRateHz = 1e6, .gainDb = 30}}))
{
}

std::vector<Piece> PieceMaker::piecesOf(std::span<const Sample> samples)
{
    const auto storage = std::make_shared<ScratchVector<std::byte>>(samples.size_bytes());
    std::memcpy(storage->data(), samples.data(), samples.size_bytes());
    Piece whole{m_radio, Range{0, std::ssize(samples)}.shifted(m_position), *storage, storage};
    whole.time = later(wallTimeFrom("2026-01-01T00:00:00Z").value(), whole.secondsAt(m_position));
    std::vector<Piece> pieces;
    for (Index index = 0; index * m_pieceSamples < whole.range.size(); ++index)
        pieces.push_back(whole.within(whole.range.piece(index, m_pieceSamples)));
    m_position = whole.range.end;
    return pieces;
}

void PieceMaker::retune(const Tuning& change)
{
    RadioInfo radio = *m_radio;
    radio.tuning = radio.tuning.with(change);
    m_radio = std::make_shared<const RadioInfo>(radio);
}

SessionPlan planFor(const std::string& source, std::optional<double> seconds)
{
    return {.radio = {source},
            .seconds = seconds,
            .meter = MeterSettings{},
            .keptSeconds = 100,
            .keptBytes = 64 << 20};
}

bool waitUntil(const std::function<bool()>& isDone)
{
    for (int step = 0; step < 4000; ++step) {
        if (isDone())
            return true;
        std::this_thread::sleep_for(Milliseconds(5));
    }
    return false;
}

bool waitFor(const LiveSession& session, LiveStatus::Link link)
{
    return waitUntil([&] { return session.status().link == link; });
}

bool receives(const LiveSession& session, double seconds)
{
    return waitUntil([&, before = session.status().samples] {
        const LiveStatus status = session.status();
        return status.radio && toDouble(status.samples - before) > seconds * status.radio->sampleRateHz();
    });
}

double largestJump(const SampleSource& source, Range range, double frequency)
{
    std::vector<Sample> samples(range.size());
    source.read(range.begin, samples);
    const Sample turn(std::polar(1.0, 2 * std::numbers::pi * frequency));
    float largest = 0;
    for (std::size_t at = 1; at < samples.size(); ++at)
        largest = std::max(largest, std::abs(samples[at] - samples[at - 1] * turn));
    return largest;
}

} // namespace fadescope::test

#include "core/engine/live/tape.h"

#include <cstring>

namespace fadescope {
namespace {

/// Stands for samples that have been measured and let go.
class PastSamples final : public SampleSource {
public:
    PastSamples(Index count, double sampleRateHz) : m_count(count), m_sampleRateHz(sampleRateHz) {}

    Index sampleCount() const override { return m_count; }
    double sampleRateHz() const override { return m_sampleRateHz; }

private:
    SampleFaults readInside(Index /*first*/, std::span<Sample> /*out*/) const override
    {
        throw std::logic_error("the samples of a running stream are not kept");
    }

    Index m_count;
    double m_sampleRateHz;
};

} // namespace

void Tape::append(const Piece& piece)
{
    m_pieces.push_back(piece);
    m_pieces.back().range = Range{0, piece.range.size()}.shifted(m_end);
    m_end += piece.range.size();
}

void Tape::forgetBefore(Index position)
{
    while (!m_pieces.empty() && m_pieces.front().range.end <= position)
        m_pieces.pop_front();
}

void Tape::readStored(Index first, std::span<std::byte> out) const
{
    const Index sampleBytes = format().bytesPerSample();
    const Range wanted{first, first + std::ssize(out) / sampleBytes};
    if (first < heldRange().begin)
        std::ranges::fill(out, std::byte{});
    auto piece =
        std::ranges::upper_bound(m_pieces, first, {}, [](const Piece& each) { return each.range.end; });
    for (; piece != m_pieces.end() && piece->range.begin < wanted.end; ++piece) {
        const Range part = piece->range.within(wanted);
        std::memcpy(&out[(part.begin - first) * sampleBytes],
                    &piece->bytes[(part.begin - piece->range.begin) * sampleBytes],
                    part.size() * sampleBytes);
    }
}

Recording describeStream(const std::shared_ptr<const RadioInfo>& radio, Index samples,
                         std::optional<WallTime> startTime)
{
    RecordingInfo info{.container = radio->kind,
                       .format = radio->format,
                       .sampleRateHz = radio->sampleRateHz(),
                       .centerHz = radio->tuning.centerHz,
                       .startTime = startTime ? isoTextOf(*startTime) : std::string(),
                       .warnings = radio->warnings,
                       .files = radio->files,
                       .radio = radio};
    return {radio->name, std::move(info), std::make_shared<PastSamples>(samples, radio->sampleRateHz())};
}

void KeptStretch::add(const Piece& piece)
{
    if (!m_pieces.empty() && m_pieces.back().radio != piece.radio) {
        m_pieces.clear();
        m_bytes = 0;
    }
    m_pieces.push_back(piece);
    m_bytes += std::ssize(piece.bytes);
    // The newest piece does not count, so that a whole stretch lies before any sample of it.
    while (m_pieces.size() > 1 &&
           (m_bytes > m_mostBytes ||
            piece.secondsAt(piece.range.begin - m_pieces.front().range.end) > m_mostSeconds)) {
        m_bytes -= std::ssize(m_pieces.front().bytes);
        m_pieces.pop_front();
    }
}

std::optional<Recording> KeptStretch::recording(double seconds) const
{
    if (m_pieces.empty())
        return std::nullopt;
    const auto& radio = m_pieces.back().radio;
    const Index end = m_pieces.back().range.end;
    const Range wanted{end - Index(std::clamp(seconds * radio->sampleRateHz(), 1.0, toDouble(end))), end};
    const auto tape = std::make_shared<Tape>(radio->format, radio->sampleRateHz());
    Recording recording{radio->name, {}, tape};
    RecordingInfo& info = recording.info;
    std::optional<Piece> last;
    for (const Piece& whole : m_pieces) {
        const Piece piece = whole.within(wanted);
        if (piece.range.empty())
            continue;
        if (!last)
            info = describeStream(radio, 0, piece.time).info;
        if (const Losses lost = last ? piece.lostSince(*last) : Losses{}; lost.samples > 0) {
            info.gaps.push_back({tape->sampleCount(), lost.samples});
            info.losses += lost;
        }
        tape->append(piece);
        last = piece;
    }
    if (info.losses.samples > 0)
        info.warnings.push_back({NoticeCode::DroppedSamples, {std::to_string(info.losses.samples)}});
    warnIfBehind(m_pieces.back().secondsBehind, info.warnings);
    return recording;
}

} // namespace fadescope

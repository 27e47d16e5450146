#include "core/engine/live/cell_sampler.h"

#include "core/cells/search.h"

namespace fadescope {

CellSampler::CellSampler(CellRequest request, double intervalSeconds)
    : m_request(std::move(request)), m_intervalSeconds(intervalSeconds),
      m_kept(cells::searchSeconds, 256 << 20)
{
}

void CellSampler::add(const Piece& piece, bool isBehind)
{
    if (std::exchange(m_radio, piece.radio) != piece.radio) {
        m_analyzer.emplace(m_request, false);
        m_dueSeconds = piece.secondsAt(piece.range.begin);
    }
    // A look is a whole interval where that is short, and two frames of LTE at least.
    const double lookSeconds = std::clamp(m_intervalSeconds, 0.02, cells::searchSeconds);
    Piece rest = piece;
    while (!rest.range.empty()) {
        const Index lookEnd = std::llround((m_dueSeconds + lookSeconds) * m_radio->sampleRateHz());
        const Piece part = rest.within({0, lookEnd});
        if (!part.range.empty())
            m_kept.add(part);
        if (rest.range.end < lookEnd)
            return;
        if (!isBehind && !part.range.empty())
            m_reports.push_back(
                m_analyzer->runOnStream(m_kept.recording(lookSeconds).value(), piece.secondsAt(lookEnd)));
        m_dueSeconds += m_intervalSeconds * std::ceil(lookSeconds / m_intervalSeconds);
        rest = rest.within({lookEnd, rest.range.end});
    }
}

std::optional<CellReport> CellSampler::take(TimeSpan interval)
{
    std::optional<CellReport> found;
    const auto middleOf = [](const CellReport& report) {
        return (report.span.startSeconds + report.span.endSeconds) / 2;
    };
    for (; !m_reports.empty() && middleOf(m_reports.front()) < interval.endSeconds; m_reports.pop_front())
        if (middleOf(m_reports.front()) >= interval.startSeconds)
            found = std::move(m_reports.front());
    return found;
}

} // namespace fadescope

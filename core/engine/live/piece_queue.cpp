#include "core/engine/live/piece_queue.h"

namespace fadescope {

void PieceQueue::push(Piece piece, const std::stop_token& stop)
{
    constexpr Index mostBytes = 128 << 20;
    constexpr double mostSeconds = 10;
    std::unique_lock lock(m_mutex);
    if (piece.canWait) {
        m_changed.wait(lock, stop, [this] { return m_bytes < mostBytes / 8 || m_isClosed; });
    } else if (m_bytes > mostBytes || m_seconds > mostSeconds) {
        m_pieces.clear();
        m_bytes = 0;
        m_seconds = 0;
    }
    if (m_isClosed)
        return;
    m_bytes += std::ssize(piece.bytes);
    m_seconds += piece.secondsAt(piece.range.size());
    m_pieces.push_back(std::move(piece));
    m_changed.notify_all();
}

std::optional<Piece> PieceQueue::pop(Milliseconds timeout)
{
    std::unique_lock lock(m_mutex);
    m_changed.wait_for(lock, timeout, [this] { return !m_pieces.empty() || m_isClosed; });
    if (m_pieces.empty())
        return std::nullopt;
    Piece piece = std::move(m_pieces.front());
    m_pieces.pop_front();
    m_bytes -= std::ssize(piece.bytes);
    m_seconds -= piece.secondsAt(piece.range.size());
    m_changed.notify_all();
    return piece;
}

void PieceQueue::close()
{
    const std::scoped_lock lock(m_mutex);
    m_isClosed = true;
    m_changed.notify_all();
}

bool PieceQueue::isDrained() const
{
    const std::scoped_lock lock(m_mutex);
    return m_isClosed && m_pieces.empty();
}

double PieceQueue::seconds() const
{
    const std::scoped_lock lock(m_mutex);
    return m_seconds;
}

} // namespace fadescope

#pragma once

#include "core/engine/live/piece.h"
#include "core/io/live/radio.h"

#include <condition_variable>
#include <deque>
#include <mutex>

namespace fadescope {

/// Hands pieces from one thread to another, in bounded memory.
class PieceQueue {
public:
    /// When the queue is full, it waits if the piece can. Otherwise all that is queued is dropped, which
    /// makes one long gap where dropping piece by piece would make many.
    void push(Piece piece, const std::stop_token& stop);
    /// Empty if none came in time.
    std::optional<Piece> pop(Milliseconds timeout);
    /// Nothing more will be pushed, or nothing more will be popped. Nobody waits after this.
    void close();

    bool isDrained() const;
    /// The length of what is queued.
    double seconds() const;

private:
    mutable std::mutex m_mutex;
    std::condition_variable_any m_changed;
    std::deque<Piece> m_pieces;
    Index m_bytes = 0;
    double m_seconds = 0;
    bool m_isClosed = false;
};

} // namespace fadescope

#pragma once

#include "core/engine/live/guarded.h"
#include "core/engine/live/piece_queue.h"

#include <atomic>
#include <future>
#include <thread>

namespace fadescope {

/// Where a stream was when its radio was lost, so that the next connection can go on from there.
struct StreamEnd {
    std::shared_ptr<const RadioInfo> radio;
    Index position = 0;
    std::chrono::steady_clock::time_point time;
};

/// One connection to a radio, on a thread that does nothing but read it.
class Receiver {
public:
    /// All that the thread shares. It outlives the receiver if a driver hangs.
    struct Line {
        PieceQueue pieces;
        Guarded<std::vector<Tuning>> changes;
        /// Every setting that was asked for and taken.
        Guarded<Tuning> accepted;
        Guarded<Notices> refusals;
        /// Set before the queue closes.
        Guarded<std::optional<Notice>> fault;
        std::atomic<Index> leftoverBytes = 0;
        /// In the future while the radio is being opened or tuned.
        std::atomic<std::chrono::steady_clock::time_point> lastHeard;
    };

    Receiver(const RadioRequest& request, const std::optional<StreamEnd>& earlier);
    /// Leaves behind a driver that does not let go within two seconds.
    ~Receiver();

    Line& line() const { return *m_line; }
    double silentSeconds() const;

private:
    std::shared_ptr<Line> m_line = std::make_shared<Line>();
    std::future<void> m_finished;
    std::jthread m_thread;
};

/// A radio that sends nothing for this long has stalled.
inline constexpr double stallSeconds = 1;

} // namespace fadescope

#pragma once

#include "core/io/live/radio.h"

#include <thread>

namespace fadescope {

/// Lets samples out at their own rate, from the first request on.
class Pace {
public:
    explicit Pace(double sampleRateHz = 1) : m_sampleRateHz(sampleRateHz) {}

    /// Waits until `wanted` samples are due, or for `timeout`. Returns how many may go.
    Index take(Index wanted, Milliseconds timeout)
    {
        using Seconds = std::chrono::duration<double>;
        m_start = m_start.value_or(std::chrono::steady_clock::now());
        const auto due = [this] {
            return Index(Seconds(std::chrono::steady_clock::now() - *m_start).count() * m_sampleRateHz) -
                   m_taken;
        };
        std::this_thread::sleep_for(
            std::min<Seconds>(timeout, Seconds(toDouble(wanted - due()) / m_sampleRateHz)));
        const Index count = std::clamp<Index>(due(), 0, wanted);
        m_taken += count;
        return count;
    }

private:
    double m_sampleRateHz;
    std::optional<std::chrono::steady_clock::time_point> m_start;
    Index m_taken = 0;
};

} // namespace fadescope

#pragma once

#include "core/io/live/byte_stream.h"

#include <deque>
#include <mutex>
#include <thread>

namespace fadescope {

struct Position {
    double latitudeDegrees = 0;
    double longitudeDegrees = 0;
    /// Above mean sea level.
    std::optional<double> altitudeMetres;
    std::optional<double> speedMetresPerSecond;
};

/// Of a time-position-velocity report that has a fix.
std::optional<Position> positionInGpsdReport(std::string_view line);

/// Follows a gpsd on a thread of its own. One that is not there, or goes away, is tried again and again.
class GpsdClient {
public:
    static constexpr int defaultPort = 2947;

    static HostAndPort onThisComputer() { return {"localhost", defaultPort}; }

    explicit GpsdClient(const HostAndPort& server);

    /// Between the fixes around `time`, or the nearest. Empty with none within two seconds.
    std::optional<Position> positionAt(WallTime time) const;

private:
    struct Fix {
        /// When it came. The computer's clock stamps the samples too, and may be far from the satellites'.
        WallTime time;
        Position position;
    };

    void follow(ByteStream stream, const std::stop_token& stop);

    mutable std::mutex m_mutex;
    std::deque<Fix> m_fixes;
    std::jthread m_thread;
};

} // namespace fadescope

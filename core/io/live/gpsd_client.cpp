#include "core/io/live/gpsd_client.h"

#include "core/io/json_file.h"

#include <condition_variable>

namespace fadescope {

std::optional<Position> positionInGpsdReport(std::string_view line)
{
    const nlohmann::json report = nlohmann::json::parse(line, nullptr, false);
    const auto latitude = numberOf(report, "lat");
    const auto longitude = numberOf(report, "lon");
    const double mode = numberOf(report, "mode").value_or(0);
    if (textOf(report, "class") != "TPV" || mode < 2 || !latitude || !longitude || std::abs(*latitude) > 90 ||
        std::abs(*longitude) > 180)
        return std::nullopt;
    const auto altitude = numberOf(report, report.contains("altMSL") ? "altMSL" : "alt");
    return Position{*latitude, *longitude, mode >= 3 ? altitude : std::nullopt, numberOf(report, "speed")};
}

GpsdClient::GpsdClient(const HostAndPort& server)
    : m_thread([this, server](const std::stop_token& stop) {
          std::mutex idle;
          std::unique_lock lock(idle);
          while (!stop.stop_requested()) {
              try {
                  follow(ByteStream::connectedTo(server, "gpsd", stop), stop);
              } catch (const std::exception&) {
                  // The rows without a position say so.
              }
              std::condition_variable_any().wait_for(lock, stop, std::chrono::seconds(1),
                                                     [] { return false; });
          }
      })
{
}

void GpsdClient::follow(ByteStream stream, const std::stop_token& stop)
{
    constexpr std::size_t longestLine = 1 << 16;
    constexpr std::size_t mostFixes = 20'000;
    stream.send("?WATCH={\"enable\":true,\"json\":true};\n");
    std::string text;
    std::array<char, 4096> buffer{};
    while (!stop.stop_requested() && text.size() < longestLine) {
        const auto count = stream.read(std::as_writable_bytes(std::span(buffer)), 1, Milliseconds(50));
        if (!count)
            return;
        text.append(buffer.data(), *count);
        for (std::size_t end = text.find('\n'); end != std::string::npos; end = text.find('\n')) {
            if (const auto position = positionInGpsdReport(std::string_view(text).substr(0, end))) {
                const std::scoped_lock lock(m_mutex);
                m_fixes.push_back({std::chrono::system_clock::now(), *position});
                if (m_fixes.size() > mostFixes)
                    m_fixes.pop_front();
            }
            text.erase(0, end + 1);
        }
    }
}

std::optional<Position> GpsdClient::positionAt(WallTime time) const
{
    const std::scoped_lock lock(m_mutex);
    const auto isNear = [=](const Fix& fix) {
        return std::chrono::abs(fix.time - time) <= std::chrono::seconds(2);
    };
    const auto next = std::ranges::lower_bound(m_fixes, time, {}, &Fix::time);
    const bool hasLater = next != m_fixes.end() && isNear(*next);
    const bool hasEarlier = next != m_fixes.begin() && isNear(*std::prev(next));
    if (!hasEarlier)
        return hasLater ? std::optional(next->position) : std::nullopt;
    const Fix& earlier = *std::prev(next);
    Position position = earlier.position;
    if (hasLater) {
        const double share =
            toDouble((time - earlier.time).count()) / toDouble((next->time - earlier.time).count());
        position.latitudeDegrees += share * (next->position.latitudeDegrees - position.latitudeDegrees);
        const double eastward =
            std::remainder(next->position.longitudeDegrees - position.longitudeDegrees, 360);
        position.longitudeDegrees = std::remainder(position.longitudeDegrees + share * eastward, 360);
    }
    return position;
}

} // namespace fadescope

#pragma once

#include "core/base/notice.h"

#include <QByteArray>
#include <QThread>

#include <functional>
#include <tuple>

namespace fadescope {

/// As slippy maps count them, from the north-west.
struct TileId {
    int zoom = 0;
    int x = 0;
    int y = 0;

    bool operator==(const TileId&) const = default;
    bool operator<(const TileId& other) const
    {
        return std::tie(zoom, x, y) < std::tie(other.zoom, other.x, other.y);
    }
};

struct TileSet {
    /// Plain text that must be shown on the map.
    std::string attribution;
    int leastZoom = 0;
    int mostZoom = 19;
};

inline constexpr std::string_view openStreetMapTiles = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";

/// Map tiles from an MBTiles file or from a server, on a thread of its own. It keeps to OpenStreetMap's usage
/// policy: it names the program, caches on disk, asks for two at a time, and only for what is wanted now.
class TileSource {
public:
    /// They are called on that thread.
    struct Listener {
        std::function<void(const TileSet&)> opened;
        std::function<void(TileId, const QByteArray& picture)> arrived;
        std::function<void(const Notice&)> failed;
    };

    /// `address` is a file, or a URL with {z}, {x} and {y}.
    TileSource(const std::string& address, const QString& cacheFolder, Listener listener);
    ~TileSource();
    TileSource(const TileSource&) = delete;
    TileSource& operator=(const TileSource&) = delete;

    /// In place of those that were wanted before.
    void want(std::vector<TileId> tiles);

    class Fetcher;

private:
    QThread m_thread;
    Fetcher* m_fetcher;
};

} // namespace fadescope

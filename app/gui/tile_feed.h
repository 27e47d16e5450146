#pragma once

#include "core/io/tiles/tile_source.h"

namespace fadescope {

class RouteView;

/// Fetches the tiles that the Route view's maps ask for, once the user has chosen a base map.
class TileFeed : public QObject {
    Q_OBJECT

public:
    TileFeed(RouteView& view, bool remembers, QObject* parent);

signals:
    void failed(const fadescope::Notice& failure);

private:
    void open(const QString& address);

    RouteView& m_view;
    QString m_address;
    /// What an earlier source still delivers is dropped with it.
    std::unique_ptr<QObject> m_receiver;
    std::unique_ptr<TileSource> m_source;
};

} // namespace fadescope

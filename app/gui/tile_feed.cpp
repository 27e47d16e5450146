#include "app/gui/tile_feed.h"

#include "app/gui/preferences.h"
#include "widgets/map/map_panel.h"
#include "widgets/views/route_view.h"

#include <QBuffer>
#include <QImageReader>
#include <QStandardPaths>

namespace fadescope {
namespace {

QImage pictureOfTile(QByteArray bytes)
{
    constexpr int largestSide = 1024;
    QBuffer buffer(&bytes);
    QImageReader reader(&buffer);
    const bool fits = reader.size().width() <= largestSide && reader.size().height() <= largestSide;
    return fits ? reader.read().convertToFormat(QImage::Format_ARGB32_Premultiplied) : QImage();
}

} // namespace

TileFeed::TileFeed(RouteView& view, bool remembers, QObject* parent) : QObject(parent), m_view(view)
{
    connect(&view.section(), &RouteSettings::tileAddressChosen, this,
            [this, remembers](const QString& address) {
                if (remembers)
                    preferences::setTileAddress(address);
                open(address);
            });
    for (const MapPanel* const map : view.maps())
        connect(map, &MapPanel::tilesWanted, this, [this](const std::vector<TileId>& tiles) {
            if (m_source)
                m_source->want(tiles);
        });
    if (remembers) {
        view.section().setTileAddress(preferences::tileAddress());
        open(preferences::tileAddress());
    }
}

void TileFeed::open(const QString& address)
{
    if (std::exchange(m_address, address) == address)
        return;
    m_source.reset();
    m_receiver = std::make_unique<QObject>();
    const auto toMaps = [this, receiver = m_receiver.get()](const std::function<void(MapPanel&)>& take) {
        QMetaObject::invokeMethod(receiver, [this, take] {
            for (MapPanel* const map : m_view.maps())
                take(*map);
        });
    };
    toMaps([](MapPanel& map) { map.setTileSet(std::nullopt); });
    if (address.isEmpty())
        return;
    m_source = std::make_unique<TileSource>(
        address.toStdString(), QStandardPaths::writableLocation(QStandardPaths::CacheLocation) + "/tiles",
        TileSource::Listener{
            [toMaps](const TileSet& set) { toMaps([set](MapPanel& map) { map.setTileSet(set); }); },
            [toMaps](TileId tile, const QByteArray& bytes) {
                toMaps([tile, picture = pictureOfTile(bytes)](MapPanel& map) { map.setTile(tile, picture); });
            },
            [this, receiver = m_receiver.get()](const Notice& failure) {
                QMetaObject::invokeMethod(receiver, [this, failure] { emit failed(failure); });
            }});
}

} // namespace fadescope

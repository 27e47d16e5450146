#include "core/io/tiles/tile_source.h"

#include <QNetworkAccessManager>
#include <QNetworkDiskCache>
#include <QNetworkReply>
#include <QRegularExpression>

#include <sqlite3.h>

#include <set>

namespace fadescope {

class TileSource::Fetcher : public QObject {
public:
    Fetcher(std::string address, Listener listener)
        : m_address(std::move(address)), m_listener(std::move(listener))
    {
    }

    virtual void open() = 0;
    virtual void want(std::vector<TileId> tiles) = 0;

protected:
    const std::string& address() const { return m_address; }
    const Listener& listener() const { return m_listener; }

private:
    std::string m_address;
    Listener m_listener;
};

namespace {

constexpr qint64 largestTileBytes = 4 << 20;

class FileFetcher : public TileSource::Fetcher {
public:
    using Fetcher::Fetcher;

    void open() override
    {
        sqlite3* opened = nullptr;
        sqlite3_open_v2(address().c_str(), &opened, SQLITE_OPEN_READONLY, nullptr);
        m_database.reset(opened);
        const QByteArray leastZoom = valueOf("SELECT min(zoom_level) FROM tiles");
        if (leastZoom.isEmpty() || valueOf("SELECT value FROM metadata WHERE name = 'format'") == "pbf")
            return listener().failed({NoticeCode::BadTileSource, {address()}});
        static const QRegularExpression markup("<[^>]*>");
        const QString attribution = valueOf("SELECT value FROM metadata WHERE name = 'attribution'");
        listener().opened(
            {attribution.left(1000).remove(markup).replace("&copy;", "©").replace("&amp;", "&").toStdString(),
             std::clamp(leastZoom.toInt(), 0, 24),
             std::clamp(valueOf("SELECT max(zoom_level) FROM tiles").toInt(), 0, 24)});
    }

    void want(std::vector<TileId> tiles) override
    {
        for (const TileId tile : tiles) {
            // MBTiles counts rows from the south.
            const QByteArray picture =
                valueOf("SELECT tile_data FROM tiles WHERE zoom_level = " + std::to_string(tile.zoom) +
                        " AND tile_column = " + std::to_string(tile.x) +
                        " AND tile_row = " + std::to_string((1 << tile.zoom) - 1 - tile.y));
            listener().arrived(tile, picture);
        }
    }

private:
    QByteArray valueOf(const std::string& query) const
    {
        sqlite3_stmt* prepared = nullptr;
        sqlite3_prepare_v2(m_database.get(), query.c_str(), -1, &prepared, nullptr);
        const std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> statement(prepared, sqlite3_finalize);
        if (prepared == nullptr || sqlite3_step(prepared) != SQLITE_ROW)
            return {};
        const auto* const bytes = static_cast<const char*>(sqlite3_column_blob(prepared, 0));
        return {bytes, std::min<qint64>(sqlite3_column_bytes(prepared, 0), largestTileBytes)};
    }

    std::unique_ptr<sqlite3, int (*)(sqlite3*)> m_database{nullptr, sqlite3_close};
};

class ServerFetcher : public TileSource::Fetcher {
public:
    ServerFetcher(std::string address, QString cacheFolder, TileSource::Listener listener)
        : Fetcher(std::move(address), std::move(listener)), m_cacheFolder(std::move(cacheFolder))
    {
    }

    void open() override
    {
        const QString pattern = QString::fromStdString(address());
        if (!pattern.contains("{z}") || !pattern.contains("{x}") || !pattern.contains("{y}"))
            return listener().failed({NoticeCode::BadTileSource, {address()}});
        m_network = new QNetworkAccessManager(this);
        auto* const cache = new QNetworkDiskCache;
        cache->setCacheDirectory(m_cacheFolder);
        cache->setMaximumCacheSize(200 << 20);
        m_network->setCache(cache);
        m_network->setTransferTimeout();
        const QString host = urlOf({}).host();
        const bool isOpenStreetMap = host.contains("openstreetmap.");
        listener().opened({isOpenStreetMap ? "© OpenStreetMap contributors" : "© " + host.toStdString()});
    }

    void want(std::vector<TileId> tiles) override
    {
        m_waiting = std::move(tiles);
        askForMore();
    }

private:
    QUrl urlOf(TileId tile) const
    {
        return {QString::fromStdString(address())
                    .replace("{z}", QString::number(tile.zoom))
                    .replace("{x}", QString::number(tile.x))
                    .replace("{y}", QString::number(tile.y))
                    .replace("{s}", "a")};
    }

    void askForMore()
    {
        constexpr std::size_t mostAtOnce = 2;
        while (m_network != nullptr && m_asked.size() < mostAtOnce && !m_waiting.empty()) {
            const TileId tile = m_waiting.front();
            m_waiting.erase(m_waiting.begin());
            if (!m_asked.insert(tile).second)
                continue;
            QNetworkRequest request(urlOf(tile));
            request.setHeader(QNetworkRequest::UserAgentHeader,
                              "Fadescope/" FADESCOPE_VERSION " (drive-test analyzer)");
            request.setAttribute(QNetworkRequest::CacheLoadControlAttribute, QNetworkRequest::PreferCache);
            QNetworkReply* const reply = m_network->get(request);
            connect(reply, &QNetworkReply::downloadProgress, this, [reply](qint64 bytes) {
                if (bytes > largestTileBytes)
                    reply->abort();
            });
            connect(reply, &QNetworkReply::finished, this, [this, reply, tile] { take(*reply, tile); });
        }
    }

    void take(QNetworkReply& reply, TileId tile)
    {
        reply.deleteLater();
        m_asked.erase(tile);
        std::erase(m_waiting, tile);
        const bool isGood = reply.error() == QNetworkReply::NoError;
        // Its own words would show a key in the address.
        if (const int status = reply.attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
            !isGood && !std::exchange(m_hasFailed, true))
            listener().failed(
                {NoticeCode::TilesFailed,
                 {status >= 400 ? "HTTP " + std::to_string(status) : reply.errorString().toStdString()}});
        listener().arrived(tile, isGood ? reply.readAll() : QByteArray());
        askForMore();
    }

    QString m_cacheFolder;
    QNetworkAccessManager* m_network = nullptr;
    std::vector<TileId> m_waiting;
    std::set<TileId> m_asked;
    bool m_hasFailed = false;
};

} // namespace

TileSource::TileSource(const std::string& address, const QString& cacheFolder, Listener listener)
    : m_fetcher(address.starts_with("http://") || address.starts_with("https://")
                    ? static_cast<Fetcher*>(new ServerFetcher(address, cacheFolder, std::move(listener)))
                    : new FileFetcher(address, std::move(listener)))
{
    m_fetcher->moveToThread(&m_thread);
    QObject::connect(&m_thread, &QThread::finished, m_fetcher, &QObject::deleteLater);
    m_thread.start();
    QMetaObject::invokeMethod(m_fetcher, [fetcher = m_fetcher] { fetcher->open(); });
}

TileSource::~TileSource()
{
    m_thread.quit();
    m_thread.wait();
}

void TileSource::want(std::vector<TileId> tiles)
{
    QMetaObject::invokeMethod(m_fetcher,
                              [fetcher = m_fetcher, tiles = std::move(tiles)] { fetcher->want(tiles); });
}

} // namespace fadescope

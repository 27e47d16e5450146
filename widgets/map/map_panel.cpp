#include "widgets/map/map_panel.h"

#include "core/engine/survey/survey_tables.h"
#include "widgets/map/map_painter.h"

#include <QBuffer>
#include <QClipboard>
#include <QMenu>
#include <QPainter>
#include <QPdfWriter>
#include <QTimer>

namespace fadescope {
namespace {

constexpr double mapZoomStep = 1.35;

/// Unlike QRectF::united(), it also grows from a point.
void growToHold(std::optional<QRectF>& bounds, QPointF point)
{
    const QRectF was = bounds.value_or(QRectF(point, point));
    bounds = QRectF(QPointF(std::min(was.left(), point.x()), std::min(was.top(), point.y())),
                    QPointF(std::max(was.right(), point.x()), std::max(was.bottom(), point.y())));
}

QPointF offsetOf(survey::Place place, survey::MapPoint origin)
{
    const survey::MapPoint point = survey::MapPoint::of(place, origin.x);
    return {point.x - origin.x, point.y - origin.y};
}

} // namespace

MapPanel::MapPanel(const QString& name, const QString& title)
    : ResultWidget(name, title), m_tileDelay(new QTimer(this))
{
    setMinimumSize(240, 160);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    // Tiles that a zoom only passes through are not asked for.
    m_tileDelay->setSingleShot(true);
    m_tileDelay->setInterval(150);
    connect(m_tileDelay, &QTimer::timeout, this, &MapPanel::askForTiles);
}

void MapPanel::setRoute(SharedSurvey display, const survey::RouteMap* route)
{
    m_scene.display = std::move(display);
    m_scene.route = route;
    m_scene.cursor = survey::none;
    m_scene.finding = nullptr;
    if (m_showsAll)
        showAll();
    renewGround();
}

void MapPanel::setCursorReading(int reading, bool keepsInSight)
{
    m_scene.cursor = reading;
    update();
    if (!keepsInSight || reading == survey::none || !hasData())
        return;
    const survey::Place place = (*m_scene.display->report.readings)[reading].place;
    if (const QPointF pixel = m_scene.camera.pixelOf(place);
        place.isKnown() && !QRectF(rect()).contains(pixel))
        moveCamera(pixel - rect().center());
}

void MapPanel::showFinding(const survey::Finding* finding)
{
    m_scene.finding = finding;
    renewGround();
    if (finding == nullptr || !hasData())
        return;
    const survey::SurveyReport& report = m_scene.display->report;
    std::optional<QRectF> bounds;
    for (const int reading : finding->readings)
        if (const survey::Place place = (*report.readings)[reading].place; place.isKnown())
            growToHold(bounds, offsetOf(place, m_scene.route->origin));
    if (!bounds)
        return;
    if (const int site = (*report.readings)[finding->worstReading].site; site != survey::none)
        growToHold(bounds, offsetOf(report.survey->sites[site].place, m_scene.route->origin));
    frame(bounds->marginsAdded(
              QMarginsF(bounds->width(), bounds->height(), bounds->width(), bounds->height()) / 4),
          300);
    m_showsAll = false;
}

void MapPanel::showAll()
{
    m_showsAll = true;
    if (!hasData())
        return;
    std::optional<QRectF> bounds;
    for (const survey::RouteMap::Dot& dot : m_scene.route->dots)
        growToHold(bounds, {dot.x, dot.y});
    // The sites that serve belong in the picture, unless they would shrink the route to a speck.
    const double reach = 0.4 * std::max(bounds->width(), bounds->height());
    const QRectF near = bounds->adjusted(-reach, -reach, reach, reach);
    for (const survey::CellFigures& cell : m_scene.display->report.cells)
        if (cell.site != survey::none)
            if (const QPointF site =
                    offsetOf(m_scene.display->report.survey->sites[cell.site].place, m_scene.route->origin);
                near.contains(site))
                growToHold(bounds, site);
    frame(*bounds, 20);
}

void MapPanel::frame(QRectF bounds, double leastMeters)
{
    const double line = fontMetrics().height();
    const double legend = std::min(width() / 3, MapPainter::legendWidth(*m_scene.route, fontMetrics()));
    MapCamera& camera = m_scene.camera;
    camera.size = size();
    camera.center = {m_scene.route->origin.x + bounds.center().x(),
                     m_scene.route->origin.y + bounds.center().y()};
    const double least = leastMeters / camera.center.worldMeters();
    const auto scaleIn = [&](const QRectF& room) {
        return std::min(room.width() / std::max(bounds.width(), least),
                        room.height() / std::max(bounds.height(), least));
    };
    // Beside the legend or under it, whichever leaves the route larger.
    const QRectF all = QRectF(rect()).adjusted(1.5 * line, 2 * line, -1.5 * line, -2 * line);
    const auto entries =
        std::ranges::count_if(m_scene.route->colours, [](const auto& colour) { return colour.count > 0; });
    const QRectF beside = all.adjusted(legend - line, 0, 0, 0);
    const QRectF under = all.adjusted(0, toDouble(entries + 1) * line, 0, 0);
    const QRectF room = scaleIn(beside) >= scaleIn(under) ? beside : under;
    camera.worldPixels = std::max(1024.0, scaleIn(room));
    camera.center = camera.pointAt(2 * QRectF(rect()).center() - room.center());
    renewGround();
}

void MapPanel::moveCamera(QPointF pixels, double zoom, QPointF anchor)
{
    constexpr double mostWorldPixels = 4e9;
    MapCamera& camera = m_scene.camera;
    const survey::MapPoint held = camera.pointAt(anchor + pixels);
    camera.worldPixels = std::clamp(camera.worldPixels * zoom, 1024.0, mostWorldPixels);
    const survey::MapPoint now = camera.pointAt(anchor);
    camera.center = {std::clamp(camera.center.x + held.x - now.x, -0.5, 1.5),
                     std::clamp(camera.center.y + held.y - now.y, 0.0, 1.0)};
    m_showsAll = false;
    renewGround();
}

void MapPanel::renewGround()
{
    m_ground = {};
    update();
    if (m_scene.tileSet)
        m_tileDelay->start();
}

void MapPanel::setTileSet(std::optional<TileSet> tileSet)
{
    m_scene.tileSet = std::move(tileSet);
    m_scene.tiles.clear();
    renewGround();
}

void MapPanel::setTile(TileId tile, const QImage& picture)
{
    m_scene.tiles[tile] = picture;
    m_ground = {};
    update();
}

void MapPanel::askForTiles()
{
    constexpr std::size_t mostKept = 300;
    if (!isVisible() || !hasData())
        return;
    std::vector<TileId> wanted = m_scene.visibleTiles();
    for (TileId& tile : wanted)
        tile.x &= (1 << tile.zoom) - 1;
    if (m_scene.tiles.size() > mostKept)
        std::erase_if(m_scene.tiles,
                      [&](const auto& kept) { return std::ranges::count(wanted, kept.first) == 0; });
    std::erase_if(wanted, [this](TileId tile) { return m_scene.tiles.contains(tile); });
    emit tilesWanted(wanted);
}

std::optional<double> MapPanel::secondsNear(QPointF pixel) const
{
    constexpr double reachPixels = 14;
    if (!hasData())
        return std::nullopt;
    const survey::RouteMap& route = *m_scene.route;
    const survey::MapPoint point = m_scene.camera.pointAt(pixel);
    double least = std::pow(reachPixels / m_scene.camera.worldPixels, 2);
    std::optional<double> seconds;
    for (const survey::RouteMap::Dot& dot : route.dots) {
        const QPointF way(route.origin.x + dot.x - point.x, route.origin.y + dot.y - point.y);
        if (const double squared = QPointF::dotProduct(way, way); squared < least) {
            least = squared;
            seconds = (*route.readings)[dot.reading].seconds;
        }
    }
    return seconds;
}

Table MapPanel::table() const
{
    Table table = survey::SurveyTables::readings(m_scene.display->report, m_scene.route->readings);
    if (m_scene.route == &m_scene.display->map)
        return table;
    table.columns.push_back({"change_db"});
    table.cell = [display = m_scene.display, cell = table.cell,
                  last = std::ssize(table.columns) - 1](Index row, int column) {
        return column < last ? cell(row, column)
                             : TableCell(std::round(100.0 * display->changes->dots[row].value) / 100);
    };
    return table;
}

void MapPanel::paintAll(QPainter& painter, double pixelRatio) const
{
    const Theme theme = Theme::of(palette());
    painter.setFont(scaledFont(font(), 0.9));
    MapPainter map(painter, m_scene, theme);
    map.paintGround(pixelRatio);
    map.paintOverlay();
}

QImage MapPanel::exportedImage() const
{
    constexpr int scale = 2;
    QImage image(size() * scale, QImage::Format_RGB32);
    image.setDevicePixelRatio(scale);
    QPainter painter(&image);
    paintAll(painter, scale);
    return image;
}

QByteArray MapPanel::picture(ExportFormat format)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (format == ExportFormat::Png) {
        exportedImage().save(&buffer, "PNG");
        return buffer.data();
    }
    QPdfWriter writer(&buffer);
    writer.setTitle(title());
    writer.setResolution(logicalDpiX());
    writer.setPageSize(QPageSize(QSizeF(size()) / logicalDpiX(), QPageSize::Inch, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    QPainter painter(&writer);
    paintAll(painter, 3);
    painter.end();
    return buffer.data();
}

void MapPanel::copyToClipboard()
{
    if (hasData())
        QGuiApplication::clipboard()->setImage(exportedImage());
}

void MapPanel::addOwnActionsTo(QMenu& menu)
{
    menu.addAction(tr("Show &All of the Route"), this, &MapPanel::showAll);
    menu.addAction(tr("Put the &Site Here"), this,
                   [this, place = m_scene.camera.pointAt(m_mouse).place()] { emit sitePlaced(place); })
        ->setEnabled(hasData());
}

bool MapPanel::event(QEvent* event)
{
    const QEvent::Type type = event->type();
    m_scene.camera.size = size();
    if (type == QEvent::MouseButtonDblClick || (type == QEvent::Resize && m_showsAll)) {
        showAll();
        m_isPanning = type == QEvent::MouseButtonDblClick;
        return true;
    }
    if (type == QEvent::Resize || type == QEvent::PaletteChange || type == QEvent::Show ||
        type == QEvent::FontChange || type == QEvent::ScreenChangeInternal)
        renewGround();
    else if (type == QEvent::Leave)
        emit timePointed(std::nullopt);
    return ResultWidget::event(event);
}

void MapPanel::paintEvent(QPaintEvent* /*event*/)
{
    const Theme theme = Theme::of(palette());
    QPainter painter(this);
    painter.setFont(scaledFont(font(), 0.9));
    if (!hasData()) {
        painter.fillRect(rect(), theme.surface);
        painter.setPen(theme.mutedText);
        painter.drawText(rect().adjusted(16, 0, -16, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         accessibleDescription());
        return;
    }
    if (m_ground.isNull()) {
        m_ground = QImage(size() * devicePixelRatioF(), QImage::Format_RGB32);
        m_ground.setDevicePixelRatio(devicePixelRatioF());
        QPainter ground(&m_ground);
        ground.setFont(painter.font());
        MapPainter(ground, m_scene, theme).paintGround(devicePixelRatioF());
    }
    painter.drawImage(0, 0, m_ground);
    MapPainter(painter, m_scene, theme).paintOverlay();
    if (hasFocus())
        painter.fillRect(0, 0, width(), 2, theme.trace);
}

void MapPanel::mousePressEvent(QMouseEvent* event)
{
    m_mouse = m_pressPixel = event->position();
    m_isPanning = false;
}

void MapPanel::mouseMoveEvent(QMouseEvent* event)
{
    if (!event->buttons().testFlag(Qt::LeftButton)) {
        emit timePointed(secondsNear(event->position()));
    } else if (m_isPanning || (event->position() - m_pressPixel).manhattanLength() > 3) {
        m_isPanning = true;
        moveCamera(m_mouse - event->position());
    } else {
        return;
    }
    m_mouse = event->position();
}

void MapPanel::mouseReleaseEvent(QMouseEvent* event)
{
    if (const auto seconds =
            event->button() == Qt::LeftButton && !m_isPanning ? secondsNear(event->position()) : std::nullopt)
        emit timeClicked(*seconds);
}

void MapPanel::wheelEvent(QWheelEvent* event)
{
    moveCamera({}, std::pow(mapZoomStep, event->angleDelta().y() / 120.0), event->position());
}

void MapPanel::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    const auto signOf = [key](Qt::Key less, Qt::Key more) { return key == less ? -1 : key == more ? 1 : 0; };
    const QPointF step(signOf(Qt::Key_Left, Qt::Key_Right), signOf(Qt::Key_Up, Qt::Key_Down));
    const int zoom = key == Qt::Key_Equal ? 1 : signOf(Qt::Key_Minus, Qt::Key_Plus);
    if (key == Qt::Key_Home)
        showAll();
    else if (!step.isNull() || zoom != 0)
        moveCamera(step * width() / 10, std::pow(mapZoomStep, zoom), rect().center());
    else
        ResultWidget::keyPressEvent(event);
}

} // namespace fadescope

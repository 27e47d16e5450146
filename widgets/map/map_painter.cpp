#include "widgets/map/map_painter.h"

#include "widgets/map/dot_raster.h"

#include <QPainter>

namespace fadescope {
namespace {

/// The greatest of 1, 2 or 5 times a power of ten that is no more than `most`.
double roundLengthUnder(double most)
{
    const double decade = std::pow(10.0, std::floor(std::log10(most)));
    return decade * (most >= 5 * decade ? 5 : most >= 2 * decade ? 2 : 1);
}

} // namespace

std::vector<TileId> MapScene::visibleTiles() const
{
    constexpr double tilePixels = 256;
    constexpr std::size_t mostTiles = 200;
    if (!tileSet)
        return {};
    const int zoom = std::clamp(qRound(std::log2(camera.worldPixels / tilePixels)), tileSet->leastZoom,
                                std::max(tileSet->leastZoom, tileSet->mostZoom));
    const int count = 1 << zoom;
    const survey::MapPoint first = camera.pointAt({0, 0});
    const survey::MapPoint last = camera.pointAt({camera.size.width(), camera.size.height()});
    if ((last.x - first.x) * count * (last.y - first.y) * count > mostTiles)
        return {};
    std::vector<TileId> visible;
    for (int y = std::max(0, qFloor(first.y * count)); y <= std::min(count - 1, qFloor(last.y * count)); ++y)
        for (int x = qFloor(first.x * count); x <= qFloor(last.x * count); ++x)
            visible.push_back({zoom, x, y});
    return visible;
}

MapPainter::MapPainter(QPainter& painter, const MapScene& scene, const Theme& theme)
    : m_painter(painter), m_scene(scene), m_camera(scene.camera), m_survey(*scene.display->report.survey),
      m_theme(theme), m_area({0, 0}, scene.camera.size), m_line(painter.fontMetrics().height())
{
}

void MapPainter::paintGround(double pixelRatio)
{
    m_painter.fillRect(m_area, m_theme.surface);
    paintGraticule();
    paintTiles();
    m_painter.setRenderHint(QPainter::Antialiasing);
    paintFinding();
    m_painter.drawImage(0, 0, rasterOfDots(*m_scene.route, m_camera, pixelRatio, m_theme.mutedText));
    paintSites();
}

void MapPainter::paintOverlay()
{
    m_painter.setRenderHint(QPainter::Antialiasing);
    paintCursor();
    paintLegend();
    paintScale();
}

void MapPainter::paintTiles()
{
    constexpr int furthestParent = 4;
    m_painter.setRenderHint(QPainter::SmoothPixmapTransform);
    bool hasAny = false;
    for (const TileId tile : m_scene.visibleTiles()) {
        const int count = 1 << tile.zoom;
        const auto cornerOf = [&](int step) {
            return m_camera
                .pixelOf(survey::MapPoint{toDouble(tile.x + step) / count, toDouble(tile.y + step) / count})
                .toPoint();
        };
        // Until a tile has come, a part of a coarser one stands in.
        for (int up = 0; up <= std::min(furthestParent, tile.zoom); ++up) {
            const auto found =
                m_scene.tiles.find({tile.zoom - up, (tile.x & (count - 1)) >> up, tile.y >> up});
            if (found == m_scene.tiles.end() || found->second.isNull())
                continue;
            const double side = toDouble(found->second.width()) / (1 << up);
            const int mask = (1 << up) - 1;
            m_painter.drawImage(QRectF(cornerOf(0), cornerOf(1)), found->second,
                                {(tile.x & mask) * side, (tile.y & mask) * side, side, side});
            hasAny = true;
            break;
        }
    }
    if (hasAny)
        m_painter.fillRect(m_area, withAlpha(m_theme.surface, 90));
}

void MapPainter::paintGraticule()
{
    const survey::Place northWest = m_camera.pointAt(m_area.topLeft()).place();
    const double degreesPerPixel = 360 / m_camera.worldPixels;
    const double west = (m_camera.pointAt({0, 0}).x - 0.5) * 360;
    const double step = roundLengthUnder(20 * m_line * degreesPerPixel);
    const int decimals = std::max(0, -qFloor(std::log10(step) + 1e-9));
    const auto draw = [&](QLineF line, QPointF corner, double degrees, const QString& positive,
                          const QString& negative) {
        m_painter.setPen(m_theme.grid);
        m_painter.drawLine(line);
        m_painter.setPen(withAlpha(m_theme.mutedText, 190));
        const QString text = (degrees < 0 ? negative : positive).arg(std::abs(degrees), 0, 'f', decimals);
        const double width = m_painter.fontMetrics().horizontalAdvance(text);
        const QPointF start = line.dx() == 0 ? corner : corner - QPointF(width, 0);
        const bool isClear =
            line.dx() == 0 ? start.x() + width < m_area.right() - 6 * m_line : start.y() > 2 * m_line;
        if (!m_scene.tileSet && isClear)
            m_painter.drawText(start, text);
    };
    for (Index line = Index(std::ceil(west / step));
         (toDouble(line) * step - west) / degreesPerPixel < m_area.width(); ++line) {
        const double x = std::round((toDouble(line) * step - west) / degreesPerPixel);
        draw({x, 0, x, m_area.bottom()}, {x + 3, m_line}, std::remainder(toDouble(line) * step, 360),
             tr("%1° E"), tr("%1° W"));
    }
    for (Index line = Index(std::floor(northWest.latitudeDegrees() / step));
         northWest.isKnown() && toDouble(line) * step > -85; --line) {
        const double y = std::round(m_camera.pixelOf(survey::Place::at(toDouble(line) * step, 1)).y());
        if (y > m_area.bottom())
            break;
        draw({0, y, m_area.right(), y}, {m_area.right() - 3, y - 3}, toDouble(line) * step, tr("%1° N"),
             tr("%1° S"));
    }
}

void MapPainter::paintSites()
{
    constexpr std::size_t mostWedges = 600;
    constexpr std::size_t mostNamed = 45;
    std::vector<std::pair<QPointF, int>> visible;
    for (int site = 0; site < std::ssize(m_survey.sites); ++site)
        if (const QPointF pixel = m_camera.pixelOf(m_survey.sites[site].place);
            m_area.adjusted(-30, -30, 30, 30).contains(pixel))
            visible.emplace_back(pixel, site);
    std::map<int, QColor> colors;
    for (const survey::CellFigures& cell : m_scene.display->report.cells)
        if (!m_scene.route->cellColours.empty())
            colors.emplace(cell.site, QColor(m_scene.route->cellColours[cell.cell]));
    const double radius = m_line * (visible.size() > 150 ? 0.7 : 1.25);
    std::vector<QRectF> labels;
    for (const auto& [pixel, number] : visible) {
        const survey::Site& site = m_survey.sites[number];
        if (visible.size() > mostWedges) {
            m_painter.fillRect(QRectF(pixel - QPointF(1.5, 1.5), QSizeF(3, 3)), m_theme.text);
            continue;
        }
        m_painter.setPen(QPen(m_theme.text, 1));
        m_painter.setBrush(colors.contains(number) ? colors[number] : withAlpha(m_theme.mutedText, 90));
        if (site.azimuthDegrees)
            m_painter.drawPie(QRectF(pixel - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)),
                              qRound(16 * (90 - *site.azimuthDegrees - 30)), 16 * 60);
        else
            m_painter.drawPolygon(
                QPolygonF({pixel + QPointF(0, -0.55 * radius), pixel + QPointF(0.45, 0.3) * radius,
                           pixel + QPointF(-0.45, 0.3) * radius}));
        const QString name = site.cell.code != survey::none ? QString::number(site.cell.code)
                                                            : QString::fromStdString(site.name).left(16);
        QRectF box({}, m_painter.fontMetrics().size(Qt::TextSingleLine, name));
        box.moveCenter(pixel + QLineF::fromPolar((site.azimuthDegrees ? 1 : 0.2) * radius + 0.8 * m_line,
                                                 90 - site.azimuthDegrees.value_or(180))
                                   .p2());
        if (visible.size() <= mostNamed &&
            std::ranges::none_of(labels, [&](const QRectF& taken) { return taken.intersects(box); }))
            paintLabel(labels.emplace_back(box).topLeft(), name, m_theme.text);
    }
}

void MapPainter::paintFinding()
{
    if (m_scene.finding == nullptr)
        return;
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(m_theme.marker);
    QPointF last(-100, -100);
    for (const int reading : m_scene.finding->readings) {
        const survey::Place place = (*m_scene.display->report.readings)[reading].place;
        const QPointF pixel = m_camera.pixelOf(place);
        if (place.isKnown() && m_area.contains(pixel) && (pixel - last).manhattanLength() > 3)
            m_painter.drawEllipse(last = pixel, 9, 9);
    }
}

void MapPainter::paintCursor()
{
    if (m_scene.cursor == survey::none)
        return;
    const survey::Reading& reading = (*m_scene.display->report.readings)[m_scene.cursor];
    if (!reading.place.isKnown())
        return;
    const QPointF pixel = m_camera.pixelOf(reading.place);
    if (QLineF(pixel, m_area.center()).length() > 2e4)
        return;
    if (reading.site != survey::none) {
        QLineF line(pixel, m_camera.pixelOf(m_survey.sites[reading.site].place));
        line.setLength(std::min(line.length(), 3e4));
        m_painter.setPen(QPen(m_theme.text, 1.6));
        m_painter.drawLine(line);
    }
    m_painter.setBrush(Qt::NoBrush);
    for (const QPen& pen : {QPen(m_theme.surface, 5), QPen(m_theme.text, 2.2)}) {
        m_painter.setPen(pen);
        m_painter.drawEllipse(pixel, 7.5, 7.5);
    }
}

int MapPainter::legendWidth(const survey::RouteMap& route, const QFontMetrics& font)
{
    int widest = font.horizontalAdvance(route.title) * 9 / 8;
    for (const survey::RouteMap::Colour& colour : route.colours)
        widest = std::max(
            widest, colour.count == 0 ? 0 : 16 + font.horizontalAdvance(colour.label.left(24) + "  100 %"));
    return widest + 12;
}

void MapPainter::paintLegend()
{
    const survey::RouteMap& route = *m_scene.route;
    std::vector<survey::RouteMap::Colour> colours = route.colours;
    std::reverse(colours.begin(), colours.begin() + (route.steps.empty() ? 0 : std::ssize(route.steps) + 1));
    std::erase_if(colours, [](const auto& colour) { return colour.count == 0; });
    QRectF box(6, 1.4 * m_line, legendWidth(route, m_painter.fontMetrics()),
               m_line * toDouble(colours.size() + 1) + 10);
    m_painter.setPen(m_theme.grid);
    m_painter.setBrush(withAlpha(m_theme.surface, 225));
    m_painter.drawRoundedRect(box, 4, 4);
    QRectF row(box.left() + 6, box.top() + 4, box.width() - 12, m_line);
    const QFont plain = m_painter.font();
    m_painter.setFont(scaledFont(plain, 1, QFont::Bold));
    m_painter.setPen(m_theme.text);
    m_painter.drawText(row, Qt::AlignVCenter | Qt::TextDontClip, route.title);
    m_painter.setFont(plain);
    for (const survey::RouteMap::Colour& colour : colours) {
        row.translate(0, m_line);
        m_painter.setPen(QPen(m_theme.mutedText, 0.8));
        m_painter.setBrush(QColor(colour.rgb));
        m_painter.drawEllipse(QPointF(row.left() + 5, row.center().y()), 4.5, 4.5);
        const double percent = 100 * toDouble(colour.count) / toDouble(route.dots.size());
        m_painter.drawText(row, Qt::AlignVCenter | Qt::AlignRight,
                           percent < 1 ? tr("<1 %") : tr("%1 %").arg(qRound(percent)));
        m_painter.setPen(m_theme.text);
        m_painter.drawText(row.adjusted(16, 0, 0, 0), Qt::AlignVCenter | Qt::TextSingleLine,
                           colour.label.left(24));
    }
}

void MapPainter::paintScale()
{
    const double meters = roundLengthUnder(8 * m_line * m_camera.metersPerPixel());
    const QPointF start(12, m_area.bottom() - 10);
    const QPointF end = start + QPointF(meters / m_camera.metersPerPixel(), 0);
    paintLabel(start + QPointF(4, -m_line - 3),
               meters < 1e3 ? tr("%1 m").arg(meters) : tr("%1 km").arg(meters / 1e3), m_theme.text);
    m_painter.setPen(QPen(m_theme.text, 1.6));
    m_painter.drawPolyline(QPolygonF({start - QPointF(0, 5), start, end, end - QPointF(0, 5)}));
    if (!m_scene.tileSet)
        return;
    const QString credit =
        m_painter.fontMetrics().elidedText(QString::fromStdString(m_scene.tileSet->attribution),
                                           Qt::ElideRight, toInt(m_area.width() - end.x()) - 12);
    paintLabel(m_area.bottomRight() -
                   QPointF(m_painter.fontMetrics().horizontalAdvance(credit) + 4, m_line + 1),
               credit, m_theme.text);
}

void MapPainter::paintLabel(QPointF corner, const QString& text, const QColor& color)
{
    const QRectF box(corner, m_painter.fontMetrics().size(Qt::TextSingleLine, text));
    m_painter.fillRect(box, withAlpha(m_theme.surface, 190));
    m_painter.setPen(color);
    m_painter.drawText(box, Qt::TextSingleLine | Qt::TextDontClip, text);
}

} // namespace fadescope

#include "widgets/plots/grid_plot.h"

#include "core/base/units.h"

#include <qcustomplot.h>

namespace fadescope {
namespace {

constexpr int longestNameLetters = 14;

/// Its darkest colour stands clear of a dark background.
QRgb gridColor(double share)
{
    return heatColor(std::lerp(0.12, 1, std::clamp(share, 0.0, 1.0)));
}

QColor markedCellColor(const Theme& theme)
{
    return theme.surface.lightness() > 128 ? QColor(0xb4b9c2) : QColor(0x5d636e);
}

int widthOfNames(const QStringList& names, const QFontMetrics& font)
{
    const auto longest = std::ranges::max_element(names, {}, &QString::size);
    return longest == names.end() ? 0
                                  : std::min(font.horizontalAdvance(*longest) + 4,
                                             longestNameLetters * font.horizontalAdvance('0'));
}

bool standsUpright(const GridChart& grid, int nameWidth, const QFontMetrics& font)
{
    return !grid.hasLevelNames && nameWidth > font.horizontalAdvance("0000");
}

} // namespace

GridPlot::GridPlot(const QString& name) : Plot(name, {}, AxisKind::Other, AxisKind::Other)
{
    for (QCPAxis* const axis : {canvas().xAxis, canvas().yAxis}) {
        axis->setTicks(false);
        axis->grid()->setVisible(false);
    }
    addPainter(Depth::Under, [this](QPainter& painter) {
        if (!hasRoom())
            return;
        paintCells(painter);
        paintValues(painter);
    });
    addPainter(Depth::Margin, [this](QPainter& painter) {
        if (!hasRoom())
            return;
        paintNames(painter);
        paintScale(painter);
    });
}

void GridPlot::setGrid(std::shared_ptr<const GridChart> grid)
{
    m_grid = std::move(grid);
    m_marked.reset();
    setAccessibleName(m_grid->title);
    const QFontMetrics font = canvas().fontMetrics();
    m_rowNameWidth = widthOfNames(m_grid->rows, font);
    m_columnNameWidth = widthOfNames(m_grid->columns, font);
    const double line = font.height();
    setMargins(std::max(1.8 + m_rowNameWidth / line, m_grid->hasLevelNames ? 5.0 : 0.0), 2,
               m_grid->scaleTitle.isEmpty() ? 0.8 : 5.2,
               1.8 + (standsUpright(*m_grid, m_columnNameWidth, font) ? m_columnNameWidth / line : 1));
    const double columns = toDouble(m_grid->columns.size());
    const double rows = toDouble(m_grid->rows.size());
    // Both axes stop zooming together.
    const double closest = 3 / std::max(3.0, std::min(columns, rows));
    xAxis().setLimits({0, columns}, closest * columns);
    yAxis().setLimits({-rows, 0}, closest * rows);
}

void GridPlot::markItem(std::optional<int> item)
{
    m_marked.reset();
    for (int row = 0; item && !m_marked && row < std::ssize(m_grid->cells); ++row)
        if (const auto cell = std::ranges::find(m_grid->cells[row], *item, &GridChart::Cell::item);
            cell != m_grid->cells[row].end())
            m_marked = {cell->column, row};
    scheduleRedraw();
}

Plot::Caption GridPlot::refresh()
{
    Caption caption{.legend = {{tr("hatched: %1").arg(m_grid->emptyText)}},
                    .hint = isZoomed() ? tr("Drag: pan") : tr("Wheel: zoom")};
    if (!m_grid->markText.isEmpty())
        caption.legend.push_back({m_grid->markText, markedCellColor(theme())});
    return hasData() ? caption : Caption{.message = tr("There is nothing to show.")};
}

QString GridPlot::cursorText(QPointF value) const
{
    const int column = qFloor(value.x());
    const int row = qFloor(-value.y());
    if (const GridChart::Cell* const cell = m_grid->cellAt(row, column))
        return m_grid->describe(*cell);
    return tr("%1, %2: %3").arg(m_grid->rows.value(row), m_grid->columns.value(column), m_grid->emptyText);
}

void GridPlot::clicked(QPointF value, Qt::KeyboardModifiers /*modifiers*/)
{
    // Cells may be smaller than a mouse can point.
    constexpr double reachPixels = 3;
    const QPointF reach = valueAt(pixelOf(value) + QPointF(reachPixels, -reachPixels)) - value;
    const GridChart::Cell* best = m_grid->cellAt(qFloor(-value.y()), qFloor(value.x()));
    const bool looksAround = best == nullptr && std::max(reach.x(), reach.y()) > 0.5;
    for (int row = qFloor(-value.y() - reach.y()); looksAround && row <= -value.y() + reach.y(); ++row)
        for (int column = qFloor(value.x() - reach.x()); column <= value.x() + reach.x(); ++column)
            if (const GridChart::Cell* const cell = m_grid->cellAt(row, column);
                cell != nullptr && (best == nullptr || shareOf(cell->value) > shareOf(best->value)))
                best = cell;
    if (best != nullptr)
        emit itemClicked(best->item);
}

bool GridPlot::hasRoom() const
{
    // Long names can take all of a small plot.
    const QSizeF cell = areaOf({0, 0, 1, 1}).size();
    return hasData() && cell.width() > 1e-4 && cell.height() > 1e-4;
}

QRect GridPlot::visibleCells() const
{
    return QRect(QPoint(qFloor(xAxis().visible().low), qFloor(-yAxis().visible().high)),
                 QPoint(qCeil(xAxis().visible().high) - 1, qCeil(-yAxis().visible().low) - 1)) &
           QRect(0, 0, toInt(m_grid->columns.size()), toInt(m_grid->rows.size()));
}

QRectF GridPlot::areaOf(QRect cells) const
{
    return {pixelOf(QPointF(cells.left(), -cells.top())),
            pixelOf(QPointF(cells.right() + 1, -cells.bottom() - 1))};
}

double GridPlot::shareOf(double value) const
{
    return std::isnan(value) ? -1
                             : std::clamp((value - m_grid->dark) / (m_grid->bright - m_grid->dark), 0.0, 1.0);
}

void GridPlot::paintCells(QPainter& painter) const
{
    constexpr int shades = 254;
    constexpr int leastCellPixels = 2;
    const QRect cells = visibleCells();
    QImage image(cells.size().boundedTo(dataArea().size() / leastCellPixels).expandedTo({1, 1}),
                 QImage::Format_Indexed8);
    QList<QRgb> colors{qRgba(0, 0, 0, 0), markedCellColor(theme()).rgb()};
    for (int shade = 0; shade < shades; ++shade)
        colors.append(gridColor(shade / (shades - 1.0)));
    image.setColorTable(colors);
    image.fill(0);
    for (int row = cells.top(); row <= cells.bottom(); ++row) {
        uchar* const line = image.scanLine((row - cells.top()) * image.height() / cells.height());
        const std::vector<GridChart::Cell>& all = m_grid->cells[row];
        for (auto cell = std::ranges::lower_bound(all, cells.left(), {}, &GridChart::Cell::column);
             cell != all.end() && cell->column <= cells.right(); ++cell) {
            uchar& pixel = line[(cell->column - cells.left()) * image.width() / cells.width()];
            pixel = std::max(
                pixel,
                static_cast<uchar>(std::isnan(cell->value) ? 1 : 2 + shareOf(cell->value) * (shades - 1)));
        }
    }
    painter.fillRect(dataArea(), QBrush(withAlpha(theme().frame, 130), Qt::BDiagPattern));
    painter.drawImage(areaOf(cells), image.convertToFormat(QImage::Format_ARGB32_Premultiplied));
}

void GridPlot::paintValues(QPainter& painter) const
{
    const QRect cells = visibleCells();
    const QRectF area = areaOf(cells);
    const QSizeF size = areaOf({0, 0, 1, 1}).size();
    for (int column = cells.left(); column <= cells.right(); ++column) {
        const int group = m_grid->columnsPerGroup;
        const bool startsGroup = group > 0 && column % group == 0 && size.width() > 2;
        const double x = xAxis().pixelOf(column);
        if (startsGroup || std::min(size.width(), size.height()) > 9)
            painter.fillRect(
                QRectF(x - (startsGroup ? 2 : 0), area.top(), startsGroup ? 4 : 1, area.height()),
                theme().surface);
    }
    for (int row = cells.top(); row <= cells.bottom() && std::min(size.width(), size.height()) > 9; ++row)
        painter.fillRect(QRectF(area.left(), yAxis().pixelOf(-row), area.width(), 1), theme().surface);

    const auto textOf = [this](double value) {
        return QString::fromStdString(formatFixed(value, m_grid->decimals));
    };
    const auto fits = [&](double value) {
        return painter.fontMetrics().horizontalAdvance(textOf(value)) + 2 < size.width() &&
               painter.fontMetrics().ascent() < size.height();
    };
    for (int row = cells.top(); row <= cells.bottom() && fits(m_grid->dark) && fits(m_grid->bright); ++row) {
        for (int column = cells.left(); column <= cells.right(); ++column) {
            const GridChart::Cell* const cell = m_grid->cellAt(row, column);
            if (cell == nullptr || std::isnan(cell->value) || !fits(cell->value))
                continue;
            painter.setPen(shareOf(cell->value) > 0.5 ? Qt::black : Qt::white);
            painter.drawText(areaOf({column, row, 1, 1}), Qt::AlignCenter | Qt::TextDontClip,
                             textOf(cell->value));
        }
    }
    if (!m_marked)
        return;
    const double air = std::min(size.width(), size.height()) < 9 ? 4 : 0;
    painter.setBrush(Qt::NoBrush);
    for (const QPen& pen : {QPen(theme().surface, 4), QPen(theme().error, 2)}) {
        painter.setPen(pen);
        painter.drawRect(areaOf({*m_marked, QSize(1, 1)}).adjusted(-air, -air, air, air));
    }
}

void GridPlot::paintNames(QPainter& painter) const
{
    const QFontMetrics font = painter.fontMetrics();
    const QRectF area = dataArea();
    const QRect cells = visibleCells();
    const QSizeF size = areaOf({0, 0, 1, 1}).size();
    const double line = font.height();
    const bool isUpright = standsUpright(*m_grid, m_columnNameWidth, font);
    const auto write = [&](QPointF end, bool isTurned, Qt::Alignment alignment, double width,
                           const QString& text) {
        painter.save();
        painter.translate(end);
        painter.rotate(isTurned ? -90 : 0);
        painter.drawText(QRectF(alignment == Qt::AlignRight ? -width : -width / 2, -line / 2, width, line),
                         toInt(alignment | Qt::AlignVCenter),
                         font.elidedText(text, Qt::ElideMiddle, qCeil(width)));
        painter.restore();
    };
    painter.setPen(theme().mutedText);
    const int rowStep = qCeil((m_grid->hasLevelNames ? 1.8 : 0.95) * line / size.height());
    for (int row = cells.top() / rowStep * rowStep; row <= cells.bottom(); row += rowStep)
        if (const double y = yAxis().pixelOf(-row - 0.5); y >= area.top() && y <= area.bottom())
            write({area.left() - 4, y}, false, Qt::AlignRight, m_rowNameWidth, m_grid->rows[row]);
    const int columnStep = qCeil(
        (isUpright ? 0.95 * line : m_columnNameWidth * (m_grid->hasLevelNames ? 1.8 : 1)) / size.width());
    for (int column = cells.left() / columnStep * columnStep; column <= cells.right(); column += columnStep)
        if (const double x = xAxis().pixelOf(column + 0.5); x >= area.left() && x <= area.right())
            write({x, area.bottom() + (isUpright ? 4 : 0.7 * line)}, isUpright,
                  isUpright ? Qt::AlignRight : Qt::AlignHCenter, m_columnNameWidth, m_grid->columns[column]);
    write({0.8 * line, area.center().y()}, true, Qt::AlignHCenter, area.height(), m_grid->rowTitle);
    write({area.center().x(), height() - 0.8 * line}, false, Qt::AlignHCenter, area.width(),
          m_grid->columnTitle);
    write({width() - 0.8 * line, area.center().y()}, true, Qt::AlignHCenter, area.height(),
          m_grid->scaleTitle);
}

void GridPlot::paintScale(QPainter& painter) const
{
    constexpr int steps = 5;
    if (m_grid->scaleTitle.isEmpty())
        return;
    const double line = painter.fontMetrics().height();
    const QRectF bar(dataArea().right() + 0.6 * line, dataArea().top(), 0.7 * line, dataArea().height());
    QLinearGradient colors(bar.bottomLeft(), bar.topLeft());
    for (int stop = 0; stop <= 4 * steps; ++stop)
        colors.setColorAt(stop / (4.0 * steps), gridColor(stop / (4.0 * steps)));
    painter.fillRect(bar, colors);
    painter.setPen(theme().mutedText);
    for (int step = 0; step <= steps; ++step) {
        const double value = std::lerp(m_grid->dark, m_grid->bright, toDouble(step) / steps);
        painter.drawText(
            QRectF(bar.right() + 3, bar.bottom() - bar.height() * step / steps - line / 2, 3 * line, line),
            Qt::AlignVCenter,
            QString::fromStdString(std::abs(value) < 1e4 ? formatNumber(value)
                                                         : formatQuantity(value, Unit::None, 2)));
    }
}

} // namespace fadescope

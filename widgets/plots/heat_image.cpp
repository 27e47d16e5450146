#include "widgets/plots/heat_image.h"

#include "core/base/units.h"
#include "widgets/theme.h"

#include <QPainter>

namespace fadescope {
namespace {

Interval ownColorRange(const Waterfall& picture)
{
    constexpr std::size_t stride = 37;
    std::vector<float> known;
    for (std::size_t at = 0; at < picture.levelsDb.size(); at += stride)
        if (!std::isnan(picture.levelsDb[at]))
            known.push_back(picture.levelsDb[at]);
    if (known.empty())
        return {-100, 0};
    float highDb = known.front();
    for (const float levelDb : picture.levelsDb)
        highDb = levelDb > highDb ? levelDb : highDb;
    const auto noise = known.begin() + std::ssize(known) / 4;
    std::ranges::nth_element(known, noise);
    const double lowDb = std::max(*noise - 4.0, highDb - 90.0);
    return {lowDb, std::max<double>(highDb, lowDb + 25)};
}

/// The cells of `count` over `extent` that reach into `visible`.
Range cellsIn(Interval visible, Interval extent, int count)
{
    const auto cellAt = [&](double value) {
        return Index(
            std::clamp(std::floor((value - extent.low) / extent.size() * count), -1.0, toDouble(count)));
    };
    return Range{cellAt(visible.low), cellAt(visible.high) + 1}.within({0, count});
}

} // namespace

HeatImage::HeatImage(Waterfall picture, const HeatImage* whole)
    : levels(std::move(picture)), colorRangeDb(ownColorRange(levels))
{
    if (empty())
        return;
    if (whole != nullptr && !whole->empty() && levels.rbwHz > 0 && whole->levels.rbwHz > 0) {
        // The noise in a bin follows the resolution bandwidth.
        const double lowDb = whole->colorRangeDb.low + toDb(levels.rbwHz / whole->levels.rbwHz);
        colorRangeDb = {lowDb, std::max({whole->colorRangeDb.high, colorRangeDb.high, lowDb + 25})};
    }
    static const auto colors = [] {
        std::array<QRgb, 256> table{};
        for (std::size_t at = 0; at < table.size(); ++at)
            table[at] = heatColor(toDouble(at) / 255);
        return table;
    }();
    const float lowDb = toFloat(colorRangeDb.low);
    const float stepsPerDb = toFloat(255 / colorRangeDb.size());
    image = QImage(levels.columns, levels.bins, QImage::Format_ARGB32_Premultiplied);
    for (int bin = 0; bin < levels.bins; ++bin) {
        auto* const line = reinterpret_cast<QRgb*>(image.scanLine(levels.bins - 1 - bin));
        for (int column = 0; column < levels.columns; ++column) {
            const float step = (levels.at(column, bin) - lowDb) * stepsPerDb;
            line[column] = std::isnan(step) ? 0 : colors[toInt(std::clamp(step, 0.0F, 255.0F))];
        }
    }
}

std::optional<double> HeatImage::levelAt(double seconds, double offsetHz) const
{
    if (empty())
        return std::nullopt;
    const Range column = cellsIn({seconds, seconds}, Interval::of(levels.span), levels.columns);
    const Range bin = cellsIn({offsetHz, offsetHz}, Interval::of(levels.band), levels.bins);
    if (column.empty() || bin.empty())
        return std::nullopt;
    const float levelDb = levels.at(toInt(column.begin), toInt(bin.begin));
    return std::isnan(levelDb) ? std::nullopt : std::optional<double>(levelDb);
}

void HeatImage::paint(QPainter& painter, const Axis& time, const Axis& frequency) const
{
    if (empty())
        return;
    const Range columns = cellsIn(time.visible(), Interval::of(levels.span), levels.columns);
    const Range bins = cellsIn(frequency.visible(), Interval::of(levels.band), levels.bins);
    if (columns.empty() || bins.empty())
        return;
    const auto corner = [&](Index column, Index bin) {
        return QPointF(
            time.pixelOf(levels.span.startSeconds +
                         levels.span.durationSeconds() * toDouble(column) / levels.columns),
            frequency.pixelOf(levels.band.lowHz + levels.band.widthHz() * toDouble(bin) / levels.bins));
    };
    const QRectF target(corner(columns.begin, bins.end), corner(columns.end, bins.begin));
    const QRect source(toInt(columns.begin), toInt(levels.bins - bins.end), toInt(columns.size()),
                       toInt(bins.size()));
    painter.drawImage(target, image, source);
}

} // namespace fadescope

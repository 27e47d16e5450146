#include "core/engine/chart.h"

#include <memory>

namespace fadescope {
namespace {

TableCell finiteCell(double value)
{
    return std::isfinite(value) ? TableCell(value) : TableCell();
}

/// A band becomes its two edges.
std::vector<Series> exportedSeries(const Chart& chart)
{
    std::vector<Series> columns;
    for (const Series& series : chart.series) {
        if (series.key.empty())
            continue;
        const bool isBand = series.style == Series::Style::Band;
        columns.push_back({.key = series.key + (isBand ? "_low" : ""), .x = series.x, .y = series.y});
        if (isBand)
            columns.push_back({.key = series.key + "_high", .x = series.x, .y = series.upper});
    }
    return columns;
}

Table heatTable(const Chart& chart)
{
    const auto heat = std::make_shared<const HeatMap>(*chart.heat);
    return {{{chart.x.key}, {chart.y.key}, {heat->key}},
            std::ssize(heat->values),
            [heat, x = chart.x, y = chart.y](Index row, int column) {
                const Index steps = std::ssize(heat->values) / heat->columns;
                const Index step = row / heat->columns;
                return finiteCell(
                    column == 0   ? std::lerp(x.low, x.high, toDouble(step) / toDouble(steps))
                    : column == 1 ? std::lerp(y.low, y.high, toDouble(row % heat->columns) / heat->columns)
                                  : heat->values[row]);
            }};
}

} // namespace

Series& Series::add(double atX, double atY)
{
    x.push_back(atX);
    y.push_back(atY);
    return *this;
}

Series& Series::sample(std::span<const double> atX, const std::function<double(double)>& curve)
{
    for (const double place : atX)
        add(place, curve(place));
    return *this;
}

std::optional<double> Series::valueAt(double atX) const
{
    if (x.empty() || atX < x.front() || atX > x.back())
        return std::nullopt;
    const auto after = std::ranges::partition_point(x, [atX](double at) { return at < atX; }) - x.begin();
    const double value =
        after == 0 || x[after] == atX
            ? y[after]
            : std::lerp(y[after - 1], y[after], (atX - x[after - 1]) / (x[after] - x[after - 1]));
    return std::isfinite(value) ? std::optional(value) : std::nullopt;
}

Series& Chart::add(std::string key, QString name, Ink ink, Series::Style style)
{
    return series.emplace_back(Series{std::move(key), std::move(name), ink, style});
}

void Chart::fitHeight()
{
    const bool isLinear = y.scale == ChartAxis::Scale::Linear;
    double low = std::numeric_limits<double>::infinity();
    double high = -low;
    const auto take = [&](double value) {
        const double place = isLinear ? value : std::log10(value);
        low = std::isfinite(place) ? std::min(low, place) : low;
        high = std::isfinite(place) ? std::max(high, place) : high;
    };
    for (const Series& one : series) {
        std::ranges::for_each(one.y, take);
        std::ranges::for_each(one.upper, take);
    }
    for (const ChartMark& mark : marks)
        if (mark.direction == ChartMark::Direction::Level)
            take(mark.value);
    if (low > high)
        low = high = 0;
    const double air = high > low ? 0.08 * (high - low) : 1;
    y.low = isLinear ? low - air : std::pow(10.0, low - air);
    y.high = isLinear ? high + air : std::pow(10.0, high + air);
}

Table Chart::table() const
{
    if (heat)
        return heatTable(*this);
    const auto columns = std::make_shared<const std::vector<Series>>(exportedSeries(*this));
    const auto xCell = [names = x.categories](double value) {
        const bool isNamed = value >= 0 && value < toDouble(names.size());
        return isNamed ? TableCell(names[toInt(value)].toStdString()) : finiteCell(value);
    };
    Table table{{{x.key, x.label.toStdString()}}};
    if (columns->empty())
        return table;
    if (std::ranges::all_of(*columns, [&](const Series& one) { return one.x == columns->front().x; })) {
        for (const Series& one : *columns)
            table.columns.push_back({one.key + '_' + y.key, one.key});
        table.rows = std::ssize(columns->front().x);
        table.cell = [columns, xCell](Index row, int column) {
            return column == 0 ? xCell(columns->front().x[row]) : finiteCell((*columns)[column - 1].y[row]);
        };
        return table;
    }
    table.columns = {{"series", "series"}, table.columns.front(), {y.key, y.label.toStdString()}};
    for (const Series& one : *columns)
        table.rows += std::ssize(one.x);
    table.cell = [columns, xCell](Index row, int column) {
        auto one = columns->begin();
        for (; row >= std::ssize(one->x); ++one)
            row -= std::ssize(one->x);
        return column == 0 ? TableCell(one->key) : column == 1 ? xCell(one->x[row]) : finiteCell(one->y[row]);
    };
    return table;
}

std::vector<double> evenlySpaced(double first, double last, int count)
{
    std::vector<double> values(count);
    for (int index = 0; index < count; ++index)
        values[index] = std::lerp(first, last, index / (count - 1.0));
    return values;
}

std::vector<double> logSpaced(double first, double last, int count)
{
    std::vector<double> values = evenlySpaced(std::log10(first), std::log10(last), count);
    for (double& value : values)
        value = std::pow(10.0, value);
    return values;
}

} // namespace fadescope

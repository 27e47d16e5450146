#pragma once

#include "core/base/units.h"
#include "core/io/export/table.h"

#include <QStringList>

namespace fadescope {

struct ChartAxis {
    enum class Scale {
        Linear,
        Log,
        /// Logarithmic, and labelled in per cent.
        Probability,
    };

    /// For files: the quantity and its unit.
    std::string key;
    QString label;
    double low = 0;
    double high = 1;
    Scale scale = Scale::Linear;
    /// Of the values under the cursor, and of a logarithmic axis's ticks.
    Unit unit = Unit::None;
    /// If there are any, they stand for 0, 1, 2 …
    QStringList categories;
};

/// A colour by its role. The further ones tell apart series of equal rank.
enum class Ink { Main, Second, Third, Accent, Muted, Faint, Alarm, FirstFurther };

inline Ink furtherInk(int index)
{
    return static_cast<Ink>(toInt(Ink::FirstFurther) + index);
}

struct Series {
    enum class Style { Line, Thin, Dashed, Dotted, Dots, Masts, Stems, Bars, Band, Arrows };

    /// For files. A series with none is an ornament, and is not exported.
    std::string key;
    /// For the legend. It may be empty.
    QString name;
    Ink ink = Ink::Main;
    Style style = Style::Line;
    /// A NaN in `y` breaks the line.
    std::vector<double> x;
    std::vector<double> y;
    /// A band reaches from `y` up to this.
    std::vector<double> upper;
    /// Written beside the points.
    QStringList labels;

    Series& add(double atX, double atY);
    Series& sample(std::span<const double> atX, const std::function<double(double)>& curve);
    /// Interpolated, for rising `x`. Empty outside the series.
    std::optional<double> valueAt(double atX) const;
};

/// A line right across a chart, or a shaded stretch.
struct ChartMark {
    enum class Direction { Upright, Level };

    Direction direction = Direction::Upright;
    double value = 0;
    QString label;
    Ink ink = Ink::Accent;
    std::optional<double> shadedTo;
};

/// Levels on a grid that fills both axes, a row for each step along x.
struct HeatMap {
    /// For files, and for the legend.
    std::string key;
    QString name;
    int columns = 0;
    std::vector<float> values;
    double low = 0;
    double high = 1;
};

/// A plot as data, which the window draws and files tabulate.
struct Chart {
    QString title;
    ChartAxis x;
    ChartAxis y;
    std::vector<Series> series;
    std::vector<ChartMark> marks;
    /// Why there is nothing to draw.
    QString message;
    /// A unit on one axis is as long as on the other.
    bool isSquare = false;
    std::optional<HeatMap> heat;

    /// The reference lasts until the next is added.
    Series& add(std::string key, QString name, Ink ink = Ink::Main,
                Series::Style style = Series::Style::Line);
    /// Sets the upright axis to hold every series and level mark, with some air.
    void fitHeight();
    /// A column for each series where they share their x, and else a row for each point.
    Table table() const;
};

std::vector<double> evenlySpaced(double first, double last, int count);
std::vector<double> logSpaced(double first, double last, int count);

} // namespace fadescope

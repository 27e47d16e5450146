#pragma once

#include "core/measure/waterfall.h"
#include "widgets/plots/axis.h"

#include <QImage>

namespace fadescope {

/// A waterfall in colours: time runs to the right and frequency upward. What is not known is transparent.
struct HeatImage {
    HeatImage() = default;
    /// Its colours run from just under the noise to the highest level. With `whole`, a picture of more of the
    /// same source, they match that one's, so that they keep their meaning while the user zooms and pans.
    explicit HeatImage(Waterfall picture, const HeatImage* whole = nullptr);

    bool empty() const { return levels.empty(); }
    /// In dBFS.
    std::optional<double> levelAt(double seconds, double offsetHz) const;
    /// Draws the part that is visible on the two axes.
    void paint(QPainter& painter, const Axis& time, const Axis& frequency) const;

    Waterfall levels;
    /// The levels of the first and the last colour, in dBFS.
    Interval colorRangeDb;
    QImage image;
};

} // namespace fadescope

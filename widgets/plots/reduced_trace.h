#pragma once

#include "core/measure/calibration.h"
#include "widgets/plots/axis.h"

#include <QVector>

namespace fadescope {

/// Evenly spaced powers as levels, cut to what is visible and reduced to the extremes in each pixel.
struct ReducedTrace {
    /// Stands in for no power at all, so that a line falls out of the plot there.
    static constexpr double bottomlessDb = -400;

    /// `powerAt(i)` lies at `firstX + i·stepX`.
    template <typename PowerAt>
    ReducedTrace(Index count, double firstX, double stepX, PowerAt powerAt, Interval visible, int pixels,
                 const Calibration& calibration)
    {
        const Range shown = Range{std::llround((visible.low - firstX) / stepX),
                                  std::llround((visible.high - firstX) / stepX) + 1}
                                .widened(1)
                                .within({0, count});
        const Index perPixel = std::max<Index>(1, shown.size() / std::max(pixels, 1));
        for (Index first = shown.begin / perPixel * perPixel; first < shown.end; first += perPixel) {
            Index lowest = first;
            Index highest = first;
            for (Index at = first + 1; at < std::min(first + perPixel, count); ++at) {
                lowest = powerAt(at) < powerAt(lowest) ? at : lowest;
                highest = powerAt(at) > powerAt(highest) ? at : highest;
            }
            const auto append = [&](Index at) {
                x.append(firstX + toDouble(at) * stepX);
                // What is not known breaks the line.
                y.append(
                    calibration.level(powerAt(at)).value_or(std::isnan(powerAt(at)) ? NAN : bottomlessDb));
            };
            append(std::min(lowest, highest));
            if (lowest != highest)
                append(std::max(lowest, highest));
        }
    }

    QVector<double> x;
    QVector<double> y;
};

} // namespace fadescope

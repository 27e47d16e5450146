#pragma once

#include "widgets/map/map_scene.h"

namespace fadescope {

/// The route's dots as one picture, which is clear between them. Dots that fall within two pixels are drawn
/// as their mean, so a million cost little more than a thousand.
QImage rasterOfDots(const survey::RouteMap& route, const MapCamera& camera, double pixelRatio,
                    QColor outline);

} // namespace fadescope

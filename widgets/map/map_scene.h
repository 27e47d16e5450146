#pragma once

#include "core/engine/survey/survey_display.h"
#include "core/io/tiles/tile_source.h"

#include <QImage>

namespace fadescope {

using SharedSurvey = std::shared_ptr<const survey::SurveyDisplay>;

/// The part of the world that a map shows.
struct MapCamera {
    QPointF pixelOf(survey::MapPoint point) const
    {
        return {size.width() / 2 + (point.x - center.x) * worldPixels,
                size.height() / 2 + (point.y - center.y) * worldPixels};
    }
    QPointF pixelOf(survey::Place place) const { return pixelOf(survey::MapPoint::of(place, center.x)); }
    survey::MapPoint pointAt(QPointF pixel) const
    {
        return {center.x + (pixel.x() - size.width() / 2) / worldPixels,
                center.y + (pixel.y() - size.height() / 2) / worldPixels};
    }
    double metersPerPixel() const { return center.worldMeters() / worldPixels; }

    survey::MapPoint center;
    /// How wide the whole world would be.
    double worldPixels = 256;
    QSizeF size;
};

struct MapScene {
    SharedSurvey display;
    /// One of the display's.
    const survey::RouteMap* route = nullptr;
    MapCamera camera;
    /// Among the report's readings.
    int cursor = survey::none;
    const survey::Finding* finding = nullptr;
    /// Empty for no base map.
    std::optional<TileSet> tileSet;
    /// A null picture stands for one that the source lacks.
    std::map<TileId, QImage> tiles;

    /// Those on the screen, with x running on past the date line.
    std::vector<TileId> visibleTiles() const;
};

} // namespace fadescope

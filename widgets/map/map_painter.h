#pragma once

#include "widgets/map/map_scene.h"
#include "widgets/theme.h"

#include <QCoreApplication>

namespace fadescope {

class MapPainter {
    Q_DECLARE_TR_FUNCTIONS(MapPainter)

public:
    MapPainter(QPainter& painter, const MapScene& scene, const Theme& theme);

    /// What changes only with the camera: the base map, the sites and the route.
    void paintGround(double pixelRatio);
    /// The cursor, the legend and the scale.
    void paintOverlay();

    /// What the legend takes at the left.
    static int legendWidth(const survey::RouteMap& route, const QFontMetrics& font);

private:
    void paintTiles();
    void paintGraticule();
    void paintSites();
    void paintFinding();
    void paintCursor();
    void paintLegend();
    void paintScale();
    void paintLabel(QPointF corner, const QString& text, const QColor& color);

    QPainter& m_painter;
    const MapScene& m_scene;
    const MapCamera& m_camera;
    const survey::Survey& m_survey;
    const Theme& m_theme;
    QRectF m_area;
    double m_line;
};

} // namespace fadescope

#pragma once

#include "widgets/map/map_scene.h"
#include "widgets/result_widget.h"

namespace fadescope {

/// A route on the ground. The wheel zooms, a drag pans, and a double click shows all of it.
class MapPanel : public ResultWidget {
    Q_OBJECT

public:
    MapPanel(const QString& name, const QString& title);

    /// `route` is one of the display's, or null. The camera stays where the user has put it.
    void setRoute(SharedSurvey display, const survey::RouteMap* route);
    /// Among the report's readings.
    void setCursorReading(int reading, bool keepsInSight);
    /// Marks it, and zooms to it. Null drops the mark.
    void showFinding(const survey::Finding* finding);
    void showAll();
    const MapScene& scene() const { return m_scene; }

    void setTileSet(std::optional<TileSet> tileSet);
    void setTile(TileId tile, const QImage& picture);

    Table table() const override;
    bool hasData() const override { return m_scene.route != nullptr && !m_scene.route->dots.empty(); }
    bool isSpare() const override { return true; }
    QImage exportedImage() const;
    QByteArray picture(ExportFormat format) override;
    void copyToClipboard() override;

signals:
    /// The time of the dot under the mouse. Empty where there is none.
    void timePointed(std::optional<double> seconds);
    void timeClicked(double seconds);
    void sitePlaced(fadescope::survey::Place place);
    void tilesWanted(const std::vector<fadescope::TileId>& tiles);

protected:
    void snapshotChanged(const Snapshot* /*previous*/) override {}
    bool isPicture() const override { return true; }
    void addOwnActionsTo(QMenu& menu) override;
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// `bounds` are from the route's origin.
    void frame(QRectF bounds, double leastMeters);
    void moveCamera(QPointF pixels, double zoom = 1, QPointF anchor = {});
    void renewGround();
    void askForTiles();
    std::optional<double> secondsNear(QPointF pixel) const;
    void paintAll(QPainter& painter, double pixelRatio) const;

    MapScene m_scene;
    /// Null when it is to be painted again.
    QImage m_ground;
    /// The user has not moved the camera, so it follows the route and the widget's size.
    bool m_showsAll = true;
    QPointF m_mouse;
    QPointF m_pressPixel;
    bool m_isPanning = false;
    QTimer* m_tileDelay;
};

} // namespace fadescope

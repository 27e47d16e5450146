#pragma once

#include "core/engine/grid_chart.h"
#include "widgets/plots/plot.h"

namespace fadescope {

/// Draws a GridChart of any size. Where cells are smaller than a pixel, the brightest shows. Columns count
/// from 0 on the level axis, and rows downward from 0 on the upright one.
class GridPlot : public Plot {
    Q_OBJECT

public:
    explicit GridPlot(const QString& name);

    void setGrid(std::shared_ptr<const GridChart> grid);
    /// Outlines the first cell that has this item.
    void markItem(std::optional<int> item);

    Table table() const override { return m_grid->table; }
    bool hasData() const override { return !m_grid->rows.isEmpty() && !m_grid->columns.isEmpty(); }
    bool isSpare() const override { return true; }

signals:
    void itemClicked(int item);

protected:
    void snapshotChanged(const Snapshot* /*previous*/) override {}
    bool hasSubject() const override { return true; }
    Caption refresh() override;
    QString cursorText(QPointF value) const override;
    void clicked(QPointF value, Qt::KeyboardModifiers modifiers) override;
    bool zoomsBothAxes() const override { return true; }

private:
    bool hasRoom() const;
    /// The columns and rows that show, in whole or in part.
    QRect visibleCells() const;
    QRectF areaOf(QRect cells) const;
    double shareOf(double value) const;
    void paintCells(QPainter& painter) const;
    void paintValues(QPainter& painter) const;
    void paintNames(QPainter& painter) const;
    void paintScale(QPainter& painter) const;

    std::shared_ptr<const GridChart> m_grid = std::make_shared<const GridChart>();
    std::optional<QPoint> m_marked;
    /// What the names take, in pixels. Those of the columns stand upright if they are long.
    int m_rowNameWidth = 0;
    int m_columnNameWidth = 0;
};

} // namespace fadescope

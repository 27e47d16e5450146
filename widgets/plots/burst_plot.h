#pragma once

#include "widgets/plots/plot.h"

namespace fadescope {

/// One figure of each burst against time.
class BurstPlot : public Plot {
    Q_OBJECT

public:
    enum class Quantity { Rssi, Cinr };

    explicit BurstPlot(Quantity quantity);

    void highlight(std::optional<Burst> burst);
    Table table() const override;

signals:
    void burstClicked(std::optional<fadescope::Index> burst);

protected:
    void snapshotChanged(const Snapshot* previous) override;
    Caption refresh() override;
    QString cursorText(QPointF value) const override;
    void clicked(QPointF value, Qt::KeyboardModifiers modifiers) override;

private:
    std::optional<double> valueOf(const Burst& burst) const;
    std::optional<Index> burstNear(QPointF value) const;
    void paintBursts(QPainter& painter) const;

    Quantity m_quantity;
    /// Of each burst: the middle of its time, and its value or NaN.
    std::vector<QPointF> m_points;
    std::optional<Burst> m_highlighted;
};

} // namespace fadescope

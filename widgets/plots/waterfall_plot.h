#pragma once

#include "widgets/plots/heat_image.h"
#include "widgets/plots/plot.h"

namespace fadescope {

/// Power over time and frequency, with the bursts, the file's annotations and the user's box on it.
/// The pictures come from outside: the plot says what it would like in wantedPicture().
class WaterfallPlot : public Plot {
    Q_OBJECT

public:
    explicit WaterfallPlot(const QString& name);

    /// A picture of what is visible, or of all that could be, at the size of the plot.
    WaterfallRequest wantedPicture(bool isCloseUp) const;
    /// Whether the scan's overview shows what is visible sharply enough.
    bool overviewSuffices() const;
    void setPicture(Waterfall picture, bool isCloseUp);

    void showBursts(bool shown);
    void highlight(std::optional<Burst> burst);
    void setBox(std::optional<Burst> box);

    Table table() const override;
    bool hasData() const override { return !topImage().empty(); }

signals:
    void boxDrawn(fadescope::TimeSpan span, fadescope::Band band);
    /// The burst's place in the list; empty for a click beside them all.
    void burstClicked(std::optional<fadescope::Index> burst);
    /// The size or the zoom has changed.
    void pictureOutdated();

protected:
    void snapshotChanged(const Snapshot* previous) override;
    Caption refresh() override;
    QString cursorText(QPointF value) const override;
    void clicked(QPointF value, Qt::KeyboardModifiers modifiers) override;
    void dragged(const Drag& drag) override;
    bool measuresByDrag() const override { return !isRunning(); }
    bool event(QEvent* event) override;

private:
    /// The one that the colour scale belongs to.
    const HeatImage& topImage() const;
    QRectF rectOf(const Burst& box) const;
    void paintImages(QPainter& painter) const;
    void paintBoxes(QPainter& painter) const;
    void paintColorScale(QPainter& painter) const;

    /// From the bottom up: each hides what it covers of the one before.
    HeatImage m_whole;
    HeatImage m_overview;
    HeatImage m_closeUp;
    Axis* m_colorAxis;
    bool m_showsBursts = true;
    bool m_isDrawingBox = false;
    std::optional<Burst> m_highlighted;
    std::optional<Burst> m_box;
};

} // namespace fadescope

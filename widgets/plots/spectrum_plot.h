#pragma once

#include "widgets/plots/plot.h"

namespace fadescope {

/// The average spectrum with its holds, the channel, a marker and a delta marker.
class SpectrumPlot : public Plot {
    Q_OBJECT

public:
    SpectrumPlot();

    void showHolds(bool maxHold, bool minHold);
    /// The readings at the markers. A delta marker needs a marker.
    std::optional<Peak> marker() const { return readingAt(m_markerHz); }
    std::optional<Peak> deltaMarker() const { return readingAt(m_deltaHz); }
    void placeMarker(double offsetHz, bool isDelta);
    using Offset = std::optional<double>;
    std::pair<Offset, Offset> markerOffsetsHz() const { return {m_markerHz, m_deltaHz}; }
    void setMarkers(Offset markerHz, Offset deltaHz);
    /// By its row in the peak table.
    void markPeak(Index peak);
    void markHighestPeak();
    /// Moves the delta marker down the peak table.
    void markNextPeak();
    void clearMarkers() { setMarkers({}, {}); }

    Table table() const override;

signals:
    void markersChanged();
    void channelChosen(std::optional<fadescope::Band> channel);

protected:
    void snapshotChanged(const Snapshot* previous) override;
    Caption refresh() override;
    QString cursorText(QPointF value) const override;
    void clicked(QPointF value, Qt::KeyboardModifiers modifiers) override;
    void dragged(const Drag& drag) override;
    bool measuresByDrag() const override { return true; }
    void addOwnActionsTo(QMenu& menu) override;

private:
    std::optional<Peak> readingAt(std::optional<double> offsetHz) const;
    void fitLevelsToTraces();
    void paintChannel(QPainter& painter) const;
    void paintMarker(QPainter& painter, std::optional<Peak> reading, const QString& label) const;

    bool m_showsMaxHold = true;
    bool m_showsMinHold = false;
    std::optional<double> m_markerHz;
    std::optional<double> m_deltaHz;
    std::optional<Band> m_draggedChannel;
};

} // namespace fadescope

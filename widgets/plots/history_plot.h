#pragma once

#include "widgets/plots/plot.h"

namespace fadescope {

/// RSSI against time: the mean in each pixel, its range, and the running mean.
class HistoryPlot : public Plot {
    Q_OBJECT

public:
    enum class Kind {
        Rssi,
        /// Averaged far less, so that fades show, and with no running mean.
        Envelope,
    };

    explicit HistoryPlot(Kind kind);

    /// The stretch to read again, when the plot is zoomed in past the cells that it has.
    std::optional<TimeSpan> wantedCloseUp() const;
    void setCloseUp(PowerHistory history);

    Table table() const override;

signals:
    void shown();

protected:
    bool event(QEvent* event) override;
    void snapshotChanged(const Snapshot* previous) override;
    Caption refresh() override;
    QString cursorText(QPointF value) const override;

private:
    PowerHistory::Slice visibleSlice(double cellsPerPixel = 1) const;
    PowerHistory::Slice traceSlice() const { return visibleSlice(m_kind == Kind::Envelope ? 8 : 1); }
    bool closeUpCovers(TimeSpan visible) const;
    void paintRange(QPainter& painter) const;

    Kind m_kind;
    PowerHistory m_closeUp;
};

/// The levels that a plot of `history` has to cover. Empty for digital silence.
std::optional<Interval> levelRangeOf(const PowerHistory& history, const Calibration& calibration);

} // namespace fadescope

#pragma once

#include "core/engine/sweep_report.h"

#include <QWidget>

namespace fadescope {

class ChartPlot;
class FigureList;
class GridPlot;
class MessageBar;
class QuantityEdit;

/// A report with its plots, made off the GUI thread.
struct SweepDisplay {
    explicit SweepDisplay(SweepReport measured)
        : report(std::move(measured)), spectrum(report.spectrumChart()), history(report.historyChart()),
          waterfall(report.waterfall())
    {
    }

    SweepReport report;
    Chart spectrum;
    Chart history;
    GridChart waterfall;
};

/// What the Signal view shows of sweeps: the spectrum, the waterfall and the channel's power.
class SweepPage : public QWidget {
    Q_OBJECT

public:
    SweepPage();

    /// For the side bar to take.
    QWidget* sideBar() const { return m_sideBar; }
    const std::shared_ptr<const SweepDisplay>& display() const { return m_display; }
    /// Null when the sweeps are closed.
    void setDisplay(std::shared_ptr<const SweepDisplay> display);

    void showChannel(std::optional<Band> channel);

signals:
    /// In radio frequencies. Empty: the whole band.
    void channelChosen(std::optional<fadescope::Band> channel);

private:
    void takeEdges();

    ChartPlot* m_spectrum;
    GridPlot* m_waterfall;
    ChartPlot* m_history;
    MessageBar* m_warnings;
    QWidget* m_sideBar;
    QWidget* m_details;
    FigureList* m_source;
    QuantityEdit* m_low;
    QuantityEdit* m_high;
    std::shared_ptr<const SweepDisplay> m_display;
};

} // namespace fadescope

#pragma once

#include "widgets/views/view.h"

class QStackedWidget;
class QTabWidget;

namespace fadescope {

class SpectrumPlot;
class SweepPage;
struct SweepDisplay;

/// Spectrum, waterfall and RSSI history, with their figures, the peak table and the CCDF.
class SignalView : public View {
    Q_OBJECT

public:
    SignalView();

    SpectrumPlot& spectrum() const { return *m_spectrum; }
    SweepPage& sweepPage() const { return *m_sweeps; }
    /// In place of a recording. Null drops them.
    void showSweeps(const std::shared_ptr<const SweepDisplay>& display);

    void showPick(const Pick& pick) override;
    QWidget* settings() const override;
    std::optional<Figures> headline() const override;
    JsonWriter jsonWriter() const override;

private:
    FigurePanel* newFigures();
    QWidget* newPeaks();

    SpectrumPlot* m_spectrum;
    QTabWidget* m_details;
    SweepPage* m_sweeps;
    QStackedWidget* m_pages;
};

} // namespace fadescope

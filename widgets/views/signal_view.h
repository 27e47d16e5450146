#pragma once

#include "widgets/views/view.h"

class QTabWidget;

namespace fadescope {

class SpectrumPlot;

/// Spectrum, waterfall and RSSI history, with their figures, the peak table and the CCDF.
class SignalView : public View {
    Q_OBJECT

public:
    SignalView();

    SpectrumPlot& spectrum() const { return *m_spectrum; }
    void showPick(const Pick& pick) override;

private:
    FigurePanel* newFigures();
    QWidget* newPeaks();

    SpectrumPlot* m_spectrum;
    QTabWidget* m_details;
};

} // namespace fadescope

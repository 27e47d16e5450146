#pragma once

#include "widgets/views/view.h"

class QTabWidget;

namespace fadescope {

class TablePanel;
class WaterfallPlot;

/// The bursts as a table, as boxes on the waterfall, and as RSSI and CINR over time.
class BurstsView : public View {
    Q_OBJECT

public:
    BurstsView();

    void present(const SharedSnapshot& snapshot) override;
    void showPick(const Pick& pick) override;

private:
    QTabWidget* newTables();
    void zoomTo(const Burst& box);

    WaterfallPlot* m_waterfall;
    TablePanel* m_bursts;
    QTabWidget* m_tables;
};

} // namespace fadescope

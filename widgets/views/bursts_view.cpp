#include "widgets/views/bursts_view.h"

#include "core/engine/tables.h"
#include "widgets/panels/figure_panel.h"
#include "widgets/panels/table_panel.h"
#include "widgets/plots/burst_plot.h"
#include "widgets/plots/waterfall_plot.h"

#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>

namespace fadescope {

BurstsView::BurstsView()
    : View("bursts", tr("Bursts")), m_waterfall(new WaterfallPlot("burst-waterfall")),
      m_bursts(new TablePanel("burst-table", tr("Burst table"), ResultTables::bursts,
                              tr("No bursts: nothing here turns on and off above the noise. A signal that "
                                 "never stops is measured in the Signal view."))),
      m_tables(newTables())
{
    auto* const rssi = new BurstPlot(BurstPlot::Quantity::Rssi);
    auto* const cinr = new BurstPlot(BurstPlot::Quantity::Cinr);
    for (const BurstPlot* const plot : {rssi, cinr})
        connect(plot, &BurstPlot::burstClicked, this, &View::burstPicked);
    connect(m_waterfall, &WaterfallPlot::burstClicked, this, &View::burstPicked);

    auto* const figures = new FigurePanel;
    addPickFiguresTo(*figures);
    figures->addList(tr("Running statistics of the bursts"), FigureText::bursts);
    figures->addNote(tr("Click a row, a box or a dot to pick a burst. Double-click a row to zoom to it."));
    QSplitter* const plots =
        split(Qt::Horizontal, {{m_waterfall, 62}, {split(Qt::Vertical, {{rssi, 1}, {cinr, 1}}), 38}});
    setContent(
        split(Qt::Vertical, {{plots, 56}, {split(Qt::Horizontal, {{m_tables, 1}, {figures, 0}}), 44}}));
    standInUntilOpened(
        tr("Open an IQ recording or a live radio to list its bursts, each with its RSSI and CINR."),
        "demo:bursts");
}

QTabWidget* BurstsView::newTables()
{
    auto* const annotations = new TablePanel("annotations", tr("Annotations"), ResultTables::annotations,
                                             tr("None of the file’s annotations lies in the selection."));
    auto* const tables = new QTabWidget;
    tables->setDocumentMode(true);
    tables->setTabPosition(QTabWidget::South);
    tables->addTab(m_bursts, tr("Found"));
    tables->addTab(annotations, tr("Annotated in the file"));

    const auto annotationAt = [this](Index row) {
        return snapshot()->readout->analysis->annotations[row].box;
    };
    connect(m_bursts, &TablePanel::rowChosen, this, [this](Index row) { emit burstPicked(row); });
    connect(m_bursts, &TablePanel::rowActivated, this,
            [this](Index row) { zoomTo(snapshot()->bursts()[row]); });
    connect(annotations, &TablePanel::rowChosen, this, [this, annotationAt](Index row) {
        emit burstPicked(std::nullopt);
        m_waterfall->highlight(annotationAt(row));
    });
    connect(annotations, &TablePanel::rowActivated, this,
            [this, annotationAt](Index row) { zoomTo(annotationAt(row)); });
    return tables;
}

void BurstsView::present(const SharedSnapshot& snapshot)
{

    View::present(snapshot);
    const bool isAnnotated = !snapshot->recording->info.annotations.empty();
    m_tables->setTabEnabled(1, isAnnotated);
    m_tables->tabBar()->setVisible(isAnnotated);
}

void BurstsView::showPick(const Pick& pick)
{
    View::showPick(pick);
    m_bursts->selectRow(pick.burst);
    for (BurstPlot* const plot : findChildren<BurstPlot*>())
        plot->highlight(pick.burst ? pick.box : std::nullopt);
    if (!pick.burst)
        return;
    m_tables->setCurrentWidget(m_bursts);
    Axis& time = m_waterfall->xAxis();
    const Interval span = Interval::of(pick.box->span);
    if (span.high < time.visible().low || span.low > time.visible().high)
        time.pan(span.center() - time.visible().center());
}

void BurstsView::zoomTo(const Burst& box)
{
    const double marginSeconds = box.span.durationSeconds() / 2;
    m_waterfall->yAxis().resetZoom();
    m_waterfall->xAxis().setVisible(
        {box.span.startSeconds - marginSeconds, box.span.endSeconds + marginSeconds});
}

} // namespace fadescope

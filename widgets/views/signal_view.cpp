#include "widgets/views/signal_view.h"

#include "core/engine/tables.h"
#include "widgets/panels/figure_panel.h"
#include "widgets/panels/table_panel.h"
#include "widgets/plots/history_plot.h"
#include "widgets/plots/probability_plot.h"
#include "widgets/plots/spectrum_plot.h"
#include "widgets/plots/waterfall_plot.h"
#include "widgets/views/sweep_page.h"

#include <QScrollBar>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabWidget>

namespace fadescope {

SignalView::SignalView()
    : View("signal", tr("Signal")), m_spectrum(new SpectrumPlot), m_details(new QTabWidget),
      m_sweeps(new SweepPage), m_pages(new QStackedWidget)
{
    auto* const waterfall = new WaterfallPlot("waterfall");
    connect(waterfall, &WaterfallPlot::burstClicked, this, &View::burstPicked);
    auto* const ccdfFigures = new FigurePanel;
    ccdfFigures->addList(tr("Power over the mean"), FigureText::ccdf);

    m_details->setDocumentMode(true);
    m_details->setTabPosition(QTabWidget::South);
    m_details->addTab(newFigures(), tr("Figures"));
    m_details->addTab(newPeaks(), tr("Peaks"));
    m_details->addTab(
        split(Qt::Vertical, {{new ProbabilityPlot(ProbabilityPlot::Kind::Ccdf), 7}, {ccdfFigures, 3}}),
        tr("CCDF"));
    QSplitter* const plots = split(
        Qt::Vertical, {{m_spectrum, 32}, {waterfall, 40}, {new HistoryPlot(HistoryPlot::Kind::Rssi), 28}});
    m_pages->addWidget(split(Qt::Horizontal, {{plots, 1}, {m_details, 0}}));
    m_pages->addWidget(m_sweeps);
    setContent(m_pages);
    standInUntilOpened(tr("Open an IQ recording or a live radio to see its spectrum, waterfall and RSSI."),
                       "demo:channels");
}

FigurePanel* SignalView::newFigures()
{
    auto* const figures = new FigurePanel;
    addPickFiguresTo(*figures);
    const auto markers = [this](const Readout& readout) {
        const auto marker = m_spectrum->marker();
        return marker ? FigureText::markers(*marker, m_spectrum->deltaMarker(), readout) : Figures{};
    };
    figures->addList(tr("Marker"), markers).setObjectName("markers");
    figures->addList(tr("Level"), FigureText::level);
    figures->addList(tr("CINR"), FigureText::cinr);
    figures->addList(tr("Spectrum"), FigureText::spectrum);
    figures->addList(tr("Running statistics"), FigureText::running);
    connect(m_spectrum, &SpectrumPlot::markersChanged, figures, [figures] {
        figures->refresh();
        figures->verticalScrollBar()->setValue(0);
    });
    return figures;
}

QWidget* SignalView::newPeaks()
{
    auto* const peaks =
        new TablePanel("peaks", tr("Peak table"), ResultTables::peaks, tr("No peak stands above the noise."));
    connect(peaks, &TablePanel::rowChosen, m_spectrum, &SpectrumPlot::markPeak);
    return peaks;
}

void SignalView::showSweeps(const std::shared_ptr<const SweepDisplay>& display)
{
    m_sweeps->setDisplay(display);
    m_pages->setCurrentIndex(display ? 1 : 0);
    if (display)
        showContent();
    emit changed();
}

QWidget* SignalView::settings() const
{
    return m_sweeps->sideBar();
}

std::optional<Figures> SignalView::headline() const
{
    return m_sweeps->display() ? std::optional(m_sweeps->display()->report.levels()) : std::nullopt;
}

View::JsonWriter SignalView::jsonWriter() const
{
    if (!m_sweeps->display())
        return View::jsonWriter();
    return [display = m_sweeps->display()](std::ostream& out) { display->report.writeJson(out, true); };
}

void SignalView::showPick(const Pick& pick)
{
    View::showPick(pick);
    if (!pick.box)
        return;
    m_details->setCurrentIndex(0);
    static_cast<FigurePanel*>(m_details->currentWidget())->verticalScrollBar()->setValue(0);
}

} // namespace fadescope

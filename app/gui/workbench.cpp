#include "app/gui/workbench.h"

#include "app/gui/plot_feeds.h"
#include "core/engine/notice_text.h"
#include "core/io/live/running_simulation.h"
#include "widgets/panels/headline.h"
#include "widgets/panels/message_bar.h"
#include "widgets/plots/history_plot.h"
#include "widgets/plots/spectrum_plot.h"
#include "widgets/plots/timeline.h"
#include "widgets/plots/waterfall_plot.h"
#include "widgets/settings/calibration_section.h"
#include "widgets/settings/method_section.h"
#include "widgets/settings/radio_section.h"
#include "widgets/settings/selection_section.h"
#include "widgets/settings/simulator_section.h"
#include "widgets/settings/source_section.h"
#include "widgets/settings/spectrum_section.h"
#include "widgets/views/fading_view.h"
#include "widgets/views/interference_view.h"
#include "widgets/views/route_view.h"
#include "widgets/views/signal_view.h"
#include "widgets/views/view_tabs.h"

#include <QBoxLayout>
#include <QScrollArea>

namespace fadescope {

Workbench::Workbench(Workspace& workspace)
    : m_workspace(workspace), m_headline(new Headline),
      m_warnings(new MessageBar(MessageBar::Severity::Warning)), m_views(new ViewTabs),
      m_timeline(new Timeline), m_radio(new RadioSection), m_simulator(new SimulatorSection),
      m_sourceSettings(new QWidget)
{
    auto* const column = new QVBoxLayout;
    column->setContentsMargins(0, 6, 8, 0);
    column->setSpacing(4);
    column->addWidget(m_headline);
    column->addWidget(m_warnings);
    column->addWidget(m_views, 1);
    column->addWidget(m_timeline);
    auto* const row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(2);
    row->addWidget(newSideBar());
    row->addLayout(column, 1);

    m_timeline->follow(m_views->timeAxis());
    connect(&workspace, &Workspace::snapshotChanged, this, &Workbench::present);
    connect(&workspace, &Workspace::opened, this, [this] {
        m_warningText.clear();
        arrange();
    });
    connect(&workspace, &Workspace::closed, this, [this] {
        m_warningText.clear();
        m_views->dropSource();
        arrange();
    });
    connect(m_views, &ViewTabs::shownViewChanged, this, &Workbench::arrange);
    connect(m_timeline, &Timeline::selectionChosen, this, [this](std::optional<TimeSpan> selection) {
        emit edited();
        if (m_timeline->showsSurvey())
            emit surveySpanChosen(selection);
        else
            m_workspace.editAnalysis([=](AnalysisSettings& settings) { settings.selection = selection; });
    });
    connect(&m_views->signalView().spectrum(), &SpectrumPlot::channelChosen, this,
            [this](std::optional<Band> channel) {
                emit edited();
                m_workspace.editAnalysis([=](AnalysisSettings& settings) { settings.channel = channel; });
            });
    feedPlots();
    arrange();
}

QWidget* Workbench::newSideBar()
{
    auto* const source = new SourceSection;
    auto* const calibration = new CalibrationSection;
    auto* const spectrum = m_spectrum = new SpectrumSection;
    auto* const selection = new SelectionSection;
    auto* const watch = new WatchSection;
    m_streamSections = {m_radio, watch};
    m_recordingSections = {source, selection};
    auto* const content = new QWidget;
    auto* const column = new QVBoxLayout(content);
    column->setContentsMargins(10, 6, 8, 4);
    column->setSpacing(8);
    auto* const sections = new QVBoxLayout(m_sourceSettings);
    sections->setContentsMargins({});
    sections->setSpacing(8);
    column->addWidget(m_simulator);
    column->addWidget(m_sourceSettings);
    for (const View* const view : m_views->views())
        if (view->settings() != nullptr)
            column->insertWidget(column->count() - 1, view->settings());
    for (Section* const section :
         std::initializer_list<Section*>{source, m_radio, calibration, selection, watch, new ChannelSection,
                                         spectrum, new MethodSection}) {
        sections->addWidget(section);
        connect(section, &Section::rejected, this, &Workbench::rejected);
        connect(section, &Section::analysisEdited, this, &Workbench::edited);
        connect(section, &Section::readoutEdited, this, &Workbench::edited);
        connect(section, &Section::analysisEdited, &m_workspace, &Workspace::editAnalysis);
        connect(section, &Section::readoutEdited, &m_workspace, &Workspace::editReadout);
    }
    column->addStretch();

    connect(source, &SourceSection::changeRequested, this, &Workbench::sourceChangeRequested);
    connect(calibration, &CalibrationSection::chosen, this, &Workbench::edited);
    connect(calibration, &CalibrationSection::chosen, &m_workspace, &Workspace::calibrate);
    const auto showChoice = [this, calibration] {
        calibration->setChoice(m_workspace.request().calibration);
    };
    connect(&m_workspace, &Workspace::opened, calibration, showChoice);
    connect(&m_workspace, &Workspace::calibrationImposed, calibration, showChoice);
    connect(calibration, &CalibrationSection::toneRequested, this, &Workbench::toneCalibrationRequested);
    connect(watch, &WatchSection::chosen, &m_workspace, &Workspace::editWatch);
    connect(m_radio, &RadioSection::tuningChosen, this, &Workbench::edited);
    connect(spectrum, &SpectrumSection::holdsChosen, &m_views->signalView().spectrum(),
            &SpectrumPlot::showHolds);
    connect(m_views, &QTabWidget::currentChanged, spectrum,
            [this, spectrum] { spectrum->setVisible(m_views->currentWidget() == &m_views->signalView()); });

    auto* const sideBar = new QScrollArea;
    sideBar->setWidget(content);
    sideBar->setWidgetResizable(true);
    sideBar->setFrameShape(QFrame::NoFrame);
    sideBar->setFocusPolicy(Qt::NoFocus);
    sideBar->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    sideBar->setFixedWidth(33 * fontMetrics().horizontalAdvance('0'));
    return sideBar;
}

void Workbench::feedPlots()
{
    for (WaterfallPlot* const plot : findChildren<WaterfallPlot*>())
        new WaterfallFeed(m_workspace, *plot, this);
    for (HistoryPlot* const plot : findChildren<HistoryPlot*>())
        new HistoryFeed(m_workspace, *plot, this);
    m_boxLane = &(new BoxFeed(m_workspace, *m_views, this))->lane();
}

void Workbench::present(const SharedSnapshot& snapshot)
{
    m_views->present(snapshot);
    if (!snapshot->renewsFigures())
        return;

    for (Section* const section : findChildren<Section*>())
        section->present(*snapshot);
    const bool isRunning = snapshot->live.has_value();
    for (Section* const section : isRunning ? m_recordingSections : m_streamSections)
        section->hide();
    // A simulation has nothing to tune.
    for (Section* const section : isRunning ? m_streamSections : m_recordingSections)
        section->setVisible(section != m_radio || snapshot->recording->name != simulatedChannelName);

    m_timeline->present(snapshot);
    // The old warnings stay during a measurement, so that the plots do not jump twice.
    if (!snapshot->isMeasuring) {
        m_warningText = snapshot->readout
                            ? noticeLines(snapshot->readout->warnings)
                            : tr("The measurement did not finish, so the plots may show only a part "
                                 "of the selection. Press F5 to measure again.");
    }
    arrange();
}

void Workbench::showSurvey(const SharedSurvey& display)
{
    m_timeline->setSurvey(display);
    arrange();
}

void Workbench::arrange()
{
    const View& shown = m_views->currentView();
    const SharedSnapshot& snapshot = m_workspace.snapshot();
    const bool showsSource = snapshot && shown.usesSource();
    m_sourceSettings->setVisible(showsSource);
    m_simulator->setVisible(showsSource && snapshot->live &&
                            snapshot->recording->name == simulatedChannelName);
    const bool showsSurvey =
        m_timeline->showsSurvey() && (&shown == &m_views->routeView() || &shown == &m_views->fadingView() ||
                                      &shown == &m_views->interferenceView());
    m_timeline->setVisible(showsSurvey || (showsSource && !snapshot->live));
    for (const View* const view : m_views->views())
        if (view->settings() != nullptr)
            view->settings()->setVisible(view == &shown);
    const std::optional<Figures> own = shown.headline();
    if (own || !snapshot)
        m_headline->setFigures(own.value_or(Figures{}));
    else
        m_headline->present(*snapshot);
    m_warnings->setText(own ? QString() : m_warningText);
}

} // namespace fadescope

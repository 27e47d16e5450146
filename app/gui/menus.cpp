#include "app/gui/menus.h"

#include "app/gui/activity_bar.h"
#include "app/gui/exporter.h"
#include "app/gui/live_actions.h"
#include "app/gui/main_window.h"
#include "app/gui/preferences.h"
#include "app/gui/simulator_control.h"
#include "widgets/panels/figure_panel.h"
#include "widgets/plots/spectrum_plot.h"
#include "widgets/plots/waterfall_plot.h"
#include "widgets/views/signal_view.h"
#include "widgets/views/start_page.h"
#include "widgets/views/view_tabs.h"

#include <QActionGroup>
#include <QDialogButtonBox>
#include <QHBoxLayout>
#include <QMenuBar>
#include <QMessageBox>
#include <QPushButton>

namespace fadescope {

Menus::Menus(MainWindow& window)
    : QObject(&window), m_window(window), m_bar(new QMenuBar), m_export(new QMenu(tr("&Export"), &window))
{
    m_export->setObjectName("export-menu");
    connect(m_export, &QMenu::aboutToShow, this, &Menus::listExports);
    addFileMenu();
    addViewMenu();
    addMeasureMenu();
    window.liveActions().addTo(*m_bar->addMenu(tr("&Live")));
    addHelpMenu();
    addButtons();
    connect(&window.workspace(), &Workspace::snapshotChanged, this, &Menus::enableActions);
    connect(&window.views(), &ViewTabs::shownViewChanged, this, &Menus::enableActions);
    connect(&window, &MainWindow::pageChanged, this, &Menus::enableActions);
    enableActions();
}

void Menus::addFileMenu()
{
    QMenu& menu = *m_bar->addMenu(tr("&File"));
    m_open = menu.addAction(tr("&Open…"), QKeySequence::Open, &m_window, &MainWindow::chooseFile);
    QMenu* const recent = menu.addMenu(tr("Open &Recent"));
    recent->setObjectName("recent-menu");
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { listRecentFiles(*recent); });
    m_simulate = menu.addAction(tr("Si&mulate…"), tr("Ctrl+I"), &m_window.simulator(),
                                &SimulatorControl::askForScenario);
    m_simulate->setObjectName("simulate");
    QMenu* const demos = menu.addMenu(tr("Open a &Demo"));
    for (const StartPage::Demo& demo : StartPage::demos())
        demos->addAction(demo.title, this, [this, demo] { m_window.openDemo(demo); });
    menu.addSeparator();
    m_saveWorkspace = menu.addAction(tr("Save &Workspace…"), tr("Ctrl+Shift+S"), &m_window.exporter(),
                                     &Exporter::saveWorkspace);
    m_saveWorkspace->setObjectName("save-workspace");
    m_report = menu.addAction(tr("Re&port…"), tr("Ctrl+E"), &m_window.exporter(), &Exporter::exportReport);
    m_report->setObjectName("report");
    m_saveSelection = menu.addAction(tr("&Save Selection as SigMF…"), QKeySequence::Save,
                                     &m_window.exporter(), &Exporter::saveSelection);
    m_saveSelection->setObjectName("save-selection");
    m_exportFigures = new QAction(tr("All Figures as &JSON…"), this);
    m_exportFigures->setObjectName("export-figures");
    connect(m_exportFigures, &QAction::triggered, this,
            [this] { m_window.exporter().exportFigures(m_window.views().currentView().jsonWriter()); });
    menu.addMenu(m_export);
    menu.addSeparator();
    menu.addAction(tr("&Quit"), tr("Ctrl+Q"), &m_window, &QWidget::close);
}

void Menus::addViewMenu()
{
    QMenu& menu = *m_bar->addMenu(tr("&View"));
    ViewTabs& views = m_window.views();
    for (int tab = 0; tab < views.count(); ++tab)
        menu.addAction(views.tabText(tab), tr("Ctrl+%1").arg(tab + 1), this,
                       [this, tab] { m_window.showView(ViewTabs::viewNames()[tab]); });
    menu.addSeparator();
    menu.addAction(tr("Reset &Zoom"), tr("Ctrl+0"), &views, [&views] {
        for (Plot* const plot : views.findChildren<Plot*>())
            plot->resetZoom();
    });
    QAction* const boxes = menu.addAction(tr("Outline &Bursts"), tr("Ctrl+B"));
    boxes->setCheckable(true);
    boxes->setChecked(true);
    for (WaterfallPlot* const waterfall : views.findChildren<WaterfallPlot*>())
        connect(boxes, &QAction::toggled, waterfall, &WaterfallPlot::showBursts);
    m_sourceActions.append(boxes);

    QMenu* const themes = menu.addMenu(tr("&Theme"));
    auto* const group = new QActionGroup(themes);
    for (const auto& [choice, name] :
         {std::pair(ThemeChoice::System, tr("As the &System")), std::pair(ThemeChoice::Light, tr("&Light")),
          std::pair(ThemeChoice::Dark, tr("&Dark"))}) {
        QAction* const action = group->addAction(themes->addAction(name, this, [theme = choice] {
            preferences::setTheme(theme);
            applyTheme(theme);
        }));
        action->setCheckable(true);
        action->setChecked(choice == preferences::theme());
    }
    addLanguageMenu(*menu.addMenu(tr("&Language")));
}

void Menus::addLanguageMenu(QMenu& menu)
{
    auto* const group = new QActionGroup(&menu);
    for (const Named<Language>& language : languageNames) {
        QAction* const action =
            group->addAction(menu.addAction(Languages::ownName(language.value), this,
                                            [this, language] { m_window.chooseLanguage(language.value); }));
        action->setObjectName("language-" + QString::fromUtf8(language.name));
        action->setCheckable(true);
        action->setChecked(language.value == preferences::language());
    }
}

void Menus::addMeasureMenu()
{
    QMenu& menu = *m_bar->addMenu(tr("&Measure"));
    Workspace& workspace = m_window.workspace();
    ViewTabs& views = m_window.views();
    const auto addEdit = [&](const QString& text, const QKeySequence& keys,
                             const std::function<void(AnalysisSettings&)>& edit) {
        menu.addAction(text, keys, &workspace, [&workspace, edit] { workspace.editAnalysis(edit); });
    };
    addEdit(tr("&All of the Recording"), tr("Ctrl+Shift+A"),
            [](AnalysisSettings& settings) { settings.selection.reset(); });
    addEdit(tr("The Stretch in &View"), tr("Ctrl+Shift+V"), [&views](AnalysisSettings& settings) {
        settings.selection = views.timeAxis().visible().asTime();
    });
    m_recordingActions = menu.actions();
    addEdit(tr("The &Whole Band"), tr("Ctrl+Shift+W"),
            [](AnalysisSettings& settings) { settings.channel.reset(); });
    menu.addSeparator();
    SpectrumPlot* const spectrum = &views.signalView().spectrum();
    menu.addAction(tr("Marker to &Highest Peak"), tr("Ctrl+M"), spectrum, &SpectrumPlot::markHighestPeak);
    menu.addAction(tr("Delta Marker to &Next Peak"), tr("Ctrl+D"), spectrum, &SpectrumPlot::markNextPeak);
    menu.addAction(tr("Clear &Markers and Box"), tr("Ctrl+Shift+M"), spectrum, [spectrum, &views] {
        spectrum->clearMarkers();
        views.dropPick();
    });
    menu.addSeparator();
    m_sourceActions.append(menu.actions().mid(m_recordingActions.size()));
    m_recordingActions.append(
        menu.addAction(tr("Measure A&gain"), tr("F5"), &workspace, &Workspace::measure));
    menu.addAction(tr("&Cancel"), QKeySequence::Cancel, &m_window.activity(), &ActivityBar::cancelShownWork);
}

void Menus::addHelpMenu()
{
    QMenu& menu = *m_bar->addMenu(tr("&Help"));
    menu.addAction(tr("&Mouse and Keys"), QKeySequence::HelpContents, this, &Menus::showControls);
    menu.addAction(tr("&About Fadescope"), this, [this] {
        QMessageBox::about(
            &m_window, tr("About Fadescope"),
            tr("Fadescope %1 measures RSSI, bursts, CINR and fading in IQ recordings and live radios.\n\nIt "
               "is free "
               "software under the GNU General Public License, version 3 or later, and comes with no "
               "warranty. It uses Qt, QCustomPlot, FFTW, Highway, Boost, SoapySDR and ZeroMQ.")
                    .arg(FADESCOPE_VERSION) +
                "\n\n" + Languages::machineNote());
    });
}

void Menus::addButtons()
{
    auto* const top = new QWidget;
    auto* const row = new QHBoxLayout(top);
    row->setContentsMargins(2, 4, 8, 0);
    m_bar->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    row->addWidget(m_bar);
    m_window.liveActions().addTo(*row);
    auto* const open = new QPushButton(tr("Open…"));
    connect(open, &QPushButton::clicked, m_open, &QAction::trigger);
    auto* const exportButton = new QPushButton(tr("Export"));
    exportButton->setMenu(m_export);
    connect(m_export->menuAction(), &QAction::enabledChanged, exportButton, &QWidget::setEnabled);
    auto* const simulate = new QPushButton(tr("Simulate…"));
    connect(simulate, &QPushButton::clicked, m_simulate, &QAction::trigger);
    row->addWidget(simulate);
    row->addWidget(open);
    auto* const report = new QPushButton(tr("Report…"));
    report->setToolTip(tr("Write a PDF or a web page of what is open, to hand on"));
    connect(report, &QPushButton::clicked, m_report, &QAction::trigger);
    connect(m_report, &QAction::enabledChanged, report, &QWidget::setEnabled);
    // A live source's own buttons need the room.
    connect(&m_window.live(), &LiveControl::statusChanged, this, [this, simulate, report] {
        for (QPushButton* const button : {simulate, report})
            button->setHidden(m_window.live().isActive());
    });
    row->addWidget(exportButton);
    row->addWidget(report);
    m_window.setMenuWidget(top);
}

void Menus::listRecentFiles(QMenu& menu)
{
    menu.clear();
    for (const RecentFile& recent : preferences::recentFiles())
        menu.addAction(menu.fontMetrics().elidedText(recent.path, Qt::ElideLeft, 600).replace('&', "&&"),
                       this, [this, path = recent.path] { m_window.openSource(path); });
    const bool hasFiles = !menu.isEmpty();
    menu.addSeparator();
    menu.addAction(tr("&Clear the List"), &m_window, &MainWindow::forgetRecentFiles)->setEnabled(hasFiles);
}

void Menus::listExports()
{
    m_export->clear();
    qDeleteAll(m_export->findChildren<QMenu*>());
    const QWidget* const view = m_window.views().currentWidget();
    QList<ResultWidget*> results = m_window.findChildren<ResultWidget*>();
    results.removeIf([&](const ResultWidget* result) {
        return !(result->isVisible() || (view->isAncestorOf(result) && result->isEnabled() &&
                                         !result->isSpare() && m_window.workspace().snapshot()));
    });
    // From the top down, then those on a tab that is not showing.
    std::ranges::stable_sort(results, {}, [&](const ResultWidget* result) {
        const QPoint corner = result->mapTo(&m_window, QPoint());
        return std::tuple(!result->isVisible(), corner.y(), corner.x());
    });
    for (ResultWidget* const result : results)
        result->addExportActionsTo(*m_export->addMenu(result->title()));
    m_export->addSeparator();
    m_window.views().currentView().addExportActionsTo(*m_export);
    m_export->addActions({m_exportFigures, m_saveSelection, m_report});
}

void Menus::showControls()
{
    auto* const list = new FigureList({});
    list->setFigures({{tr("Zoom"), tr("Wheel, or + and −")},
                      {tr("Zoom upright"), tr("Ctrl+wheel, or the wheel on the left axis")},
                      {tr("Pan"), tr("Drag a zoomed plot, or the arrow keys")},
                      {tr("Reset the zoom"), tr("Double-click, or Home")},
                      {tr("Select a stretch"), tr("Drag on the timeline")},
                      {tr("Choose a channel"), tr("Drag on the spectrum; with Shift when zoomed")},
                      {tr("Measure a box"), tr("Drag on the waterfall; with Shift when zoomed")},
                      {tr("Marker; delta marker"), tr("Click; Shift+click on the spectrum")},
                      {tr("Copy or export"), tr("Right-click a plot or a table")},
                      {tr("How a figure is obtained"), tr("Rest the mouse on it")}});
    auto* const dialog = new QDialog(&m_window);
    dialog->setWindowTitle(tr("Mouse and Keys"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    auto* const buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::close);
    auto* const column = new QVBoxLayout(dialog);
    column->setSpacing(16);
    column->addWidget(list);
    column->addWidget(buttons);
    dialog->resize(dialog->sizeHint() + QSize(40, 0));
    dialog->show();
}

void Menus::enableActions()
{
    const SharedSnapshot& snapshot = m_window.workspace().snapshot();
    for (QAction* const action : m_sourceActions)
        action->setEnabled(snapshot != nullptr);
    for (QAction* const action : m_recordingActions)
        action->setEnabled(snapshot && !snapshot->live);
    m_export->menuAction()->setEnabled(m_window.showsViews());
    m_report->setEnabled(m_window.hasSource());
    m_saveWorkspace->setEnabled(m_window.showsViews());
    m_exportFigures->setEnabled(m_window.views().currentView().jsonWriter() != nullptr);
    m_saveSelection->setEnabled(snapshot && snapshot->readout && !snapshot->live);
}

} // namespace fadescope

// How the window opens what the user asks for, and remembers it.

#include "app/gui/fading_feed.h"
#include "app/gui/main_window.h"
#include "app/gui/preferences.h"
#include "app/gui/simulator_control.h"
#include "app/gui/survey_feed.h"
#include "app/gui/sweep_feed.h"
#include "app/gui/workbench.h"
#include "core/io/export/sigmf_writer.h"
#include "core/io/output_file.h"
#include "widgets/dialogs/source_dialog.h"
#include "widgets/panels/message_bar.h"
#include "widgets/settings/source_section.h"
#include "widgets/views/view_tabs.h"

#include <QDropEvent>
#include <QFileDialog>
#include <QMimeData>
#include <QStackedWidget>
#include <QStatusBar>
#include <QTabBar>

namespace fadescope {
namespace {

QStringList localFilesIn(const QMimeData& data)
{
    QStringList names;
    for (const QUrl& url : data.urls())
        if (url.isLocalFile())
            names.append(url.toLocalFile());
    return names;
}

} // namespace

void MainWindow::open(const OpenRequest& request)
{
    m_revealsSource = true;
    m_errors->setText({});
    if (request.name == simulatedChannelName && !request.stream.radio.simulation)
        m_simulator->runLive(usualScenario(), request);
    else if (isLiveSource(request.name))
        m_live.start(request);
    else
        m_workspace.open(request);
}

OpenRequest MainWindow::freshRequest(const QString& name) const
{
    const OpenRequest& present = m_workspace.request();
    OpenRequest request{.name = toPath(name),
                        .analysis = {.welch = present.analysis.welch, .threads = present.analysis.threads},
                        .readout = present.readout,
                        .watch = present.watch};
    // What the user once said of this file still holds.
    for (const RecentFile& recent : preferences::recentFiles())
        if (recent.path == QFileInfo(name).absoluteFilePath())
            request.overrides = recent.overrides;
    return request;
}

void MainWindow::openSource(const QString& name)
{
    open(freshRequest(name));
}

void MainWindow::openRadio(const RadioRequest& radio)
{
    OpenRequest request = freshRequest(
        toQString(radio.name.substr(radio.name.starts_with(replayPrefix) ? replayPrefix.size() : 0)));
    const SourceOverrides& said = request.overrides;
    request.name = radio.name;
    request.stream.radio = {radio.name, radio.format ? radio.format : said.format,
                            Tuning{said.centerHz, said.sampleRateHz}.with(radio.tuning)};
    request.stream.radio.samples = said.samples;
    open(request);
}

void MainWindow::openDemo(const StartPage::Demo& demo)
{
    if (!demo.source.isEmpty())
        openSource(demo.source);
    showView(demo.view);
}

void MainWindow::openFirstOf(const QStringList& names, OpenRequest request)
{
    std::ranges::transform(names, std::back_inserter(request.logs.paths), toPath);
    open(request);
}

void MainWindow::chooseFile()
{
    const std::vector<RecentFile> recent = preferences::recentFiles();
    auto* const dialog = new QFileDialog(this, tr("Open a Recording or Logs"),
                                         recent.empty() ? QString() : QFileInfo(recent.front().path).path());
    dialog->setNameFilters(
        {tr("All files (*)"),
         tr("Recordings (*.sigmf-meta *.sigmf *.wav *.sdriq *.iq.tar *.meta *.npy *.npz *.mat *.coco *.gz "
            "*.zst)"),
         tr("Logs, sites and tracks (*.csv *.tsv *.txt *.log *.xlsx *.nmf *.fmt *.zip *.gz *.gpx *.nmea)"),
         tr("Matrices, networks and soundings (*.csv *.tsv *.xlsx *.json)"),
         tr("Workspaces") + " (*.fadescope)",
         tr("Raw IQ (*.cf32 *.cs16 *.cs8 *.cu8 *.cfile *.complex* *.raw *.bin *.iq)")});
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFiles);
    connect(dialog, &QFileDialog::filesSelected, this,
            [this](const QStringList& names) { openFirstOf(names, freshRequest(names.value(0))); });
    dialog->open();
}

void MainWindow::takeOpened(const OpenRequest& request, Opened opened)
{
    const bool isSamples = opened == Opened::Samples;
    m_opened = opened;
    m_openedRequest = request;
    if (opened != Opened::Drive && opened != Opened::Levels)
        m_survey->close();
    if (opened == Opened::Matrix || opened == Opened::Sweeps)
        m_fading->close();
    if (!isLiveSource(request.name))
        m_live.stop(false);
    if (opened != Opened::Sweeps)
        m_sweeps->close();
    if (!isSamples)
        m_workspace.close();

    setWindowTitle(tr("%1 – Fadescope").arg(shortSourceName(request.name).replace("[*]", "[*][*]")));
    m_pages->setCurrentWidget(m_workbench);
    const bool reveals = std::exchange(m_revealsSource, false);
    if (isSamples ? reveals && !views().currentView().usesSource()
                  : reveals || views().currentView().objectName() == "signal")
        views().showView(opened == Opened::Drive    ? "route"
                         : opened == Opened::Levels ? "fading"
                         : opened == Opened::Matrix ? "interference"
                                                    : "signal");
    if (m_restoring && m_restoring->request.restoration == request.restoration)
        restoreViews(*m_restoring);
    // Only a recording has markers to wait for.
    if (!isSamples)
        m_restoring.reset();
    views().tabBar()->setFocus();
    emit pageChanged();

    const Path first = sigmfMetaPath(request.name);
    if (isSamples && std::ranges::any_of(request.logs.paths,
                                         [&](const Path& path) { return sigmfMetaPath(path) != first; }))
        statusBar()->showMessage(
            tr("A window shows one recording, so only %1 is opened.").arg(shortSourceName(request.name)),
            statusMilliseconds);
    if (request.restoration == 0 && !isLiveSource(request.name) && !request.name.starts_with("demo:"))
        rememberFile(request.name, request.overrides);
}

void MainWindow::rememberFile(const Path& path, const SourceOverrides& overrides)
{
    if (m_attendance == Attendance::User)
        preferences::addRecentFile({QFileInfo(toQString(path)).absoluteFilePath(), overrides});
}

void MainWindow::askForDescription(const OpenRequest& request, const FileDescription& file)
{
    const SourceOverrides& given = request.overrides;
    const bool hasFormat = given.format || file.info.format;
    const std::optional<double> rateHz = given.sampleRateHz ? given.sampleRateHz : file.info.sampleRateHz;
    const Notice missing{hasFormat ? NoticeCode::UnknownRate : NoticeCode::UnknownFormat, {request.name}};
    if (m_attendance == Attendance::Nobody) {
        showFailure(missing);
        return;
    }
    auto* const dialog = new SourceDialog(request.name, file, given, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this,
            [this, dialog, answered = request, isKnown = rateHz.has_value()]() mutable {
                const SourceOverrides before = std::exchange(answered.overrides, dialog->overrides());
                // At another rate, the same seconds and hertz would be other samples.
                if (isKnown && (answered.overrides.sampleRateHz != before.sampleRateHz ||
                                answered.overrides.samples.stream != before.samples.stream)) {
                    answered.analysis.selection.reset();
                    answered.analysis.channel.reset();
                }
                open(answered);
            });
    if (!hasFormat || !rateHz)
        connect(dialog, &QDialog::rejected, this, [this, missing] { showFailure(missing); });
    dialog->open();
}

void MainWindow::forgetRecentFiles()
{
    preferences::clearRecentFiles();
    QFile::remove(toQString(preferences::lastWorkspacePath()));
    listRecentFiles();
}

void MainWindow::listRecentFiles()
{
    QStringList paths;
    for (const RecentFile& recent : preferences::recentFiles())
        paths.append(recent.path);
    const QString last = toQString(preferences::lastWorkspacePath());
    const bool hasUser = m_attendance == Attendance::User;
    m_startPage->setRecentFiles(hasUser ? paths : QStringList(),
                                hasUser && QFileInfo::exists(last) ? last : QString());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (localFilesIn(*event->mimeData()).isEmpty())
        return;
    // A move would have the file manager delete the file.
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

void MainWindow::dropEvent(QDropEvent* event)
{
    const QStringList names = localFilesIn(*event->mimeData());
    if (names.isEmpty())
        return;
    event->setDropAction(Qt::CopyAction);
    event->accept();
    openFirstOf(names, freshRequest(names.front()));
}

} // namespace fadescope

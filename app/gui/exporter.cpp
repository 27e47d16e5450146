#include "app/gui/exporter.h"

#include "app/gui/main_window.h"
#include "app/gui/preferences.h"
#include "app/gui/report_writer.h"
#include "core/io/export/sigmf_writer.h"
#include "core/io/interference/sounding_files.h"
#include "core/io/output_file.h"

#include <QFileDialog>

#include <sstream>

namespace fadescope {

void refuseUnconfirmedPair(const Path& named)
{
    const Path meta = sigmfMetaPath(named);
    if (named == meta && std::filesystem::exists(meta))
        return;
    for (const Path& file : {meta, sigmfDataPath(named)})
        if (file != named && std::filesystem::exists(file))
            throw Failure(NoticeCode::OutputExists, {file.string()});
}

Exporter::Exporter(MainWindow& window) : QObject(&window), m_window(window) {}

void Exporter::exportResult(ResultWidget& result, ExportFormat format)
{
    if (!result.hasData())
        return;
    if (format == ExportFormat::Csv)
        return exportTable(result.objectName(), result.table());
    const bool isPng = format == ExportFormat::Png;
    askAndWrite(result.objectName(),
                {{isPng ? tr("PNG pictures") : tr("PDF documents"), isPng ? "png" : "pdf"}},
                [bytes = result.picture(format).toStdString()](const Path& path, const Progress&) {
                    writeFile(path, bytes);
                });
}

void Exporter::exportTable(const QString& part, const Table& table)
{
    askAndWrite(part, {{tr("CSV tables"), "csv"}}, [table](const Path& path, const Progress& progress) {
        const std::string text = toCsv(table);
        progress.throwIfCancelled();
        writeFile(path, text);
    });
}

void Exporter::saveSounding(const interference::SoundingPlan& plan, const sim::SoundingAir& air)
{
    askAndWrite("recordings", {{tr("Folders of soundings"), "sounding"}},
                [plan, air](const Path& path, const Progress& progress) {
                    interference::saveSounding(path, plan, air, progress);
                });
}

void Exporter::exportFigures(const std::function<void(std::ostream&)>& writeJson)
{
    askAndWrite("figures", {{tr("JSON files"), "json"}}, [writeJson](const Path& path, const Progress&) {
        std::ostringstream text;
        writeJson(text);
        writeFile(path, text.view());
    });
}

void Exporter::saveSelection()
{
    askAndWrite("selection", {{tr("SigMF recordings"), "sigmf-meta"}},
                [snapshot = m_window.workspace().snapshot()](const Path& path, const Progress& progress) {
                    refuseUnconfirmedPair(path);
                    saveAsSigmf(path, *snapshot->recording, snapshot->readout.value().analysis->range,
                                snapshot->bursts(), snapshot->calibration(), progress);
                });
}

void Exporter::exportRoute(const SharedSurvey& display, survey::RouteFormat format)
{
    const QString suffix = QString::fromStdString(nameIn(survey::routeFormatExtensions, format)).mid(1);
    askAndWrite("route", {{tr("%1 files").arg(suffix.toUpper()), suffix}},
                [display, format](const Path& path, const Progress& progress) {
                    survey::exportRoute(path, format, display->report, display->map, progress);
                });
}

void Exporter::exportReport()
{
    askAndWrite("report", {{tr("PDF documents"), "pdf"}, {tr("Web pages"), "html"}},
                [request = m_window.reportOrder()](const Path& path, const Progress& progress) {
                    writeReport(path, request, progress);
                });
}

void Exporter::saveWorkspace()
{
    askAndWrite(
        {}, {{tr("Workspaces"), QString::fromUtf8(workspaceSuffix)}},
        [state = m_window.state()](const Path& path, const Progress&) { writeWorkspace(path, state); });
}

void Exporter::askAndWrite(const QString& part, const std::vector<FileKind>& kinds, Writer writer)
{
    const std::string source = m_window.hasSource() ? m_window.presentRequest().name : "fadescope";
    const QString stem =
        toQString(Path(source).stem()).replace(':', '-') + (part.isEmpty() ? "" : '-' + part);
    QStringList filters;
    for (const FileKind& kind : kinds)
        filters << kind.name + " (*." + kind.suffix + ')';
    auto* const dialog =
        new QFileDialog(&m_window, tr("Save As"), preferences::exportFolder(), filters.join(";;"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(kinds.front().suffix);
    dialog->selectFile(stem + '.' + kinds.front().suffix);
    connect(dialog, &QFileDialog::filterSelected, dialog, [dialog, kinds, filters](const QString& filter) {
        dialog->setDefaultSuffix(kinds.at(std::max<qsizetype>(0, filters.indexOf(filter))).suffix);
    });
    connect(dialog, &QFileDialog::fileSelected, this,
            [this, inputs = m_window.inputs(), writer = std::move(writer)](const QString& name) {
                preferences::setExportFolder(QFileInfo(name).path());
                auto* const lane = new JobLane(this);
                connect(lane, &JobLane::failed, this, &Exporter::failed);
                emit started(*lane);
                lane->start([this, inputs, writer, name](const JobLane::Job& job) {
                    refuseToOverwrite(toPath(name), inputs);
                    writer(toPath(name), job.progress);
                    return [this, name] { emit saved(name); };
                });
                connect(lane, &JobLane::busyChanged, lane, &QObject::deleteLater);
            });
    dialog->open();
}

} // namespace fadescope

#pragma once

#include "app/gui/workspace.h"
#include "core/engine/survey/survey_export.h"
#include "widgets/map/map_scene.h"
#include "widgets/result_widget.h"

namespace fadescope {

/// Asks where a result should go, and writes it off the GUI thread. No export stops another.
class Exporter : public QObject {
    Q_OBJECT

public:
    Exporter(const Workspace& workspace, QWidget& window);

    void exportResult(ResultWidget& result, ExportFormat format);
    /// `part` goes into the file's name.
    void exportTable(const QString& part, const Table& table);
    /// Into a new folder.
    void saveSounding(const interference::SoundingPlan& plan, const sim::SoundingAir& air);
    /// What `analyze --json` prints.
    void exportFigures(const std::function<void(std::ostream&)>& writeJson);
    /// As SigMF, with the bursts as annotations.
    void saveSelection();
    void exportRoute(const SharedSurvey& display, survey::RouteFormat format);
    /// The logs that are open, which name the exports and must not be overwritten.
    void setLogs(std::vector<Path> logs) { m_logs = std::move(logs); }

signals:
    void started(fadescope::JobLane& lane);
    void saved(const QString& path);
    void failed(const fadescope::Notice& failure);

private:
    using Writer = std::function<void(const Path&, const Progress&)>;

    /// `writer` holds what was on screen when the user asked.
    void askAndWrite(const QString& part, const QString& kind, const QString& suffix, Writer writer);

    const Workspace& m_workspace;
    QWidget& m_window;
    QString m_folder;
    std::vector<Path> m_logs;
};

/// A file dialog asks before it replaces the file that was named, but knows nothing of the rest of a SigMF
/// pair.
void refuseUnconfirmedPair(const Path& named);

} // namespace fadescope

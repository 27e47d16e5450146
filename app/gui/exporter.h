#pragma once

#include "app/gui/workspace.h"
#include "core/engine/survey/survey_export.h"
#include "widgets/map/map_scene.h"
#include "widgets/result_widget.h"

namespace fadescope {

class MainWindow;

/// Asks where a result should go, and writes it off the GUI thread. No export stops another.
class Exporter : public QObject {
    Q_OBJECT

public:
    explicit Exporter(MainWindow& window);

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
    void exportReport();
    void saveWorkspace();

signals:
    void started(fadescope::JobLane& lane);
    void saved(const QString& path);
    void failed(const fadescope::Notice& failure);

private:
    using Writer = std::function<void(const Path&, const Progress&)>;

    struct FileKind {
        QString name;
        QString suffix;
    };

    /// `writer` holds what was on screen when the user asked. The first kind is offered first.
    void askAndWrite(const QString& part, const std::vector<FileKind>& kinds, Writer writer);

    MainWindow& m_window;
};

/// A file dialog asks before it replaces the file that was named, but knows nothing of the rest of a SigMF
/// pair.
void refuseUnconfirmedPair(const Path& named);

} // namespace fadescope

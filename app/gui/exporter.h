#pragma once

#include "app/gui/workspace.h"
#include "widgets/result_widget.h"

namespace fadescope {

/// Asks where a result should go, and writes it off the GUI thread. No export stops another.
class Exporter : public QObject {
    Q_OBJECT

public:
    Exporter(const Workspace& workspace, QWidget& window);

    void exportResult(ResultWidget& result, ExportFormat format);
    /// What `analyze --json` prints.
    void exportFigures(const std::function<void(std::ostream&)>& writeJson);
    /// As SigMF, with the bursts as annotations.
    void saveSelection();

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
};

/// A file dialog asks before it replaces the file that was named, but knows nothing of the rest of a SigMF
/// pair.
void refuseUnconfirmedPair(const Path& named);

} // namespace fadescope

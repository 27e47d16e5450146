#pragma once

#include "app/gui/main_window.h"

namespace fadescope {

/// Works a window that nobody watches: it waits for the results, and saves them.
class Unattended : public QObject {
public:
    explicit Unattended(MainWindow& window);

    /// The picture is saved even of a source that failed. Both then throw its Failure.
    void saveScreenshot(const Path& path, std::vector<Path> inputs);
    /// Returns the report's warnings.
    Notices saveReport(const Path& path, const ReportChoices& choices);

private:
    void waitUntil(const std::function<bool()>& isDone);
    void throwFailure() const;

    MainWindow& m_window;
    std::optional<Notice> m_failure;
};

} // namespace fadescope

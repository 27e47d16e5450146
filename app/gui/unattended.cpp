#include "app/gui/unattended.h"

#include "app/gui/report_writer.h"
#include "core/io/output_file.h"
#include "widgets/plots/plot.h"

#include <QBuffer>
#include <QEventLoop>

namespace fadescope {

Unattended::Unattended(MainWindow& window) : m_window(window)
{
    connect(&window, &MainWindow::failureShown, this, [this](const Notice& failure) { m_failure = failure; });
}

void Unattended::waitUntil(const std::function<bool()>& isDone)
{
    QEventLoop loop;
    QTimer poll;
    connect(&poll, &QTimer::timeout, this, [&] {
        if (isDone())
            loop.quit();
    });
    poll.start(50);
    loop.exec();
}

void Unattended::throwFailure() const
{
    if (m_failure)
        throw Failure(*m_failure);
}

void Unattended::saveScreenshot(const Path& path, std::vector<Path> inputs)
{
    m_window.show();
    waitUntil([this] { return m_window.isSettled(); });
    // A change of layout climbs one parent with each round of events.
    for (int depth = 0; depth < 8; ++depth)
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    for (Plot* const plot : m_window.findChildren<Plot*>())
        plot->redrawNow();
    QBuffer picture;
    m_window.grab().save(&picture, "PNG");
    std::ranges::copy(m_window.inputs(), std::back_inserter(inputs));
    refuseToOverwrite(path, inputs);
    writeFile(path, picture.data().toStdString());
    throwFailure();
}

Notices Unattended::saveReport(const Path& path, const ReportChoices& choices)
{
    waitUntil([this] {
        // A pipe and a replay end by themselves. A radio with no duration has had its time.
        const auto& radio = m_window.live().status().radio;
        if (radio && m_window.isSettled() && radio->kind != "stdin" && radio->kind != "replay")
            m_window.live().stop(true);
        return m_window.isSettled() && !m_window.live().isActive();
    });
    throwFailure();
    if (!m_window.hasSource())
        throw Failure(NoticeCode::NothingToReport);
    refuseToOverwrite(path, m_window.inputs());
    ReportOrder request = m_window.reportOrder();
    request.choices = choices;
    Notices warnings;
    JobLane lane;
    connect(&lane, &JobLane::failed, &m_window, &MainWindow::showFailure);
    lane.start([&](const JobLane::Job& job) {
        warnings = writeReport(path, request, job.progress);
        return [] {};
    });
    waitUntil([&] { return !lane.isBusy(); });
    throwFailure();
    return warnings;
}

} // namespace fadescope

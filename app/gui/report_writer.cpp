#include "app/gui/report_writer.h"

#include "core/io/iq/readers.h"
#include "core/io/output_file.h"
#include "widgets/report/report_html.h"
#include "widgets/report/report_pdf.h"
#include "widgets/report/report_pictures.h"

#include <future>

namespace fadescope {
namespace {

QImage drawnByGuiThread(const std::shared_ptr<const Report>& report, std::size_t place,
                        const Progress& progress)
{
    const auto task = std::make_shared<std::packaged_task<QImage()>>(
        [report, place] { return drawPicture(*report, report->pictures[place]); });
    std::future<QImage> picture = task->get_future();
    QMetaObject::invokeMethod(
        QCoreApplication::instance(), [task] { (*task)(); }, Qt::QueuedConnection);
    // The GUI thread may be waiting for this one to stop.
    while (picture.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready)
        progress.throwIfCancelled();
    return picture.get();
}

} // namespace

Notices writeReport(const Path& path, const ReportOrder& request, const Progress& progress)
{
    OutputFile file(path);
    const auto report = std::make_shared<const Report>(makeReport(request, progress.step(0, 0.7)));
    std::vector<QImage> pictures;
    while (pictures.size() < report->pictures.size()) {
        progress.throwIfCancelled();
        pictures.push_back(drawnByGuiThread(report, pictures.size(), progress));
        progress.report(0.7 + 0.2 * toDouble(pictures.size()) / toDouble(report->pictures.size()));
    }
    const bool isHtml = extensionOf(path).starts_with(".htm");
    file.write((isHtml ? htmlFileOf : pdfFileOf)(*report, pictures, progress).toStdString());
    progress.throwIfCancelled();
    file.commit();
    return report->warnings;
}

} // namespace fadescope

#include "core/engine/report/chapters.h"

namespace fadescope {

Report makeReport(const ReportOrder& request, const Progress& progress)
{
    Composer composer(request);
    composer.beginSection(Chapters::tr("Summary"));
    return composer.finish(request.recording      ? Chapters::ofRecording(composer, progress)
                           : request.isLevelTable ? Chapters::ofLevelTable(composer, progress)
                           : request.survey       ? Chapters::ofDrive(composer, progress)
                           : request.sweeps       ? Chapters::ofSweeps(composer)
                                                  : Chapters::ofMatrix(composer, progress));
}

void Chapters::attempt(Composer& composer, const std::function<void()>& add)
{
    try {
        add();
    } catch (const Failure& failure) {
        composer.addWarnings({failure.notice()});
    }
}

} // namespace fadescope

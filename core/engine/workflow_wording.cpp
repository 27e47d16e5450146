#include "core/engine/notice_wording.h"

namespace fadescope {

std::optional<Wording> NoticeWording::ofWorkflow(NoticeCode code)
{
    using enum NoticeCode;
    switch (code) {
    case ProgramMissing:
        return {{"missing", tr("%1 cannot be started: %2. Install Fadescope again.")}};
    case NothingToReport:
        return {{"needs-source", tr("A report needs a recording, logs or a matrix, and none is open.")}};
    case NoFilesInFolder:
        return {{"empty", tr("%1 holds no recordings or logs. Check the folder.")}};
    case CommandBrokeOff:
        return {{"broke-off", tr("%1: the command ended with status %2 and no result. %3")}};
    case BatchHadErrors:
        return {{"batch-errors", tr("Files that failed: %1 of %2. Their lines say why.")}};
    default:
        return std::nullopt;
    }
}

} // namespace fadescope

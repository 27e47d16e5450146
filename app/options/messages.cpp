#include "app/options/messages.h"

#include "core/engine/json_report.h"
#include "core/engine/notice_text.h"

#include <iostream>

namespace fadescope {

std::string printable(QString text)
{
    for (QChar& letter : text)
        letter = letter.category() == QChar::Other_Control ? QChar(' ') : letter;
    return text.toStdString();
}

void Messages::printWarnings(const Notices& warnings)
{
    for (const Notice& warning : warnings)
        std::cerr << printable(tr("warning: %1").arg(noticeText(warning)) +
                               (warning.code == NoticeCode::SeveralStreams
                                    ? ' ' + tr("--stream picks another.")
                                    : QString()))
                  << '\n';
}

void Messages::printError(const Notice& error)
{
    if (qEnvironmentVariableIsSet(batchVariable))
        writeErrorJson(std::cout, noticeKey(error.code), errorText(error).toStdString());
    else
        std::cerr << printable(tr("error: %1").arg(errorText(error))) << '\n';
}

QString Messages::errorText(const Notice& error)
{
    using enum NoticeCode;
    const auto with = [&](const QString& remedy) -> QString { return noticeText(error) + ' ' + remedy; };
    switch (error.code) {
    case UnknownRate:
    case StreamNeedsRate:
        return with(tr("Add --rate, such as --rate 2.4M."));
    case UnknownFormat:
    case StreamNeedsFormat:
        return with(tr("For example: --format cs16 --rate 2.4M."));
    case UnknownFormatLike:
        return with(
            tr("For example: --format %1 --rate 2.4M.").arg(QString::fromStdString(error.values.back())));
    case CalibrationNeedsGain:
        return with(tr("Add --gain."));
    case CalibrationNeedsCenter:
        return with(tr("Add --center."));
    case RadioSilent:
        return with(tr("--timeout allows a longer silence."));
    case OutputExists:
        return with(tr("--overwrite replaces it."));
    case WhichColumn:
        return with(tr("Add --column."));
    case UnknownColumns:
        return with(tr("Add --map, such as --map rsrp=COLUMN."));
    case SoundingUncalibrated:
        return with(tr("Add --full-scale."));
    case NeedsInput:
        return with(tr("Add --input."));
    case NeedsCalibration:
        return with(tr("Add --full-scale, or --cold and --enr."));
    case CalibrationNeedsTuning:
        return with(tr("Add --center and --gain."));
    default:
        return noticeText(error);
    }
}

} // namespace fadescope

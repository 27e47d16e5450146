#pragma once

#include "core/base/notice.h"

#include <QCoreApplication>

#include <optional>

namespace fadescope {

struct Wording {
    const char* key;
    QString sentence;
};

/// The sentences behind noticeText(). Each function knows one group of codes.
class NoticeWording {
    Q_DECLARE_TR_FUNCTIONS(NoticeWording)

public:
    static std::optional<Wording> ofSource(NoticeCode code);
    static std::optional<Wording> ofContainer(NoticeCode code);
    static std::optional<Wording> ofWorkflow(NoticeCode code);
    static std::optional<Wording> ofSettings(NoticeCode code);
    static std::optional<Wording> ofWarning(NoticeCode code);
    static std::optional<Wording> ofReason(NoticeCode code);
    static std::optional<Wording> ofLiveError(NoticeCode code);
    static std::optional<Wording> ofLiveWarning(NoticeCode code);
    static std::optional<Wording> ofPlanning(NoticeCode code);
    static std::optional<Wording> ofFading(NoticeCode code);
    static std::optional<Wording> ofSimulation(NoticeCode code);
    static std::optional<Wording> ofCells(NoticeCode code);
    static std::optional<Wording> ofLog(NoticeCode code);
    static std::optional<Wording> ofSurveyError(NoticeCode code);
    static std::optional<Wording> ofSurveyWarning(NoticeCode code);
    static std::optional<Wording> ofSkippedRow(NoticeCode code);
    static std::optional<Wording> ofMatrix(NoticeCode code);
    static std::optional<Wording> ofSounding(NoticeCode code);
    static std::optional<Wording> ofMessage(NoticeCode code);
};

} // namespace fadescope

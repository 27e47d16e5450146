#pragma once

#include "core/engine/figures.h"
#include "core/engine/live/session.h"
#include "core/engine/live/tone_calibration.h"

namespace fadescope {

/// Words the state of a live source once, for both programs. What there is nothing to say of is empty.
class LiveText {
    Q_DECLARE_TR_FUNCTIONS(LiveText)

public:
    static QString link(const LiveStatus& status);
    static QString recording(const RecordStatus& status);
    static QString log(const LogStatus& status);
    static QString losses(const Losses& lost);
    static Figures radio(const RadioInfo& radio);
    static Figures tone(const ToneCalibration& calibration);

    static QString ranges(const ValueRanges& offered, Unit unit);

private:
    static QString size(Index bytes);
};

} // namespace fadescope

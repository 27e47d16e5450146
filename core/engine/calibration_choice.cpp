#include "core/engine/calibration_choice.h"

#include "core/io/calibration_file.h"

namespace fadescope {

Calibration CalibrationChoice::resolve(const Recording& recording, Notices& warnings) const
{
    if (isRefused)
        return {};
    if (adc)
        return {fadescope::fullScaleDbm(*adc, gainDb.value_or(0))};
    if (tablePath)
        return {fadescope::fullScaleDbm(readCalibrationTable(*tablePath), recording.info.centerHz, gainDb,
                                        warnings)};
    return {fullScaleDbm ? fullScaleDbm : recording.info.fullScaleDbm};
}

} // namespace fadescope

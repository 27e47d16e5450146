#include "core/engine/live/live_calibration.h"

#include "core/io/calibration_file.h"

namespace fadescope {

LiveCalibration::LiveCalibration(const CalibrationChoice& choice, const RadioInfo& radio)
{
    const Tuning& tuning = radio.tuning;
    std::error_code ignored;
    if (choice.isRefused)
        return;
    if (choice.adc) {
        m_adcFullScaleDbm = fullScaleDbm(*choice.adc, 0);
    } else if (choice.tablePath) {
        m_table = readCalibrationTable(*choice.tablePath);
    } else if (choice.fullScaleDbm && tuning.gainDb) {
        m_table = {{}, {{tuning.centerHz.value_or(0), *tuning.gainDb, *choice.fullScaleDbm}}};
    } else if (radio.abilities && !choice.fullScaleDbm &&
               std::filesystem::exists(storedCalibrationPath(radio.device), ignored)) {
        // Only a radio that is tuned from here is known to be the same one, at the gain that it says.
        m_table = readCalibrationTable(storedCalibrationPath(radio.device));
        m_isStored = true;
    } else {
        m_fullScaleDbm = choice.fullScaleDbm ? choice.fullScaleDbm : radio.fullScaleDbm;
    }
}

Calibration LiveCalibration::resolve(const RadioInfo& radio, Notices& warnings) const
{
    const Tuning& tuning = radio.tuning;
    if (tuning.agc == true) {
        warnings.push_back({NoticeCode::AgcOn});
        return {};
    }
    if (m_adcFullScaleDbm)
        return {*m_adcFullScaleDbm - tuning.gainDb.value_or(0)};
    if (!m_table)
        return {m_fullScaleDbm};
    if (radio.abilities && !m_table->device.empty() && m_table->device != radio.device)
        warnings.push_back({NoticeCode::OtherDevice, {m_table->device, radio.device}});
    try {
        if (m_isStored && !(tuning.gainDb && tuning.centerHz))
            throw Failure(NoticeCode::CalibrationNeedsTuning);
        return {fullScaleDbm(*m_table, tuning.centerHz, tuning.gainDb, warnings)};
    } catch (const Failure& failure) {
        warnings.push_back(failure.notice());
        return {};
    }
}

} // namespace fadescope

#pragma once

#include "core/io/iq/recording.h"
#include "core/io/json_file.h"
#include "core/measure/calibration.h"

/// What the commands' JSON objects have in common.
namespace fadescope {

using ReportJson = nlohmann::ordered_json;

template <typename Value>
ReportJson orNull(const std::optional<Value>& value)
{
    return value ? ReportJson(*value) : ReportJson();
}

ReportJson decibelsJson(std::optional<double> decibels);
/// The schema, the source, the level unit and the warnings; and the radio of a live source.
ReportJson commonJson(const Recording& recording, const Calibration& calibration, const Notices& warnings);

} // namespace fadescope

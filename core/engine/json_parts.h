#pragma once

#include "core/io/export/table.h"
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

ReportJson cellJson(const TableCell& cell);
/// An object for each row, by the columns' keys.
ReportJson rowsJson(const Table& table);
ReportJson warningsJson(const Notices& warnings);
ReportJson decibelsJson(std::optional<double> decibels);
/// The schema, the source, the level unit and the warnings; and the radio of a live source.
ReportJson commonJson(const Recording& recording, const Calibration& calibration, const Notices& warnings);

} // namespace fadescope

#pragma once

#include "core/io/logs/table_columns.h"

/// Each reads one document. A log comes as a survey of its own, with its times as it gives them. They throw
/// Failure.
namespace fadescope::survey {

struct Track {
    std::string name;
    /// In UTC, in order of time.
    std::vector<Fix> fixes;
    bool hasDate = false;
};

/// Gives a log's readings the places that they lack, while there is still one for each row.
using Locator = std::function<void(Survey& part)>;

Survey readTableLog(const TextTable& table, const TableColumns& columns, const ColumnChoices& choices,
                    const Locator& locate, const Progress& progress);

bool isNemoLog(std::string_view head);
Survey readNemoLog(const Document& document, const Locator& locate, const Progress& progress);

bool isGpx(std::string_view head);
Track readGpx(const Document& document);

bool isNmea(std::string_view head);
/// `levels` gets the fixes that have a level behind their sentence.
Track readNmea(const Document& document, Survey& levels);

/// A table of positions with no times and no levels.
bool isSiteTable(const TableColumns& columns);
/// `near` is a place on the route, which tells latitude from longitude where there is no header.
std::vector<Site> readSites(const TextTable& table, const TableColumns& columns, Place near,
                            Notices& warnings);

} // namespace fadescope::survey

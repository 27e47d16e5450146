#pragma once

#include "core/io/logs/table_columns.h"

namespace fadescope::survey {

inline constexpr std::string_view demoDriveName = "demo:drive";

struct SurveyFiles {
    /// Logs, and among them any tracks and tables of sites.
    std::vector<Path> paths;
    /// These are read as tables of sites, whatever they look like.
    std::vector<Path> siteTables;
    /// The one site of every reading.
    std::optional<Place> site;
    ColumnChoices choices;
    /// For tables with these signatures, in place of `choices`.
    std::map<std::string, ColumnChoices> remembered;
    /// A log's clock less its track's. Empty: the time zone that makes them overlap.
    std::optional<double> trackOffsetSeconds;
};

/// The start of a table, for the user to say what its columns are.
struct TablePreview {
    std::string name;
    std::string signature;
    std::vector<std::string> names;
    /// For each column, the field that it is read as. Empty for none.
    std::vector<std::string> fields;
    std::vector<std::vector<std::string>> rows;
    ColumnChoices choices;
};

/// A table has no column that is known to be a level.
class UnknownColumns : public Failure {
public:
    UnknownColumns(std::vector<std::string> values, TablePreview table)
        : Failure(NoticeCode::UnknownColumns, std::move(values)), preview(std::move(table))
    {
    }

    TablePreview preview;
};

struct SurveyRead {
    Survey survey;
    /// Of each log that is a table.
    std::vector<TablePreview> previews;
};

/// Throws Failure, or Cancelled.
SurveyRead readSurvey(const SurveyFiles& files, const Progress& progress = {});

enum class TextKind {
    /// Times and levels, and nothing of where or of which cell.
    Levels,
    DriveLog,
    /// A track or a table of sites, which is of use only with a log.
    Companion,
};

/// For a file that is no recording. Throws Failure.
TextKind kindOfText(const Path& path);

} // namespace fadescope::survey

#pragma once

#include "core/engine/language.h"
#include "core/io/iq/recording.h"
#include "core/io/live/radio.h"
#include "core/io/logs/table_columns.h"
#include "widgets/theme.h"

namespace fadescope {

inline constexpr int preferencesFormatVersion = 1;

/// A file, with what the user had to say about it.
struct RecentFile {
    QString path;
    SourceOverrides overrides;
};

/// What the window remembers between runs. The format is in docs/formats.md.
namespace preferences {

/// Newest first.
std::vector<RecentFile> recentFiles();
void addRecentFile(const RecentFile& file);
void clearRecentFiles();

/// What was last chosen in the dialog for live sources.
RadioRequest lastRadio();
void setLastRadio(const RadioRequest& radio);

/// What the user has said of tables, by their signatures.
std::map<std::string, survey::ColumnChoices> columnChoices();
void rememberColumnChoices(const std::string& signature, const survey::ColumnChoices& choices);

/// Empty for no base map.
QString tileAddress();
void setTileAddress(const QString& address);

Language language();
void setLanguage(Language language);

/// Qt's own record of a window's place or a divider's. Empty where there is none.
QByteArray layout(const QString& part);
void setLayout(const QString& part, const QByteArray& state);

QString exportFolder();
void setExportFolder(const QString& folder);

/// Where the window leaves its workspace when it closes.
Path lastWorkspacePath();

ThemeChoice theme();
void setTheme(ThemeChoice choice);

} // namespace preferences
} // namespace fadescope

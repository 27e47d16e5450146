#pragma once

#include "app/options/option_values.h"
#include "app/options/source_options.h"
#include "core/engine/report/report.h"

namespace fadescope {

/// Any source with all of its settings, as the window and a report take them.
class WindowOptions {
    Q_DECLARE_TR_FUNCTIONS(WindowOptions)

public:
    /// The options write into this object. `reportOption` is the one that names the report's file.
    void addTo(CLI::App& command, const std::string& reportOption);
    /// After the parsing. Throws a usage error.
    void check(bool hasUser);
    /// For the first source.
    OpenRequest request() const;

    std::vector<std::string> sources;
    std::optional<Path> reportPath;
    ReportChoices report;
    bool wantsJson = false;

private:
    void checkWorkspace(bool hasUser) const;

    SourceOptions m_source;
    OpenRequest m_request;
    std::vector<const CLI::Option*> m_settingOptions;
};

/// For this process and those that it starts, before there is an application object.
void drawOffScreen();

} // namespace fadescope

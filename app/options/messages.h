#pragma once

#include "core/base/notice.h"

#include <QCoreApplication>

namespace fadescope {

/// Set for the commands that `batch` starts, which then print an error as JSON on standard output.
inline constexpr const char* batchVariable = "FADESCOPE_IN_BATCH";

/// What both programs say on standard error.
class Messages {
    Q_DECLARE_TR_FUNCTIONS(Messages)

public:
    static void printWarnings(const Notices& warnings);
    static void printError(const Notice& error);
    /// With the option that helps, if one does.
    static QString errorText(const Notice& error);
};

/// A file's own text may hold line breaks, or a terminal's escape codes.
std::string printable(QString text);

} // namespace fadescope

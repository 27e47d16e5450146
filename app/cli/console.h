#pragma once

#include "app/options/messages.h"
#include "core/engine/figures.h"
#include "core/io/export/table.h"

namespace fadescope {

/// What the commands print for people.
class Console {
    Q_DECLARE_TR_FUNCTIONS(Console)

public:
    static void printFigures(const QString& title, const Figures& figures);
    /// Prints the first `mostRows`, and says how to get the rest.
    static void printTable(const QString& title, const Table& table, Index mostRows);
    /// Throws Failure if standard output cannot be written.
    static void flushOutput();

    static QString sourceHelp();
    static QString jsonHelp();
};

/// A bar on standard error while it lives, if that is a terminal and the work takes a while.
class ProgressBar {
public:
    ProgressBar();
    ~ProgressBar();
    ProgressBar(const ProgressBar&) = delete;
    ProgressBar& operator=(const ProgressBar&) = delete;

    const Progress& progress() const { return m_progress; }

private:
    Progress m_progress;
    bool m_isShown = false;
};

} // namespace fadescope

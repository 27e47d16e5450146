#pragma once

#include "core/base/progress.h"
#include "core/io/input_file.h"

#include <vector>

namespace fadescope {

/// Text in rows and columns, however it was saved: with any separator, line ending or encoding, with quotes,
/// comments, empty rows, or a title above the header.
class TextTable {
public:
    static constexpr Index mostBytes = Index{1} << 30;
    /// `line` counts from 1. The cells are trimmed, and last until the call returns.
    using RowListener = std::function<void(Index line, std::span<const std::string_view> cells)>;

    /// `text` is UTF-8.
    explicit TextTable(std::string text);
    /// Throws Failure.
    static TextTable read(const Path& path);

    /// As many as there are columns. They are empty where the table has no header.
    const std::vector<std::string>& names() const { return m_names; }
    /// Every row under the header that has anything in it.
    void forEachRow(const RowListener& listener, const Progress& progress = {},
                    Index mostRows = std::numeric_limits<Index>::max()) const;

private:
    struct Line {
        std::size_t start = 0;
        Index number = 1;
    };

    class Cutter;
    void findSeparator();
    void findHeader();

    std::string m_text;
    /// A space stands for any run of them, and a line break for a table of one column.
    char m_separator = ',';
    std::size_t m_columns = 1;
    std::vector<std::string> m_names;
    Line m_firstRow;
};

/// Whether a file holds text, and so is a log and no recording.
bool isTextTable(const Path& path);

} // namespace fadescope

#pragma once

#include "core/base/samples.h"

#include <deque>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace fadescope {

/// Cuts one row after another into trimmed cells.
class RowCutter {
public:
    struct Line {
        std::size_t start = 0;
        Index number = 1;
    };

    /// As a separator, a space stands for any run of them, and a line break for a table of one column. Rows
    /// that start at `end` or later are left.
    RowCutter(std::string_view text, char separator, Line from, std::size_t end = std::string_view::npos);

    /// False at the end. Rows with nothing in them are passed over.
    bool next();
    bool isComment() const;
    Line following() const { return m_next; }
    /// The text ends in this row, with no line break.
    bool isUnfinished() const { return m_next.start > m_text.size(); }

    Line line;
    /// They last until the next row is cut.
    std::vector<std::string_view> cells;

private:
    bool isAtLineEnd(std::size_t at) const
    {
        return at == m_text.size() || m_text[at] == '\n' || m_text[at] == '\r';
    }
    bool endsCell(std::size_t at) const { return isAtLineEnd(at) || m_text[at] == m_separator; }
    /// Past the closing quote, or nothing if this one only stands in the text.
    std::optional<std::size_t> cutQuoted(std::size_t open);
    bool cutPlainRow();
    void cutRow();

    std::string_view m_text;
    char m_separator;
    Line m_next;
    std::size_t m_end;
    std::deque<std::string> m_unquoted;
};

std::string_view trimmedCell(std::string_view cell);

} // namespace fadescope

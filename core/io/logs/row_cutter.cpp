#include "core/io/logs/row_cutter.h"

#include "core/io/logs/cells.h"

#include <bit>
#include <cstring>

namespace fadescope {
namespace {

bool isBlank(char letter)
{
    return letter == ' ' || letter == '\t';
}

/// The top bit of every byte of `word` that is `letter`.
std::uint64_t bytesThatAre(std::uint64_t word, char letter)
{
    constexpr std::uint64_t lowBits = 0x7f7f7f7f7f7f7f7f;
    const std::uint64_t difference = word ^ (0x0101010101010101U * static_cast<unsigned char>(letter));
    return ~(((difference & lowBits) + lowBits) | difference | lowBits);
}

} // namespace

std::string_view trimmedCell(std::string_view cell)
{
    constexpr std::string_view hardSpace = "\u00a0";
    const auto isPlain = [](char letter) { return letter > ' ' && letter < 127; };
    if (cell.empty() || (isPlain(cell.front()) && isPlain(cell.back())))
        return cell;
    while (!cell.empty() && (isBlank(cell.front()) || cell.starts_with(hardSpace)))
        cell.remove_prefix(isBlank(cell.front()) ? 1 : hardSpace.size());
    while (!cell.empty() && (isBlank(cell.back()) || cell.ends_with(hardSpace)))
        cell.remove_suffix(isBlank(cell.back()) ? 1 : hardSpace.size());
    return cell;
}

RowCutter::RowCutter(std::string_view text, char separator, Line from, std::size_t end)
    : m_text(text), m_separator(separator), m_next(from), m_end(std::min(end, text.size()))
{
}

bool RowCutter::next()
{
    while (m_next.start < m_end) {
        line = m_next;
        if (!cutPlainRow())
            cutRow();
        if (!std::ranges::all_of(cells, &std::string_view::empty))
            return true;
    }
    return false;
}

bool RowCutter::isComment() const
{
    const std::string_view first = cells.front();
    return (first.starts_with('#') && !isMissingMark(first)) || first.starts_with("//") ||
           first.starts_with("```");
}

std::optional<std::size_t> RowCutter::cutQuoted(std::size_t open)
{
    constexpr std::size_t longestCell = 1 << 16;
    const std::string_view near = m_text.substr(0, open + longestCell);
    std::size_t close = near.find('"', open + 1);
    bool hasDoubled = false;
    for (; close != std::string_view::npos && near.substr(close, 2) == "\"\"";
         close = near.find('"', close + 2))
        hasDoubled = true;
    if (close == std::string_view::npos)
        return std::nullopt;
    std::size_t end = close + 1;
    while (!endsCell(end) && isBlank(m_text[end]))
        ++end;
    if (!endsCell(end))
        return std::nullopt;
    const std::string_view inside = m_text.substr(open + 1, close - open - 1);
    m_next.number += std::ranges::count(inside, '\n');
    if (hasDoubled) {
        std::string& plain = m_unquoted.emplace_back();
        for (std::size_t at = 0; at < inside.size(); at += inside[at] == '"' ? 2 : 1)
            plain += inside[at];
    }
    cells.push_back(trimmedCell(hasDoubled ? m_unquoted.back() : inside));
    return end;
}

/// The usual row, which has no quotes, eight bytes at a time.
bool RowCutter::cutPlainRow()
{
    if (m_separator == ' ' || std::endian::native != std::endian::little)
        return false;
    cells.clear();
    std::size_t start = m_next.start;
    for (std::size_t at = start; at + 8 < m_text.size(); at += 8) {
        std::uint64_t word = 0;
        std::memcpy(&word, m_text.data() + at, sizeof word);
        for (std::uint64_t marks = bytesThatAre(word, m_separator) | bytesThatAre(word, '\n') |
                                   bytesThatAre(word, '\r') | bytesThatAre(word, '"');
             marks != 0; marks &= marks - 1) {
            const std::size_t end = at + std::countr_zero(marks) / 8;
            const char mark = m_text[end];
            if (mark == '"')
                return false;
            cells.push_back(trimmedCell({m_text.data() + start, end - start}));
            start = end + 1;
            if (mark == '\n' || mark == '\r') {
                m_next = {start + (mark == '\r' && m_text[start] == '\n' ? 1 : 0), m_next.number + 1};
                return true;
            }
        }
    }
    return false;
}

void RowCutter::cutRow()
{
    cells.clear();
    m_unquoted.clear();
    std::size_t at = m_next.start;
    for (;; ++at) {
        while (at < m_text.size() && m_text[at] == ' ')
            ++at;
        if (m_separator == ' ' && isAtLineEnd(at))
            break;
        const auto afterQuote = at < m_text.size() && m_text[at] == '"' ? cutQuoted(at) : std::nullopt;
        const std::size_t start = at;
        for (at = afterQuote.value_or(at); !endsCell(at);)
            ++at;
        if (!afterQuote)
            cells.push_back(trimmedCell(m_text.substr(start, at - start)));
        if (isAtLineEnd(at))
            break;
    }
    m_next = {at + (m_text.substr(at, 2) == "\r\n" ? 2 : 1), m_next.number + 1};
}

} // namespace fadescope

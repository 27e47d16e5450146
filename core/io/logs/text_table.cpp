#include "core/io/logs/text_table.h"

#include "core/base/notice.h"
#include "core/io/iq/readers.h"
#include "core/io/logs/cells.h"

#include <deque>
#include <map>

namespace fadescope {
namespace {

constexpr int sniffedLines = 200;
constexpr std::size_t mostColumns = 16384;

bool isBlank(char letter)
{
    return letter == ' ' || letter == '\t';
}

std::string_view trimmedCell(std::string_view cell)
{
    constexpr std::string_view hardSpace = "\u00a0";
    while (!cell.empty() && (isBlank(cell.front()) || cell.starts_with(hardSpace)))
        cell.remove_prefix(isBlank(cell.front()) ? 1 : hardSpace.size());
    while (!cell.empty() && (isBlank(cell.back()) || cell.ends_with(hardSpace)))
        cell.remove_suffix(isBlank(cell.back()) ? 1 : hardSpace.size());
    return cell;
}

std::size_t filledCount(std::span<const std::string_view> cells)
{
    return cells.size() - std::ranges::count(cells, std::string_view());
}

bool holdsData(std::span<const std::string_view> cells)
{
    const auto values = std::ranges::count_if(
        cells, [](std::string_view cell) { return numberInCell(cell) || clockSecondsInCell(cell); });
    return 5 * std::size_t(values) > filledCount(cells);
}

} // namespace

/// Cuts one row after another into cells.
class TextTable::Cutter {
public:
    Cutter(std::string_view text, char separator, Line from)
        : m_text(text), m_separator(separator), m_next(from)
    {
    }

    /// False at the end. Rows with nothing in them are passed over.
    bool next()
    {
        while (m_next.start < m_text.size()) {
            line = m_next;
            cutRow();
            if (filledCount(cells) > 0)
                return true;
        }
        return false;
    }
    bool isComment() const { return cells.front().starts_with('#') || cells.front().starts_with("//"); }
    Line following() const { return m_next; }

    Line line;
    std::vector<std::string_view> cells;

private:
    bool isAtLineEnd(std::size_t at) const
    {
        return at == m_text.size() || m_text[at] == '\n' || m_text[at] == '\r';
    }
    bool endsCell(std::size_t at) const { return isAtLineEnd(at) || m_text[at] == m_separator; }

    /// Past the closing quote, or nothing if this one only stands in the text.
    std::optional<std::size_t> cutQuoted(std::size_t open)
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

    void cutRow()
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
            if (cells.size() > mostColumns)
                cells.pop_back();
            if (isAtLineEnd(at))
                break;
        }
        m_next = {at + (m_text.substr(at, 2) == "\r\n" ? 2 : 1), m_next.number + 1};
    }

    std::string_view m_text;
    char m_separator;
    Line m_next;
    std::deque<std::string> m_unquoted;
};

TextTable::TextTable(std::string text) : m_text(std::move(text))
{
    findSeparator();
    findHeader();
}

TextTable TextTable::read(const Path& path)
{
    if (InputFile(path).size() > mostBytes)
        throw Failure(NoticeCode::LogTooLarge, {path.string(), std::to_string(mostBytes >> 20)});
    return TextTable(readTextFile(path, mostBytes));
}

void TextTable::findSeparator()
{
    // The first that cuts nearly all rows alike. Commas come late, as they may be decimal ones.
    double bestShare = 0.45;
    m_separator = '\n';
    for (const char separator : {'\t', ';', '|', ',', ' '}) {
        std::map<std::size_t, int> rowsByWidth;
        int rows = 0;
        std::size_t headerWidth = 0;
        bool mayBeDecimals = true;
        for (Cutter cutter(m_text, separator, {}); rows < sniffedLines && cutter.next();) {
            if (cutter.isComment())
                continue;
            ++rowsByWidth[cutter.cells.size()];
            ++rows;
            if (!holdsData(cutter.cells))
                headerWidth = cutter.cells.size();
            else if (cutter.cells.size() > 2 ||
                     cutter.cells.front().find_first_of(".:") != std::string_view::npos ||
                     (cutter.cells.size() == 2 &&
                      cutter.cells.back().find_first_not_of("0123456789") != std::string_view::npos))
                mayBeDecimals = false;
        }
        const auto widest = std::ranges::max_element(
            rowsByWidth, {}, [](const auto& entry) { return entry.first > 1 ? entry.second : 0; });
        const bool isOneColumn = separator == ',' && mayBeDecimals && headerWidth < 2;
        if (rows == 0 || widest->first < 2 || isOneColumn)
            continue;
        if (const double share = toDouble(widest->second) / rows;
            share > bestShare + (m_separator == '\n' ? 0 : 0.2)) {
            bestShare = share;
            m_separator = separator;
            m_columns = widest->first;
        }
    }
}

void TextTable::findHeader()
{
    m_names.assign(m_columns, {});
    std::size_t bestFilled = 0;
    Cutter cutter(m_text, m_separator, {});
    for (int row = 0; row < sniffedLines && cutter.next(); ++row) {
        const std::size_t filled = filledCount(cutter.cells);
        const bool isWhole = 2 * cutter.cells.size() > m_columns && (filled > 1 || m_columns == 1);
        if (isWhole && holdsData(cutter.cells) && !cutter.isComment() &&
            filled >= std::min<std::size_t>(bestFilled, 2) &&
            (bestFilled > 0 || cutter.cells.size() >= m_columns)) {
            m_firstRow = bestFilled > 0 ? m_firstRow : cutter.line;
            return;
        }
        if (!isWhole || holdsData(cutter.cells) || filled < bestFilled)
            continue;
        const bool isUnits = bestFilled > 0 && std::ranges::all_of(cutter.cells, isUnitName);
        m_names.resize(std::max(m_columns, cutter.cells.size()));
        // NumPy writes its header as a comment.
        const bool skipsMark = m_separator == ' ' && cutter.cells.front() == "#";
        for (std::size_t column = 0; column + (skipsMark ? 1 : 0) < cutter.cells.size(); ++column) {
            std::string_view name = cutter.cells[column + (skipsMark ? 1 : 0)];
            name = column == 0 && name.starts_with('#') ? trimmedCell(name.substr(1)) : name;
            m_names[column] = (isUnits ? m_names[column] + ' ' : "") + std::string(name);
        }
        bestFilled = cutter.isComment() ? 1 : filled;
        m_firstRow = cutter.following();
    }
}

void TextTable::forEachRow(const RowListener& listener, const Progress& progress, Index mostRows) const
{
    Cutter cutter(m_text, m_separator, m_firstRow);
    for (Index rows = 0; rows < mostRows && cutter.next();) {
        if (cutter.isComment())
            continue;
        if (++rows % 65536 == 0) {
            progress.throwIfCancelled();
            progress.report(toDouble(cutter.line.start) / toDouble(m_text.size()));
        }
        listener(cutter.line.number, cutter.cells);
    }
}

bool isTextTable(const Path& path)
{
    const std::string extension = extensionOf(path);
    if (extension == ".csv" || extension == ".tsv")
        return true;
    std::error_code error;
    if (extension.starts_with(".sigmf") || readFileName(path).format ||
        !std::filesystem::is_regular_file(path, error) || std::filesystem::file_size(path, error) == 0)
        return false;
    const std::string head = InputFile(path).bytesAt(0, 4096);
    const bool isUtf16 = head.starts_with("\xff\xfe") || head.starts_with("\xfe\xff");
    const auto plain = std::ranges::count_if(head, [isUtf16](char letter) {
        return (letter >= ' ' && letter < 127) || letter == '\n' || letter == '\r' || letter == '\t' ||
               (isUtf16 && letter == 0);
    });
    const auto digits =
        std::ranges::count_if(head, [](char letter) { return letter >= '0' && letter <= '9'; });
    return toDouble(plain) > 0.95 * toDouble(head.size()) && toDouble(digits) > 0.1 * toDouble(head.size()) &&
           head.find_first_of("\r\n") != std::string::npos && !head.starts_with('{');
}

} // namespace fadescope

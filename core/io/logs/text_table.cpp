#include "core/io/logs/text_table.h"

#include "core/base/notice.h"
#include "core/io/logs/cells.h"
#include "core/io/logs/moment.h"
#include "core/io/text_encoding.h"

#include <map>

namespace fadescope {
namespace {

constexpr int sniffedLines = 200;

std::size_t filledCount(std::span<const std::string_view> cells)
{
    return cells.size() - std::ranges::count(cells, std::string_view());
}

bool holdsData(std::span<const std::string_view> cells)
{
    const auto values = std::ranges::count_if(cells, [](std::string_view cell) {
        return !cell.empty() && (numberInCell(cell) || isMissingMark(cell) || momentInCell(cell));
    });
    return 5 * std::size_t(values) > filledCount(cells);
}

/// Under a header: mostly known units, or words in brackets.
bool holdsUnits(std::span<const std::string_view> cells)
{
    const auto units = std::ranges::count_if(cells, [](std::string_view cell) {
        return !cell.empty() && (isUnitName(cell) || cell.starts_with('[') || cell.starts_with('('));
    });
    return 2 * std::size_t(units) > filledCount(cells);
}

/// How the first rows look when they are cut at one separator.
struct CutShape {
    CutShape(std::string_view head, char separator)
    {
        std::map<std::size_t, int> rowsByWidth;
        int rows = 0;
        int wideRows = 0;
        for (RowCutter cutter(head, separator, {}); rows < sniffedLines && cutter.next();) {
            const std::vector<std::string_view>& cells = cutter.cells;
            if (cutter.isComment())
                continue;
            ++rowsByWidth[cells.size()];
            ++rows;
            wideRows += cells.size() > 2 ? 1 : 0;
            if (!holdsData(cells))
                headerWidth = std::max(headerWidth, cells.size());
            else if (cells.size() > 2 || cells.front().find_first_of(".:") != std::string_view::npos ||
                     (cells.size() == 2 &&
                      cells.back().find_first_not_of("0123456789") != std::string_view::npos))
                mayBeDecimals = false;
        }
        for (int most = 0; const auto& [cells, count] : rowsByWidth)
            if (cells > 1 && count >= most) {
                most = count;
                width = cells;
                share = toDouble(count) / rows;
            }
        // Some writers leave off a row's last, empty cells.
        if (separator != ' ' && headerWidth >= width && rows > 0)
            share = std::max(share, 0.6 * wideRows / rows);
    }

    /// The commonest, and its share of the rows.
    std::size_t width = 1;
    double share = 0;
    std::size_t headerWidth = 0;
    bool mayBeDecimals = true;
};

} // namespace

TextTable::TextTable(Document document) : m_document(std::move(document))
{
    const std::string head = m_document.head(4 * longestRowBytes);
    findSeparator(head);
    findHeader(head);
    if (m_names.size() > mostColumns)
        throw Failure(NoticeCode::TooManyColumns,
                      {name(), std::to_string(m_names.size()), std::to_string(mostColumns)});
}

TextTable::TextTable(Document document, char separator)
    : m_document(std::move(document)), m_separator(separator), m_keepsComments(true)
{
}

TextTable TextTable::read(const Path& path)
{
    return TextTable(documentsIn(path).front());
}

void TextTable::findSeparator(std::string_view head)
{
    // The first that cuts nearly all rows alike. Commas come late, as they may be decimal ones.
    double shareToBeat = 0.45;
    bool cutsHeader = false;
    m_separator = '\n';
    for (const char separator : {'\t', ';', '|', ',', ' '}) {
        const CutShape shape(head, separator);
        const bool isOneColumn = separator == ',' && shape.mayBeDecimals && shape.headerWidth < 2;
        if (shape.share <= shareToBeat || isOneColumn || (cutsHeader && shape.headerWidth != shape.width))
            continue;
        shareToBeat = shape.share + 0.2;
        cutsHeader = shape.headerWidth > 1;
        m_separator = separator;
        m_columns = shape.width;
    }
}

void TextTable::findHeader(std::string_view head)
{
    constexpr int longestTitleLines = 40;
    std::size_t mostFilled = 0;
    RowCutter survey(head, m_separator, {});
    for (int row = 0; row < sniffedLines && survey.next(); ++row)
        mostFilled =
            std::max(mostFilled, survey.isComment() ? 0 : std::min(m_columns, filledCount(survey.cells)));

    m_names.assign(m_columns, {});
    std::size_t bestFilled = 0;
    bool hasData = false;
    RowCutter cutter(head, m_separator, {});
    for (int row = 0; row < (hasData ? longestTitleLines : sniffedLines) && cutter.next(); ++row) {
        const std::size_t filled = filledCount(cutter.cells);
        const bool isWide = 2 * filled > mostFilled && (filled > 1 || m_columns == 1);
        if (holdsData(cutter.cells)) {
            if (cutter.isComment() || (!isWide && bestFilled < mostFilled))
                continue;
            if (bestFilled >= mostFilled)
                return;
            if (!std::exchange(hasData, true) && bestFilled == 0)
                m_firstRow = cutter.line;
            continue;
        }
        // What looked like data was a title, if a whole header comes under it.
        const bool isUnits = bestFilled > 0 && !hasData && holdsUnits(cutter.cells);
        if (!isUnits && (!isWide || filled < bestFilled ||
                         (hasData && (filled < mostFilled || cutter.isComment() || m_columns == 1))))
            continue;
        hasData = false;
        if (!isUnits)
            m_names.clear();
        m_names.resize(std::max({m_columns, m_names.size(), cutter.cells.size()}));
        // NumPy writes its header as a comment.
        const bool skipsMark = m_separator == ' ' && cutter.cells.front() == "#";
        for (std::size_t column = 0; column + (skipsMark ? 1 : 0) < cutter.cells.size(); ++column) {
            std::string_view name = cutter.cells[column + (skipsMark ? 1 : 0)];
            name = column == 0 && name.starts_with('#') ? trimmedCell(name.substr(1)) : name;
            m_names[column] += isUnits && !name.empty() ? " [" + std::string(name) + ']' : std::string(name);
        }
        m_headerCells = isUnits ? m_headerCells : cutter.cells.size() - (skipsMark ? 1 : 0);
        bestFilled = cutter.isComment() ? 1 : std::max(bestFilled, filled);
        m_firstRow = cutter.following();
    }
}

TextTable::Piece TextTable::readPiece(Range bytes, bool startsRow, std::string& buffer,
                                      const std::function<bool(const RowCutter&)>& take) const
{
    const Index offset = bytes.begin - (startsRow ? 0 : 1);
    const std::string_view text = m_document.view(offset, bytes.end - offset + longestRowBytes + 2, buffer);
    std::size_t start = 0;
    if (!startsRow) {
        start = std::min(text.size(), text.find_first_of("\r\n"));
        start += text.substr(start, 2) == "\r\n" ? 2 : 1;
    }
    RowCutter cutter(text, m_separator, {start, 1}, bytes.end - offset);
    while (cutter.next()) {
        if (Index(cutter.following().start - cutter.line.start) > longestRowBytes)
            throw Failure(NoticeCode::LineTooLong, {name(), std::to_string(longestRowBytes >> 10)});
        if ((m_keepsComments || !cutter.isComment()) && !take(cutter))
            break;
    }
    return {{offset + Index(start), offset + Index(cutter.following().start)}, cutter.following().number - 1};
}

void TextTable::forEachRow(const RowListener& listener, const Progress& progress, Index mostRows) const
{
    std::string buffer;
    Index lines = m_firstRow.number - 1;
    for (auto next = Index(m_firstRow.start); next < bytes() && mostRows > 0;) {
        progress.throwIfCancelled();
        progress.report(toDouble(next) / toDouble(bytes()));
        const Piece piece = readPiece({next, next + pieceBytes}, true, buffer, [&](const RowCutter& row) {
            listener(lines + row.line.number, row.cells);
            return --mostRows > 0;
        });
        next = piece.bytes.end;
        lines += piece.lines;
    }
}

} // namespace fadescope

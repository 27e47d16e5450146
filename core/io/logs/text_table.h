#pragma once

#include "core/base/parallel.h"
#include "core/io/logs/document.h"
#include "core/io/logs/row_cutter.h"

namespace fadescope {

/// Text in rows and columns, however it was saved: with any separator, line ending or encoding, with quotes,
/// comments, empty rows, or a title above the header.
class TextTable {
public:
    static constexpr Index longestRowBytes = 1 << 18;
    /// Of a table with a header.
    static constexpr std::size_t mostColumns = 16'384;
    static constexpr Index pieceBytes = 1 << 21;
    /// `line` counts from 1. The cells are trimmed, and last until the call returns.
    using RowListener = std::function<void(Index line, std::span<const std::string_view> cells)>;

    explicit TextTable(Document document);
    /// For records that are no table: every line is a row, comments too.
    TextTable(Document document, char separator);
    /// The first in the file. Throws Failure.
    static TextTable read(const Path& path);

    const std::string& name() const { return m_document.name(); }
    Index bytes() const { return m_document.size(); }
    char separator() const { return m_separator; }
    /// As many as there are columns. They are empty where the table has no header.
    const std::vector<std::string>& names() const { return m_names; }
    /// Zero with no header.
    std::size_t headerCells() const { return m_headerCells; }
    /// Every row under the header that has anything in it.
    void forEachRow(const RowListener& listener, const Progress& progress = {},
                    Index mostRows = std::numeric_limits<Index>::max()) const;

    /// The same on all cores. Each piece of the text goes to a reader of its own from `makeReader()`, whose
    /// read(const RowCutter&) takes its rows. `consume(reader, linesBefore)` then gets the readers in order.
    template <typename MakeReader, typename Consume>
    void readInPieces(MakeReader makeReader, Consume consume, const Progress& progress) const;

private:
    struct Piece {
        Range bytes;
        Index lines = 0;
    };

    void findSeparator(std::string_view head);
    void findHeader(std::string_view head);
    /// The rows that start in `bytes`; from its first line break on, unless it `startsRow`. `take` may stop
    /// it.
    Piece readPiece(Range bytes, bool startsRow, std::string& buffer,
                    const std::function<bool(const RowCutter&)>& take) const;

    Document m_document;
    char m_separator = ',';
    bool m_keepsComments = false;
    std::size_t m_columns = 1;
    std::size_t m_headerCells = 0;
    std::vector<std::string> m_names;
    RowCutter::Line m_firstRow;
};

template <typename MakeReader, typename Consume>
void TextTable::readInPieces(MakeReader makeReader, Consume consume, const Progress& progress) const
{
    constexpr int mostThreads = 8;
    const Range all{Index(m_firstRow.start), bytes()};
    const auto read = [&](Range range, bool startsRow, std::string& buffer) {
        auto reader = makeReader();
        const Piece piece = readPiece(range, startsRow, buffer, [&](const RowCutter& row) {
            reader.read(row);
            return true;
        });
        return std::tuple(std::move(reader), piece, range.end);
    };
    Index next = all.begin;
    Index lines = m_firstRow.number - 1;
    std::string spare;
    forEachInOrder(
        divideRoundingUp(std::max<Index>(all.size(), 0), pieceBytes), threadCount(0, mostThreads), progress,
        [&] {
            return [&, buffer = std::string()](Index piece) mutable {
                return read(all.piece(piece, pieceBytes), piece == 0, buffer);
            };
        },
        [&](auto done) {
            const auto take = [&](auto& result) {
                consume(std::get<0>(result), lines);
                next = std::get<Piece>(result).bytes.end;
                lines += std::get<Piece>(result).lines;
            };
            if (std::get<Piece>(done).bytes.begin == next) {
                take(done);
                return;
            }
            // The line break that it started from lay inside quotes.
            auto again = read({next, std::max(next, std::get<Index>(done))}, true, spare);
            take(again);
        });
}

} // namespace fadescope

#include "core/engine/cells/cell_analysis.h"
#include "core/io/logs/cells.h"
#include "core/io/logs/text_table.h"

#include <QRegularExpression>

#include <set>

namespace fadescope {

std::vector<cells::wimax::Preamble> readPreambles(const Path& path)
{
    constexpr Index mostRows = 1000;
    const TextTable table = TextTable::read(path);
    std::vector<cells::wimax::Preamble> preambles = cells::wimax::standardPreambles();
    const auto named = std::ranges::find_if(table.names(), [](const std::string& name) {
        return std::ranges::count(wordsOfName(name), "index") > 0;
    });
    const std::size_t indexColumn = named == table.names().end() ? 0 : named - table.names().begin();
    Index rows = 0;
    const auto take = [&](std::span<const std::string_view> row) {
        const std::optional<double> index =
            indexColumn < row.size() ? numberInCell(row[indexColumn]) : std::nullopt;
        for (std::size_t column = 0;
             column < row.size() && index && std::abs(*index) < 1e6 && *index == std::floor(*index);
             ++column) {
            static const QRegularExpression ornament(R"(^\W*0[xX]|\W)");
            const QString digits =
                QString::fromUtf8(row[column].data(), std::ssize(row[column])).remove(ornament);
            if (const auto preamble = cells::wimax::preambleOf(toInt(*index), digits.toStdString())) {
                std::erase_if(preambles, [&](const cells::wimax::Preamble& old) {
                    return old.index == preamble->index && old.fftSize == preamble->fftSize;
                });
                preambles.push_back(*preamble);
                return ++rows <= mostRows;
            }
        }
        return false;
    };
    // A first series, being no number, may have passed for the header.
    take(std::vector<std::string_view>(table.names().begin(), table.names().end()));
    table.forEachRow([&](Index line, std::span<const std::string_view> row) {
        if (!take(row))
            throw Failure(NoticeCode::BadPreambleTable, {path.string(), std::to_string(line)});
    });
    if (rows == 0)
        throw Failure(NoticeCode::BadPreambleTable, {path.string(), "1"});
    return preambles;
}

std::optional<std::vector<int>> parseNumberList(const std::string& text, int greatest)
{
    static const QRegularExpression separator("[,;]");
    static const QRegularExpression item(
        R"(^\s*([0-9]{1,6})\s*(?:[-–:]\s*([0-9]{1,6})\s*(?::\s*([0-9]{1,6})\s*)?)?$)");
    std::set<int> numbers;
    for (const QString& part : QString::fromStdString(text).split(separator)) {
        const QRegularExpressionMatch match = item.match(part);
        const int first = match.captured(1).toInt();
        const int last = match.hasCaptured(2) ? match.captured(2).toInt() : first;
        const int step = match.hasCaptured(3) ? match.captured(3).toInt() : 1;
        if (!match.hasMatch() || last < first || last > greatest || step == 0)
            return std::nullopt;
        for (int number = first; number <= last; number += step)
            numbers.insert(number);
    }
    return std::vector(numbers.begin(), numbers.end());
}

} // namespace fadescope

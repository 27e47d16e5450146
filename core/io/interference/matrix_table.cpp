#include "core/io/interference/matrix_table.h"

#include "core/io/interference/matrix_columns.h"
#include "core/io/interference/table_shape.h"
#include "core/io/logs/cells.h"
#include "core/io/logs/log_values.h"
#include "core/io/logs/text_table.h"

#include <unordered_map>

namespace fadescope::interference {
namespace {

using Cells = std::span<const std::string_view>;

class MatrixReader {
public:
    MatrixReader(const Document& document, Notices& warnings)
        : m_lines(linesOf(document)), m_warnings(warnings)
    {
    }

    Matrix read(const Progress& progress)
    {
        const auto shape = shapeOf(m_lines);
        if (shape && shape->kind == TableShape::Pairs)
            readPairs(*shape, progress);
        else if (shape)
            readSquare(*shape, progress);
        if (m_matrix.pairs.empty())
            throw Failure(NoticeCode::NoPairs, {m_lines.name()});
        dropRepeats();
        if (m_matrix.isUnlabelled)
            guessMeasure();
        finishProbabilities();
        if (m_skipped > 0)
            m_warnings.push_back(
                {NoticeCode::ValuesSkipped,
                 {m_lines.name(), std::to_string(m_skipped), std::to_string(m_firstSkipped)}});
        return std::move(m_matrix);
    }

private:
    void skip(Index line) { m_firstSkipped = m_skipped++ == 0 ? line : m_firstSkipped; }

    double valueAt(Index line, Cells cells, int place)
    {
        if (place == none || place >= std::ssize(cells) || isMissingMark(cells[place]))
            return unmeasured;
        m_hasPercentSigns |= cells[place].ends_with('%');
        const auto value = valueInCell(cells[place]);
        if (value && std::abs(*value) < 1e15)
            return *value;
        skip(line);
        return unmeasured;
    }

    /// Counts are whole, so a mark in one parts its thousands.
    double countAt(Index line, Cells cells, int place)
    {
        const double value = valueAt(line, cells, place);
        return std::isnan(value) ||
                       (m_lines.separator() == ',' && cells[place].find('.') != std::string_view::npos)
                   ? value
                   : groupedNumberInCell(cells[place],
                                         cells[place].find(',') != std::string_view::npos ? ',' : '.')
                         .value_or(value);
    }

    int nodeOf(const std::string& id)
    {
        const auto [entry, isNew] = m_numbers.try_emplace(id, toInt(m_matrix.nodes.size()));
        if (m_numbers.size() > mostNodes || std::ssize(m_matrix.pairs) > mostPairs)
            throw Failure(NoticeCode::MatrixTooLarge, {std::to_string(mostNodes), std::to_string(mostPairs)});
        if (!isNew)
            return entry->second;
        survey::Cell& cell = m_matrix.nodes.emplace_back(Node{id}).cell;
        if (const std::size_t slash = id.find('/'); slash != std::string::npos) {
            cell.channel = survey::countInCell(id.substr(0, slash), survey::lastChannel);
            cell.code =
                cell.channel == none
                    ? none
                    : survey::countInCell(id.substr(slash + 1, id.find('@') - slash - 1), survey::lastCode);
        }
        return entry->second;
    }

    void readPairs(const TableShape& shape, const Progress& progress)
    {
        const PairColumns columns(std::vector<std::string_view>(shape.header.begin(), shape.header.end()));
        for (const auto& [measure, name] : measureNames)
            if (columns.measures.at(toInt(measure)).place != none)
                m_matrix.measures.push_back(measure);
        m_matrix.isUnlabelled = m_matrix.measures.empty();
        m_matrix.thresholdDb = columns.thresholdDb;
        m_matrix.levelUnit = columns.levelUnit;
        m_probabilities = columns.measures.front();
        m_lines.forEachRow(
            [&](Index line, Cells cells) {
                if (line > shape.headerLine && !cells.front().starts_with("# ") &&
                    !std::ranges::equal(cells, shape.header))
                    readPair(columns, line, cells);
            },
            progress);
    }

    void readPair(const PairColumns& columns, Index line, Cells cells)
    {
        const auto at = [&](int place) {
            return place != none && place < std::ssize(cells) ? cells[place] : std::string_view();
        };
        Pair pair{.deviationDb = valueAt(line, cells, columns.deviation),
                  .outOf = countAt(line, cells, columns.outOf),
                  .isUnderNoise = survey::saysYes(at(columns.underNoise)),
                  .isLink = survey::saysYes(at(columns.link))};
        for (const auto& [measure, name] : measureNames) {
            const ValueColumn& column = columns.measures.at(toInt(measure));
            pair[measure] = measure == Measure::Samples
                                ? countAt(line, cells, column.place)
                                : valueAt(line, cells, column.place) * (column.isLoss ? -1 : 1);
        }
        if (m_matrix.isUnlabelled)
            pair.values.fill(valueAt(line, cells, columns.unlabelled));
        else if (std::isnan(pair.outOf))
            pair.outOf = pair[Measure::Samples];
        const double thresholdDb = valueAt(line, cells, columns.threshold);
        if (!std::isnan(thresholdDb) && m_matrix.pairs.empty())
            m_matrix.thresholdDb = thresholdDb;
        if (at(columns.victim).empty() || at(columns.interferer).empty() ||
            (!std::isnan(thresholdDb) && thresholdDb != m_matrix.thresholdDb))
            return skip(line);
        const int channel = survey::countInCell(at(columns.channel), survey::lastChannel);
        const auto nodeAt = [&](int place) {
            const std::string id = idInCell(at(place));
            const bool isCode = channel != none && survey::countInCell(id, survey::lastCode) != none;
            const int node = nodeOf(isCode ? std::to_string(channel) + '/' + id : id);
            if (const auto technology = survey::technologyInCell(at(columns.technology)))
                m_matrix.nodes[node].cell.technology = *technology;
            return node;
        };
        pair.victim = nodeAt(columns.victim);
        pair.interferer = nodeAt(columns.interferer);
        const bool hasValue =
            std::ranges::any_of(pair.values, [](double value) { return !std::isnan(value); });
        if (pair.victim == pair.interferer)
            ++m_selfPairs;
        else if (hasValue || pair.isUnderNoise)
            m_matrix.pairs.push_back(pair);
    }

    void readSquare(const TableShape& shape, const Progress& progress)
    {
        const bool isBare = shape.kind == TableShape::BareSquare;
        const std::string corner = isBare ? "" : shape.header.front();
        const auto measure = measureNamed(corner);
        m_matrix.isUnlabelled = !measure;
        if (measure)
            m_matrix.measures = {*measure};
        const PairColumns named(std::array{std::string_view(corner)});
        const bool isLoss = named.measures.at(toInt(Measure::PathGain)).isLoss;
        m_matrix.thresholdDb = named.thresholdDb;
        m_matrix.levelUnit = named.levelUnit;
        m_probabilities = named.measures.front();
        const bool isTurned = namesInterferers(corner.substr(0, corner.find_first_of("\\/")));
        std::vector<int> columns;
        std::size_t rows = 0;
        m_lines.forEachRow(
            [&](Index line, Cells cells) {
                if (line <= shape.headerLine || cells.size() < 2 || namesTotal(cells.front()))
                    return;
                // R writes no corner.
                const bool hasCorner = !isBare && (cells.size() <= shape.header.size() || corner.empty());
                for (std::size_t at = hasCorner ? 1 : 0; rows == 0 && at < shape.header.size(); ++at)
                    columns.push_back(shape.header[at].empty() || namesTotal(shape.header[at])
                                          ? none
                                          : nodeOf(idInCell(shape.header[at])));
                const int own = !isBare                 ? nodeOf(idInCell(cells.front()))
                                : rows < columns.size() ? columns[rows]
                                                        : none;
                ++rows;
                for (int column = 0; column < std::ssize(columns) && own != none; ++column) {
                    Pair pair{isTurned ? columns[column] : own, isTurned ? own : columns[column]};
                    const double value = columns[column] == none || columns[column] == own
                                             ? unmeasured
                                             : valueAt(line, cells, column + (isBare ? 0 : 1));
                    if (measure)
                        pair[*measure] = isLoss ? -value : value;
                    else
                        pair.values.fill(value);
                    if (!std::isnan(value))
                        m_matrix.pairs.push_back(pair);
                }
            },
            progress);
    }

    void dropRepeats()
    {
        m_matrix.sortPairs();
        const auto end =
            std::unique(m_matrix.pairs.begin(), m_matrix.pairs.end(), [](const Pair& one, const Pair& other) {
                return one.victim == other.victim && one.interferer == other.interferer;
            });
        if (const Index count = m_matrix.pairs.end() - end + m_selfPairs; count > 0)
            m_warnings.push_back({NoticeCode::PairsRepeated, {m_lines.name(), std::to_string(count)}});
        m_matrix.pairs.erase(end, m_matrix.pairs.end());
    }

    void guessMeasure()
    {
        using enum Measure;
        const auto [least, most] =
            std::ranges::minmax(m_matrix.pairs, {}, [](const Pair& pair) { return pair[Level]; });
        const Measure likeliest = most[Level] < -20   ? Level
                                  : least[Level] < 0  ? MeanRatio
                                  : most[Level] <= 1  ? Probability
                                  : most[Level] > 100 ? Samples
                                  : most[Level] > 60  ? Probability
                                                      : MeanRatio;
        m_matrix.measures = {likeliest};
        for (const Measure measure : {Probability, MeanRatio, Level, PathGain, Samples})
            if (measure != likeliest && (measure != Probability || (least[Level] >= 0 && most[Level] <= 100)))
                m_matrix.measures.push_back(measure);
    }

    void finishProbabilities()
    {
        using enum Measure;
        if (!m_matrix.has(Probability)) {
            if (!m_matrix.isUnlabelled && m_matrix.setThreshold(usualThresholdDb))
                m_matrix.measures.insert(m_matrix.measures.begin(), Probability);
            return;
        }
        // Shares that were summed may come to a hair over 1.
        constexpr double almostOne = 1 + 1e-6;
        const bool isPercent =
            !m_hasPercentSigns &&
            (m_probabilities.isPercent || std::ranges::any_of(m_matrix.pairs, [](const Pair& pair) {
                 return pair[Probability] > almostOne && pair[Probability] <= 100;
             }));
        Index impossible = 0;
        for (Pair& pair : m_matrix.pairs) {
            double& share = pair[Probability] /= isPercent ? 100 : 1;
            const bool isImpossible = share < 0 || share > almostOne;
            impossible += isImpossible ? 1 : 0;
            share = isImpossible                   ? unmeasured
                    : m_probabilities.isComplement ? 1 - std::min(share, 1.0)
                                                   : std::min(share, 1.0);
        }
        if (impossible > 0)
            m_warnings.push_back(
                {NoticeCode::NotProbabilities, {m_lines.name(), std::to_string(impossible)}});
    }

    TextTable m_lines;
    Notices& m_warnings;
    Matrix m_matrix{Origin::Table};
    std::unordered_map<std::string, int> m_numbers;
    ValueColumn m_probabilities;
    bool m_hasPercentSigns = false;
    Index m_selfPairs = 0;
    Index m_skipped = 0;
    Index m_firstSkipped = 0;
};

} // namespace

bool isMatrixTable(const Document& document)
{
    return shapeOf(linesOf(document)).has_value();
}

Matrix readMatrixTable(const Document& document, Notices& warnings, const Progress& progress)
{
    return MatrixReader(document, warnings).read(progress);
}

} // namespace fadescope::interference

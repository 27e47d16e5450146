#include "core/engine/interference/matrix_text.h"

namespace fadescope::interference {
namespace {

struct PairColumn {
    TableColumn column;
    std::function<TableCell(const Pair&)> cell;
};

TableCell numberCell(std::optional<double> value, bool isDecibels)
{
    if (!value || std::isnan(*value))
        return {};
    return isDecibels ? std::round(1e4 * *value) / 1e4 : *value;
}

TableCell cellOfPair(const Pair& pair, Measure measure)
{
    return numberCell(pair.shown(measure), measure != Measure::Probability && measure != Measure::Samples);
}

PairColumn valueColumn(const Matrix& matrix, Measure measure)
{
    return {MatrixText::columnOf(matrix, measure),
            [measure](const Pair& pair) { return cellOfPair(pair, measure); }};
}

/// The two names, and then these.
Table tableOfPairs(const SharedMatrix& report, Index rows, std::vector<PairColumn> columns)
{
    Table table{{{"victim", MatrixText::tr("Victim").toStdString()},
                 {"interferer", MatrixText::tr("Interferer").toStdString()}},
                rows};
    std::ranges::transform(columns, std::back_inserter(table.columns), &PairColumn::column);
    table.cell = [report, columns = std::move(columns)](Index row, int column) {
        const Pair& pair = report->matrix.pairs[report->pairs[row]];
        return column < 2 ? TableCell(report->idOf(column == 0 ? pair.victim : pair.interferer))
                          : columns[column - 2].cell(pair);
    };
    return table;
}

bool hasDenominators(const Matrix& matrix)
{
    return matrix.origin == Origin::Logs || matrix.origin == Origin::Cells ||
           std::ranges::any_of(matrix.pairs, [](const Pair& pair) {
               return !std::isnan(pair.outOf) && pair.outOf != pair[Measure::Samples];
           });
}

PairColumn denominatorColumn()
{
    return {{"out_of", MatrixText::tr("Out of").toStdString(), 0},
            [](const Pair& pair) { return numberCell(pair.outOf, false); }};
}

} // namespace

QString MatrixText::title(Measure measure)
{
    return QStringList{tr("Probability"), tr("Mean C/I"), tr("Received level"),
                       tr("Path gain"),   tr("Samples"),  tr("Sounding CINR")}
        .at(toInt(measure));
}

QString MatrixText::title(Order order)
{
    return QStringList{tr("By name"), tr("By severity"), tr("By cluster")}.at(toInt(order));
}

QString MatrixText::title(ConflictKind kind)
{
    return QStringList{tr("Collision"), tr("Confusion"), tr("Mod 6"), tr("Mod 3")}.at(toInt(kind));
}

QString MatrixText::fullTitle(const Matrix& matrix, Measure measure)
{
    if (measure == Measure::Probability && matrix.thresholdDb)
        return tr("C/I under %1 dB (%)").arg(*matrix.thresholdDb);
    return QString::fromStdString(columnOf(matrix, measure).title);
}

QString MatrixText::denominator(const Matrix& matrix)
{
    switch (matrix.origin) {
    case Origin::Logs:
        return tr("A probability is a share of all samples that the victim serves. A neighbour that is not "
                  "reported counts as harmless.");
    case Origin::Cells:
        return tr("A probability is a share of the readings in which the victim was heard, as if it served.");
    case Origin::Sounding:
        return tr("A probability is a share of the bands in which the pair was sounded. C is a relay’s "
                  "parent, or a base station’s weakest relay.");
    case Origin::Table:
        break;
    }
    return tr("Probabilities are the table’s own. For another threshold, they follow a normal law with its "
              "mean and deviation.");
}

TableColumn MatrixText::columnOf(const Matrix& matrix, Measure measure)
{
    const auto inUnit = [&](const std::string& key, const std::string& unit) {
        return TableColumn{key + '_' + toLowerAscii(unit),
                           tr("%1 (%2)").arg(title(measure), QString::fromStdString(unit)).toStdString(), 1};
    };
    switch (measure) {
    case Measure::Probability:
        return {"probability", tr("Probability (%)").toStdString(), 1, 100};
    case Measure::MeanRatio:
        return inUnit("mean_ci", "dB");
    case Measure::Level:
        return inUnit("level", matrix.levelUnit);
    case Measure::PathGain:
        return inUnit("path_gain", "dB");
    case Measure::Cinr:
        return inUnit("cinr", "dB");
    case Measure::Samples:
        break;
    }
    return {"samples", title(measure).toStdString(), 0};
}

QString MatrixText::valueText(const Matrix& matrix, const Pair& pair, Measure measure)
{
    const auto value = pair.shown(measure);
    if (!value)
        return pair.isUnderNoise ? tr("under the noise") : tr("not measured");
    if (measure == Measure::Probability)
        return FigureText::percent(value);
    if (measure == Measure::Samples)
        return QString::fromStdString(formatNumber(*value));
    return FigureText::decibels(value, measure == Measure::Level ? matrix.levelUnit : "dB", 1);
}

QString MatrixText::pairTitle(const Matrix& matrix, const Pair& pair)
{
    return tr("%1 ← %2").arg(QString::fromStdString(matrix.nodes[pair.victim].id),
                             QString::fromStdString(matrix.nodes[pair.interferer].id));
}

QString MatrixText::pairLine(const MatrixReport& report, const Pair& pair)
{
    const Matrix& matrix = report.matrix;
    QString line = tr("%1: %2").arg(pairTitle(matrix, pair), valueText(matrix, pair, report.measure));
    if (report.measure == Measure::Probability && !std::isnan(pair.outOf + pair[Measure::Probability]))
        line = tr("%1 of %2").arg(line).arg(pair.outOf, 0, 'f', 0);
    for (const Measure measure : report.columns())
        if (measure != report.measure && pair.shown(measure) &&
            (measure == Measure::MeanRatio || measure == Measure::Level))
            line += " · " + (measure == Measure::Level ? tr("level %1") : tr("mean C/I %1"))
                                .arg(valueText(matrix, pair, measure));
    return line;
}

Figures MatrixText::headline(const MatrixReport* report)
{
    const QString nothing = FigureText::decibels(std::nullopt);
    Figures figures{{tr("Cells"), nothing, tr("All that serve, or are heard on a serving cell’s carrier.")},
                    {tr("Pairs"), nothing, tr("Those that were observed. Each direction counts.")},
                    {tr("Worst: victim ← interferer"), nothing,
                     tr("By the chosen measure. Probabilities rank by the samples that they stand for.")}};
    if (report == nullptr)
        return figures;
    const Matrix& matrix = report->matrix;
    figures[0].value = QString::number(matrix.nodes.size());
    figures[1].value = QString::number(matrix.pairs.size());
    if (report->rankedCount > 0) {
        const Pair& worst = matrix.pairs[report->pairs.front()];
        figures[2].value = pairTitle(matrix, worst);
        const bool isShare = report->measure == Measure::Probability;
        figures.push_back({isShare && matrix.thresholdDb ? tr("C/I under %1 dB").arg(*matrix.thresholdDb)
                                                         : title(report->measure),
                           valueText(matrix, worst, report->measure),
                           isShare ? denominator(matrix) : tr("Of that pair.")});
    }
    if (report->sounding() != nullptr) {
        figures[0] = {tr("Stations"), figures[0].value, tr("Relays, and sectors of base stations.")};
        figures.push_back({tr("Under the noise"),
                           QString::number(std::ranges::count(matrix.pairs, true, &Pair::isUnderNoise)),
                           tr("Pairs whose sounding signals have a CINR below 0 dB.")});
    } else if (std::ranges::any_of(matrix.nodes, [](const Node& node) { return node.cell.code != none; })) {
        figures.push_back({tr("PCI conflicts"), QString::number(report->conflicts.size()),
                           tr("Cells that overlap, and whose codes are equal, or equal modulo 3 or 6.")});
    }
    return figures;
}

Table MatrixText::pairs(const SharedMatrix& report)
{
    const Matrix& matrix = report->matrix;
    std::vector<PairColumn> columns;
    for (const Measure measure : report->columns())
        columns.push_back(valueColumn(matrix, measure));
    const auto any = [&](auto isSo) { return std::ranges::any_of(matrix.pairs, isSo); };
    if (any([](const Pair& pair) { return !std::isnan(pair.deviationDb); }))
        columns.push_back({{"deviation_db", tr("σ (dB)").toStdString(), 1},
                           [](const Pair& pair) { return numberCell(pair.deviationDb, true); }});
    if (hasDenominators(matrix))
        columns.push_back(denominatorColumn());
    if (matrix.thresholdDb && matrix.has(Measure::Probability))
        columns.push_back({{"threshold_db", tr("Threshold (dB)").toStdString(), 1},
                           [value = *matrix.thresholdDb](const Pair&) { return value; }});
    if (matrix.origin != Origin::Cells && std::ranges::any_of(matrix.nodes, [](const Node& node) {
            return node.cell.technology != survey::Technology::Unknown;
        }))
        columns.push_back(
            {{"technology", tr("Technology").toStdString()}, [nodes = &matrix.nodes](const Pair& pair) {
                 return nameIn(survey::technologyNames, (*nodes)[pair.victim].cell.technology);
             }});
    for (const auto& [key, name, flag] :
         {std::tuple("under_noise", tr("Under the noise"), &Pair::isUnderNoise),
          {"link", tr("Link"), &Pair::isLink}})
        if (matrix.origin == Origin::Sounding || any(flag))
            columns.push_back({{key, name.toStdString(), 0},
                               [isSet = flag](const Pair& pair) { return pair.*isSet ? 1.0 : 0.0; }});
    return tableOfPairs(report, std::ssize(report->pairs), std::move(columns));
}

Table MatrixText::worstPairs(const SharedMatrix& report)
{
    const Matrix& matrix = report->matrix;
    const std::vector<Measure> known = report->columns();
    std::vector<PairColumn> columns{valueColumn(matrix, report->measure)};
    const bool isShare = report->measure == Measure::Probability && hasDenominators(matrix);
    if (isShare)
        columns.push_back(denominatorColumn());
    for (const Measure measure : {Measure::MeanRatio, Measure::Samples})
        if (measure != report->measure && std::ranges::count(known, measure) > 0 && columns.size() < 3)
            columns.push_back(valueColumn(matrix, measure));
    return tableOfPairs(report, report->rankedCount, std::move(columns));
}

Table MatrixText::square(const SharedMatrix& report)
{
    const Matrix& matrix = report->matrix;
    if (std::ssize(report->nodes) > mostSquareNodes)
        throw Failure(NoticeCode::SquareTooLarge,
                      {std::to_string(report->nodes.size()), std::to_string(mostSquareNodes)});
    TableColumn column = columnOf(matrix, report->measure);
    Table table{{{column.key}}, std::ssize(report->nodes)};
    for (const int node : report->nodes) {
        column.key = column.title = report->idOf(node);
        table.columns.push_back(column);
    }
    table.cell = [report](Index row, int place) -> TableCell {
        if (place == 0)
            return report->idOf(report->nodes[row]);
        const Pair* const pair = report->matrix.find(report->nodes[row], report->nodes[place - 1]);
        return pair == nullptr ? TableCell() : cellOfPair(*pair, report->measure);
    };
    return table;
}

Table MatrixText::conflicts(const SharedMatrix& report)
{
    const bool isCounted =
        std::ranges::any_of(report->matrix.pairs, [](const Pair& pair) { return !std::isnan(pair.outOf); });
    return {{{"kind", tr("Conflict").toStdString()},
             {"first", tr("Cell").toStdString()},
             {"second", tr("With").toStdString()},
             {"overlap", (isCounted ? tr("Samples") : tr("Overlap")).toStdString(), isCounted ? 0 : 2}},
            std::ssize(report->conflicts),
            [report](Index row, int column) {
                const Conflict& conflict = report->conflicts[row];
                return std::array<TableCell, 4>{title(conflict.kind).toStdString(), conflict.first,
                                                conflict.second, numberCell(conflict.overlap, true)}
                    .at(column);
            }};
}

} // namespace fadescope::interference

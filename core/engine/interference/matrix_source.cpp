#include "core/engine/interference/matrix_source.h"

#include "core/cells/search.h"
#include "core/interference/survey_matrix.h"
#include "core/io/file_kind.h"
#include "core/io/interference/matrix_table.h"
#include "core/io/interference/network_table.h"
#include "core/io/interference/sounding_files.h"
#include "core/io/logs/log_readers.h"

namespace fadescope::interference {
namespace {

/// The carriers are numbered as they come. Where there are several, an id starts with its frequency.
std::vector<Node> nodesOfCells(const CellReport& report)
{
    std::vector<const MeasuredCell*> carriers;
    std::vector<Node> nodes;
    for (const MeasuredCell& cell : report.cells) {
        const auto carrier = std::ranges::find_if(carriers, [&](const MeasuredCell* first) {
            return first->isLte() == cell.isLte() &&
                   std::abs(first->offsetHz - cell.offsetHz) < cells::sameCarrierHz;
        });
        nodes.push_back({std::to_string(cell.identity.number()),
                         {survey::Technology::Lte, toInt(carrier - carriers.begin()),
                          cell.isLte() ? cell.identity.number() : none}});
        if (carrier == carriers.end())
            carriers.push_back(&cell);
    }
    for (std::size_t at = 0; at < nodes.size() && carriers.size() > 1; ++at) {
        const double hertz =
            report.recording.info.centerHz.value_or(0) + carriers[nodes[at].cell.channel]->offsetHz;
        nodes[at].id = formatFixed(hertz / 1e6, 1) + "MHz/" + nodes[at].id;
    }
    return nodes;
}

/// Its level in the reading that is nearest in time, if it was heard then.
std::optional<double> levelNear(const MeasuredCell& cell, double seconds)
{
    const auto point =
        std::ranges::lower_bound(cell.history, seconds - 0.501 * cell.readingSeconds, {}, &CellPoint::place);
    return point != cell.history.end() && point->place <= seconds + 0.501 * cell.readingSeconds
               ? point->levels.ownDbfs
               : std::nullopt;
}

} // namespace

MatrixFile kindOfMatrixFile(const Path& path)
{
    constexpr Index largestUnpackedTwiceBytes = 1 << 23;
    constexpr Index peekedBytes = 1 << 21;
    if (valueIn(soundingDemos, path.string()))
        return MatrixFile::Network;
    if (isSoundingPlan(path))
        return MatrixFile::Plan;
    if (path.string().starts_with("demo:") || kindOfFile(path) != FileKind::Log)
        return MatrixFile::None;
    const InputFile file(path);
    const bool isWhole = isPacked(file.bytesAt(0, 512));
    if (isWhole && file.size() > largestUnpackedTwiceBytes)
        return MatrixFile::None;
    const Document document =
        isWhole ? documentsIn(path).front() : Document(path.string(), file.bytesAt(0, peekedBytes));
    return isMatrixTable(document)    ? MatrixFile::Table
           : isNetworkTable(document) ? MatrixFile::Network
                                      : MatrixFile::None;
}

Stations networkNamed(const std::string& name)
{
    const auto preset =
        valueIn(presetNames, name) ? valueIn(presetNames, name) : valueIn(soundingDemos, name);
    return preset ? networkOf(*preset) : readNetwork(documentsIn(name).front());
}

MatrixSource sourceOfFile(const Path& path, std::span<const Path> siteTables,
                          const CalibrationChoice& calibration, const Progress& progress)
{
    const MatrixFile kind = kindOfMatrixFile(path);
    if (kind == MatrixFile::Plan)
        return sourceOfSounding(measureSounding(path, calibration, progress));
    if (kind == MatrixFile::Network) {
        SoundingPlan plan{networkNamed(path.string())};
        plan.complete();
        return sourceOfSounding(simulateSounding(plan, {}, progress));
    }
    MatrixSource source;
    source.matrix = readMatrixTable(documentsIn(path).front(), source.warnings, progress);
    std::vector<survey::Site> sites;
    for (const Path& sitePath : siteTables) {
        const TextTable table = TextTable::read(sitePath);
        std::ranges::move(readSites(table, survey::TableColumns(table), {}, source.warnings),
                          std::back_inserter(sites));
    }
    const Index nodes = std::ssize(source.matrix.nodes);
    if (const Index matched = matchSites(source.matrix, sites); !sites.empty() && matched < nodes)
        source.warnings.push_back(
            {NoticeCode::SitesMatchFew, {std::to_string(nodes - matched), std::to_string(nodes)}});
    return source;
}

MatrixSource sourceOfSurvey(std::shared_ptr<const survey::Survey> survey, const survey::Filter& filter,
                            const Progress& progress)
{
    MatrixSource source{.warnings = survey->warnings};
    source.matrix = matrixOfSurvey(*survey, filter, source.warnings, progress);
    source.survey = std::move(survey);
    return source;
}

MatrixSource sourceOfCells(const CellReport& report)
{
    MatrixSource source{{Origin::Cells, nodesOfCells(report)}, report.warnings};
    std::vector<Node>& nodes = source.matrix.nodes;
    Observer observer;
    for (int victim = 0; victim < std::ssize(nodes); ++victim) {
        for (const CellPoint& point : report.cells[victim].history) {
            if (!point.levels.ownDbfs)
                continue;
            ++nodes[victim].served;
            for (int other = 0; other < std::ssize(nodes); ++other)
                if (const auto dbfs = levelNear(report.cells[other], point.place);
                    dbfs && other != victim && nodes[other].cell.channel == nodes[victim].cell.channel)
                    observer.add(victim, other, *point.levels.ownDbfs - *dbfs,
                                 *dbfs + report.calibration.offsetDb());
        }
    }
    observer.finish(source.matrix);
    source.matrix.levelUnit = report.calibration.unit();
    if (source.matrix.pairs.empty())
        source.warnings.push_back({NoticeCode::NoSharedCarrier, {std::to_string(nodes.size())}});
    return source;
}

MatrixSource sourceOfSounding(Sounding sounding)
{
    return {matrixOfSounding(sounding.plan, sounding.readings), sounding.warnings, nullptr,
            std::make_shared<const Sounding>(std::move(sounding))};
}

} // namespace fadescope::interference

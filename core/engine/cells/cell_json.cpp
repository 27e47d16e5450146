#include "core/engine/cells/cell_json.h"

namespace fadescope {
namespace {

ReportJson cellLevelsJson(const CellReport& report, const MeasuredCell& cell, const CellLevels& levels,
                          ReportJson json)
{
    if (cell.isLte())
        json.update({{"rsrp", decibelsJson(report.level(levels.ownDbfs))},
                     {"rssi", decibelsJson(report.level(levels.rssiDbfs))},
                     {"rsrq_db", decibelsJson(levels.rsrqDb)},
                     {"sinr_db", decibelsJson(levels.sinrDb)}});
    else
        json.update(
            {{"rssi", decibelsJson(report.level(levels.ownDbfs))}, {"cinr_db", decibelsJson(levels.sinrDb)}});
    return json;
}

ReportJson lteIdentityJson(const cells::lte::Cell& cell)
{
    const auto ofMib = [&](int cells::lte::Mib::*field) {
        return cell.mib ? ReportJson(*cell.mib.*field) : ReportJson();
    };
    return {{"standard", "lte"},
            {"id", cell.id},
            {"duplex", nameIn(cells::lte::duplexNames, cell.duplex)},
            {"prefix", nameIn(cells::lte::prefixNames, cell.prefix)},
            {"resource_blocks", ofMib(&cells::lte::Mib::resourceBlocks)},
            {"ports", ofMib(&cells::lte::Mib::ports)},
            {"frame_number", ofMib(&cells::lte::Mib::frameNumber)},
            {"frame_start_s", cell.frameStartSeconds}};
}

ReportJson wimaxIdentityJson(const cells::wimax::Cell& cell)
{
    return {{"standard", "wimax"},
            {"preamble_index", cell.preamble.index},
            {"id", cell.preamble.id()},
            {"segment", cell.preamble.segment()},
            {"fft", cell.preamble.fftSize},
            {"spacing_hz", cell.spacingHz},
            {"frame_s", orNull(cell.frameSeconds)}};
}

void addWimaxFigures(ReportJson& json, const CellReport& report, const MeasuredCell& cell)
{
    json["cinr_reuse_1_db"] = decibelsJson(cell.levels.reuseOneDb);
    json["running"] = {{"rssi_mean", decibelsJson(report.levelOf(cell.runningPower.mean()))},
                       {"rssi_deviation", decibelsJson(report.levelOf(cell.runningPower.deviation()))},
                       {"cinr_mean_db", decibelsJson(toDbIfPositive(cell.runningSinr.mean()))},
                       {"cinr_deviation_db", decibelsJson(toDbIfPositive(cell.runningSinr.deviation()))}};
    json["report_codes"] = {{"rssi", orNull(report.ownCode(cell))},
                            {"cinr", orNull(CellReport::sinrCode(cell))}};
    json["allocation"] =
        cell.allocation.empty()
            ? ReportJson()
            : ReportJson{
                  {"rssi", decibelsJson(report.levelOf(cell.allocation.exactPower()))},
                  {"rssi_abs_mean", decibelsJson(report.levelOf(cell.allocation.absoluteMeanPower()))}};
}

void addCellDetails(ReportJson& json, const CellReport& report, const MeasuredCell& cell)
{
    json["history"] = json["parts"] = json["delay_profile"] = ReportJson::array();
    for (const CellPoint& point : cell.history)
        json["history"].push_back(
            cellLevelsJson(report, cell, point.levels, {{"time_s", std::round(point.place * 1e6) / 1e6}}));
    for (const CellPoint& point : cell.parts)
        json["parts"].push_back(cellLevelsJson(report, cell, point.levels, {{"offset_hz", point.place}}));
    for (std::size_t step = 0; cell.delays && step < cell.delays->powers.size(); ++step)
        json["delay_profile"].push_back(
            {{"delay_s", std::round(cell.delays->delaysSeconds[step] * 1e10) / 1e10},
             {"power_db", decibelsJson(toDbIfPositive(cell.delays->powers[step]))}});
}

} // namespace

ReportJson cellsJson(const CellReport& report, bool isDetailed)
{
    ReportJson list = ReportJson::array();
    for (const MeasuredCell& cell : report.cells) {
        ReportJson json = cell.isLte() ? lteIdentityJson(*cell.identity.asLte())
                                       : wimaxIdentityJson(*cell.identity.asWimax());
        json["offset_hz"] = std::round(cell.offsetHz * 10) / 10;
        json["frequency_error_hz"] = std::round(cell.frequencyErrorHz * 10) / 10;
        json["clock_error_ppm"] =
            cell.clockError ? ReportJson(std::round(*cell.clockError * 1e7) / 10) : ReportJson();
        json = cellLevelsJson(report, cell, cell.levels, std::move(json));
        json["rms_delay_spread_s"] = orNull(cell.delays ? cell.delays->rmsSpreadSeconds : std::nullopt);
        json["delay_resolution_s"] = cell.delays ? ReportJson(cell.delays->resolutionSeconds) : ReportJson();
        json["heard_s"] = cell.heardSeconds;
        if (cell.isLte()) {
            json["measured_resource_blocks"] = cell.resourceBlocks;
            json["report_codes"] = {{"rsrp", orNull(report.ownCode(cell))},
                                    {"rsrq", orNull(CellReport::rsrqCode(cell))},
                                    {"sinr", orNull(CellReport::sinrCode(cell))}};
        } else {
            addWimaxFigures(json, report, cell);
        }
        if (isDetailed)
            addCellDetails(json, report, cell);
        list.push_back(std::move(json));
    }
    return list;
}

void writeCellsJson(std::ostream& out, const CellReport& report)
{
    ReportJson json = commonJson(report.recording, report.calibration, report.warnings);
    json["selection"] = {{"start_s", report.span.startSeconds},
                         {"duration_s", report.span.durationSeconds()}};
    json["cells"] = cellsJson(report, true);
    out << toJsonText(json, 2) << '\n';
}

} // namespace fadescope

#include "core/engine/interference/matrix_json.h"

#include "core/engine/interference/matrix_text.h"
#include "core/engine/json_parts.h"
#include "core/io/interference/sounding_files.h"

#include <ostream>

namespace fadescope::interference {
namespace {

ReportJson objectWith(const Notices& warnings)
{
    return {{"schema", 1}, {"warnings", warningsJson(warnings)}};
}

/// A row at a time, since there may be millions.
void streamPairs(std::ostream& out, const Table& pairs)
{
    for (Index row = 0; row < pairs.rows; ++row) {
        ReportJson object;
        for (int column = 0; column < std::ssize(pairs.columns); ++column) {
            const std::string& key = pairs.columns[column].key;
            const ReportJson value = cellJson(pairs.cell(row, column));
            object[key.starts_with("level") ? "level" : key] =
                key == "under_noise" || key == "link" ? ReportJson(value == 1) : value;
        }
        out << (row == 0 ? "\n    " : ",\n    ") << toJsonText(object);
    }
}

void streamSquare(std::ostream& out, const Table& square)
{
    for (Index row = 0; row < square.rows; ++row) {
        std::string line = row == 0 ? "\n    [" : ",\n    [";
        for (int column = 1; column < std::ssize(square.columns); ++column) {
            const TableCell cell = square.cell(row, column);
            line += column == 1 ? "" : ",";
            line += std::holds_alternative<double>(cell) ? formatNumber(std::get<double>(cell), 12) : "null";
        }
        out << line << ']';
    }
}

ReportJson soundingJson(const MatrixReport& report)
{
    const SoundingPlan& plan = report.sounding()->plan;
    ReportJson object{{"fft", plan.zone.fftSize},
                      {"reciprocity", plan.reciprocity == Reciprocity::Assumed},
                      {"symbols", plan.symbols()},
                      {"rounds", plan.rounds},
                      {"alpha", plan.alpha},
                      {"from_reports", report.sounding()->isFromReports},
                      {"request", hexOf(encode(requestOf(plan)))},
                      {"segments", ReportJson::array()},
                      {"links", ReportJson::array()}};
    if (!report.prediction)
        return object;
    for (const int sender : report.senders)
        object["segments"].push_back(
            {{"station", report.idOf(sender)}, {"segment", report.prediction->segments[sender]}});
    object["links"] = rowsJson(SoundingText::links(report));
    return object;
}

} // namespace

void writeMatrixJson(std::ostream& out, const SharedMatrix& report)
{
    const Table square = MatrixText::square(report);
    const Matrix& matrix = report->matrix;
    ReportJson head = objectWith(report->warnings);
    head.update({{"origin", nameIn(originNames, matrix.origin)},
                 {"measure", nameIn(measureNames, report->measure)},
                 {"threshold_db", orNull(matrix.thresholdDb)},
                 {"level_unit", matrix.levelUnit},
                 {"denominator", MatrixText::denominator(matrix).toStdString()},
                 {"order", nameIn(orderNames, report->order)}});
    for (const char* const key : {"measures", "ids", "served", "conflicts"})
        head[key] = ReportJson::array();
    for (const Measure measure : matrix.measures)
        head["measures"].push_back(nameIn(measureNames, measure));
    const bool countsServed = matrix.origin == Origin::Logs || matrix.origin == Origin::Cells;
    for (const int node : report->nodes) {
        head["ids"].push_back(report->idOf(node));
        head["served"].push_back(countsServed ? ReportJson(matrix.nodes[node].served) : ReportJson());
    }
    for (const Conflict& conflict : report->conflicts)
        head["conflicts"].push_back({{"kind", nameIn(conflictNames, conflict.kind)},
                                     {"first", conflict.first},
                                     {"second", conflict.second},
                                     {"overlap", cellJson(std::round(1e6 * conflict.overlap) / 1e6)}});
    if (report->sounding() != nullptr)
        head["sounding"] = soundingJson(*report);
    out << "{\n";
    for (const auto& [key, value] : head.items())
        out << "  \"" << key << "\": " << toJsonText(value) << ",\n";
    out << "  \"values\": [";
    streamSquare(out, square);
    out << "\n  ],\n  \"pairs\": [";
    streamPairs(out, MatrixText::pairs(report));
    out << "\n  ]\n}\n";
}

void writeScheduleJson(std::ostream& out, const ScheduleReport& report)
{
    const int frames = framesFor(report.symbols());
    const Index bits = commandBits(report.schedule);
    ReportJson object = objectWith({});
    object.update(
        {{"stations", report.stations},
         {"senders", report.senders},
         {"reciprocity", report.reciprocity == Reciprocity::Assumed},
         {"symbols", report.symbols()},
         {"least_symbols", leastSymbols(report.stations, report.senders, report.reciprocity)},
         {"published_bound", publishedBound(report.stations, report.senders)},
         {"frames", frames},
         {"duration_s", toDouble(frames) / (1 / frameSeconds)},
         {"overhead", {{"one_off_bits", bits}, {"periodic_bits", periodicCommandBits(report.schedule)}}},
         {"typical", rowsJson(SoundingText::typicalNetworks(report.senders, report.reciprocity))},
         {"capacities", rowsJson(SoundingText::capacities())}});
    for (const double rate : downlinkBitsPerSecond)
        object["overhead"]["once_a_second"].push_back(
            {{"downlink_bits_per_s", rate}, {"share", toDouble(bits) / rate}});
    for (const ScheduleReport::Method& method : report.methods)
        object["methods"].push_back(
            {{"method", method.key}, {"symbols", method.symbols}, {"frames", method.frames}});
    object["schedule"] = report.schedule;
    out << toJsonText(object) << '\n';
}

void writeMessageJson(std::ostream& out, const Message& message, const Notices& warnings)
{
    ReportJson object = objectWith(warnings);
    const auto* const request = std::get_if<ReportRequest>(&message);
    object.update({{"message", request != nullptr ? "REP-REQ" : "REP-RSP"}, {"hex", hexOf(encode(message))}});
    if (request != nullptr) {
        const auto& rssi = request->rssi;
        object.update({{"period_frames", orNull(request->periodFrames)},
                       {"start_frame", orNull(request->startFrame)},
                       {"cinr_alpha", orNull(request->cinrAlpha)},
                       {"rssi_alpha", rssi ? ReportJson(rssi->alpha) : ReportJson()},
                       {"rssi_subcarriers",
                        rssi ? ReportJson(rssi->isOfAllocated ? "allocated" : "all") : ReportJson()}});
    } else {
        const auto& response = std::get<ReportResponse>(message);
        object.update({{"level_unit", "dBm"}, {"cinr_db", nullptr}, {"rssi", nullptr}});
        for (const int code : response.cinrCodes)
            object["cinr_db"].push_back(cellJson(cinrDbOfCode(code)));
        for (const int code : response.rssiCodes)
            object["rssi"].push_back(cellJson(rssiDbmOfCode(code)));
    }
    out << toJsonText(object) << '\n';
}

void writeSavedSoundingJson(std::ostream& out, const Path& folder, const SoundingPlan& plan,
                            const Notices& warnings)
{
    ReportJson object = objectWith(warnings);
    object.update({{"plan", planPathOf(folder).string()},
                   {"stations", plan.stations.size()},
                   {"symbols", plan.symbols()},
                   {"period_frames", plan.periodFrames()}});
    for (int listener = 0; listener < std::ssize(plan.stations); ++listener)
        object["recordings"].push_back(listenerPathOf(planPathOf(folder), listener).string());
    out << toJsonText(object, 2) << '\n';
}

} // namespace fadescope::interference

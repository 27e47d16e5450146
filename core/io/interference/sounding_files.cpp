#include "core/io/interference/sounding_files.h"

#include "core/base/memory_source.h"
#include "core/interference/messages.h"
#include "core/io/export/sigmf_writer.h"
#include "core/io/interference/network_table.h"
#include "core/io/iq/readers.h"
#include "core/io/json_file.h"
#include "core/io/logs/cells.h"
#include "core/io/logs/text_table.h"
#include "core/io/output_file.h"
#include "core/measure/reports.h"

#include <QTemporaryDir>

#include <set>

namespace fadescope::interference {
namespace {

constexpr const char* versionKey = "fadescope_sounding";

std::string planText(const SoundingPlan& plan)
{
    nlohmann::ordered_json root{{versionKey, soundingFormatVersion},
                                {"fft", plan.zone.fftSize},
                                {"frequency_hz", plan.frequencyHz},
                                {"reciprocity", plan.reciprocity == Reciprocity::Assumed},
                                {"rounds", plan.rounds},
                                {"alpha", plan.alpha}};
    for (const Station& station : plan.stations) {
        nlohmann::ordered_json item{{"name", station.name},
                                    {"x_m", station.eastMeters},
                                    {"y_m", station.northMeters},
                                    {"power_dbm", station.powerDbm}};
        if (station.azimuthDegrees)
            item["azimuth_deg"] = *station.azimuthDegrees;
        if (!station.isBase())
            item["parent"] = station.parent;
        root["stations"].push_back(item);
    }
    root["schedule"] = plan.schedule;
    return toJsonText(root, 1) + '\n';
}

Schedule scheduleIn(const JsonFile& file, const SoundingPlan& plan)
{
    Schedule schedule;
    for (const nlohmann::json& symbol : memberOf(file.root(), "schedule")) {
        std::vector<int>& senders = schedule.emplace_back();
        if (!symbol.is_array() || std::ssize(symbol) > plan.zone.bands())
            file.reject("schedule");
        for (const nlohmann::json& sender : symbol) {
            if (!sender.is_number_unsigned() || sender >= plan.stations.size() ||
                std::ranges::count(senders, sender.get<int>()) > 0)
                file.reject("schedule");
            senders.push_back(sender.get<int>());
        }
    }
    if (schedule.empty() || plan.rounds * framesFor(toInt(schedule.size())) > SoundingPlan::mostPeriodFrames)
        file.reject("schedule");
    return schedule;
}

} // namespace

Path planPathOf(const Path& path)
{
    std::error_code ignored;
    return std::filesystem::is_directory(path, ignored) ? path / "sounding.json" : path;
}

bool isSoundingPlan(const Path& path)
{
    constexpr Index largestPlanBytes = 1 << 24;
    const Path plan = planPathOf(path);
    std::error_code ignored;
    return extensionOf(plan) == ".json" && std::filesystem::is_regular_file(plan, ignored) &&
           InputFile(plan).size() <= largestPlanBytes &&
           readTextFile(InputFile(plan), largestPlanBytes).find(versionKey) != std::string::npos;
}

Path listenerPathOf(const Path& planPath, int listener)
{
    return planPath.parent_path() / toPath(QString("station-%1.sigmf-meta").arg(listener, 3, 10, QChar('0')));
}

SoundingPlan readSoundingPlan(const Path& path)
{
    const JsonFile file(planPathOf(path));
    const auto required = [&](const nlohmann::json& object, const std::string& key, double least,
                              double most) {
        const auto value = file.number(object, key);
        if (!value || *value < least || *value > most)
            file.reject(key);
        return *value;
    };
    const nlohmann::json& root = file.root();
    if (const double version = required(root, versionKey, 1, 1e9); version > soundingFormatVersion)
        throw Failure(NoticeCode::NewerFormat, {path.string(), formatNumber(version)});
    const Zone* const zone = zoneOfSize(toInt(required(root, "fft", 1, 1e6)));
    if (zone == nullptr)
        file.reject("fft");
    SoundingPlan plan{.zone = *zone,
                      .reciprocity = memberOf(root, "reciprocity") == false ? Reciprocity::NotAssumed
                                                                            : Reciprocity::Assumed,
                      .rounds = toInt(required(root, "rounds", 1, SoundingPlan::mostPeriodFrames)),
                      .alpha = required(root, "alpha", 0, 1),
                      .frequencyHz = required(root, "frequency_hz", 1, 1e12)};
    [[maybe_unused]] const RunningStatistics checked(plan.alpha);
    const nlohmann::json& stations = memberOf(root, "stations");
    for (const nlohmann::json& item : stations)
        plan.stations.push_back(
            {textOf(item, "name"), required(item, "x_m", -1e8, 1e8), required(item, "y_m", -1e8, 1e8),
             required(item, "power_dbm", -1e3, 1e3), file.number(item, "azimuth_deg"),
             file.number(item, "parent") ? toInt(required(item, "parent", 0, toDouble(stations.size()) - 1))
                                         : Station::noParent});
    checkNetwork(plan.stations, path.string());
    plan.schedule = scheduleIn(file, plan);
    return plan;
}

Recording listenerRecording(const SoundingPlan& plan, const sim::SoundingAir& air, int listener)
{
    Recording recording{
        .info = {.format = SampleFormat{}, .centerHz = plan.frequencyHz},
        .samples = std::make_shared<MemorySource>(air.samplesAt(plan, listener), plan.zone.sampleRateHz())};
    const Index slotSamples = 2 * plan.zone.symbolSamples();
    for (int slot = 1; slot < plan.rounds * plan.symbols(); ++slot) {
        const auto startOf = [&](int number) {
            return plan.slotStart(number / plan.symbols(), number % plan.symbols());
        };
        if (const Index between = startOf(slot) - startOf(slot - 1) - slotSamples; between > 0)
            recording.info.gaps.push_back({slot * slotSamples, 0, between});
    }
    return recording;
}

void saveSounding(const Path& folder, const SoundingPlan& plan, const sim::SoundingAir& air,
                  const Progress& progress)
{
    std::error_code error;
    std::filesystem::create_directories(folder, error);
    const QTemporaryDir scratch(toQString(folder / ".sounding-XXXXXX"));
    if (!scratch.isValid())
        throw Failure(NoticeCode::WriteFailed,
                      {folder.string(), error ? error.message() : scratch.errorString().toStdString()});
    const Path draft = toPath(scratch.path());
    refuseWithoutRoom(planPathOf(folder), 2.0 * sizeof(Sample) * plan.zone.symbolSamples() * plan.symbols() *
                                              plan.rounds * toDouble(plan.stations.size()));
    OutputFile truth(draft / "truth.csv");
    truth.write("listener,sender,symbol,band,level_dbm\n");
    for (int listener = 0; listener < std::ssize(plan.stations); ++listener) {
        progress.throwIfCancelled();
        progress.report(listener / toDouble(plan.stations.size()));
        const Recording recording = listenerRecording(plan, air, listener);
        saveAsSigmf(listenerPathOf(planPathOf(draft), listener), recording, recording.samples->wholeRange(),
                    {}, {sim::SoundingAir::fullScaleDbm});
        for (const Signal& signal : signalsHeardBy(plan, listener))
            truth.write(csvRow(std::array<TableCell, 5>{
                plan.stations[listener].name, plan.stations[signal.sender].name, toDouble(signal.symbol),
                toDouble(signal.band), std::round(1e3 * air.receivedDbm(plan, listener, signal)) / 1e3}));
    }
    truth.commit();
    writeFile(draft / "stations.csv", toCsv(networkTable(plan.stations)));
    writeFile(planPathOf(draft), planText(plan));
    const std::set<Path> written{std::filesystem::directory_iterator(draft), {}};
    for (const Path& file : written) {
        std::filesystem::rename(file, folder / file.filename(), error);
        if (error)
            throw Failure(NoticeCode::WriteFailed, {(folder / file.filename()).string(), error.message()});
    }
}

BandReadings readReports(const Path& path, const SoundingPlan& plan, Notices& warnings)
{
    const Document document = documentsIn(path).front();
    // Hexadecimal digits have spaces between them, and look like data or like names by chance.
    const std::string head = document.head(1 << 12);
    const std::size_t mark = head.find_first_of(";,\t");
    BandReadings readings(plan.stations.size());
    bool isFirst = true;
    TextTable(document, mark == std::string::npos ? ',' : head[mark])
        .forEachRow([&](Index line, std::span<const std::string_view> cells) {
            const auto station = std::ranges::find(plan.stations, textInCell(cells.front()), &Station::name);
            if (station == plan.stations.end() &&
                (cells.front().starts_with('#') || cells.front().starts_with("sep=") ||
                 (std::exchange(isFirst, false) && (cells.size() < 2 || !cells[1].starts_with("25")))))
                return;
            isFirst = false;
            const std::string place = document.name() + ':' + std::to_string(line);
            try {
                if (station == plan.stations.end())
                    throw Failure(NoticeCode::NoSuchStation, {std::string(cells.front().substr(0, 40))});
                const Message message = decode(bytesOfHex(cells.size() > 1 ? cells[1] : ""), warnings);
                const auto listener = toInt(station - plan.stations.begin());
                if (!std::holds_alternative<ReportResponse>(message) || !readings[listener].empty())
                    throw Failure(NoticeCode::BadReportRow);
                readings[listener] = readingsOf(std::get<ReportResponse>(message), plan, listener);
            } catch (const Failure& failure) {
                throw Failure({failure.notice().code, failure.notice().values, place});
            }
        });
    return readings;
}

} // namespace fadescope::interference

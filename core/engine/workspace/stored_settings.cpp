#include "core/engine/workspace/stored_settings.h"

#include "core/interference/schedule.h"

namespace fadescope {
namespace {

using StoredRange = JsonFields::Range;

constexpr StoredRange aboveZero{1e-12, 1e15};
constexpr StoredRange fromZero{0, 1e15};
constexpr StoredRange anyCount{0, 1e9};
constexpr StoredRange anyDecibels{-1e4, 1e4};

/// What starts with one of `ownPrefixes` names no file.
void storeName(JsonFields& fields, const std::string& key, std::string& name,
               std::initializer_list<std::string_view> ownPrefixes)
{
    if (fields.isReading())
        fields.text(key, name);
    const bool isReplay = name.starts_with(replayPrefix);
    if (!isReplay && (isLiveSource(name) || std::ranges::any_of(ownPrefixes, [&](std::string_view prefix) {
                          return name.starts_with(prefix);
                      })))
        return fields.text(key, name);
    const std::string prefix(isReplay ? replayPrefix : "");
    const Path path = name.substr(prefix.size());
    if (!path.empty())
        name = prefix + fields.converted(path).string();
    if (!fields.isReading())
        fields.text(key, name);
}

void storePaths(JsonFields& fields, const std::string& key, std::vector<Path>& paths)
{
    fields.list(key, paths, [](JsonFields& item, Path& path) {
        std::string name = path.string();
        storeName(item, "path", name, {"demo:"});
        if (name.empty())
            item.reject("path");
        path = name;
    });
}

void storeFormat(JsonFields& fields, std::optional<SampleFormat>& format)
{
    std::string name = format ? format->name() : "";
    fields.text("format", name);
    if (!(format = sampleFormatNamed(name)) && !name.empty())
        fields.reject("format");
}

void storeOverrides(JsonFields& fields, SourceOverrides& overrides)
{
    storeFormat(fields, overrides.format);
    fields.number("sample_rate_hz", overrides.sampleRateHz, aboveZero);
    fields.number("center_hz", overrides.centerHz);
    SampleOptions& samples = overrides.samples;
    fields.number("stream", samples.stream, anyCount);
    fields.number("header_bytes", samples.headerBytes, fromZero);
    fields.number("bits", samples.converterBits, {2, 32});
    fields.flag("swap_iq", samples.swapsIq);
    fields.flag("planar", samples.isPlanar);
    fields.flag("remove_dc", samples.removesDc);
}

void storeRadio(JsonFields& fields, RadioRequest& radio, WatchSettings& watch)
{
    Tuning& tuning = radio.tuning;
    storeFormat(fields, radio.format);
    fields.number("center_hz", tuning.centerHz);
    fields.number("sample_rate_hz", tuning.sampleRateHz, aboveZero);
    fields.number("bandwidth_hz", tuning.bandwidthHz, aboveZero);
    fields.number("gain_db", tuning.gainDb, anyDecibels);
    fields.list("stages", tuning.stageGains, [](JsonFields& item, StageGain& stage) {
        item.text("name", stage.name);
        item.number("gain_db", stage.gainDb, anyDecibels);
    });
    fields.flag("agc", tuning.agc);
    fields.number("ppm", tuning.ppm);
    std::string antenna = tuning.antenna.value_or("");
    fields.text("antenna", antenna);
    tuning.antenna = antenna.empty() ? std::nullopt : std::optional(antenna);
    fields.number("average_s", watch.averageSeconds, {1e-3, 1e6});
    fields.number("history_s", watch.historySeconds, {1e-3, 1e6});
}

void storeCalibration(JsonFields& fields, CalibrationChoice& choice)
{
    fields.number("full_scale_dbm", choice.fullScaleDbm, anyDecibels);
    fields.group("adc", choice.adc, [](JsonFields& adc, AdcModel& model) {
        adc.number("bits", model.bits, {1, 32});
        adc.number("clip_v", model.clipVolts, aboveZero);
        adc.number("input_ohm", model.inputOhms, aboveZero);
    });
    std::string table = choice.tablePath.value_or(Path()).string();
    storeName(fields, "table", table, {});
    choice.tablePath = table.empty() ? std::nullopt : std::optional<Path>(table);
    fields.number("gain_db", choice.gainDb, anyDecibels);
    fields.flag("uncalibrated", choice.isRefused);
}

void storeAnalysis(JsonFields& fields, AnalysisSettings& analysis, ReadoutSettings& readout)
{
    fields.group("selection", analysis.selection, storeSpan);
    fields.group("channel", analysis.channel, storeBand);
    fields.number("spacing_hz", analysis.channelSpacingHz, aboveZero);
    fields.number("fft", analysis.welch.fftSize, {WelchSettings::smallestFft, WelchSettings::largestFft});
    fields.number("overlap", analysis.welch.overlap, {0, 0.95});
    fields.named("window", analysis.welch.window, windowNames);
    fields.number("gap_s", analysis.gapSeconds, fromZero);
    fields.named("rssi_method", readout.rssiMethod, rssiMethodNames);
    fields.named("cinr_method", readout.cinrMethod, cinrMethodNames);
    fields.number("alpha", readout.alpha, {1.0 / 16, 1});
    if (16 * readout.alpha != std::round(16 * readout.alpha))
        fields.reject("alpha");
    fields.number("report_s", readout.reportSeconds, aboveZero);
}

void storeFading(JsonFields& fields, FadingSettings& fading)
{
    fields.named("from", fading.basis, std::span(basisNames).first(4));
    fields.group("carrier", fading.carrier, storeBand);
    fields.number("speed_m_per_s", fading.speedMetersPerSecond, fromZero);
    fields.number("frequency_hz", fading.frequencyHz);
    bool isMeanOff = fading.localMeanSeconds == INFINITY;
    fields.flag("local_mean_off", isMeanOff);
    if (isMeanOff)
        fading.localMeanSeconds = INFINITY;
    else
        fields.number("local_mean_s", fading.localMeanSeconds, aboveZero);
    fields.named("spectrum", fading.shape, dopplerShapeNames);
    storeName(fields, "reference", fading.reference, {"zc:", "pn:", "ZC:", "PN:"});
    fields.text("column", fading.column);
    fields.number("rows_per_s", fading.rowsPerSecond, aboveZero);
    fields.number("cell", fading.cell, anyCount);
}

void storeCells(JsonFields& fields, CellSettings& settings)
{
    using cells::wimax::Allocation;
    fields.named("standard", settings.standard, cells::standardNames);
    fields.number("resource_blocks", settings.resourceBlocks, {6, 100});
    storeName(fields, "preambles", settings.preambleFile, {});
    fields.named("prefix", settings.prefixRatio, cells::wimax::prefixNames);
    fields.group("allocation", settings.allocation, [](JsonFields& lists, Allocation& allocation) {
        lists.numbers("subcarriers", allocation.subcarriers, {0, Allocation::greatestNumber});
        lists.numbers("symbols", allocation.symbols, {0, Allocation::greatestNumber});
        if (allocation.symbols.empty())
            lists.reject("symbols");
    });
}

void storeColumns(JsonFields& fields, survey::ColumnChoices& choices)
{
    fields.list("uses", choices.uses, [](JsonFields& item, survey::ColumnUse& use) {
        item.text("field", use.field);
        item.text("column", use.column);
    });
    fields.named("date_order", choices.dateOrder, survey::dateOrderNames);
    fields.named("technology", choices.technology, survey::technologyNames);
}

void storeLogs(JsonFields& fields, survey::SurveyFiles& files)
{
    storePaths(fields, "files", files.paths);
    storePaths(fields, "sites", files.siteTables);
    fields.group("site", files.site, [](JsonFields& site, survey::Place& place) {
        double latitudeDegrees = place.isKnown() ? place.latitudeDegrees() : 0;
        double longitudeDegrees = place.longitudeDegrees();
        site.number("latitude", latitudeDegrees, {-90, 90});
        site.number("longitude", longitudeDegrees, {-180, 180});
        if (!(place = survey::Place::at(latitudeDegrees, longitudeDegrees)).isKnown())
            site.reject("latitude");
    });
    fields.group("columns", [&](JsonFields& columns) { storeColumns(columns, files.choices); });
    using Remembered = std::pair<std::string, survey::ColumnChoices>;
    std::vector<Remembered> tables(files.remembered.begin(), files.remembered.end());
    fields.list("tables", tables, [](JsonFields& item, Remembered& table) {
        item.text("header", table.first);
        storeColumns(item, table.second);
    });
    files.remembered = {tables.begin(), tables.end()};
    fields.number("track_offset_s", files.trackOffsetSeconds, {-1e9, 1e9});
}

void storeSurvey(JsonFields& fields, survey::SurveySettings& settings)
{
    using namespace survey;
    fields.number("log", settings.filter.log, anyCount);
    fields.named("technology", settings.filter.technology, technologyNames);
    fields.number("carrier", settings.filter.channel, anyCount);
    fields.text("cell", settings.filter.cell);
    fields.named("bin", settings.binning.kind, binKindNames);
    fields.number("bin_size", settings.binning.size, {1e-3, 1e15});
    fields.named("average", settings.binning.averaging, averagingNames);
    fields.named("metric", settings.metric, metricRows());
    Thresholds& limits = settings.thresholds;
    fields.number("weak_level", limits.weakLevel);
    fields.number("strong_margin_db", limits.strongMarginDb, fromZero);
    fields.number("poor_sinr_db", limits.poorSinrDb);
    fields.number("poor_quality_db", limits.poorQualityDb);
    fields.number("pollution_cells", limits.pollutingCells, {2, 100});
    fields.number("pollution_window_db", limits.windowDb, fromZero);
    fields.number("ping_pong_s", limits.pingPongSeconds, fromZero);
    fields.number("overshoot", limits.overshootRatio, aboveZero);
    fields.number("frequency_hz", settings.path.frequencyHz, aboveZero);
    fields.number("base_height_m", settings.path.baseHeightMeters, aboveZero);
    fields.number("mobile_height_m", settings.path.mobileHeightMeters, aboveZero);
    fields.number("eirp_dbm", settings.path.eirpDbm);
    fields.group("compare", settings.compared, [](JsonFields& logs, std::pair<int, int>& compared) {
        logs.number("before", compared.first, anyCount);
        logs.number("after", compared.second, anyCount);
    });
}

void storeMatrix(JsonFields& fields, interference::MatrixSettings& settings)
{
    fields.named("measure", settings.measure, interference::measureNames);
    fields.number("threshold_db", settings.thresholdDb);
    fields.named("order", settings.order, interference::orderNames);
    fields.number("carrier", settings.channel, anyCount);
    fields.group("sending", settings.senders, [](JsonFields& sending, std::vector<int>& senders) {
        sending.numbers("stations", senders, anyCount);
    });
}

void storeSounding(JsonFields& fields, SoundingChoices& choices)
{
    using namespace interference;
    SoundingPlan& plan = choices.plan;
    int fftSize = plan.zone.fftSize;
    fields.number("fft", fftSize, anyCount);
    if (zoneOfSize(fftSize) == nullptr)
        fields.reject("fft");
    plan.zone = *zoneOfSize(fftSize);
    bool isReciprocal = plan.reciprocity == Reciprocity::Assumed;
    fields.flag("reciprocal", isReciprocal);
    plan.reciprocity = isReciprocal ? Reciprocity::Assumed : Reciprocity::NotAssumed;
    fields.number("rounds", plan.rounds, {1, SoundingPlan::mostPeriodFrames});
    fields.number("alpha", plan.alpha, {1.0 / 16, 1});
    fields.list("stations", plan.stations, [](JsonFields& item, Station& station) {
        item.number("x_m", station.eastMeters, {-1e8, 1e8});
        item.number("y_m", station.northMeters, {-1e8, 1e8});
    });
    fields.number("exponent", choices.air.exponent, {0, 8});
    fields.number("shadowing_db", choices.air.shadowingDb, {0, 20});
    if (fields.isReading())
        choices.air.profile.clear();
    fields.text("profile", choices.air.profile);
    fields.number("seed", choices.air.seed, anyCount);
    fields.flag("from_reports", choices.usesReports);
    fields.number("plan_for", choices.plannedStations, {1, mostScheduledStations});
}

} // namespace

void storeSpan(JsonFields& fields, TimeSpan& span)
{
    std::optional<double> endSeconds =
        std::isfinite(span.endSeconds) ? std::optional(span.endSeconds) : std::nullopt;
    fields.number("start_s", span.startSeconds);
    fields.number("end_s", endSeconds, {span.startSeconds, 1e15});
    span.endSeconds = endSeconds.value_or(INFINITY);
}

void storeBand(JsonFields& fields, Band& band)
{
    fields.number("low_hz", band.lowHz);
    fields.number("high_hz", band.highHz);
    if (band.highHz <= band.lowHz)
        fields.reject("high_hz");
}

void storeRequest(JsonFields& fields, OpenRequest& request)
{
    storeName(fields, "source", request.name, {"demo:"});
    fields.group("samples", [&](JsonFields& part) { storeOverrides(part, request.overrides); });
    if (isLiveSource(request.name))
        fields.group("radio",
                     [&](JsonFields& part) { storeRadio(part, request.stream.radio, request.watch); });
    request.stream.radio.samples = request.overrides.samples;
    fields.group("calibration", [&](JsonFields& part) { storeCalibration(part, request.calibration); });
    fields.group("analysis",
                 [&](JsonFields& part) { storeAnalysis(part, request.analysis, request.readout); });
    fields.group("fading", [&](JsonFields& part) { storeFading(part, request.fading); });
    fields.group("cells", [&](JsonFields& part) { storeCells(part, request.cells); });
    fields.group("logs", [&](JsonFields& part) { storeLogs(part, request.logs); });
    fields.group("survey", request.survey, [&](JsonFields& part, survey::SurveySettings& settings) {
        storeSurvey(part, settings);
        part.flag("colour_by_cell", request.coloursByCell);
    });
    fields.group("matrix", [&](JsonFields& part) { storeMatrix(part, request.matrix); });
    fields.group("sounding", request.sounding, storeSounding);
}

} // namespace fadescope

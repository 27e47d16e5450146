#include "core/engine/fading/fading_json.h"

#include "core/engine/fading/fading_text.h"
#include "core/engine/json_parts.h"
#include "core/engine/notice_text.h"
#include "core/io/truth_json.h"

namespace fadescope {
namespace {

ReportJson intervalJson(const fading::Fit& fit)
{
    return ReportJson::array({fit.lowShape, fit.highShape});
}

void addFits(ReportJson& json, const fading::Fits& fits)
{
    const fading::Fit& rice = fits.of(fading::Model::Rice);
    json["best_fit"] = nameIn(fading::modelNames, fits.best);
    json["k_factor"] = rice.distribution.shape;
    json["k_factor_interval"] = intervalJson(rice);
    json["nakagami_m"] = fits.of(fading::Model::Nakagami).distribution.shape;
    for (const fading::Fit& fit : fits.all) {
        const bool hasShape = fit.distribution.model != fading::Model::Rayleigh;
        json["fits"].push_back({{"model", nameIn(fading::modelNames, fit.distribution.model)},
                                {"shape", hasShape ? ReportJson(fit.distribution.shape) : ReportJson()},
                                {"shape_interval", hasShape ? intervalJson(fit) : ReportJson()},
                                {"ks_distance", fit.distance},
                                {"p_value", fit.chance}});
    }
}

/// The quoted thresholds are there even where nothing can be said of them.
ReportJson levelsJson(const FadingReport& report)
{
    ReportJson levels = ReportJson::array();
    for (const double thresholdDb : {-30, -25, -20, -15, -10, -6, -3, 0, 3}) {
        ReportJson& row = levels.emplace_back(ReportJson{{"threshold_db", thresholdDb},
                                                         {"probability", nullptr},
                                                         {"crossings_per_s", nullptr},
                                                         {"fade_duration_s", nullptr}});
        if (!report.statistics || report.statistics->levels.empty())
            continue;
        const auto& level =
            *std::ranges::find(report.statistics->levels, thresholdDb, &fading::LevelStatistics::thresholdDb);
        row["probability"] = level.probability;
        row["crossings_per_s"] = orNull(level.crossingsPerSecond);
        row["fade_duration_s"] = orNull(level.fadeSeconds);
    }
    return levels;
}

ReportJson delaysJson(const fading::DelayProfile& profile)
{
    const auto percentile = [&](double share) {
        const std::vector<double>& spreads = profile.spreadsSeconds;
        return spreads.empty() ? ReportJson()
                               : ReportJson(spreads[std::size_t(share * toDouble(spreads.size()))]);
    };
    return {
        {"rms_delay_spread_s", orNull(profile.rmsSpreadSeconds)},
        {"mean_delay_s", profile.leastSpreadSeconds ? ReportJson(profile.meanDelaySeconds) : ReportJson()},
        {"spread_p10_s", percentile(0.1)},
        {"spread_median_s", percentile(0.5)},
        {"spread_p90_s", percentile(0.9)},
        {"coherence_bandwidth_hz", orNull(profile.coherenceHz)},
        {"resolution_s", profile.resolutionSeconds},
        {"responses", profile.responses},
        {"clock_error_ppm", 1e6 * profile.clockError},
        {"cinr", {{"db", decibelsJson(profile.pilotCinrDb)}, {"method", "pilot"}}}};
}

void addStatistics(ReportJson& json, const FadingReport& report)
{
    const fading::Statistics& statistics = *report.statistics;
    json["from"] = nameIn(basisNames, report.basis.value());
    json["independent_samples"] = statistics.independentSamples > 0 && !report.twoRays
                                      ? ReportJson(std::llround(statistics.independentSamples))
                                      : ReportJson();
    json["coherence_time_s"] = orNull(statistics.coherenceSeconds);
    json["shadowing_db"] = decibelsJson(statistics.shadowingDb);
    json["local_mean_s"] = orNull(statistics.localMeanSeconds);
    json["spread_db"] = decibelsJson(statistics.spreadDb);
    if (statistics.fits)
        addFits(json, *statistics.fits);
    if (statistics.doppler) {
        json["max_doppler_hz"] = statistics.doppler->maxHz;
        json["rms_doppler_hz"] = statistics.doppler->rmsHz;
        json["spectrum"] = nameIn(dopplerShapeNames, statistics.doppler->shape);
    }
}

} // namespace

void writeFadingJson(std::ostream& out, const FadingReport& report)
{
    ReportJson json{{"schema", 1},
                    {"source",
                     {{"name", report.name},
                      {"start_s", report.span.startSeconds},
                      {"duration_s", report.span.durationSeconds()}}},
                    {"level_unit", report.levelUnit},
                    {"verdict", nameIn(verdictNames, report.verdict)},
                    {"summary", FadingText::verdict(report).toStdString()},
                    {"advice", FadingText::advice(report).toStdString()}};
    for (const char* const key : {"from", "best_fit", "k_factor", "k_factor_interval", "nakagami_m",
                                  "independent_samples", "max_doppler_hz", "rms_doppler_hz", "spectrum",
                                  "coherence_time_s", "shadowing_db", "local_mean_s", "spread_db"})
        json[key] = nullptr;
    json["speed_m_per_s"] = orNull(report.speedMetersPerSecond());
    json["mean_level"] = decibelsJson(report.meanLevel());
    json["offset_hz"] = orNull(report.offsetHz);
    json["snr_db"] = decibelsJson(report.snrDb);
    json["column"] = report.column.empty() ? ReportJson() : ReportJson(report.column);
    json["cell"] = orNull(report.cell);
    json["levels"] = levelsJson(report);
    json["fits"] = json["fade_margins"] = ReportJson::array();
    if (report.statistics)
        addStatistics(json, report);
    for (const FadeMargin& margin : fadeMargins(report))
        json["fade_margins"].push_back({{"availability", margin.availability},
                                        {"margin_db", decibelsJson(margin.marginDb)},
                                        {"measured_db", decibelsJson(margin.measuredDb)},
                                        {"with_shadowing_db", decibelsJson(margin.withShadowingDb)}});
    json["two_rays"] = report.twoRays ? ReportJson{{"ratio_db", report.twoRays->ratioDb},
                                                   {"beat_hz", report.twoRays->beatHz}}
                                      : ReportJson();
    json["wideband"] = report.delays ? delaysJson(*report.delays) : ReportJson();
    json["truth"] = report.truth ? truthJson(*report.truth) : ReportJson();
    json["warnings"] = warningsJson(report.warnings);
    out << toJsonText(json, 2) << '\n';
}

void writeSimulationJson(std::ostream& out, const sim::Scenario& scenario, const SavedSimulation& saved)
{
    ReportJson files = ReportJson::array();
    for (const Path& file : saved.files)
        files.push_back(file.string());
    out << toJsonText({{"schema", 1},
                       {"files", files},
                       {"format", saved.format},
                       {"sample_rate_hz", scenario.sampleRateHz},
                       {"samples", saved.samples},
                       {"seed", scenario.seed},
                       {"truth", truthJson(saved.truth)},
                       {"warnings", warningsJson(saved.warnings)}},
                      2)
        << '\n';
}

} // namespace fadescope

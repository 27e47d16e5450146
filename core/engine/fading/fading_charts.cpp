#include "core/engine/fading/fading_charts.h"

#include "core/base/special_functions.h"
#include "core/engine/fading/fading_text.h"
#include "core/engine/notice_text.h"

#include <numbers>

namespace fadescope {
namespace {

using fading::Model;
using Style = Series::Style;

/// The density of `place(value)` over so many bins between two bounds.
Series histogramOf(std::span<const float> values, const std::function<double(double)>& place, double low,
                   double high, int bins)
{
    constexpr std::size_t mostValues = 200'000;
    const double width = (high - low) / bins;
    Series series{"measured",
                  {},
                  Ink::Main,
                  Style::Dots,
                  evenlySpaced(low + width / 2, high - width / 2, bins),
                  std::vector<double>(bins)};
    double count = 0;
    for (std::size_t at = 0; at < values.size(); at += values.size() / mostValues + 1) {
        const double bin = (place(values[at]) - low) / width;
        count += std::isnan(bin) ? 0 : 1;
        if (bin >= 0 && bin < bins)
            series.y[std::size_t(bin)] += 1;
    }
    for (double& share : series.y)
        share /= count * width;
    return series;
}

/// Wilson's 95 % interval around each point.
Series confidenceBand(const Series& measured, double samples)
{
    constexpr double z = 1.96;
    Series band{"confidence", {}, Ink::Main, Style::Band};
    for (std::size_t point = 0; point < measured.x.size(); ++point) {
        const double p = std::isnan(measured.y[point]) ? 0 : measured.y[point];
        const double middle = (p + z * z / (2 * samples)) / (1 + z * z / samples);
        const double reach =
            z * std::sqrt(p * (1 - p) / samples + z * z / (4 * samples * samples)) / (1 + z * z / samples);
        band.add(measured.x[point], std::max(middle - reach, 1e-9))
            .upper.push_back(p > 0 ? middle + reach : 1e-9);
    }
    return band;
}

} // namespace

Chart FadingCharts::envelope(const FadingReport& report)
{
    const fading::Statistics& statistics = report.statistics.value();
    const fading::Envelope& envelope = statistics.envelope;
    Chart chart{
        tr("Envelope"),
        {"time_s", tr("Time (s)"), report.span.startSeconds, report.span.endSeconds, {}, Unit::Seconds},
        {.key = toLowerAscii(report.levelUnit),
         .label = tr("Level (%1)").arg(QString::fromStdString(report.levelUnit))}};
    const auto add = [&](const char* key, const QString& name, Ink ink, Style style,
                         std::span<const float> powers, std::size_t step) {
        Series& series = chart.add(key, name, ink, style);
        for (std::size_t at = 0; at < powers.size(); at += step)
            series.add(envelope.startSeconds + toDouble(at) / envelope.rateHz,
                       dbPerNeper * std::log(std::max(powers[at], 1e-30F)) + report.levelOffsetDb);
    };
    add("level", tr("Level"), Ink::Main, Style::Thin, envelope.power, envelope.power.size() / 1'000'000 + 1);
    add("local_mean", statistics.localMeanSeconds ? tr("Local mean") : tr("Mean"), Ink::Second, Style::Line,
        statistics.localMean, envelope.power.size() / 1500 + 1);
    const double meanDb = report.meanLevel().value_or(0);
    chart.fitHeight();
    const double lowestMeanDb = meanDb - 3.5 * statistics.shadowingDb.value_or(statistics.spreadDb);
    chart.y.low = std::min(std::max(chart.y.low, lowestMeanDb - 38), meanDb - 2);
    chart.y.high = std::max(chart.y.high, meanDb + 2);
    if (statistics.noiseDb)
        chart.marks.push_back({ChartMark::Direction::Level, meanDb + *statistics.noiseDb, tr("Noise"),
                               Ink::Muted, chart.y.low - 1});
    return chart;
}

Chart FadingCharts::rayleighAxes()
{
    return {tr("Rayleigh plot"),
            {"threshold_db", tr("Level relative to the RMS level (dB)"), -40, 12, {}, Unit::Decibels},
            {"probability", tr("Time below (%)"), 1e-4, 1.2, ChartAxis::Scale::Probability}};
}

Series FadingCharts::measuredDistribution(std::span<const float> powers, const ChartAxis& levelsDb)
{
    constexpr int bins = 208;
    const double stepDb = (levelsDb.high - levelsDb.low) / bins;
    const double lowDb = levelsDb.low - stepDb;
    Series series = histogramOf(
        powers, [&](double power) { return std::max(toDb(power), lowDb + stepDb / 2); }, lowDb, levelsDb.high,
        bins + 1);
    series.x = evenlySpaced(levelsDb.low, levelsDb.high, bins + 1);
    double sum = 0;
    for (double& share : series.y)
        share = (sum += share * stepDb) > 0 ? std::min(sum, 1.0) : NAN;
    series.name = tr("Measured");
    series.style = Style::Line;
    return series;
}

void FadingCharts::addModel(Chart& chart, const fading::Distribution& model, const QString& name, Ink ink)
{
    chart.add(nameIn(fading::modelNames, model.model), name, ink, Style::Dashed)
        .sample(evenlySpaced(chart.x.low, chart.x.high, 209),
                [&](double levelDb) { return std::max(model.probabilityBelow(fromDb(levelDb)), 1e-12); });
}

Chart FadingCharts::rayleigh(const FadingReport& report)
{
    const fading::Statistics& statistics = report.statistics.value();
    Chart chart = rayleighAxes();
    const Series measured = measuredDistribution(statistics.fast, chart.x);
    if (!report.twoRays && statistics.independentSamples > 0)
        chart.series.push_back(confidenceBand(measured, statistics.independentSamples));
    if (!chart.series.empty())
        chart.series.back().name = tr("95 % band");
    chart.series.push_back(measured);
    addModel(chart, {}, FadingText::modelName(Model::Rayleigh), Ink::Second);
    if (const fading::Fits* const fits = report.fits(); fits != nullptr && fits->best != Model::Rayleigh) {
        addModel(chart, fits->of(Model::Rice).distribution, FadingText::modelName(Model::Rice), Ink::Third);
        if (fits->best != Model::Rice)
            addModel(chart, fits->ofBest().distribution, FadingText::modelName(fits->best), Ink::Accent);
    }
    if (statistics.noiseDb > chart.x.low)
        chart.marks.push_back({ChartMark::Direction::Upright, *statistics.noiseDb, tr("Under the noise"),
                               Ink::Muted, chart.x.low - 1});
    return chart;
}

Chart FadingCharts::density(const FadingReport& report, bool isOfPower)
{
    Chart chart{isOfPower ? tr("Density of the power") : tr("Density of the envelope"),
                {isOfPower ? "power_ratio" : "envelope_ratio",
                 isOfPower ? tr("Power over its mean") : tr("Envelope over its RMS value"), 0,
                 isOfPower ? 4 : 2.5},
                {"density", tr("Density")}};
    Series measured = histogramOf(
        report.statistics.value().fast, [=](double power) { return isOfPower ? power : std::sqrt(power); }, 0,
        chart.x.high, 50);
    measured.name = tr("Measured");
    const auto addCurve = [&](const fading::Distribution& model, Ink ink) {
        chart
            .add(nameIn(fading::modelNames, model.model), FadingText::modelName(model.model), ink,
                 Style::Dashed)
            .sample(evenlySpaced(0.01, chart.x.high, 250), [&](double at) {
                return isOfPower ? model.density(at) : 2 * at * model.density(at * at);
            });
    };
    addCurve({}, Ink::Second);
    if (const fading::Fits* const fits = report.fits(); fits != nullptr && fits->best != Model::Rayleigh)
        addCurve(fits->ofBest().distribution, fits->best == Model::Rice ? Ink::Third : Ink::Accent);
    chart.series.push_back(measured);
    chart.fitHeight();
    chart.y.low = 0;
    return chart;
}

Chart FadingCharts::envelopeDensity(const FadingReport& report)
{
    return density(report, false);
}

Chart FadingCharts::powerDensity(const FadingReport& report)
{
    return density(report, true);
}

QString FadingCharts::whyNoDoppler(const FadingReport& report)
{
    for (const Notice& warning : report.warnings)
        for (const NoticeCode code : {NoticeCode::FadingTooSlow, NoticeCode::FadingUneven,
                                      NoticeCode::NoTimes, NoticeCode::FadingTooShort})
            if (warning.code == code)
                return noticeText(warning);
    return report.twoRays ? tr("Two rays are two lines, with no spread between them.")
                          : tr("There is no fast fading to measure.");
}

Chart FadingCharts::rates(const FadingReport& report, bool isDuration)
{
    Chart chart{isDuration ? tr("Fade duration") : tr("Crossing rate"),
                {"threshold_db", tr("Threshold relative to the RMS level (dB)"), -32, 9, {}, Unit::Decibels},
                {isDuration ? "fade_duration_s" : "crossings_per_s",
                 isDuration ? tr("Mean duration") : tr("Fades a second"), 0, 1, ChartAxis::Scale::Log,
                 isDuration ? Unit::Seconds : Unit::None}};
    Series& measured = chart.add("measured", tr("Measured"), Ink::Main, Style::Dots);
    for (const fading::LevelStatistics& level : report.statistics.value().levels)
        if (level.crossingsPerSecond && level.probability > 0)
            measured.add(level.thresholdDb,
                         isDuration ? level.fadeSeconds.value() : *level.crossingsPerSecond);
    if (measured.x.empty()) {
        chart.message = report.doppler() != nullptr ? tr("There are too few fades above the noise to count.")
                                                    : whyNoDoppler(report);
        return chart;
    }
    chart.x.low = measured.x.front() - 2;
    chart.x.high = measured.x.back() + 2;
    chart.fitHeight();
    if (const fading::Doppler* const doppler = report.doppler()) {
        const Model best = report.fits()->best;
        const fading::Distribution model =
            report.fits()->of(best == Model::Weibull ? Model::Nakagami : best).distribution;
        chart
            .add("theory", tr("Theory: %1").arg(FadingText::modelName(model.model)), Ink::Second,
                 Style::Dashed)
            .sample(evenlySpaced(chart.x.low, chart.x.high, 120), [&](double levelDb) {
                const double rate =
                    fading::crossingRate(model, fromDb(levelDb), doppler->scatterHz, doppler->directHz);
                return isDuration ? model.probabilityBelow(fromDb(levelDb)) / rate : rate;
            });
    }
    return chart;
}

Chart FadingCharts::crossingRate(const FadingReport& report)
{
    return rates(report, false);
}

Chart FadingCharts::fadeDuration(const FadingReport& report)
{
    return rates(report, true);
}

Chart FadingCharts::dopplerSpectrum(const FadingReport& report)
{
    Chart chart{tr("Doppler spectrum"),
                {.key = "shift_hz", .label = tr("Doppler shift (Hz)"), .unit = Unit::Hertz},
                {"db_per_hz", tr("Density (dB/Hz)")}};
    const fading::Doppler* const doppler = report.doppler();
    if (doppler == nullptr || doppler->spectrum.power.empty()) {
        chart.message = doppler == nullptr ? whyNoDoppler(report)
                                           : tr("Levels alone have no phase, and so no Doppler spectrum.");
        return chart;
    }
    chart.x.high = 1.35 * doppler->maxHz;
    chart.x.low = -chart.x.high;
    const fading::LineSpectrum& spectrum = doppler->spectrum;
    const Range bins = spectrum.binsIn(Band::around(doppler->centerHz, 2 * chart.x.high));
    const double scattered = report.fits()->best == Model::Rayleigh
                                 ? 1
                                 : 1 / (1 + report.fits()->of(Model::Rice).distribution.shape);
    const double flatDb = toDb(scattered / (2 * doppler->maxHz));
    Series& measured = chart.add("measured", tr("Measured"), Ink::Main, Style::Thin);
    for (Index bin = bins.begin; bin < bins.end; ++bin)
        measured.add(spectrum.offsetHzOf(toDouble(bin)) - doppler->centerHz,
                     std::max(toDb(spectrum.power[bin] / spectrum.binHz), flatDb - 20));
    const bool isClassical = doppler->shape == DopplerShape::Classical;
    chart.add("theory", isClassical ? tr("Classical") : tr("Flat"), Ink::Second, Style::Dashed)
        .sample(evenlySpaced(-0.995 * doppler->maxHz, 0.995 * doppler->maxHz, 200), [&](double shiftHz) {
            return flatDb + (isClassical ? toDb(2 / std::numbers::pi /
                                                std::sqrt(1 - std::pow(shiftHz / doppler->maxHz, 2)))
                                         : 0);
        });
    chart.fitHeight();
    chart.y.low = flatDb - 19;
    return chart;
}

Chart FadingCharts::autocorrelation(const FadingReport& report)
{
    Chart chart{tr("Autocorrelation of the envelope"),
                {"lag_ms", tr("Lag (ms)")},
                {"correlation", tr("Correlation"), -0.45, 1.05}};
    const fading::Doppler* const doppler = report.doppler();
    if (doppler == nullptr) {
        chart.message = whyNoDoppler(report);
        return chart;
    }
    Series& measured = chart.add("measured", tr("Measured"));
    for (const fading::Correlation& point : report.statistics->autocorrelation)
        measured.add(1e3 * point.lagSeconds, point.value);
    chart.x.high = measured.x.back();
    const double k =
        report.fits()->best == Model::Rayleigh ? 0 : report.fits()->of(Model::Rice).distribution.shape;
    // That of the power, from which the envelope's differs by a few hundredths.
    chart.add("theory", tr("Theory"), Ink::Second, Style::Dashed)
        .sample(evenlySpaced(0, chart.x.high, 200), [&](double milliseconds) {
            const double turn = 2e-3 * std::numbers::pi * milliseconds;
            const double phase = turn * doppler->maxHz + 1e-9;
            const double field =
                doppler->shape == DopplerShape::Classical ? besselJ0(phase) : std::sin(phase) / phase;
            return (field * field + 2 * k * field * std::cos(turn * doppler->directHz)) / (1 + 2 * k);
        });
    if (const auto seconds = report.statistics->coherenceSeconds)
        chart.marks.push_back(
            {ChartMark::Direction::Upright, 1e3 * *seconds,
             tr("Coherence time: %1").arg(FigureText::quantity(*seconds, Unit::Seconds, 3))});
    return chart;
}

Chart FadingCharts::localMean(const FadingReport& report)
{
    Chart chart = envelope(report);
    chart.title = tr("Local mean");
    if (report.statistics->isOnlySlow)
        return chart;
    chart.series.erase(chart.series.begin());
    chart.marks.clear();
    chart.fitHeight();
    if (!report.statistics->localMeanSeconds)
        chart.message = tr("No shadowing is taken out, so the mean is that of the whole record.");
    return chart;
}

Chart FadingCharts::shadowing(const FadingReport& report)
{
    const fading::Statistics& statistics = report.statistics.value();
    Chart chart{
        tr("Shadowing"),
        {.key = "level_db", .label = tr("Local mean, from its average in dB"), .unit = Unit::Decibels},
        {"density_per_db", tr("Density (1/dB)")}};
    const std::vector<float> logarithms =
        fading::logarithmsOf(statistics.isOnlySlow ? statistics.envelope.power : statistics.localMean);
    const double sigmaDb = statistics.shadowingDb.value_or(0);
    if (!(sigmaDb > 0.1) || !(statistics.localMeanSeconds || statistics.isOnlySlow)) {
        chart.message = statistics.shadowingDb ? tr("There is no shadowing to speak of.")
                                               : tr("Shadowing needs a record of 200 wavelengths.");
        return chart;
    }
    chart.x.high = 4 * sigmaDb;
    chart.x.low = -chart.x.high;
    const double mean = fading::meanOf(logarithms);
    chart.series.push_back(histogramOf(
        logarithms, [mean](double value) { return dbPerNeper * (value - mean); }, chart.x.low, chart.x.high,
        24));
    chart.series.back().name = tr("Measured");
    chart.series.back().style = Style::Stems;
    chart
        .add("normal", tr("Normal, σ = %1").arg(FigureText::decibels(sigmaDb, "dB", 1)), Ink::Second,
             Style::Dashed)
        .sample(evenlySpaced(chart.x.low, chart.x.high, 120), [sigmaDb](double levelDb) {
            return std::exp(-std::pow(levelDb / sigmaDb, 2) / 2) /
                   (sigmaDb * std::sqrt(2 * std::numbers::pi));
        });
    chart.fitHeight();
    chart.y.low = 0;
    return chart;
}

} // namespace fadescope

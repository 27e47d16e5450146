#include "core/engine/fading/fading_text.h"

#include "core/engine/notice_text.h"
#include "core/engine/planning/worksheet.h"

namespace fadescope {
namespace {

using fading::Model;

QString fixedText(double value, int decimals)
{
    return QString::fromStdString(formatFixed(value, decimals));
}

QString textOrDash(std::optional<double> value, Unit unit, int digits = 3)
{
    return value ? FigureText::quantity(*value, unit, digits) : FigureText::decibels(std::nullopt);
}

std::vector<float> sortedKnown(std::span<const float> values)
{
    constexpr std::size_t mostValues = 200'000;
    std::vector<float> known;
    for (std::size_t at = 0; at < values.size(); at += values.size() / mostValues + 1)
        if (!std::isnan(values[at]))
            known.push_back(values[at]);
    std::ranges::sort(known);
    return known;
}

} // namespace

std::vector<FadeMargin> fadeMargins(const FadingReport& report)
{
    if (report.fits() == nullptr)
        return {};
    const fading::Statistics& statistics = *report.statistics;
    const std::vector<float> fast = sortedKnown(statistics.fast);
    const std::vector<float> whole = sortedKnown(statistics.envelope.power);
    std::vector<FadeMargin> margins;
    for (const double outage : {0.1, 0.01, 0.001}) {
        FadeMargin& margin = margins.emplace_back(
            FadeMargin{1 - outage, -report.fits()->ofBest().distribution.levelDbAt(outage)});
        if (outage * statistics.independentSamples < 5)
            continue;
        const auto depthDb = [outage](const std::vector<float>& sorted) {
            return toDb(fading::meanOf(sorted) / sorted[std::size_t(outage * toDouble(sorted.size()))]);
        };
        margin.measuredDb = depthDb(fast);
        margin.withShadowingDb = depthDb(whole);
    }
    return margins;
}

QString FadingText::modelName(Model model)
{
    return QStringList{tr("Rayleigh"), tr("Rice"), tr("Nakagami"), tr("Weibull"), tr("Log-normal")}.at(
        toInt(model));
}

QString FadingText::kText(double k)
{
    return k < 1e-3 ? tr("−∞ dB") : FigureText::decibels(toDb(k), "dB", 1);
}

QString FadingText::shapeText(const fading::Fit& fit)
{
    const double shape = fit.distribution.shape;
    const auto range = [&](const QString& sentence, int decimals) {
        return sentence.arg(fixedText(shape, decimals), fixedText(fit.lowShape, decimals),
                            fixedText(fit.highShape, decimals));
    };
    switch (fit.distribution.model) {
    case Model::Rice:
        if (fit.lowShape < 1e-3)
            return tr("K under %1").arg(kText(fit.highShape));
        return tr("K = %1 (%2 to %3)")
            .arg(kText(shape), fixedText(toDb(fit.lowShape), 1), fixedText(toDb(fit.highShape), 1));
    case Model::Nakagami:
        return range(tr("m = %1 (%2 to %3)"), shape < 10 ? 2 : 1);
    case Model::Weibull:
        return range(tr("β = %1 (%2 to %3)"), shape < 10 ? 2 : 1);
    case Model::Lognormal:
        return range(tr("σ = %1 dB (%2 to %3)"), 1);
    case Model::Rayleigh:
        break;
    }
    return {};
}

QString FadingText::speedText(double metersPerSecond)
{
    const double kilometersPerHour = 3.6 * metersPerSecond;
    const double step = kilometersPerHour < 10 ? 0.1 : 1;
    return FigureText::quantity(std::round(kilometersPerHour / step) * step / 3.6, Unit::MetersPerSecond);
}

QString FadingText::verdict(const FadingReport& report)
{
    if (report.verdict == FadingVerdict::Noise)
        return tr("Noise, not fading");
    if (report.verdict == FadingVerdict::Modulation)
        return tr("Modulation, not fading");
    const fading::Statistics& statistics = report.statistics.value();
    QStringList parts;
    if (report.verdict == FadingVerdict::Steady) {
        parts << (report.basis == FadingBasis::Bursts ? tr("Steady bursts: no fading in %1")
                                                      : tr("A steady signal: no fading in %1"))
                     .arg(FigureText::quantity(report.span.durationSeconds(), Unit::Seconds, 3));
    } else if (report.twoRays) {
        parts << tr("Two rays, %1 apart, that beat at %2")
                     .arg(FigureText::decibels(-report.twoRays->ratioDb, "dB", 1),
                          textOrDash(report.twoRays->beatHz, Unit::Hertz));
    } else if (statistics.isOnlySlow &&
               (report.fits() == nullptr || report.fits()->best == Model::Lognormal)) {
        parts << tr("Shadowing of %1; the record shows no fast fading")
                     .arg(FigureText::decibels(statistics.spreadDb, "dB", 1));
    } else if (report.fits() == nullptr) {
        parts << tr("The level varies by %1, but the record is too short to tell how")
                     .arg(FigureText::decibels(statistics.spreadDb, "dB", 1));
    } else {
        const fading::Fit& best = report.fits()->ofBest();
        parts << (best.isPoor() ? tr("Fading, nearest to %1") : tr("%1 fading"))
                     .arg(modelName(best.distribution.model));
        if (best.distribution.model != Model::Rayleigh)
            parts << shapeText(best);
    }
    if (const fading::Doppler* const doppler = report.doppler())
        parts << tr("maximum Doppler %1")
                     .arg(textOrDash(doppler->maxHz, Unit::Hertz, doppler->maxHz < 100 ? 2 : 3));
    if (const auto speed = report.speedMetersPerSecond())
        parts << tr("about %1").arg(speedText(*speed));
    if (statistics.shadowingDb >= 1.5 && !statistics.isOnlySlow)
        parts << tr("with %1 of shadowing").arg(FigureText::decibels(statistics.shadowingDb, "dB", 1));
    if (report.delays && report.delays->rmsSpreadSeconds)
        parts << tr("delay spread %1").arg(textOrDash(report.delays->rmsSpreadSeconds, Unit::Seconds));
    return parts.join(tr(", "));
}

QString FadingText::advice(const FadingReport& report)
{
    if (report.reason)
        return noticeText(*report.reason);
    const fading::Statistics& statistics = report.statistics.value();
    QStringList remedies;
    if (!statistics.isSteady && !statistics.isOnlySlow && (report.fits() != nullptr || report.twoRays))
        remedies << tr("Against fast fading: coding, interleaving, hopping, diversity.");
    if (statistics.shadowingDb >= 1.5)
        remedies << tr("Against shadowing: a fade margin, more power, smaller cells.");
    if (report.delays && report.delays->coherenceHz)
        remedies << tr("Against delay spread: an equaliser, spreading, OFDM, directional antennas.");
    if (remedies.isEmpty())
        return statistics.isSteady ? tr("Slower fading would need a longer record to show.")
                                   : tr("Record for longer, or move faster.");
    return remedies.join(' ');
}

Figures FadingText::headlineLabels()
{
    return {{tr("Fading"), {}, tr("The simplest model that the data do not reject by enough to matter.")},
            {tr("Rice K"), {}, tr("The direct ray’s power over that of all others, by maximum likelihood.")},
            {tr("Maximum Doppler"),
             {},
             tr("Half the width of the Doppler spectrum; of levels alone, from how fast they change.")},
            {tr("Shadowing σ"), {}, tr("The standard deviation of the slow part of the level, in dB.")},
            {tr("Margin for 99 %"),
             {},
             tr("How far the fast fading dips under the local mean, for 1 % of the time.")}};
}

Figures FadingText::headline(const FadingReport& report)
{
    Figures figures = headlineLabels();
    const fading::Fits* const fits = report.fits();
    const QStringList others{report.twoRays                                       ? tr("Two rays")
                             : report.statistics && report.statistics->isOnlySlow ? tr("Shadowing")
                                                                                  : tr("Too short"),
                             tr("Steady"), tr("Noise"), tr("Modulation")};
    figures[0].value = fits != nullptr ? modelName(fits->best) : others.at(toInt(report.verdict));
    figures[1].value = fits == nullptr || fits->best == Model::Lognormal ? FigureText::decibels(std::nullopt)
                       : fits->best == Model::Rayleigh                   ? tr("no direct ray")
                                                       : kText(fits->of(Model::Rice).distribution.shape);
    figures[2].value = textOrDash(
        report.doppler() != nullptr ? std::optional(report.doppler()->maxHz) : std::nullopt, Unit::Hertz);
    figures[3].value =
        FigureText::decibels(report.statistics ? report.statistics->shadowingDb : std::nullopt, "dB", 1);
    figures[4].value = FigureText::decibels(
        fits != nullptr ? std::optional(-fits->ofBest().distribution.levelDbAt(0.01)) : std::nullopt, "dB",
        1);
    return figures;
}

Figures FadingText::truth(const sim::Truth& truth)
{
    const QString dash = FigureText::decibels(std::nullopt);
    return {{tr("Model"), QString::fromStdString(truth.fading)},
            {tr("Rice K"), truth.k == 0 ? tr("none")
                           : truth.k    ? kText(*truth.k)
                                        : dash},
            {tr("Doppler"), textOrDash(truth.maxDopplerHz, Unit::Hertz)},
            {tr("Speed"), truth.speedMetersPerSecond ? speedText(*truth.speedMetersPerSecond) : dash},
            {tr("Shadowing σ"), FigureText::decibels(truth.shadowingDb, "dB", 1)},
            {tr("Delay spread"), textOrDash(truth.rmsDelaySpreadSeconds, Unit::Seconds)},
            {tr("SNR"), FigureText::decibels(truth.snrDb, "dB", 1)}};
}

Figures FadingText::besideTruth(const FadingReport& report)
{
    if (!report.truth)
        return {};
    sim::Truth measured{.fading = report.twoRays                            ? "two-ray"
                                  : report.verdict == FadingVerdict::Steady ? "none"
                                                                            : "–",
                        .speedMetersPerSecond = report.speedMetersPerSecond(),
                        .shadowingDb = report.statistics ? report.statistics->shadowingDb : std::nullopt,
                        .rmsDelaySpreadSeconds =
                            report.delays ? report.delays->rmsSpreadSeconds : std::nullopt,
                        .snrDb = report.snrDb};
    if (const fading::Fits* const fits = report.fits()) {
        measured.fading = nameIn(fading::modelNames, fits->best);
        measured.k = fits->best == Model::Rayleigh ? 0 : fits->of(Model::Rice).distribution.shape;
    }
    if (report.doppler() != nullptr)
        measured.maxDopplerHz = report.doppler()->maxHz;
    // The true SNR is that of the median level, which shadowing sets apart from the mean.
    if (report.truth->shadowingDb && measured.snrDb && report.statistics &&
        report.statistics->localMeanSeconds) {
        const std::vector<float>& means = report.statistics->localMean;
        *measured.snrDb +=
            dbPerNeper * fading::meanOf(fading::logarithmsOf(means)) - toDb(fading::meanOf(means));
    }
    const Figures found = truth(measured);
    Figures figures;
    for (std::size_t row = 0; const Figure& given : truth(*report.truth)) {
        const QString value = found[row++].value;
        if (given.value != FigureText::decibels(std::nullopt))
            figures.push_back({given.label, tr("%1 · %2").arg(given.value, value),
                               tr("What was simulated, then what is measured.")});
    }
    return figures;
}

Figures FadingText::signal(const FadingReport& report)
{
    if (!report.statistics)
        return {};
    const fading::Statistics& statistics = *report.statistics;
    const QStringList bases{tr("a carrier"),    tr("the signal’s power"),
                            tr("the bursts"),   tr("the pilots of cell %1").arg(report.cell.value_or(0)),
                            tr("the sounding"), QString::fromStdString(report.column)};
    Figures figures{{tr("Taken from"), bases.at(toInt(report.basis.value())), tr("What gave the envelope.")},
                    {tr("Mean level"), FigureText::decibels(report.meanLevel(), report.levelUnit),
                     tr("The mean of the linear power.")}};
    if (report.offsetHz)
        figures.push_back({tr("Tuning offset"),
                           textOrDash(std::round(*report.offsetHz * 10) / 10, Unit::Hertz, 5),
                           tr("The middle of the Doppler spectrum, from the source’s centre. It does not "
                              "count as spread.")});
    if (report.band)
        figures.push_back({tr("Filtered to"), textOrDash(report.band->widthHz(), Unit::Hertz),
                           tr("The band that was measured. Noise outside it would add false crossings.")});
    figures.push_back(
        {tr("Local mean"),
         statistics.localMeanSeconds ? textOrDash(statistics.localMeanSeconds, Unit::Seconds)
                                     : tr("whole record"),
         tr("The window that parts shadowing from fast fading: 40 wavelengths, or down to 10 under rough "
            "shadowing. With no shadowing to take out, it is the whole record.")});
    if (!statistics.isSteady && !report.twoRays)
        figures.push_back({tr("Independent samples"), fixedText(statistics.independentSamples, 0),
                           tr("What the correlated samples are worth. Tests and intervals count these.")});
    return figures;
}

Figures FadingText::models(const FadingReport& report)
{
    Figures figures;
    if (report.fits() == nullptr)
        return figures;
    for (const fading::Fit& fit : report.fits()->all) {
        const Model model = fit.distribution.model;
        const QString fits = fit.chance >= 0.01 ? tr("fits")
                             : fit.isPoor()     ? tr("does not fit")
                                                : tr("fits roughly");
        figures.push_back(
            {model == report.fits()->best ? tr("%1 ✓").arg(modelName(model)) : modelName(model),
             model == Model::Rayleigh || fit.isPoor() ? fits : shapeText(fit),
             tr("It %1: the distribution is missed by up to %2 % of the time, which chance would exceed in "
                "%3 % of records (Kolmogorov-Smirnov). Intervals hold 95 %.")
                 .arg(fits, fixedText(100 * fit.distance, 1), fixedText(100 * fit.chance, 1))});
    }
    return figures;
}

Figures FadingText::pace(const FadingReport& report)
{
    const fading::Doppler* const doppler = report.doppler();
    if (doppler == nullptr)
        return {};
    const bool isClassical = doppler->shape == DopplerShape::Classical;
    const QString shape = isClassical ? tr("classical") : tr("flat");
    const fading::LevelStatistics& tenDown =
        *std::ranges::find(report.statistics->levels, -10.0, &fading::LevelStatistics::thresholdDb);
    return {{tr("RMS Doppler"), textOrDash(doppler->rmsHz, Unit::Hertz),
             tr("The standard deviation of the Doppler spectrum.")},
            {tr("Spectrum"),
             doppler->spectrum.power.empty() ? tr("%1, assumed").arg(shape) : tr("nearer %1").arg(shape),
             tr("Classical has horns at its edges, and is usual outdoors. Levels alone cannot tell.")},
            {tr("Coherence time"), textOrDash(report.statistics->coherenceSeconds, Unit::Seconds),
             tr("The lag at which the envelope’s autocovariance has fallen to a half.")},
            {tr("Fades under −10 dB"), textOrDash(tenDown.crossingsPerSecond, Unit::PerSecond),
             tr("Counted downward crossings. Under ten of them give no figure.")},
            {tr("Their duration"), textOrDash(tenDown.fadeSeconds, Unit::Seconds),
             tr("The time below, over the number of fades.")}};
}

Figures FadingText::margins(const FadingReport& report)
{
    Figures figures;
    for (const FadeMargin& margin : fadeMargins(report)) {
        const bool isShadowed = report.statistics->localMeanSeconds && margin.withShadowingDb;
        const QString own = FigureText::decibels(margin.marginDb, "dB", 1);
        figures.push_back(
            {tr("For %1").arg(FigureText::quantity(margin.availability, Unit::Fraction)),
             isShadowed ? tr("%1; in all %2").arg(own, FigureText::decibels(margin.withShadowingDb, "dB", 1))
                        : own,
             tr("Under the local mean, by the best model; counted in the record: %1. “In all” is under the "
                "whole record’s mean, shadowing included.")
                 .arg(margin.measuredDb ? FigureText::decibels(margin.measuredDb, "dB", 1)
                                        : tr("too few such fades"))});
    }
    return figures;
}

Figures FadingText::delays(const FadingReport& report)
{
    if (!report.delays)
        return {};
    const fading::DelayProfile& profile = *report.delays;
    const auto spread = profile.rmsSpreadSeconds;
    const bool isSelective = spread && 5 * *spread * profile.bandwidthHz > 1;
    Figures figures{
        {tr("RMS delay spread"),
         spread ? textOrDash(spread, Unit::Seconds)
                : tr("under %1").arg(textOrDash(profile.leastSpreadSeconds, Unit::Seconds, 2)),
         tr("The second central moment of the profile above the noise, less the waveform’s own.")},
        {tr("Mean delay"), textOrDash(profile.meanDelaySeconds, Unit::Seconds),
         tr("After the first tap that shows.")},
        {tr("Coherence, measured"),
         profile.coherenceHz ? textOrDash(profile.coherenceHz, Unit::Hertz)
                             : tr("over %1").arg(textOrDash(profile.spacingsHz.back(), Unit::Hertz)),
         tr("The spacing at which the correlation of the complex gain has fallen to a half.")},
        {tr("Coherence, 1/(5τ)"),
         textOrDash(spread ? std::optional(0.2 / *spread) : std::nullopt, Unit::Hertz),
         tr("The rule of thumb.")},
        {tr("For this signal"), isSelective ? tr("selective") : tr("flat"),
         tr("Selective if it is wider than 1/(5τ).")},
        {tr("CINR (pilot)"), FigureText::decibels(profile.pilotCinrDb, "dB", 1),
         tr("The power that the taps explain, over all the rest in the waveform’s band.")},
        {tr("Responses"), QString::number(profile.responses),
         tr("The periods of the reference that were measured.")}};
    if (!profile.leastSpreadSeconds) {
        figures.front().value = tr("hidden by noise");
        figures.erase(figures.begin() + 1, figures.end() - 2);
    }
    if (profile.clockError != 0)
        figures.push_back({tr("Clock error"), tr("%1 ppm").arg(fixedText(1e6 * profile.clockError, 2)),
                           tr("By how much the sender’s sample clock is ahead. It has been taken out.")});
    return figures;
}

std::vector<FigureGroup> FadingText::groups(const FadingReport& report)
{
    return {{tr("True · measured"), besideTruth(report)},
            {tr("Delays"), delays(report)},
            {tr("Models"), models(report)},
            {tr("Doppler and fades"), pace(report)},
            {tr("Fade margin"), margins(report)},
            {tr("Envelope"), signal(report)}};
}

Table FadingText::levels(const FadingReport& report)
{
    std::vector<std::vector<TableCell>> rows;
    if (report.statistics)
        for (const fading::LevelStatistics& level : report.statistics->levels)
            rows.push_back({level.thresholdDb, level.probability, cellOf(level.crossingsPerSecond),
                            cellOf(level.fadeSeconds)});
    return tableOfRows({{"threshold_db", tr("Threshold (dB)").toStdString(), 0},
                        {"probability", tr("Time below (%)").toStdString(), 3, 100},
                        {"crossings_per_s", tr("Fades (/s)").toStdString()},
                        {"fade_duration_s", tr("Duration (ms)").toStdString(), 3, 1e3}},
                       std::move(rows));
}

} // namespace fadescope

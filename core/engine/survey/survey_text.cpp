#include "core/engine/survey/survey_text.h"

#include <QDateTime>

namespace fadescope::survey {
namespace {

QString fixedText(double value, int decimals)
{
    return QString::fromStdString(formatFixed(value, decimals));
}

QString estimateText(const Estimate& estimate, int decimals, std::string_view unit = {})
{
    return (fixedText(estimate.value, decimals) + " ± " + fixedText(estimate.margin, std::min(decimals, 2)) +
            ' ' + QString::fromUtf8(unit))
        .trimmed();
}

} // namespace

std::string keyWithUnit(const MetricRow& metric)
{
    const std::string suffix = metric.unit.empty() ? "" : '_' + toLowerAscii(metric.unit);
    return std::string(metric.name) + (metric.name.ends_with(suffix) ? "" : suffix);
}

std::string isoTimeOf(const Log& log, double seconds)
{
    if (log.clock == Clock::None || log.clock == Clock::Elapsed)
        return {};
    const QDateTime time =
        QDateTime::fromMSecsSinceEpoch(std::llround(1e3 * (seconds + log.clockSeconds)), Qt::UTC);
    const std::string text = time.toString(Qt::ISODateWithMs).toStdString();
    return log.clock == Clock::Utc ? text
           : log.hasDate()         ? text.substr(0, text.size() - 1)
                                   : time.time().toString(Qt::ISODateWithMs).toStdString();
}

std::optional<double> tidy(std::optional<double> value)
{
    return value && std::isfinite(*value) ? std::optional(std::round(*value * 1e4) / 1e4 + 0.0)
                                          : std::nullopt;
}

QString SurveyText::title(const MetricRow& metric)
{
    const std::array titles{tr("RSRP"), tr("RSCP"),  tr("RxLev"),  tr("Wi-Fi RSSI"), tr("LoRa RSSI"),
                            tr("RSSI"), tr("RSSI"),  tr("Level"),  tr("Path loss"),  tr("UMTS RSSI"),
                            tr("RSRQ"), tr("Ec/No"), tr("RxQual"), tr("SINR"),       tr("SNR")};
    return titles.at(toInt(metric.value));
}

QString SurveyText::titleWithUnit(const MetricRow& metric)
{
    return metric.unit.empty() ? title(metric)
                               : tr("%1 (%2)").arg(title(metric), QString::fromUtf8(metric.unit));
}

QString SurveyText::title(Technology technology)
{
    return std::array{tr("Unknown"), tr("GSM"), tr("UMTS"), tr("LTE"), tr("5G"), tr("Wi-Fi"), tr("LoRa")}.at(
        toInt(technology));
}

QString SurveyText::title(Problem problem)
{
    return std::array{tr("No service"),      tr("Weak coverage"), tr("Poor quality"),
                      tr("Pilot pollution"), tr("Ping-pong"),     tr("Overshoot")}
        .at(toInt(problem));
}

QString SurveyText::value(std::optional<double> value, const MetricRow& metric)
{
    return FigureText::decibels(tidy(value), std::string(metric.unit), 1).trimmed();
}

QString SurveyText::length(double meters)
{
    return meters < 999.5 ? tr("%1 m").arg(fixedText(meters, meters < 10 ? 1 : 0))
                          : tr("%1 km").arg(fixedText(meters / 1e3, meters < 1e4 ? 2 : 1));
}

QString SurveyText::duration(double seconds)
{
    const Index whole = std::llround(seconds);
    if (whole < 120)
        return tr("%1 s").arg(fixedText(seconds, seconds < 10 ? 1 : 0));
    return whole < 3600 ? tr("%1 min %2 s").arg(whole / 60).arg(whole % 60)
                        : tr("%1 h %2 min").arg(whole / 3600).arg(whole / 60 % 60);
}

QString SurveyText::nameOf(const Log& log)
{
    return QString::fromStdString(Path(log.name).filename().string());
}

QString SurveyText::timeOf(const Survey& survey, const Reading& reading)
{
    const Log& log = survey.logOf(reading);
    if (log.clock == Clock::None)
        return tr("row %1").arg(std::llround(reading.seconds + log.clockSeconds) + 1);
    const QString time = QString::fromStdString(isoTimeOf(log, reading.seconds));
    return time.isEmpty() ? duration(reading.seconds) : time.section('T', -1).left(8);
}

Figures SurveyText::headline(const SurveyReport& report)
{
    Figures figures;
    const QString of = report.isBinned()
                           ? tr("The median of the bins.")
                           : tr("The median of the serving or best cell, one sample a row or scan.");
    const auto addMedian = [&](const MetricRow& metric) {
        figures.push_back(
            {tr("%1, median").arg(title(metric)), value(report.shownValues(metric).median(), metric), of});
    };
    if (report.level != nullptr)
        addMedian(*report.level);
    for (auto one = report.metrics.rbegin(); one != report.metrics.rend() && figures.size() == 1; ++one)
        if (!one->metric->isLevel() && (one->metric->technologies & report.level->technologies) != 0)
            addMedian(*one->metric);
    if (report.coverage)
        figures.push_back(
            {tr("Coverage"), tr("%1 %").arg(fixedText(std::floor(1000 * *report.coverage) / 10, 1)),
             tr("The share whose level is not weak for its technology. No service counts as not covered.")});
    const bool isRoute = report.meters > 0 || report.survey->logs.front().clock != Clock::None;
    if (isRoute)
        figures.push_back({tr("Findings"), QString::number(report.findings.ranked.size()),
                           tr("Stretches with a problem, by the thresholds that are set.")});
    if (report.pathFit) {
        const Figures fit = pathLoss(report);
        figures.push_back(
            {tr("Path-loss exponent"), fixedText(report.pathFit->exponent.value, 2), fit[0].method});
        if (figures.size() < 5)
            figures.push_back({fit[2].label, FigureText::decibels(report.pathFit->shadowingDb.value, "dB", 1),
                               fit[2].method});
    }
    if (figures.size() < 5 && report.meters > 0)
        figures.push_back({tr("Route"), length(report.meters), tr("From each position to the next.")});
    if (figures.size() < 5)
        figures.push_back(
            {tr("Samples"), QString::number(report.readings->size()), tr("One a row or scan.")});
    return figures;
}

Figures SurveyText::summary(const SurveyReport& report)
{
    const Survey& survey = *report.survey;
    const auto total = [&](Index Log::*count) {
        Index sum = 0;
        for (const Log& log : survey.logs)
            sum += log.*count;
        return QString::number(sum);
    };
    Figures figures{
        {tr("Rows read"), total(&Log::rows), tr("Of a Nemo log: scans and measurements.")},
        {tr("Rows skipped"), total(&Log::rowsSkipped), tr("Each is listed with its line and the reason.")},
        {tr("With a position"), total(&Log::rowsWithPosition), tr("Their own, or a track’s at their time.")},
        {tr("Samples"), QString::number(report.readings->size()),
         tr("One a row or scan, after the filters.")}};
    if (report.isBinned())
        figures.push_back({report.settings.binning.averaging == Averaging::Power ? tr("Bins, mean in mW")
                                                                                 : tr("Bins, mean in dB"),
                           QString::number(report.bins->size()),
                           tr("Rayleigh fading puts the two means 2.5 dB apart.")});
    if (report.noService > 0)
        figures.push_back({tr("No service"), QString::number(report.noService),
                           tr("Samples in which the phone had no network.")});
    if (const Log& first = survey.logOf(report.readings->front()); first.hasDate())
        figures.push_back({tr("Start"),
                           QString::fromStdString(isoTimeOf(first, report.readings->front().seconds))
                               .left(16)
                               .replace('T', ' '),
                           first.clock == Clock::Utc ? tr("In UTC.") : tr("By the logger’s clock.")});
    if (report.meters > 0)
        figures.push_back({tr("Route"), length(report.meters), tr("From each position to the next.")});
    if (!report.handovers.empty())
        figures.push_back(
            {tr("Handovers"), QString::number(report.handovers.size()), tr("Changes of the serving cell.")});
    if (!survey.sites.empty())
        figures.push_back(
            {tr("Sites"), QString::number(survey.sites.size()), tr("The rows of the site table.")});
    if (const Findings& found = report.findings; found.loggedPollution > 0)
        figures.push_back(
            {tr("Logged pollution"),
             tr("%1 of %2 found").arg(found.loggedPollutionFound).arg(found.loggedPollution),
             tr("Nemo’s own events that follow a scan which is polluted by the thresholds here.")});
    return figures;
}

Figures SurveyText::pathLoss(const SurveyReport& report)
{
    if (!report.pathFit)
        return {};
    const PathFit& fit = *report.pathFit;
    const bool isLoss = report.level->scale == Scale::Loss;
    const QString interval = tr("The interval is for 95 %, from a jackknife over 16 stretches of the log.");
    Figures figures{{tr("Exponent"), estimateText(fit.exponent, 3),
                     tr("Least squares of the level against 10·log₁₀ d. %1").arg(interval)},
                    {isLoss ? tr("Loss at 1 m") : tr("Level at 1 m"),
                     estimateText({(isLoss ? -1 : 1) * fit.levelAtOneMeter.value, fit.levelAtOneMeter.margin},
                                  1, report.level->unit),
                     interval},
                    {tr("Shadowing σ"), estimateText(fit.shadowingDb, 2, "dB"),
                     tr("The RMS of the residuals. %1").arg(interval)},
                    {tr("R²"), fixedText(fit.explainedShare, 2),
                     tr("The share of the level’s variance that distance explains.")},
                    {tr("Distances"),
                     tr("%1 to %2").arg(length(fit.nearestMeters), length(fit.farthestMeters)),
                     tr("From the serving cell’s site.")},
                    {report.isBinned() ? tr("Bins") : tr("Samples"), QString::number(fit.count),
                     tr("Those with a level and a distance.")}};
    if (report.path.frequencyHz)
        figures.push_back({tr("Models at"), FigureText::quantity(*report.path.frequencyHz, Unit::Hertz, 5),
                           tr("The setting, or the commonest channel’s frequency.")});
    return figures;
}

Figures SurveyText::comparison(const SurveyReport& report)
{
    if (!report.comparison)
        return {};
    constexpr double clearDb = 3;
    const Comparison& compared = *report.comparison;
    const Distribution& changes = compared.changesDb;
    const auto shareOf = [&](Index count) {
        return FigureText::percent(
            changes.count() > 0 ? std::optional(toDouble(count) / toDouble(changes.count())) : std::nullopt);
    };
    const QString common =
        tr("Over the squares of %1 that both drives went through.").arg(length(compared.squareMeters));
    return {
        {tr("Median before"), value(compared.first.median(), *report.metric), tr("Of all of the first log.")},
        {tr("Median after"), value(compared.second.median(), *report.metric),
         tr("Of all of the second log.")},
        {tr("Squares in common"), QString::number(changes.count()), common},
        {tr("Mean change"), FigureText::decibels(changes.mean(), "dB", 1), common},
        {tr("Up by 3 dB or more"), shareOf(changes.count() - changes.countBelow(clearDb)), common},
        {tr("Down by over 3 dB"), shareOf(changes.countBelow(-clearDb)), common}};
}

QString SurveyText::detail(const SurveyReport& report, const Finding& finding)
{
    QStringList rivals;
    for (const int cell : finding.rivals) {
        const Cell& rival = report.survey->cells[cell];
        const bool isOnSameCarrier =
            finding.cell != none && rival.channel == report.survey->cells[finding.cell].channel;
        rivals << QString::fromStdString(rival.code != none && isOnSameCarrier ? std::to_string(rival.code)
                                                                               : rival.id());
    }
    switch (finding.problem) {
    case Problem::NoService:
        return tr("for %1").arg(duration(finding.span.durationSeconds()));
    case Problem::Pollution:
        return tr("%1 cells, with %2").arg(finding.worstValue).arg(rivals.join(", "));
    case Problem::PingPong:
        return tr("%1× back from %2").arg(finding.readings.size()).arg(rivals.join(", "));
    case Problem::Overshoot:
        return tr("%1 from its site").arg(length(finding.worstValue));
    default:
        const QString worst = title(*finding.metric) + ' ' + value(finding.worstValue, *finding.metric);
        return rivals.isEmpty() ? worst : tr("%1, by %2").arg(worst, rivals.front());
    }
}

QString SurveyText::line(const Survey& survey, const Reading& reading)
{
    QStringList parts{timeOf(survey, reading)};
    if (reading.hasNoService)
        parts << title(Problem::NoService);
    const QString technology =
        reading.technology == Technology::Unknown ? QString() : title(reading.technology);
    parts << (technology + ' ' + QString::fromStdString(survey.idOf(reading.cell))).trimmed();
    for (const MetricRow& metric : metricRows())
        if (!std::isnan(metric.of(reading)))
            parts << title(metric) + ' ' + value(metric.of(reading), metric);
    if (reading.siteMeters > 0)
        parts << tr("site %1").arg(length(reading.siteMeters));
    const std::span<const Heard> heard = survey.heardIn(reading);
    if (const auto best = std::ranges::max_element(heard, {}, &Heard::level); best != heard.end())
        parts << tr("next %1 at %2")
                     .arg(QString::fromStdString(survey.idOf(best->cell)), fixedText(best->level, 1))
                     .simplified();
    parts.removeAll(QString());
    return parts.join(" · ");
}

} // namespace fadescope::survey

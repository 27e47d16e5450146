#include "core/engine/fading/fading_analysis.h"

#include "core/base/physics.h"

namespace fadescope {

std::optional<double> FadingReport::speedMetersPerSecond() const
{
    return doppler() != nullptr && frequencyHz > 0
               ? std::optional(doppler()->maxHz * lightMetersPerSecond / *frequencyHz)
               : std::nullopt;
}

std::optional<double> FadingReport::meanLevel() const
{
    const auto levelDb =
        statistics ? toDbIfPositive(fading::meanOf(statistics->envelope.power)) : std::nullopt;
    return levelDb ? std::optional(*levelDb + levelOffsetDb) : std::nullopt;
}

fading::StatisticsSettings statisticsSettings(const FadingSettings& settings,
                                              std::optional<double> frequencyHz)
{
    fading::StatisticsSettings chosen{.localMeanSeconds = settings.localMeanSeconds, .shape = settings.shape};
    if (settings.speedMetersPerSecond > 0 && frequencyHz > 0)
        chosen.expectedDopplerHz = *settings.speedMetersPerSecond * *frequencyHz / lightMetersPerSecond;
    return chosen;
}

void takeStatistics(FadingReport& report, FadingBasis basis, fading::Statistics statistics)
{
    report.verdict = statistics.isSteady ? FadingVerdict::Steady : FadingVerdict::Fading;
    report.reason.reset();
    report.basis = basis;
    std::ranges::move(std::exchange(statistics.warnings, {}), std::back_inserter(report.warnings));
    report.statistics = std::move(statistics);
}

void takeLevels(FadingReport& report, FadingBasis basis, std::vector<fading::TimedLevel> levels,
                const FadingSettings& settings, const Progress& progress)
{
    fading::RegularLevels regular(std::move(levels));
    fading::StatisticsSettings chosen = statisticsSettings(settings, report.frequencyHz);
    chosen.isEven = regular.isEven;
    report.levelOffsetDb += regular.referenceDb;
    takeStatistics(report, basis, statisticsOf(std::move(regular.envelope), chosen, progress));
}

FadingReport analyzeFading(const LevelColumn& log, const FadingSettings& settings, const Progress& progress)
{
    FadingReport report{.frequencyHz = settings.frequencyHz,
                        .levelUnit = log.unit,
                        .column = log.column,
                        .columns = log.columns,
                        .warnings = log.warnings};
    takeLevels(report, FadingBasis::Log, log.levels, settings, progress);
    const fading::Envelope& envelope = report.statistics->envelope;
    report.span = {envelope.startSeconds, envelope.startSeconds + envelope.durationSeconds()};
    for (Notice& warning : report.warnings)
        if (!log.hasTimes && warning.code == NoticeCode::FadingTooSlow)
            warning = {NoticeCode::NoTimes};
    return report;
}

FadingReport analyzeFadingOfLog(const Path& path, const FadingSettings& settings,
                                std::optional<TimeSpan> selection, const Progress& progress)
{
    LevelColumn log =
        readLevelColumn(path, {settings.column, settings.rowsPerSecond, settings.speedMetersPerSecond},
                        progress.step(0, 0.7));
    std::erase_if(log.levels, [&](const fading::TimedLevel& level) {
        return selection &&
               (level.seconds < selection->startSeconds || level.seconds >= selection->endSeconds);
    });
    if (log.levels.size() < 2)
        throw Failure(NoticeCode::FadingNeedsSamples, {path.string(), std::to_string(log.levels.size())});
    FadingReport report = analyzeFading(log, settings, progress.step(0.7, 1));
    report.name = path.string();
    return report;
}

} // namespace fadescope

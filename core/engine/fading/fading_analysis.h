#pragma once

#include "core/engine/analysis.h"
#include "core/engine/cells/cell_settings.h"
#include "core/fading/delay_profile.h"
#include "core/fading/statistics.h"
#include "core/io/logs/level_column.h"
#include "core/measure/calibration.h"

namespace fadescope {

enum class FadingVerdict { Fading, Steady, Noise, Modulation };

inline constexpr std::array<Named<FadingVerdict>, 4> verdictNames{
    {{FadingVerdict::Fading, "fading"},
     {FadingVerdict::Steady, "steady"},
     {FadingVerdict::Noise, "noise"},
     {FadingVerdict::Modulation, "modulation"}}};

/// What the envelope is taken from.
enum class FadingBasis { Carrier, Power, Bursts, Cell, Sounding, Log };

inline constexpr std::array<Named<FadingBasis>, 6> basisNames{{{FadingBasis::Carrier, "carrier"},
                                                               {FadingBasis::Power, "power"},
                                                               {FadingBasis::Bursts, "bursts"},
                                                               {FadingBasis::Cell, "cell"},
                                                               {FadingBasis::Sounding, "sounding"},
                                                               {FadingBasis::Log, "log"}}};

/// What is empty is found from the signal.
struct FadingSettings {
    /// A carrier, its power, its bursts, or a cell's pilots.
    std::optional<FadingBasis> basis;
    /// The band that is taken as the carrier, with its Doppler spread.
    std::optional<Band> carrier;
    std::optional<double> speedMetersPerSecond;
    /// In place of the source's centre.
    std::optional<double> frequencyHz;
    /// Infinite: off.
    std::optional<double> localMeanSeconds;
    DopplerShape shape = DopplerShape::Classical;
    /// See referenceWaveform().
    std::string reference;
    /// Of a log.
    std::string column;
    std::optional<double> rowsPerSecond;
    /// The cell's number, in place of the strongest.
    std::optional<int> cell;

    bool operator==(const FadingSettings&) const = default;
};

struct TwoRays {
    /// The weaker over the stronger.
    double ratioDb = 0;
    double beatHz = 0;
};

struct FadingReport {
    std::string name;
    FadingVerdict verdict = FadingVerdict::Noise;
    /// Why it is noise or modulation.
    std::optional<Notice> reason;
    std::optional<FadingBasis> basis;
    /// For fading, and for a steady signal.
    std::optional<fading::Statistics> statistics;
    /// The number of the cell whose pilots gave the envelope.
    std::optional<int> cell;
    std::optional<TwoRays> twoRays;
    std::optional<fading::DelayProfile> delays;

    TimeSpan span;
    /// The band that was measured, and the carrier's place in it, as offsets.
    std::optional<Band> band;
    std::optional<double> offsetHz;
    /// Over the whole sampled band.
    std::optional<double> snrDb;
    std::optional<double> frequencyHz;
    /// What turns the envelope's powers into levels.
    double levelOffsetDb = 0;
    std::string levelUnit = "dBFS";
    /// Of a log: the one that was read, and all that could be.
    std::string column;
    std::vector<std::string> columns;
    std::optional<sim::Truth> truth;
    Notices warnings;

    const fading::Fits* fits() const { return statistics && statistics->fits ? &*statistics->fits : nullptr; }
    const fading::Doppler* doppler() const
    {
        return statistics && statistics->doppler ? &*statistics->doppler : nullptr;
    }
    std::optional<double> speedMetersPerSecond() const;
    std::optional<double> meanLevel() const;
};

struct FadingRequest {
    /// Its selection and its channel count.
    AnalysisSettings analysis;
    FadingSettings fading;
    Calibration calibration;
    /// Of the same settings, if there is one already.
    std::shared_ptr<const Analysis> measured;
    CellSettings cells;
};

/// These throw Failure, or Cancelled.
FadingReport analyzeFading(const Recording& recording, const FadingRequest& request,
                           const Progress& progress = {});
FadingReport analyzeFading(const LevelColumn& log, const FadingSettings& settings,
                           const Progress& progress = {});
FadingReport analyzeFadingOfLog(const Path& path, const FadingSettings& settings,
                                std::optional<TimeSpan> selection = {}, const Progress& progress = {});

// The steps that the kinds of source share.

fading::StatisticsSettings statisticsSettings(const FadingSettings& settings,
                                              std::optional<double> frequencyHz);
/// Gives the verdict "fading" or "steady".
void takeStatistics(FadingReport& report, FadingBasis basis, fading::Statistics statistics);
void takeLevels(FadingReport& report, FadingBasis basis, std::vector<fading::TimedLevel> levels,
                const FadingSettings& settings, const Progress& progress);

} // namespace fadescope

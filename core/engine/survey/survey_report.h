#pragma once

#include "core/engine/fading/fading_analysis.h"
#include "core/survey/findings.h"
#include "core/survey/path_fit.h"
#include "core/survey/selection.h"

namespace fadescope::survey {

/// For the planning models. What is empty comes from the log or the sites, or is the usual value.
struct PathSettings {
    std::optional<double> frequencyHz;
    std::optional<double> baseHeightMeters;
    std::optional<double> mobileHeightMeters;
    /// In the bandwidth that the level is of: one resource element for RSRP.
    std::optional<double> eirpDbm;

    bool operator==(const PathSettings&) const = default;
};

struct SurveySettings {
    Filter filter;
    Binning binning;
    /// For the map, the plots and the comparison. Empty: the level that has most values.
    std::optional<Metric> metric;
    Thresholds thresholds;
    PathSettings path;
    /// Two logs, by their places: before and after.
    std::optional<std::pair<int, int>> compared;

    bool operator==(const SurveySettings&) const = default;
};

struct Comparison {
    Distribution first;
    Distribution second;
    std::vector<Difference> squares;
    Distribution changesDb;
    double squareMeters = 0;
};

using Readings = std::shared_ptr<const std::vector<Reading>>;

struct SurveyReport {
    std::shared_ptr<const Survey> survey;
    SurveySettings settings;
    /// Those that pass the filter; and their bins, or the same again.
    Readings readings;
    Readings bins;
    std::vector<MetricValues> metrics;
    /// Empty without binning.
    std::vector<MetricValues> binnedMetrics;
    /// The chosen one, and the level of its technology. Null where nothing has a value.
    const MetricRow* metric = nullptr;
    const MetricRow* level = nullptr;
    double meters = 0;
    Index noService = 0;
    std::vector<Handover> handovers;
    std::vector<CellFigures> cells;
    Findings findings;

    std::vector<RangedLevel> rangedLevels;
    std::optional<PathFit> pathFit;
    /// With what the models took.
    PathSettings path;
    std::vector<ModelError> models;
    std::optional<Comparison> comparison;
    Notices warnings;

    bool isBinned() const { return settings.binning.kind != BinKind::None; }
    /// After any binning.
    const std::vector<MetricValues>& shownMetrics() const { return isBinned() ? binnedMetrics : metrics; }
    const Distribution& shownValues(const MetricRow& wanted) const;
    /// Of the bins with a level or with no service, the share whose level meets its technology's threshold.
    std::optional<double> coverage;
    /// Measured less predicted. Empty where the transmitter's power is not known.
    std::optional<double> meanErrorDb(const ModelError& model) const;
};

/// Throws Failure, or Cancelled.
SurveyReport analyzeSurvey(std::shared_ptr<const Survey> survey, const SurveySettings& settings,
                           const Progress& progress = {});

inline constexpr std::string_view residualsName = "residuals";

/// What the fading analysis can be given: the levels by their metrics' names, and the residuals of the fit.
std::vector<std::string> seriesNamesOf(const SurveyReport& report);

/// Of the settings' column, or else the report's level, in the stream that has most of it. Throws Failure.
FadingReport analyzeFadingOfSurvey(const SurveyReport& report, const FadingSettings& settings,
                                   const Progress& progress = {});

} // namespace fadescope::survey

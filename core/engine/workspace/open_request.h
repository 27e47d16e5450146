#pragma once

#include "core/engine/fading/fading_analysis.h"
#include "core/engine/interference/matrix_report.h"
#include "core/engine/live/session.h"
#include "core/engine/snapshot.h"
#include "core/engine/survey/survey_report.h"
#include "core/io/logs/survey_reader.h"

namespace fadescope {

/// What the user has set of a sounding.
struct SoundingChoices {
    /// Of its stations only the places count, and it has no schedule.
    interference::SoundingPlan plan;
    sim::SoundingAir air;
    bool usesReports = false;
    std::optional<int> plannedStations;
};

/// A source, and the settings to open it with.
struct OpenRequest {
    std::string name;
    SourceOverrides overrides;
    CalibrationChoice calibration;
    /// Its selection also holds for logs.
    AnalysisSettings analysis;
    ReadoutSettings readout;
    /// For a live source: its tuning, and when it starts and ends.
    SessionPlan stream;
    WatchSettings watch;
    FadingSettings fading;
    /// For logs: all that are opened together, and how they are read.
    survey::SurveyFiles logs;
    CellSettings cells;
    interference::MatrixSettings matrix;
    /// Empty: the thresholds stay as they are, and nothing is filtered.
    std::optional<survey::SurveySettings> survey;
    bool coloursByCell = false;
    std::optional<SoundingChoices> sounding;
    /// Counts the workspaces that have been opened. Zero for a source on its own.
    int restoration = 0;

    /// A source that is opened again with the same identity keeps the settings that it has by then.
    using Identity = std::pair<std::string, int>;
    Identity identity() const { return {name, restoration}; }
};

/// What the user has placed on the plots of a recording.
struct Markers {
    /// Offsets from the centre.
    std::optional<double> markerHz;
    std::optional<double> deltaHz;
    /// Only its edges count.
    std::optional<Burst> box;
    bool showsMaxHold = true;
    bool showsMinHold = false;
};

} // namespace fadescope

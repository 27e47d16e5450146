#pragma once

#include "core/engine/cells/cell_report.h"
#include "core/engine/interference/sounding_run.h"
#include "core/survey/selection.h"

namespace fadescope::interference {

/// A matrix as it was measured or read, with what it came from.
struct MatrixSource {
    Matrix matrix;
    Notices warnings;
    /// One of these may be set.
    std::shared_ptr<const survey::Survey> survey;
    std::shared_ptr<const Sounding> sounding;
};

/// What a name stands for, of the things that hold nothing but a matrix.
enum class MatrixFile { None, Table, Network, Plan };

inline constexpr std::array<Named<Preset>, 2> soundingDemos{
    {{Preset::Cell, "demo:sounding"}, {Preset::Cluster, "demo:cluster"}}};

/// All of these throw Failure, or Cancelled.
MatrixFile kindOfMatrixFile(const Path& path);
/// Of a demo, a preset's name, or a table.
Stations networkNamed(const std::string& name);

/// A table gets its sites, a plan is measured with this calibration, and a network is simulated as is usual.
MatrixSource sourceOfFile(const Path& path, std::span<const Path> siteTables,
                          const CalibrationChoice& calibration, const Progress& progress = {});
MatrixSource sourceOfSurvey(std::shared_ptr<const survey::Survey> survey, const survey::Filter& filter,
                            const Progress& progress = {});
/// Each cell as if it served, against the others on its carrier, reading by reading.
MatrixSource sourceOfCells(const CellReport& report);
MatrixSource sourceOfSounding(Sounding sounding);

} // namespace fadescope::interference

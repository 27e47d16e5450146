#pragma once

#include "core/engine/chart.h"
#include "core/engine/figures.h"
#include "core/engine/grid_chart.h"
#include "core/measure/sweeps.h"

namespace fadescope {

/// A file of sweeps, measured and worded for the window and the command line alike.
class SweepReport {
    Q_DECLARE_TR_FUNCTIONS(SweepReport)

public:
    /// The settings' selection and channel count. The channel is an offset from the middle of the band, and
    /// `fullScaleDbm` is the level that reads 0 dB. Throws Failure.
    SweepReport(std::string name, std::shared_ptr<const Sweeps> sweeps, const AnalysisSettings& settings,
                std::optional<double> fullScaleDbm);

    const Sweeps& sweeps() const { return *m_sweeps; }
    Figures source() const;
    Figures levels() const;
    Table spectrumTable() const;
    Table historyTable() const;
    Chart spectrumChart() const;
    Chart historyChart() const;
    GridChart waterfall() const;
    /// As `info` gives it, or as `analyze` does.
    void writeJson(std::ostream& out, bool isMeasured) const;

private:
    std::string unit() const { return m_fullScaleDbm ? "dBm" : "dB"; }
    std::optional<double> level(std::optional<double> decibels) const;
    Band channel() const;

    std::string m_name;
    std::shared_ptr<const Sweeps> m_sweeps;
    std::shared_ptr<const SweepFigures> m_figures;
    std::optional<double> m_fullScaleDbm;
};

} // namespace fadescope

#pragma once

#include "core/engine/readout.h"
#include "core/io/export/table.h"

#include <QCoreApplication>

namespace fadescope {

/// The results as tables, for the window's views and for CSV. A table keeps its analysis alive.
class ResultTables {
    Q_DECLARE_TR_FUNCTIONS(ResultTables)

public:
    static Table bursts(const Readout& readout);
    static Table annotations(const Readout& readout);
    static Table peaks(const Readout& readout);
    static Table spectrum(const Readout& readout);
    /// One row for each RSSI report.
    static Table history(const Readout& readout);
    static Table timeline(const std::shared_ptr<const PowerHistory>& history, const Calibration& calibration);
    static Table rayleigh(const Readout& readout);
    static Table ccdf(const Readout& readout);
    static Table waterfall(Waterfall picture, const Calibration& calibration);

    static TableColumn levelColumn(const std::string& quantity, const QString& title,
                                   const Calibration& calibration);

private:
    static std::vector<TableColumn> boxColumns(const Readout& readout);
    static TableColumn frequencyColumn(const Recording& recording);
    static Table probabilities(const Readout& readout, ProbabilityCurve Analysis::*curve,
                               const std::string& side);
};

/// Rounded to a ten-thousandth, which is finer than any level is known.
std::optional<double> roundedDb(std::optional<double> decibels);

} // namespace fadescope

#include "core/engine/tables.h"

namespace fadescope {
namespace {

enum BoxColumn { Number, Start, Duration, Frequency, Bandwidth, Rssi, CinrDb, BoxColumnCount };

TableCell levelCell(const Calibration& calibration, double power)
{
    return cellOf(roundedDb(calibration.level(power)));
}

TableCell boxCell(const Burst& box, Index row, int column, double centerHz, const Calibration& calibration)
{
    switch (column) {
    case Number:
        return toDouble(row + 1);
    case Start:
        return box.span.startSeconds;
    case Duration:
        return box.span.durationSeconds();
    case Frequency:
        return centerHz + box.band.centerHz();
    case Bandwidth:
        return box.band.widthHz();
    case Rssi:
        return levelCell(calibration, box.power);
    default:
        return cellOf(roundedDb(box.cinrDb()));
    }
}

double centerOf(const Readout& readout)
{
    return readout.recording->info.centerHz.value_or(0);
}

/// Enough decimals of a unit of `unitSize` to show a step of `step`.
int decimalsFor(double step, double unitSize)
{
    return std::clamp(toInt(std::ceil(std::log10(unitSize / step))), 0, 9);
}

} // namespace

std::optional<double> roundedDb(std::optional<double> decibels)
{
    return decibels ? std::optional(std::round(*decibels * 1e4) / 1e4 + 0.0) : std::nullopt;
}

TableColumn ResultTables::levelColumn(const std::string& quantity, const QString& title,
                                      const Calibration& calibration)
{
    return {quantity + '_' + toLowerAscii(calibration.unit()),
            title.toStdString() + " (" + calibration.unit() + ')'};
}

TableColumn ResultTables::frequencyColumn(const Recording& recording)
{
    const double stepHz = recording.samples->sampleRateHz() / 1e4;
    if (recording.info.centerHz)
        return {"frequency_hz", tr("Frequency (MHz)").toStdString(), decimalsFor(stepHz, 1e6), 1e-6};
    return {"offset_hz", tr("Offset (kHz)").toStdString(), decimalsFor(stepHz, 1e3), 1e-3};
}

std::vector<TableColumn> ResultTables::boxColumns(const Readout& readout)
{
    const double rateHz = readout.recording->samples->sampleRateHz();
    return {{"number", tr("No.").toStdString(), 0},
            {"start_s", tr("Start (s)").toStdString(), decimalsFor(10 / rateHz, 1)},
            {"duration_s", tr("Duration (ms)").toStdString(), decimalsFor(10 / rateHz, 1e-3), 1e3},
            frequencyColumn(*readout.recording),
            {"bandwidth_hz", tr("Width (kHz)").toStdString(), decimalsFor(rateHz / 1e4, 1e3), 1e-3},
            levelColumn("rssi", tr("RSSI"), readout.settings.calibration),
            {"cinr_db", tr("CINR (dB)").toStdString(), 1}};
}

Table ResultTables::bursts(const Readout& readout)
{
    Table table{boxColumns(readout), std::ssize(readout.analysis->bursts)};
    table.columns.push_back({"duty_cycle_percent", tr("Duty (%)").toStdString(), 0});
    table.columns.push_back({"pulse_count", tr("Pulses").toStdString(), 0});
    table.columns.push_back({"clipped", tr("Clipped").toStdString()});
    table.cell = [analysis = readout.analysis, centerHz = centerOf(readout),
                  calibration = readout.settings.calibration](Index row, int column) -> TableCell {
        const Burst& burst = analysis->bursts[row];
        switch (column - BoxColumnCount) {
        case 0:
            return std::round(1e4 * burst.dutyCycle) / 100;
        case 1:
            return toDouble(burst.pulseCount);
        case 2:
            return (burst.clipped ? tr("yes") : tr("no")).toStdString();
        default:
            return boxCell(burst, analysis->forgottenBursts + row, column, centerHz, calibration);
        }
    };
    return table;
}

Table ResultTables::annotations(const Readout& readout)
{
    Table table{boxColumns(readout), std::ssize(readout.analysis->annotations)};
    table.columns.push_back({"label", tr("Label").toStdString()});
    table.cell = [analysis = readout.analysis, centerHz = centerOf(readout),
                  calibration = readout.settings.calibration](Index row, int column) -> TableCell {
        const MeasuredAnnotation& annotation = analysis->annotations[row];
        return column == BoxColumnCount ? annotation.label
                                        : boxCell(annotation.box, row, column, centerHz, calibration);
    };
    return table;
}

Table ResultTables::peaks(const Readout& readout)
{
    const Calibration& calibration = readout.settings.calibration;
    const int offsetDecimals = decimalsFor(readout.recording->samples->sampleRateHz() / 1e4, 1e3);
    return {{frequencyColumn(*readout.recording),
             levelColumn("level", tr("Level"), calibration),
             {"delta_frequency_hz", tr("Δ (kHz)").toStdString(), offsetDecimals, 1e-3},
             {"delta_level_db", tr("Δ (dB)").toStdString()}},
            std::ssize(readout.analysis->peaks),
            [analysis = readout.analysis, centerHz = centerOf(readout), calibration](Index row, int column) {
                const Peak& peak = analysis->peaks[row];
                const Peak& strongest = analysis->peaks.front();
                return std::array<TableCell, 4>{centerHz + peak.offsetHz, levelCell(calibration, peak.power),
                                                peak.offsetHz - strongest.offsetHz,
                                                levelCell({}, peak.power / strongest.power)}[column];
            }};
}

Table ResultTables::spectrum(const Readout& readout)
{
    const Calibration& calibration = readout.settings.calibration;
    Table table{{frequencyColumn(*readout.recording),
                 levelColumn("average", tr("Average"), calibration),
                 levelColumn("max_hold", tr("Max hold"), calibration),
                 levelColumn("min_hold", tr("Min hold"), calibration),
                 {"density_" + toLowerAscii(calibration.unit()) + "_per_hz",
                  tr("Density (%1/Hz)").arg(QString::fromStdString(calibration.unit())).toStdString()}},
                readout.analysis->spectrum.size()};
    table.cell = [analysis = readout.analysis, centerHz = centerOf(readout), calibration](Index bin,
                                                                                          int column) {
        const Spectrum& spectrum = analysis->spectrum;
        const std::array<double, 4> powers{spectrum.average[bin], spectrum.maxHold[bin],
                                           spectrum.minHold[bin], spectrum.average[bin] / spectrum.rbwHz};
        return column == 0 ? centerHz + spectrum.offsetHzOf(toDouble(bin))
                           : levelCell(calibration, powers[column - 1]);
    };
    return table;
}

Table ResultTables::history(const Readout& readout)
{
    const Calibration& calibration = readout.settings.calibration;
    return {{{"start_s", tr("Start (s)").toStdString(), 6},
             levelColumn("rssi", tr("RSSI"), calibration),
             levelColumn("running_mean", tr("Running mean"), calibration)},
            std::ssize(readout.reportPowers),
            [readout](Index row, int column) -> TableCell {
                if (column == 0)
                    return readout.analysis->history.span().startSeconds +
                           toDouble(row) * readout.reportSeconds;
                return levelCell(readout.settings.calibration,
                                 (column == 1 ? readout.reportPowers : readout.runningMeanPowers)[row]);
            }};
}

Table ResultTables::timeline(const std::shared_ptr<const PowerHistory>& history,
                             const Calibration& calibration)
{
    const PowerHistory::Slice slice = history->slice(history->span(), 4096);
    return {{{"start_s", tr("Start (s)").toStdString(), 6}, levelColumn("rssi", tr("RSSI"), calibration)},
            std::ssize(slice.cells),
            [keptAlive = history, slice, calibration](Index row, int column) {
                return column == 0 ? slice.startSeconds + toDouble(row) * slice.cellSeconds
                                   : levelCell(calibration, slice.cells[row].mean);
            }};
}

Table ResultTables::probabilities(const Readout& readout, ProbabilityCurve Analysis::*curve,
                                  const std::string& side)
{
    return {{{"level_over_mean_db", tr("Level over the mean (dB)").toStdString(), 1},
             {"measured_" + side + "_percent", tr("Measured (%)").toStdString(), 4},
             {"rayleigh_" + side + "_percent", tr("Rayleigh (%)").toStdString(), 4}},
            std::ssize((*readout.analysis.*curve).levelsDb),
            [analysis = readout.analysis, curve](Index row, int column) -> TableCell {
                const ProbabilityCurve& values = *analysis.*curve;
                return column == 0 ? values.levelsDb[row]
                                   : 100 * (column == 1 ? values.measured : values.theory)[row];
            }};
}

Table ResultTables::rayleigh(const Readout& readout)
{
    return probabilities(readout, &Analysis::rayleigh, "below");
}

Table ResultTables::ccdf(const Readout& readout)
{
    return probabilities(readout, &Analysis::ccdf, "above");
}

Table ResultTables::waterfall(Waterfall picture, const Calibration& calibration)
{
    const Index rows = std::ssize(picture.levelsDb);
    return {{{"time_s", tr("Time (s)").toStdString(), 6},
             {"offset_hz", tr("Offset (Hz)").toStdString(), 0},
             levelColumn("level", tr("Level"), calibration)},
            rows,
            [picture = std::move(picture), offsetDb = calibration.offsetDb()](Index row,
                                                                              int column) -> TableCell {
                const Index pictureColumn = row / picture.bins;
                if (column == 0)
                    return picture.span.startSeconds +
                           (toDouble(pictureColumn) + 0.5) / picture.columns * picture.span.durationSeconds();
                if (column == 1)
                    return picture.band.lowHz +
                           (toDouble(row % picture.bins) + 0.5) / picture.bins * picture.band.widthHz();
                return std::round(100 * (picture.levelsDb[row] + offsetDb)) / 100;
            }};
}

} // namespace fadescope

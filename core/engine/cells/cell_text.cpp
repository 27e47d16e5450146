#include "core/engine/cells/cell_text.h"

#include "core/engine/planning/worksheet.h"
#include "core/engine/tables.h"

namespace fadescope {
namespace {

QString cellLevelText(const CellReport& report, std::optional<double> dbfs, int decimals = 2)
{
    return FigureText::decibels(report.level(dbfs), report.calibration.unit(), decimals);
}

double channelWidthHz(int resourceBlocks)
{
    return resourceBlocks == cells::lte::centralBlocks ? 1.4e6 : resourceBlocks * 200e3;
}

/// A column of the table, and how a cell fills it.
struct CellColumn {
    TableColumn column;
    /// Empty: both have it.
    std::optional<cells::Standard> standard;
    std::function<TableCell(const MeasuredCell&)> valueOf;
};

} // namespace

QString CellText::name(const MeasuredCell& cell)
{
    return (cell.isLte() ? tr("PCI %1") : tr("Preamble %1")).arg(cell.identity.number());
}

QString CellText::ownName(const MeasuredCell& cell)
{
    return cell.isLte() ? tr("RSRP") : tr("Preamble RSSI");
}

QString CellText::noCells()
{
    return tr("No LTE or 802.16 cell was found. Check the sample rate, and that the carrier’s centre is in "
              "the band.");
}

QString CellText::withCode(const QString& value, std::optional<int> code, const MeasuredCell& cell)
{
    if (!code)
        return value;
    return tr("%1, code %2")
        .arg(value, cell.isLte() ? QString::number(*code)
                                 : "0x" + QString("%1").arg(*code, 2, 16, QChar('0')).toUpper());
}

QString CellText::spread(const MeasuredCell& cell)
{
    if (!cell.delays || !cell.delays->leastSpreadSeconds)
        return tr("hidden by noise");
    return cell.delays->rmsSpreadSeconds
               ? FigureText::quantity(*cell.delays->rmsSpreadSeconds, Unit::Seconds, 3)
               : tr("under %1").arg(FigureText::quantity(*cell.delays->leastSpreadSeconds, Unit::Seconds, 2));
}

Figures CellText::headline(const CellReport* report, const MeasuredCell* cell)
{
    const QString dash = FigureText::decibels(std::nullopt);
    Figures figures{{tr("Cells"), report != nullptr ? QString::number(report->cells.size()) : dash,
                     tr("Those that their pilots confirm.")},
                    {tr("PCI"), dash, tr("The strongest, or the one picked in the table.")},
                    {tr("RSRP"), dash},
                    {tr("RSRQ"), dash},
                    {tr("SINR"), dash}};
    if (cell == nullptr)
        return figures;
    const Figures levels = cell->isLte() ? lteLevels(*report, *cell) : wimaxLevels(*report, *cell);
    const auto ratio = [](std::optional<double> decibels) { return FigureText::decibels(decibels, "dB", 1); };
    figures[1].label = cell->isLte() ? tr("PCI") : tr("Preamble");
    figures[1].value = QString::number(cell->identity.number());
    const std::array values{cellLevelText(*report, cell->levels.ownDbfs, 1), ratio(cell->levels.sinrDb),
                            ratio(cell->isLte() ? cell->levels.rsrqDb : cell->levels.reuseOneDb)};
    for (std::size_t at = 0; at < values.size(); ++at)
        figures[2 + at] = {levels[at].label, values.at(at), levels[at].method};
    return figures;
}

Figures CellText::lteLevels(const CellReport& report, const MeasuredCell& cell)
{
    const CellLevels& levels = cell.levels;
    return {{tr("RSRP"), withCode(cellLevelText(report, levels.ownDbfs), report.ownCode(cell), cell),
             tr("The cell’s own power on one resource element of port 0, free of noise and other cells. Its "
                "code needs a calibration.")},
            {tr("SINR"), withCode(FigureText::decibels(levels.sinrDb), CellReport::sinrCode(cell), cell),
             tr("Pilot method: the RSRP over the noise and interference on the same elements.")},
            {tr("RSRQ"), withCode(FigureText::decibels(levels.rsrqDb), CellReport::rsrqCode(cell), cell),
             tr("N·RSRP/RSSI, for N resource blocks.")},
            {tr("RSSI"), cellLevelText(report, levels.rssiDbfs),
             tr("All the power in those resource blocks, in the symbols that carry the reference signal.")},
            {tr("Over"), tr("%1 resource blocks").arg(cell.resourceBlocks),
             tr("The cell’s bandwidth, what the recording holds of it, or what was asked for.")}};
}

Figures CellText::wimaxLevels(const CellReport& report, const MeasuredCell& cell)
{
    const CellLevels& levels = cell.levels;
    Figures figures{
        {tr("Preamble RSSI"), withCode(cellLevelText(report, levels.ownDbfs), report.ownCode(cell), cell),
         tr("The power that this cell alone gives during its preamble. Its code needs a calibration.")},
        {tr("CINR, reuse 3"), withCode(FigureText::decibels(levels.sinrDb), CellReport::sinrCode(cell), cell),
         tr("Pilot method: against the noise and interference on its own segment’s carriers. Data carriers "
            "are sent 9 dB weaker.")},
        {tr("CINR, reuse 1"), FigureText::decibels(levels.reuseOneDb),
         tr("Against the noise and interference on the carriers of all three segments.")}};
    if (!cell.allocation.empty())
        figures.insert(
            figures.end(),
            {{tr("Chosen subcarriers"), FigureText::levelOf(cell.allocation.exactPower(), report.calibration),
              tr("Their burst RSSI over the chosen symbols of every frame, from all sources.")},
             {tr("By absolute mean"),
              FigureText::levelOf(cell.allocation.absoluteMeanPower(), report.calibration),
              tr("The same from the mean of |I| and |Q|, which is right where they are Gaussian.")}});
    return figures;
}

Figures CellText::running(const CellReport& report, const MeasuredCell& cell)
{
    if (cell.isLte())
        return {};
    const QString ofMean = tr("802.16’s running mean over the frames, with the α of the side bar.");
    const QString ofDeviation = tr("The deviation of the linear values, in decibels.");
    return {{tr("RSSI mean"), FigureText::levelOf(cell.runningPower.mean(), report.calibration), ofMean},
            {tr("RSSI deviation"), FigureText::levelOf(cell.runningPower.deviation(), report.calibration),
             ofDeviation},
            {tr("CINR mean"), FigureText::decibels(toDbIfPositive(cell.runningSinr.mean())), ofMean},
            {tr("CINR deviation"), FigureText::decibels(toDbIfPositive(cell.runningSinr.deviation())),
             ofDeviation}};
}

Figures CellText::identity(const MeasuredCell& cell)
{
    if (const cells::wimax::Cell* const sender = cell.identity.asWimax())
        return {{tr("Cell ID"),
                 tr("%1, segment %2").arg(sender->preamble.id()).arg(sender->preamble.segment()),
                 tr("Both follow from the preamble’s index.")},
                {tr("FFT"),
                 tr("%1 at %2")
                     .arg(sender->preamble.fftSize)
                     .arg(FigureText::quantity(sender->spacingHz * sender->preamble.fftSize,
                                               Unit::SamplesPerSecond)),
                 tr("The sender’s own size and sample rate.")},
                {tr("Frame"),
                 sender->frameSeconds ? FigureText::quantity(*sender->frameSeconds, Unit::Seconds)
                                      : FigureText::decibels(std::nullopt),
                 tr("From one preamble to the next.")}};
    const cells::lte::Cell& sender = *cell.identity.asLte();
    Figures figures{
        {tr("Frames"),
         (sender.prefix == cells::lte::Prefix::Normal ? tr("%1, normal prefix") : tr("%1, extended prefix"))
             .arg(sender.duplex == cells::lte::Duplex::Fdd ? tr("FDD") : tr("TDD")),
         tr("From the place of the synchronisation signals.")}};
    if (!sender.mib) {
        figures.push_back(
            {tr("MIB"), tr("not decoded"),
             tr("The cell is too weak for it. Its reference signals confirm it all the same.")});
        return figures;
    }
    figures.insert(
        figures.end(),
        {{tr("Bandwidth"),
          tr("%1, %2 blocks")
              .arg(FigureText::quantity(channelWidthHz(sender.mib->resourceBlocks), Unit::Hertz))
              .arg(sender.mib->resourceBlocks),
          tr("From the MIB.")},
         {tr("Antenna ports"), QString::number(sender.mib->ports), tr("From the MIB’s check sum.")},
         {tr("Frame number"),
          tr("%1 at %2 s")
              .arg(sender.mib->frameNumber)
              .arg(QString::fromStdString(formatFixed(sender.frameStartSeconds, 4))),
          tr("The system frame number, and where that frame starts.")}});
    return figures;
}

Figures CellText::channel(const CellReport& report, const MeasuredCell& cell)
{
    Figures figures{
        {tr("Carrier"),
         FigureText::frequency(std::round(cell.offsetHz - cell.frequencyErrorHz), report.recording),
         tr("The middle of the band or of the channel; elsewhere, the nearest 100 kHz.")},
        {tr("Frequency error"), FigureText::quantity(std::round(cell.frequencyErrorHz), Unit::Hertz),
         tr("How far above that it is received. Nearly all of it is the receiver’s.")}};
    if (cell.clockError)
        figures.push_back({tr("Clock error"), FigureText::decibels(1e6 * *cell.clockError, "ppm", 1),
                           tr("How fast the cell’s frames run ahead of the sample clock.")});
    figures.push_back(
        {tr("RMS delay spread"), spread(cell), tr("Of the mean power delay profile, above the noise.")});
    figures.push_back({tr("Heard for"), FigureText::quantity(cell.heardSeconds, Unit::Seconds, 3),
                       tr("The levels are means over this time.")});
    return figures;
}

std::vector<FigureGroup> CellText::groups(const CellReport* report, const MeasuredCell* cell)
{
    std::vector<FigureGroup> all{{tr("Levels")}, {tr("Running statistics")}, {tr("Cell")}, {tr("Channel")}};
    if (cell != nullptr) {
        all[0].figures = cell->isLte() ? lteLevels(*report, *cell) : wimaxLevels(*report, *cell);
        all[1].figures = running(*report, *cell);
        all[2].figures = identity(*cell);
        all[3].figures = channel(*report, *cell);
    }
    return all;
}

Table CellText::table(const CellReport& report)
{
    using enum cells::Standard;
    using Cell = const MeasuredCell&;
    const auto column = [](const char* key, const QString& title, int decimals, double scale = 1) {
        return TableColumn{key, title.toStdString(), decimals, scale};
    };
    const auto levelColumn = [&](const char* key, const QString& title) {
        return ResultTables::levelColumn(key, title, report.calibration);
    };
    const auto level = [&](std::optional<double> CellLevels::*field) {
        return [&, field](Cell cell) { return cellOf(roundedDb(report.level(cell.levels.*field))); };
    };
    const auto ratio = [](std::optional<double> CellLevels::*field) {
        return [field](Cell cell) { return cellOf(roundedDb(cell.levels.*field)); };
    };
    const auto ofMib = [](int cells::lte::Mib::*field) {
        return [field](Cell cell) {
            return cell.identity.asLte()->mib ? TableCell(toDouble(*cell.identity.asLte()->mib.*field))
                                              : TableCell();
        };
    };
    const auto number = [](Cell cell) { return toDouble(cell.identity.number()); };
    std::vector<CellColumn> all{
        {column("pci", tr("PCI"), 0), Lte, number},
        {column("preamble_index", tr("Preamble"), 0), Wimax, number},
        {column("cell_id", tr("Cell ID"), 0), Wimax,
         [](Cell cell) { return toDouble(cell.identity.asWimax()->preamble.id()); }},
        {column("segment", tr("Segment"), 0), Wimax,
         [](Cell cell) { return toDouble(cell.identity.asWimax()->preamble.segment()); }},
        {column("duplex", tr("Duplex"), 0), Lte,
         [](Cell cell) {
             return std::string(cell.identity.asLte()->duplex == cells::lte::Duplex::Fdd ? "FDD" : "TDD");
         }},
        {column("resource_blocks", tr("Blocks"), 0), Lte, ofMib(&cells::lte::Mib::resourceBlocks)},
        {column("ports", tr("Ports"), 0), Lte, ofMib(&cells::lte::Mib::ports)},
        {levelColumn("rsrp", tr("RSRP")), Lte, level(&CellLevels::ownDbfs)},
        {column("rsrq_db", tr("RSRQ (dB)"), 2), Lte, ratio(&CellLevels::rsrqDb)},
        {column("sinr_db", tr("SINR (dB)"), 2), Lte, ratio(&CellLevels::sinrDb)},
        {levelColumn("rssi", tr("RSSI")), Lte, level(&CellLevels::rssiDbfs)},
        {levelColumn("preamble_rssi", tr("RSSI")), Wimax, level(&CellLevels::ownDbfs)},
        {column("cinr_db", tr("CINR (dB)"), 2), Wimax, ratio(&CellLevels::sinrDb)},
        {column("cinr_reuse_1_db", tr("Reuse 1 (dB)"), 2), Wimax, ratio(&CellLevels::reuseOneDb)},
        {column("offset_hz", tr("Offset (kHz)"), 2, 1e-3),
         {},
         [](Cell cell) { return std::round(cell.offsetHz); }},
        {column("rms_delay_spread_s", tr("Spread (ns)"), 0, 1e9), {}, [](Cell cell) {
             return cell.delays ? cellOf(cell.delays->rmsSpreadSeconds) : TableCell();
         }}};
    std::vector<TableColumn> columns;
    std::vector<std::vector<TableCell>> rows(report.cells.size());
    for (const CellColumn& one : all) {
        const auto applies = [&](Cell cell) {
            return one.standard.value_or(cell.identity.standard()) == cell.identity.standard();
        };
        if (report.cells.empty() ? one.standard == Wimax : std::ranges::none_of(report.cells, applies))
            continue;
        columns.push_back(one.column);
        for (std::size_t row = 0; row < rows.size(); ++row)
            rows[row].push_back(applies(report.cells[row]) ? one.valueOf(report.cells[row]) : TableCell());
    }
    return tableOfRows(std::move(columns), std::move(rows));
}

} // namespace fadescope

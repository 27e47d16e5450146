#include "core/engine/planning/calculators.h"
#include "core/engine/planning/parameters.h"
#include "core/radio/link_budget.h"
#include "core/radio/lte_bands.h"
#include "core/radio/lte_levels.h"
#include "core/radio/receiver.h"

namespace fadescope {
namespace {

using radio::Plan;
using radio::Term;
using radio::Uses;

class LtePages {
    Q_DECLARE_TR_FUNCTIONS(LtePages)

public:
    static Uses levelUses(const Plan& plan)
    {
        return Uses{{&Plan::powerWatts}, {&Plan::resourceBlocks}, {&Plan::ports, 1}, {&Plan::load, 1}} +
               pathUses(plan) + radio::antennaUses() +
               Uses{optionalUse(&Plan::noiseFigureDb, figuresOf(plan.preset).noiseFigureDb),
                    optionalUse(&Plan::interferenceDbm)};
    }

    static void fillLevels(Worksheet& sheet, const Evidence& /*evidence*/)
    {
        const Plan& plan = sheet.plan;
        if (plan.ports == 3)
            throw FieldFailure(&Plan::ports, NoticeCode::FieldNotAChoice,
                               {Parameters::of(&Plan::ports).label.toStdString(), "3", "1, 2, 4"});
        const Term loss = plannedLoss(plan);
        const radio::LteLevels levels = lteLevels(plan, loss);
        sheet.add("loss", tr("Path loss"), loss, Unit::Decibels,
                  tr("The median, between isotropic antennas."));
        sheet
            .add("rsrp", tr("RSRP"), levels.rsrp, Unit::Dbm,
                 tr("The power of one reference element. The cell’s power is spread evenly over 12 a block."))
            .headline();
        sheet
            .add("rssi", tr("RSSI"), levels.rssi, Unit::Dbm,
                 tr("All power in the symbols that carry reference signals. Noise and interference add in "
                    "watts."))
            .headline();
        sheet.add("rsrq", tr("RSRQ"), levels.rsrq, Unit::Decibels, tr("The blocks times RSRP, over RSSI."))
            .headline();
        if (levels.sinr)
            sheet
                .add("sinr", tr("SINR"), *levels.sinr, Unit::Decibels,
                     tr("RSRP over the noise and the interference on one element."))
                .headline();
        else
            sheet.addMissing("sinr_db", tr("SINR"), tr("It needs a noise figure or an interference."))
                .headline();
        addCode(sheet, "rsrp", tr("RSRP"), radio::rsrpScale, levels.rsrp.value());
        addCode(sheet, "rsrq", tr("RSRQ"), radio::rsrqScale, levels.rsrq.value());
        if (levels.sinr)
            addCode(sheet, "sinr", tr("SINR"), radio::sinrScale, levels.sinr->value());
        sheet.charts = {loadChart(plan, loss), lossChart(plan, loss.value())};
    }

    static Uses channelUses(const Plan& plan)
    {
        return {{.field = &Plan::earfcn, .isOptional = plan.frequencyHz.has_value()},
                optionalUse(&Plan::frequencyHz)};
    }

    static void fillChannel(Worksheet& sheet, const Evidence& /*evidence*/)
    {
        if (sheet.plan.earfcn)
            addChannel(sheet, toInt(*sheet.plan.earfcn));
        const double frequencyHz = sheet.plan.frequencyHz.value_or(0);
        std::vector<std::vector<TableCell>> rows;
        QStringList matches;
        for (const radio::LteBand& band : radio::lteBands()) {
            for (const radio::ChannelRaster* const raster : {&band.downlink, &band.uplink}) {
                if (!raster->holds(raster->firstEarfcn))
                    continue;
                const auto earfcn = raster->earfcnAt(frequencyHz);
                rows.push_back(
                    {toDouble(band.number), directionText(band, raster == &band.uplink).toStdString(),
                     raster->frequencyHz(raster->firstEarfcn), raster->frequencyHz(raster->lastEarfcn + 1),
                     toDouble(raster->firstEarfcn), toDouble(raster->lastEarfcn),
                     earfcn ? TableCell(toDouble(*earfcn)) : TableCell()});
                if (earfcn)
                    matches.append(tr("%1 (band %2)").arg(*earfcn).arg(band.number));
            }
        }
        if (sheet.plan.frequencyHz)
            sheet.addWords("earfcns",
                           tr("EARFCN of %1").arg(FigureText::quantity(frequencyHz, Unit::Hertz, 7)),
                           matches.isEmpty() ? TableCell() : matches.join(", ").toStdString(),
                           matches.isEmpty() ? tr("in no band") : matches.join(", "),
                           tr("The nearest channel in each band that holds the frequency."));
        sheet.table = tableOfRows({{"band", tr("Band").toStdString(), 0},
                                   {"direction", tr("Direction").toStdString()},
                                   {"low_hz", tr("From (MHz)").toStdString(), 1, 1e-6},
                                   {"high_hz", tr("To (MHz)").toStdString(), 1, 1e-6},
                                   {"first_earfcn", tr("First EARFCN").toStdString(), 0},
                                   {"last_earfcn", tr("Last EARFCN").toStdString(), 0},
                                   {"earfcn", tr("Of the frequency").toStdString(), 0}},
                                  std::move(rows));
    }

    static Uses codeUses(const Plan& /*plan*/)
    {
        Uses uses;
        for (const auto field : {&Plan::rsrpDbm, &Plan::rsrqDb, &Plan::sinrDb, &Plan::rsrpCode,
                                 &Plan::rsrqCode, &Plan::sinrCode})
            uses.push_back(optionalUse(field));
        return uses;
    }

    static void fillCodes(Worksheet& sheet, const Evidence& /*evidence*/)
    {
        const Plan& plan = sheet.plan;
        std::vector<TableColumn> columns{{"code", tr("Code").toStdString(), 0}};
        std::vector<std::vector<TableCell>> rows(radio::sinrScale.topCode + 1);
        for (int code = 0; code < std::ssize(rows); ++code)
            rows[code].emplace_back(toDouble(code));
        const auto addScale = [&](const std::string& name, const QString& label,
                                  const radio::ReportScale& scale, Unit unit, radio::Input value,
                                  radio::Input code) {
            if (value)
                addCode(sheet, name, label, scale, *value).headline();
            if (code)
                addValues(sheet, name, label, scale.valuesOf(toInt(*code)), unit);
            columns.push_back({name + "_from" + std::string(keySuffixOf(unit)),
                               tr("%1 from (%2)").arg(label, unit == Unit::Dbm ? "dBm" : "dB").toStdString(),
                               1});
            for (int row = 0; row < std::ssize(rows); ++row)
                rows[row].push_back(row > 0 && row <= scale.topCode ? TableCell(scale.valuesOf(row).least)
                                                                    : TableCell());
        };
        addScale("rsrp", tr("RSRP"), radio::rsrpScale, Unit::Dbm, plan.rsrpDbm, plan.rsrpCode);
        addScale("rsrq", tr("RSRQ"), radio::rsrqScale, Unit::Decibels, plan.rsrqDb, plan.rsrqCode);
        addScale("sinr", tr("SINR"), radio::sinrScale, Unit::Decibels, plan.sinrDb, plan.sinrCode);
        sheet.table = tableOfRows(std::move(columns), std::move(rows));
    }

private:
    static Answer& addCode(Worksheet& sheet, const std::string& name, const QString& label,
                           const radio::ReportScale& scale, double value)
    {
        const Term steps = (Term::given(label.toStdString(), value) - scale.firstEdge) / scale.step;
        const Term code = Term::call("floor", steps, std::floor(steps.value())) + 1;
        const double clamped = scale.codeOf(value);
        return sheet.add(name + "_code", tr("%1 code").arg(label),
                         (clamped == code.value() ? code : Term::call("clamp", code, clamped)).named("code"),
                         Unit::None,
                         tr("As a terminal reports it, from 0 to %1 (3GPP TS 36.133).").arg(scale.topCode));
    }

    static void addValues(Worksheet& sheet, const std::string& name, const QString& label,
                          radio::Bounds values, Unit unit)
    {
        sheet
            .add(name + "_from", tr("%1 from").arg(label), values.least, unit,
                 tr("The least value that gives this code."))
            .headline();
        sheet
            .add(name + "_below", tr("%1 below").arg(label), values.most, unit,
                 tr("The least value that gives the next code."))
            .headline();
    }

    static QString directionText(const radio::LteBand& band, bool isUplink)
    {
        return band.duplex == radio::Duplex::Tdd ? tr("both (TDD)")
               : isUplink                        ? tr("uplink")
                                                 : tr("downlink");
    }

    static void addChannel(Worksheet& sheet, int earfcn)
    {
        const auto channel = radio::lteChannel(earfcn);
        if (!channel)
            throw FieldFailure(&Plan::earfcn, NoticeCode::UnknownEarfcn, {std::to_string(earfcn)});
        const radio::LteBand& band = *channel->band;
        const radio::ChannelRaster& raster = channel->isUplink ? band.uplink : band.downlink;
        const Term frequency = Term::given("F_low", raster.lowMegahertz) +
                               0.1 * (Term::given("N", earfcn) - Term::given("N_first", raster.firstEarfcn));
        Answer& answer = sheet.add("frequency", tr("Frequency"), frequency.named("F", "MHz"), Unit::Hertz,
                                   tr("The channel’s centre."));
        answer.headline().value = channel->frequencyHz;
        answer.figure.value = FigureText::quantity(channel->frequencyHz, Unit::Hertz, 7);
        sheet.add("band", tr("Band"), band.number, Unit::None, tr("The E-UTRA operating band.")).headline();
        sheet
            .addWords("direction", tr("Direction"),
                      band.duplex == radio::Duplex::Tdd ? "both"
                      : channel->isUplink               ? "uplink"
                                                        : "downlink",
                      directionText(band, channel->isUplink),
                      tr("Each direction of an FDD band has numbers of its own."))
            .headline();
        if (!channel->pairedEarfcn)
            return;
        const double pairedHz = radio::lteChannel(*channel->pairedEarfcn).value().frequencyHz;
        const QString method = tr("The other direction, at the band’s usual duplex spacing.");
        sheet.add("paired_earfcn", tr("Paired EARFCN"), *channel->pairedEarfcn, Unit::None, method);
        sheet
            .addWords("paired_frequency_hz", tr("Paired frequency"), pairedHz,
                      FigureText::quantity(pairedHz, Unit::Hertz, 7), method)
            .headline();
    }

    static Chart loadChart(Plan plan, const Term& loss)
    {
        Chart chart{tr("RSRQ under load"),
                    {"load_percent", tr("Load (%)"), 0, 100},
                    {.key = "db", .label = tr("RSRQ (dB)"), .unit = Unit::Decibels}};
        chart.marks.push_back({ChartMark::Direction::Upright, 100 * plan.load.value()});
        const auto rsrqAt = [&](double percent) {
            plan.load = percent / 100;
            return lteLevels(plan, loss).rsrq.value();
        };
        chart.add("rsrq", tr("This link")).sample(evenlySpaced(0, 100, 101), rsrqAt);
        plan.noiseFigureDb = plan.interferenceDbm = std::nullopt;
        chart.add("clean_rsrq", tr("With no noise or interference"), Ink::Second, Series::Style::Dashed)
            .sample(evenlySpaced(0, 100, 101), rsrqAt);
        chart.fitHeight();
        return chart;
    }

    static Chart lossChart(const Plan& plan, double lossDb)
    {
        Chart chart{tr("Levels against the loss"),
                    {"loss_db", tr("Path loss (dB)"), lossDb - 35, lossDb + 35, {}, Unit::Decibels},
                    {.key = "dbm", .label = tr("Level (dBm)"), .unit = Unit::Dbm}};
        const std::vector<double> lossesDb = evenlySpaced(chart.x.low, chart.x.high, 71);
        chart.add("rsrp", tr("RSRP")).sample(lossesDb, [&](double at) {
            return lteLevels(plan, at).rsrp.value();
        });
        chart.add("rssi", tr("RSSI"), Ink::Second).sample(lossesDb, [&](double at) {
            return lteLevels(plan, at).rssi.value();
        });
        chart.marks.push_back({ChartMark::Direction::Upright, lossDb});
        chart.fitHeight();
        return chart;
    }
};

} // namespace

Calculator Calculators::lte()
{
    return {"lte",
            tr("LTE"),
            tr("The RSRP, RSSI, RSRQ and SINR to expect of an LTE cell"),
            "--power-watts 40 --resource-blocks 100 --antenna-gain 17 --path-loss 113.66 --load 0.5",
            LtePages::levelUses,
            LtePages::fillLevels};
}

Calculator Calculators::earfcn()
{
    return {
        "earfcn",        tr("EARFCN"),          tr("From an LTE channel number to its frequency, and back"),
        "--earfcn 6300", LtePages::channelUses, LtePages::fillChannel};
}

Calculator Calculators::reportCodes()
{
    return {"report-codes",
            tr("Report codes"),
            tr("From LTE’s RSRP, RSRQ and SINR to their codes, and back"),
            "--rsrp=-95 --rsrq-code 20",
            LtePages::codeUses,
            LtePages::fillCodes};
}

} // namespace fadescope

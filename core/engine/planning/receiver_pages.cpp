#include "core/base/physics.h"
#include "core/engine/planning/calculators.h"
#include "core/radio/receiver.h"

namespace fadescope {
namespace {

using radio::Plan;
using radio::Term;
using radio::Uses;

class ReceiverPages {
    Q_DECLARE_TR_FUNCTIONS(ReceiverPages)

public:
    static Uses sensitivityUses(const Plan& plan)
    {
        return noiseUses(plan) + demodulationUses(plan) + selectivityUses(plan);
    }

    static void fillSensitivity(Worksheet& sheet, const Evidence& /*evidence*/)
    {
        const Plan& plan = sheet.plan;
        const Term snr = requiredSnr(plan);
        sheet
            .add("sensitivity", tr("Sensitivity"), sensitivity(plan, snr), Unit::Dbm,
                 tr("The least level at the input, with an antenna at 290 K."))
            .headline();
        const Term density =
            radio::noiseDensity(referenceKelvin) + Term::given("NF", plan.noiseFigureDb.value());
        sheet
            .add("noise", tr("Noise floor"), noiseInBand(plan, density).named("N", "dBm"), Unit::Dbm,
                 tr("The thermal noise in the bandwidth, raised by the noise figure."))
            .headline();
        if (plan.rejectionDb)
            sheet
                .add("adjacent_excess", tr("Adjacent-channel excess"), tolerableExcess(plan, snr),
                     Unit::Decibels,
                     tr("By how much the adjacent channel may be stronger than the wanted one."))
                .headline();
        if (plan.blockingDbm) {
            const Term blocking = Term::given("P_block", *plan.blockingDbm);
            sheet
                .add("blocking", tr("Blocking level"), blocking, Unit::Dbm,
                     tr("The most that the receiver stands beyond the adjacent channels."))
                .headline();
            sheet.add("blocking_range", tr("Blocking range"),
                      (blocking - sensitivity(plan, snr)).named("D", "dB"), Unit::Decibels,
                      tr("The blocking level over the sensitivity."));
        }
        sheet.table = schemeTable(plan);
    }

    static Uses temperatureUses(const Plan& plan)
    {
        Uses uses = noiseUses(plan) + Uses{{&Plan::antennaKelvin, referenceKelvin}, {&Plan::feederLossDb, 0}};
        std::ranges::find(uses, radio::Field(&Plan::bandwidthHz), &radio::Use::field)->isOptional = true;
        return uses;
    }

    static void fillTemperature(Worksheet& sheet, const Evidence& /*evidence*/)
    {
        const Plan& plan = sheet.plan;
        const Term total = totalKelvin(plan);
        const Term density = radio::noiseDensity(total).named("N_0", "dBm/MHz");
        sheet
            .add("amplifier_temperature", tr("Receiver temperature"), amplifierKelvin(plan), Unit::Kelvin,
                 tr("The noise figure as a temperature."))
            .headline();
        sheet
            .add("total_temperature", tr("System temperature"), total, Unit::Kelvin,
                 tr("Of antenna, feeder and receiver, referred to the antenna’s terminals."))
            .headline();
        sheet
            .add("density_dbm_per_mhz", tr("Noise density"), density, Unit::None,
                 tr("At the antenna’s terminals."))
            .headline()
            .figure.value = FigureText::decibels(density.value(), "dBm/MHz");
        if (plan.bandwidthHz)
            sheet
                .add("noise", tr("Noise power"), noiseInBand(plan, density).named("N", "dBm"), Unit::Dbm,
                     tr("In the bandwidth, at the antenna’s terminals."))
                .headline();
        const Term figure = Term::given("NF", plan.noiseFigureDb.value());
        sheet.add("rule_of_thumb_error", tr("Over “290 K plus NF”"),
                  (density - (radio::noiseDensity(referenceKelvin) + figure)).named("ΔN", "dB"),
                  Unit::Decibels, tr("That rule holds only for an antenna at 290 K, with no feeder."));
        sheet.charts = {temperatureChart(plan)};
    }

private:
    static Table schemeTable(const Plan& plan)
    {
        std::vector<std::vector<TableCell>> rows;
        for (const radio::Scheme& scheme : radio::schemes())
            rows.push_back(
                {scheme.name(), scheme.awgnDb, sensitivity(plan, scheme.awgnDb).value(), scheme.multipathDb,
                 sensitivity(plan, scheme.multipathDb).value(),
                 plan.rejectionDb ? TableCell(tolerableExcess(plan, scheme.awgnDb).value()) : TableCell()});
        return tableOfRows({{"scheme", tr("Modulation\nand code rate").toStdString()},
                            {"awgn_snr_db", tr("AWGN:\nC/N (dB)").toStdString(), 1},
                            {"awgn_sensitivity_dbm", tr("AWGN:\nsensitivity (dBm)").toStdString()},
                            {"multipath_snr_db", tr("Multipath:\nC/N (dB)").toStdString(), 1},
                            {"multipath_sensitivity_dbm", tr("Multipath:\nsensitivity (dBm)").toStdString()},
                            {"awgn_adjacent_excess_db", tr("AWGN: adjacent\nexcess (dB)").toStdString(), 1}},
                           std::move(rows));
    }

    static Chart temperatureChart(Plan plan)
    {
        const double figureDb = plan.noiseFigureDb.value();
        Chart chart{tr("Noise against the noise figure"),
                    {"noise_figure_db",
                     tr("Noise figure (dB)"),
                     0,
                     std::max(10.0, 1.3 * figureDb),
                     {},
                     Unit::Decibels},
                    {"dbm_per_mhz", tr("Noise density (dBm/MHz)")}};
        const auto densityAt = [&](double at) {
            plan.noiseFigureDb = at;
            return radio::noiseDensity(totalKelvin(plan)).value();
        };
        const std::vector<double> figuresDb = evenlySpaced(0, chart.x.high, 101);
        chart.add("system", tr("This antenna and feeder")).sample(figuresDb, densityAt);
        plan.antennaKelvin = referenceKelvin;
        plan.feederLossDb = 0;
        chart.add("rule_of_thumb", tr("290 K plus NF"), Ink::Second, Series::Style::Dashed)
            .sample(figuresDb, densityAt);
        chart.marks.push_back({ChartMark::Direction::Upright, figureDb});
        chart.fitHeight();
        return chart;
    }
};

} // namespace

Calculator Calculators::sensitivity()
{
    return {"sensitivity",
            tr("Receiver"),
            tr("Sensitivity for every modulation and code rate; selectivity and blocking"),
            "--preset 802.22-base --channel-width 6M --modulation 16qam --code-rate 3/4",
            ReceiverPages::sensitivityUses,
            ReceiverPages::fillSensitivity};
}

Calculator Calculators::noise()
{
    return {"noise",
            tr("Noise"),
            tr("The noise temperature of antenna, feeder and receiver together"),
            "--noise-figure 3 --antenna-temperature 90 --feeder-loss 1",
            ReceiverPages::temperatureUses,
            ReceiverPages::fillTemperature};
}

} // namespace fadescope

#include "core/engine/notice_text.h"
#include "core/engine/planning/calculators.h"
#include "core/measure/neighbours.h"
#include "core/radio/receiver.h"

namespace fadescope {
namespace {

using radio::Plan;
using radio::Term;
using radio::Uses;

/// One row of the pass-or-fail table.
struct Criterion {
    std::string name;
    QString label;
    Unit unit;
    std::optional<Term> measured;
    std::optional<Term> limit;
    /// Positive passes.
    std::optional<Term> margin;
    /// What keeps a pass from being sure, or the row from being judged at all.
    QString doubt;
};

class CheckPage {
    Q_DECLARE_TR_FUNCTIONS(CheckPage)

public:
    static Uses uses(const Plan& plan)
    {
        Uses uses = Uses{optionalUse(&Plan::cinrDb)} + noiseUses(plan) + demodulationUses(plan) +
                    selectivityUses(plan);
        for (radio::Use& use : uses)
            use.isOptional = true;
        return uses;
    }

    static void fill(Worksheet& sheet, const Evidence& evidence)
    {
        const std::optional<Readout>& readout = evidence.readout;
        if (!readout && !sheet.plan.cinrDb)
            throw Failure(NoticeCode::NeedsMeasurement);
        addSchemes(sheet, readout);
        if (!readout)
            return;
        sheet.warnings = readout->warnings;
        const double measuredHz =
            readout->cinr().db ? readout->cinr().bandwidthHz : readout->analysis->band.widthHz();
        const double plannedHz = sheet.plan.bandwidthHz.value_or(measuredHz);
        sheet.plan.bandwidthHz = plannedHz;
        if (std::max(plannedHz / measuredHz, measuredHz / plannedHz) > 2)
            sheet.warnings.push_back(
                {NoticeCode::OtherBandwidth,
                 {formatQuantity(plannedHz, Unit::Hertz), formatQuantity(measuredHz, Unit::Hertz)}});
        std::vector<std::vector<TableCell>> rows;
        for (const auto criterion : {overSensitivity, adjacentExcess, blockingLevel})
            rows.push_back(
                judge(sheet, criterion(sheet.plan, *readout), readout->analysis->faults.clipped > 0));
        sheet.table = tableOfRows({{"criterion", tr("Criterion").toStdString()},
                                   {"unit", tr("Unit").toStdString()},
                                   {"measured", tr("Measured").toStdString(), 1},
                                   {"limit", tr("Limit").toStdString(), 1},
                                   {"margin_db", tr("Margin (dB)").toStdString(), 1},
                                   {"verdict", tr("Verdict").toStdString()}},
                                  std::move(rows));
    }

private:
    static void addSchemes(Worksheet& sheet, const std::optional<Readout>& readout)
    {
        const radio::Input cinrDb = sheet.plan.cinrDb ? sheet.plan.cinrDb : readout->cinr().db;
        const QString noCinr =
            cinrDb ? QString()
                   : tr("The CINR is not measurable: %1.").arg(noticeText({readout->cinr().reason}));
        if (cinrDb)
            sheet
                .add("cinr", tr("CINR"), *cinrDb, Unit::Decibels,
                     sheet.plan.cinrDb ? tr("As given.") : FigureText::cinrMethod(readout->cinr().method))
                .headline();
        else
            sheet.addMissing("cinr_db", tr("CINR"), noCinr).headline();
        for (const auto propagation : {radio::Propagation::Awgn, radio::Propagation::Multipath}) {
            const bool isAwgn = propagation == radio::Propagation::Awgn;
            const std::string name = isAwgn ? "awgn" : "multipath";
            const QString label = isAwgn ? tr("Best in AWGN") : tr("Best in multipath");
            const QString marginLabel = isAwgn ? tr("Margin in AWGN") : tr("Margin in multipath");
            if (!cinrDb) {
                sheet.addMissing(name + "_scheme", label, noCinr).headline();
                sheet.addMissing(name + "_margin_db", marginLabel, noCinr).headline();
                continue;
            }
            const radio::Scheme* const best = bestScheme(*cinrDb, propagation);
            sheet
                .addWords(name + "_scheme", label, best != nullptr ? TableCell(best->name()) : TableCell(),
                          best != nullptr ? QString::fromStdString(best->name()) : tr("none"),
                          tr("The most bits a symbol at a bit error rate of 2·10⁻⁴, by IEEE 802.22’s table."))
                .headline();
            const double neededDb =
                (best != nullptr ? *best : radio::schemes().front()).requiredDb(propagation);
            sheet
                .add(name + "_margin", marginLabel,
                     (Term::given("CINR", *cinrDb) - Term::given("C/N_req", neededDb)).named("M", "dB"),
                     Unit::Decibels,
                     tr("The CINR over what that scheme needs; with none, over what the sturdiest needs."))
                .headline();
        }
        sheet.charts = {schemeChart(cinrDb)};
    }

    static Chart schemeChart(radio::Input cinrDb)
    {
        Chart chart{tr("What each scheme needs"),
                    {"scheme", {}, -0.6, toDouble(radio::schemes().size()) - 0.4},
                    {.key = "db", .label = tr("Required C/N (dB)"), .unit = Unit::Decibels}};
        Series awgn{"awgn", tr("AWGN"), Ink::Main, Series::Style::Dots};
        Series multipath{"multipath", tr("Multipath"), Ink::Second, Series::Style::Dots};
        for (const radio::Scheme& scheme : radio::schemes()) {
            awgn.add(toDouble(awgn.x.size()), scheme.awgnDb);
            multipath.add(awgn.x.back(), scheme.multipathDb);
            chart.x.categories.append(QString::fromStdString(scheme.name()).replace(' ', '\n'));
        }
        chart.series = {awgn, multipath};
        if (cinrDb)
            chart.marks.push_back({ChartMark::Direction::Level, *cinrDb,
                                   tr("CINR: %1").arg(FigureText::decibels(cinrDb, "dB", 1)), Ink::Third,
                                   -200});
        chart.fitHeight();
        return chart;
    }

    static Criterion overSensitivity(const Plan& plan, const Readout& readout)
    {
        Criterion row{"level", tr("Level over sensitivity"), Unit::Dbm};
        if (plan.noiseFigureDb)
            row.limit = sensitivity(plan, requiredSnr(plan));
        // With no CINR, the whole power is all that the signal can be.
        const Cinr& cinr = readout.cinr();
        const auto levelDbm = readout.level(cinr.db ? cinr.signalPower : readout.analysis->power.meanPower());
        if (readout.settings.calibration.fullScaleDbm && levelDbm)
            row.measured = Term::given("C", *levelDbm);
        if (row.measured && row.limit)
            row.margin = *row.measured - *row.limit;
        row.doubt = !row.limit      ? tr("it needs a noise figure")
                    : !row.measured ? tr("it needs a calibration")
                    : !cinr.db      ? tr("the signal cannot be told from the noise")
                                    : QString();
        return row;
    }

    static double spacingHzOf(const Analysis& analysis)
    {
        return analysis.settings.channelSpacingHz.value_or(analysis.band.widthHz());
    }

    static Criterion adjacentExcess(const Plan& plan, const Readout& readout)
    {
        Criterion row{"adjacent", tr("Adjacent-channel excess"), Unit::Decibels};
        if (plan.rejectionDb)
            row.limit = tolerableExcess(plan, requiredSnr(plan));
        const Analysis& analysis = *readout.analysis;
        const auto adjacent = adjacentNeighbour(analysis.spectrum, analysis.band, spacingHzOf(analysis));
        const Cinr& cinr = readout.cinr();
        if (adjacent && cinr.db && adjacent->strongest.meanPower > 0)
            row.measured = Term::given("A/C", toDb(adjacent->strongest.meanPower / cinr.signalPower));
        if (row.measured && row.limit)
            row.margin = *row.limit - *row.measured;
        row.doubt = !row.limit                   ? tr("it needs a rejection")
                    : !analysis.settings.channel ? tr("it needs a channel")
                    : !adjacent                  ? tr("the neighbours lie outside the band")
                    : !row.measured              ? tr("the signal cannot be told from the noise")
                    : !adjacent->seesBothSides   ? tr("one neighbour lies outside the band")
                                                 : burstDoubt(adjacent->strongest, row.margin->value());
        return row;
    }

    static Criterion blockingLevel(const Plan& plan, const Readout& readout)
    {
        Criterion row{"blocking", tr("Blocking level"), Unit::Dbm};
        if (plan.blockingDbm)
            row.limit = Term::given("P_block", *plan.blockingDbm);
        const Analysis& analysis = *readout.analysis;
        const auto far = farNeighbour(analysis.spectrum, analysis.band, spacingHzOf(analysis));
        const bool isCalibrated = readout.settings.calibration.fullScaleDbm.has_value();
        if (far && isCalibrated && far->meanPower > 0)
            row.measured = Term::given("P_far", readout.level(far->meanPower).value());
        if (row.measured && row.limit)
            row.margin = *row.limit - *row.measured;
        row.doubt = !row.limit                   ? tr("it needs a blocking level")
                    : !isCalibrated              ? tr("it needs a calibration")
                    : !analysis.settings.channel ? tr("it needs a channel")
                    : !row.measured              ? tr("the band ends at the neighbours")
                                                 : burstDoubt(*far, row.margin->value());
        return row;
    }

    static QString burstDoubt(const Neighbour& neighbour, double marginDb)
    {
        return toDb(neighbour.mostPower / neighbour.meanPower) > std::max(0.0, marginDb)
                   ? tr("it comes in bursts; select one")
                   : QString();
    }

    /// A doubt spoils only a pass: each of them can hide a failure, and none can cause one.
    static std::vector<TableCell> judge(Worksheet& sheet, const Criterion& row, bool isClipped)
    {
        const bool fails = row.margin && row.margin->value() < 0;
        // Clipping can do both.
        const QString doubt = isClipped && row.margin ? tr("the samples are clipped")
                              : fails                 ? QString()
                                                      : row.doubt;
        const QString words = !doubt.isEmpty() ? tr("not judged") : fails ? tr("FAIL") : tr("pass");
        const QString method = !doubt.isEmpty() ? tr("Not judged: %1.").arg(doubt)
                                                : tr("Measured %1, against a limit of %2.")
                                                      .arg(Worksheet::textOf(row.measured->value(), row.unit),
                                                           Worksheet::textOf(row.limit->value(), row.unit));
        sheet
            .addWords(row.name + "_verdict", row.label,
                      !doubt.isEmpty() ? TableCell()
                      : fails          ? "fail"
                                       : "pass",
                      words, method)
            .verdict = !doubt.isEmpty() ? Answer::Verdict::None
                       : fails          ? Answer::Verdict::Fail
                                        : Answer::Verdict::Pass;
        if (row.margin)
            sheet.add(row.name + "_margin", tr("  its margin"), row.margin->named("M", "dB"), Unit::Decibels,
                      tr("Zero or more passes."));
        else
            sheet.addMissing(row.name + "_margin_db", tr("  its margin"), method);
        const auto cell = [](const std::optional<Term>& term) {
            return term ? TableCell(term->value()) : TableCell();
        };
        return {row.label.toStdString(),
                row.unit == Unit::Dbm ? "dBm" : "dB",
                cell(row.measured),
                cell(row.limit),
                cell(row.margin),
                (doubt.isEmpty() ? words : tr("not judged: %1").arg(doubt)).toStdString()};
    }
};

} // namespace

Calculator Calculators::check()
{
    return {"check",
            tr("Check"),
            tr("A measurement against a receiver: the best modulation, and pass or fail"),
            "demo:channels --channel 0:250k --spacing 450k --full-scale=-40 --preset 802.22-customer",
            CheckPage::uses,
            CheckPage::fill,
            true};
}

} // namespace fadescope

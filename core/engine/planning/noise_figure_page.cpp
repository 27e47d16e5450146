#include "core/base/physics.h"
#include "core/engine/planning/calculators.h"
#include "core/engine/planning/parameters.h"

namespace fadescope {
namespace {

using radio::Plan;
using radio::Term;
using radio::Uses;

class NoiseFigurePage {
    Q_DECLARE_TR_FUNCTIONS(NoiseFigurePage)

public:
    static Uses uses(const Plan& plan)
    {
        Uses common{{&Plan::noiseMethod}, {&Plan::coldKelvin, referenceKelvin}};
        if (plan.noiseMethod == radio::NoiseMethod::Calibrated)
            return common;
        return common + Uses{optionalUse(&Plan::hotKelvin)} +
               (plan.hotKelvin ? Uses{} : Uses{{&Plan::excessNoiseDb}});
    }

    static void fill(Worksheet& sheet, const Evidence& evidence)
    {
        if (sheet.plan.noiseMethod == radio::NoiseMethod::YFactor) {
            if (!evidence.hot || !evidence.cold)
                throw Failure(NoticeCode::NeedsHotAndCold);
            fillByYFactor(sheet, *evidence.hot, *evidence.cold);
            return;
        }
        if (!evidence.readout)
            throw Failure(NoticeCode::NeedsNoiseCapture);
        const NoiseCapture capture = NoiseCapture::of(*evidence.readout);
        if (!capture.calibration.fullScaleDbm)
            throw Failure(NoticeCode::NeedsCalibration, {capture.name});
        const Term density = densityOf(sheet, capture, "N_0", true);
        const Term total = (ratioOf(density - 30) / boltzmann()).named("T", "K");
        const Term own = (total - coldSource(sheet.plan)).named("T_e", "K");
        addFigure(sheet, own, total.value() * capture.level->relativeError);
        sheet
            .add("density_dbm_per_hz", tr("Noise density"), density, Unit::None,
                 tr("The mean over the channel, or the middle of the band, without spurs."))
            .headline()
            .figure.value = FigureText::decibels(density.value(), "dBm/Hz");
        sheet.charts = {lineChart(own.value(), {coldSource(sheet.plan).value()})};
    }

private:
    static Term boltzmann() { return Term::given("k", boltzmannJoulesPerKelvin); }
    static Term coldSource(const Plan& plan) { return Term::given("T_cold", plan.coldKelvin.value()); }

    static Term densityOf(Worksheet& sheet, const NoiseCapture& capture, const std::string& symbol,
                          bool isInDbm)
    {
        if (!capture.level)
            throw Failure(NoticeCode::NoNoise, {capture.name});
        sheet.warnings.insert(sheet.warnings.end(), capture.warnings.begin(), capture.warnings.end());
        return Term::given(symbol,
                           toDb(capture.level->density) + (isInDbm ? capture.calibration.offsetDb() : 0));
    }

    static void fillByYFactor(Worksheet& sheet, const NoiseCapture& hot, const NoiseCapture& cold)
    {
        const Plan& plan = sheet.plan;
        const Term hotSource =
            plan.hotKelvin ? Term::given("T_hot", *plan.hotKelvin)
                           : (referenceKelvin * (ratioOf(Term::given("ENR", plan.excessNoiseDb.value())) + 1))
                                 .named("T_hot", "K");
        if (hotSource.value() <= plan.coldKelvin)
            throw FieldFailure(&Plan::coldKelvin, NoticeCode::ColdNotColder,
                               {Parameters::of(&Plan::coldKelvin).label.toStdString()});
        const bool isInDbm = hot.calibration.fullScaleDbm && cold.calibration.fullScaleDbm;
        const Term hotDensity = densityOf(sheet, hot, "N_hot", isInDbm);
        const Term rise = (hotDensity - densityOf(sheet, cold, "N_cold", isInDbm)).named("Y_dB", "dB");
        const double relativeError = std::hypot(hot.level->relativeError, cold.level->relativeError);
        const Term y = ratioOf(rise).named("Y");
        if (y.value() < 1 + 3 * relativeError)
            throw Failure(NoticeCode::HotNotHotter, {hot.name, cold.name, formatFixed(rise.value(), 2)});
        if (hot.centerHz != cold.centerHz || hot.sampleRateHz != cold.sampleRateHz ||
            (hot.gainDb != cold.gainDb && !isInDbm))
            sheet.warnings.push_back({NoticeCode::CapturesDiffer});

        const Term own = ((hotSource - y * coldSource(plan)) / (y - 1)).named("T_e", "K");
        const double kelvinPerY = (hotSource.value() - *plan.coldKelvin) / std::pow(y.value() - 1, 2);
        addFigure(sheet, own, kelvinPerY * y.value() * relativeError);
        sheet
            .add("y_factor", tr("Y-factor"), rise, Unit::Decibels,
                 tr("The hot capture’s density over the cold one’s."))
            .headline();
        const Term fullScale = decibelsOf(boltzmann() * (own + coldSource(plan))) + 30 -
                               Term::given("N_cold,dBFS", toDb(cold.level->density));
        sheet.add("full_scale", tr("Full scale"), fullScale.named("P_FS", "dBm"), Unit::Dbm,
                  tr("The calibration that follows: the level that gives 0 dBFS at this gain."));
        sheet.charts = {lineChart(own.value(), {*plan.coldKelvin, hotSource.value()})};
    }

    static void addFigure(Worksheet& sheet, const Term& ownKelvin, double deviationKelvin)
    {
        const double factorKelvin = referenceKelvin + ownKelvin.value();
        // A perfect receiver may read a little under zero, by chance.
        if (ownKelvin.value() < -std::max(3 * deviationKelvin, 3.0) || factorKelvin <= 0)
            throw Failure(NoticeCode::BelowThermalNoise);
        sheet
            .add("noise_figure", tr("Noise figure"),
                 decibelsOf(1 + ownKelvin / referenceKelvin).named("NF", "dB"), Unit::Decibels,
                 tr("By how much the receiver raises the noise of a source at 290 K."))
            .headline();
        const double spreadDb = toDb(1 + 1.96 * deviationKelvin / factorKelvin);
        sheet
            .addWords("uncertainty_db", tr("Scatter (95 %)"), spreadDb, "±" + FigureText::decibels(spreadDb),
                      tr("From the length of the capture alone. An error of the calibration or of the ENR "
                         "adds to it."))
            .headline();
        sheet
            .add("noise_temperature", tr("Noise temperature"), ownKelvin, Unit::Kelvin,
                 tr("The receiver’s own noise, as a temperature at its input."))
            .headline();
        if (spreadDb > 0.2)
            sheet.warnings.push_back({NoticeCode::NoiseFigureRough, {formatFixed(spreadDb, 2)}});
    }

    static Chart lineChart(double ownKelvin, const std::vector<double>& sourcesKelvin)
    {
        const double highest = std::max(sourcesKelvin.back(), referenceKelvin);
        const double air = 0.1 * (highest + std::abs(ownKelvin));
        Chart chart{tr("Noise against the source’s temperature"),
                    {"source_k",
                     tr("Temperature of the source (K)"),
                     -ownKelvin - air,
                     highest + air,
                     {},
                     Unit::Kelvin},
                    {.key = "k", .label = tr("All noise, at the input (K)"), .unit = Unit::Kelvin}};
        chart.add("line", tr("Source plus receiver"), Ink::Second, Series::Style::Dashed)
            .add(-ownKelvin, 0)
            .add(highest, highest + ownKelvin);
        chart.add("measured", tr("Measured"), Ink::Main, Series::Style::Dots)
            .sample(sourcesKelvin, [&](double at) { return at + ownKelvin; });
        chart.marks.push_back({ChartMark::Direction::Level, ownKelvin, tr("The receiver’s own noise")});
        chart.fitHeight();
        return chart;
    }
};

} // namespace

Calculator Calculators::noiseFigure()
{
    return {"noise-figure",
            tr("Noise figure"),
            tr("A receiver’s noise figure, from a calibrated capture of a load or by Y-factor"),
            "demo:noise --full-scale=-78",
            NoiseFigurePage::uses,
            NoiseFigurePage::fill,
            true};
}

} // namespace fadescope

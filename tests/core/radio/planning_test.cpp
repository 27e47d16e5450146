#include "core/engine/planning/parameters.h"
#include "tests/support/sheets.h"
#include "tests/support/suite.h"

namespace fadescope::test {

/// Coverage, LTE, channel and receiver figures against their published values.
class PlanningTest : public QObject {
    Q_OBJECT

    struct Expected {
        const char* key;
        double value;
        double tolerance = 0.02;
    };

    static void expect(const char* calculator, const QString& inputs, std::initializer_list<Expected> values)
    {
        const Sheet sheet(calculator, inputs);
        for (const auto& [key, value, tolerance] : values)
            isNear(sheet[key], value, tolerance, qPrintable(inputs + ": " + key), __FILE__, __LINE__);
    }

private slots:
    void fadeMarginAndCoverage()
    {
        expect("fade-margin", "sigma=8; reliability=95%; exponent=4",
               {{"margin_db", 13.16}, {"edge_probability", 0.95, 1e-9}, {"area_probability", 0.986, 5e-4}});
        expect("fade-margin", "sigma=8; exponent=4; fade-margin=0", {{"area_probability", 0.77283, 1e-5}});
        expect("fade-margin", "sigma=9; exponent=3; fade-margin=0", {{"area_probability", 0.71699, 1e-5}});
        expect("fade-margin", "sigma=8; exponent=3.5; fade-margin=5.4",
               {{"edge_probability", 0.75016, 1e-5}, {"area_probability", 0.89900, 1e-5}});
        expect("fade-margin", "sigma=8; exponent=3.5; reliability=0.899; over=area", {{"margin_db", 5.4}});
        expect("fade-margin", "sigma=0; reliability=0.9", {{"margin_db", 0}, {"area_probability", 1, 0}});
        // Where Jakes's formula overflows as written, the area lies just above the edge.
        expect("fade-margin", "sigma=40; exponent=0.5; fade-margin=0", {{"area_probability", 0.5108, 2e-4}});
    }

    void rangeOfThreeWatts()
    {
        const QString link = "model=log-distance; loss-at-1m=30; exponent=4; noise=-120; ";
        expect("link-budget", link + "power-watts=3; snr=18", {{"range_m", 467, 0.5}});
        expect("link-budget", link + "power-watts=3 W; snr=14", {{"range_m", 588, 0.5}});
        expect("link-budget", link + "power-watts=34.8 dBm; snr=18", {{"range_m", 468, 0.5}});
        expect("link-budget", link + "power-watts=34.8 dBm; snr=14", {{"range_m", 589, 0.5}});
        // 13.16 dB of margin at n = 4 leave 10^(−13.16/40) of the range.
        expect(
            "link-budget", link + "power-watts=3; snr=18; sigma=8; reliability=0.95; distance=466.96",
            {{"reliable_range_m", 218.9, 0.1}, {"link_margin_db", 0}, {"area_probability", 0.77283, 1e-4}});
        expect("link-budget", link + "power-watts=3; snr=18; sigma=8; reliability=0.77283; over=area",
               {{"reliable_range_m", 467, 0.5}});
    }

    void linkBudgetAddsUp()
    {
        const QString link =
            "frequency=2300M; distance=5k; power-watts=40; cable-loss=2; antenna-gain=14.85 dBd; "
            "receive-gain=6; feeder-loss=3; preset=802.22-base; channel-width=6M";
        // A feeder at 290 K behind an antenna at 290 K leaves the noise as it is.
        expect("link-budget", link,
               {{"eirp_dbm", 61.02},
                {"received_dbm", -49.64},
                {"threshold_dbm", -96.27},
                {"link_margin_db", 46.63}});
        const Table stages = Sheet("link-budget", link).sheet.charts.front().table();
        QCOMPARE(displayText(stages.cell(3, 0), {}), "Path");
        VERIFY_NEAR(std::get<double>(stages.cell(3, 1)), 61.02 - 113.66, 0.02);
    }

    void lteCase()
    {
        const QString cell =
            "power-watts=40; resource-blocks=100; antenna-gain=17; frequency=2300M; distance=5k; ";
        expect("lte", cell + "load=0",
               {{"loss_db", 113.66},
                {"rsrp_dbm", -81.43},
                {"rssi_dbm", -58.42},
                {"rsrq_db", -3.01},
                {"rsrp_code", 59}});
        expect("lte", cell + "load=1", {{"rssi_dbm", -50.64}, {"rsrq_db", -10.79}, {"rsrq_code", 18}});
        expect("lte", cell + "load=0; ports=2", {{"rsrq_db", -6.02}});
        expect("lte", cell + "load=0; ports=4", {{"rsrq_db", -6.02}});
        QVERIFY(!Sheet("lte", cell)["sinr_db"]);
        // An interferer as strong as the cell doubles the RSSI, and never lowers it.
        expect("lte", cell + "load=1; interference=-50.64",
               {{"rssi_dbm", -47.63}, {"rsrq_db", -13.80}, {"sinr_db", 0}});
        // kT over 15 kHz is −132.21 dBm.
        expect("lte", cell + "noise-figure=7", {{"sinr_db", -81.43 + 132.21 - 7}});
        QCOMPARE(failureOf([&] { Sheet("lte", cell + "ports=3"); }), NoticeCode::FieldNotAChoice);
    }

    void reportCodes()
    {
        for (const auto& [dbm, code] : {std::pair(-150.0, 0), std::pair(-140.01, 0), std::pair(-140.0, 1),
                                        std::pair(-44.01, 96), std::pair(-44.0, 97), std::pair(0.0, 97)})
            expect("report-codes", QString("rsrp=%1").arg(dbm), {{"rsrp_code", toDouble(code), 0}});
        expect("report-codes", "rsrq=-19.5; sinr=-23.1", {{"rsrq_code", 1}, {"sinr_code", 0}});
        expect("report-codes", "rsrq=-3; sinr=40", {{"rsrq_code", 34}, {"sinr_code", 127}});
        expect("report-codes", "rsrp-code=50; rsrq-code=20; sinr-code=47",
               {{"rsrp_from_dbm", -91}, {"rsrp_below_dbm", -90}, {"rsrq_from_db", -10}, {"sinr_from_db", 0}});
        QVERIFY(!Sheet("report-codes", "rsrp-code=0")["rsrp_from_dbm"]);
    }

    void channelNumbers()
    {
        expect("earfcn", "earfcn=6300",
               {{"frequency_hz", 806e6}, {"band", 20}, {"paired_frequency_hz", 847e6}});
        expect("earfcn", "earfcn=19575", {{"frequency_hz", 1747.5e6}, {"band", 3}, {"paired_earfcn", 1575}});
        expect("earfcn", "earfcn=39150", {{"frequency_hz", 2350e6}, {"band", 40}});
        expect("earfcn", "earfcn=4750", {{"frequency_hz", 1475.9e6}});
        QCOMPARE(Sheet("earfcn", "frequency=2140M").words("earfcns"),
                 "300 (band 1), 2250 (band 4), 65836 (band 65), 66736 (band 66)");
        QCOMPARE(failureOf([] { Sheet("earfcn", "earfcn=30000"); }), NoticeCode::UnknownEarfcn);
    }

    void dopplerAndCoherence()
    {
        expect("doppler", "speed=100 km/h; frequency=880M", {{"max_doppler_hz", 81.5, 0.05}});
        expect("doppler", "doppler=10",
               {{"crossings_per_s", 7.17, 0.005},
                {"fade_duration_s", 0.0133, 5e-5},
                {"fade_probability", 0.0952, 5e-5},
                {"rms_doppler_hz", 7.07, 0.005},
                {"coherence_time_s", 0.018, 5e-4}});
        expect("doppler", "doppler=10; spectrum=flat",
               {{"crossings_per_s", 5.86, 0.005},
                {"fade_duration_s", 0.0162, 6e-5},
                {"rms_doppler_hz", 5.77, 0.005}});
        expect("doppler", "doppler=10; fade-level=-20", {{"fade_probability", 0.00995, 5e-6}});
        expect("doppler", "doppler=10; fade-level=-1.59", {{"fade_probability", 0.5, 5e-4}});
        expect("doppler", "doppler=10; delay-spread=30ns", {{"coherence_bandwidth_hz", 6.7e6, 5e4}});
        expect("doppler", "doppler=10; delay-spread=4µs", {{"coherence_bandwidth_hz", 50e3}});
        const double phase = 2 * M_PI * Sheet("doppler", "doppler=1")["coherence_time_s"].value();
        VERIFY_NEAR(std::pow(std::cyl_bessel_j(0, phase), 2), 0.5, 1e-3);
        const double flatPhase =
            2 * M_PI * Sheet("doppler", "doppler=1; spectrum=flat")["coherence_time_s"].value();
        VERIFY_NEAR(std::pow(std::sin(flatPhase) / flatPhase, 2), 0.5, 1e-3);
        QVERIFY(!Sheet("doppler", "speed=0; frequency=1G")["coherence_time_s"]);

        const Sheet wide("doppler", "doppler=100; delay-spread=4us; signal-bandwidth=200k");
        QCOMPARE(wide.words("over_frequency") + ' ' + wide.words("over_time"), "selective slow");
        const Sheet narrow("doppler", "doppler=100; delay-spread=4us; signal-bandwidth=100");
        QCOMPARE(narrow.words("over_frequency") + ' ' + narrow.words("over_time"), "flat fast");
    }

    void sensitivityAndSelectivity()
    {
        expect("sensitivity", "preset=802.22-base; channel-width=6M",
               {{"sensitivity_dbm", -96.27}, {"adjacent_excess_db", 50.7}, {"blocking_dbm", -8}});
        expect("sensitivity", "preset=802.22-customer; channel-width=6M", {{"sensitivity_dbm", -93.07}});
        expect("sensitivity", "preset=802.22-base; channel-width=7M", {{"sensitivity_dbm", -96.27 + 0.672}});
        expect("sensitivity", "preset=802.22-base; channel-width=8M; modulation=64qam; code-rate=5/6",
               {{"sensitivity_dbm", -96.27 + 1.252 + 16.6}, {"adjacent_excess_db", 34.1}});
        // kT over 1 MHz is −113.98 dBm.
        for (const auto& [preset, addedDb] : {std::pair("802.16m", 12), std::pair("802.16e", 13),
                                              std::pair("802.20-base", 5), std::pair("802.20-mobile", 10)})
            expect("sensitivity", QString("bandwidth=1M; snr=0; preset=") + preset,
                   {{"sensitivity_dbm", -113.98 + addedDb}});
        expect("sensitivity", "bandwidth=1M; snr=0; preset=802.20-base", {{"adjacent_excess_db", 63}});
        expect("sensitivity", "bandwidth=1M; snr=0; preset=802.20-mobile", {{"adjacent_excess_db", 33}});
        expect("sensitivity", "bandwidth=1M; noise-figure=5; preset=802.16h-base", {{"blocking_dbm", -40}});
        expect("sensitivity", "bandwidth=1M; noise-figure=5; preset=802.16h-mobile", {{"blocking_dbm", -20}});

        const Table table = Sheet("sensitivity", "bandwidth=1M; noise-figure=0").sheet.table.value();
        QStringList required;
        for (Index row = 0; row < table.rows; ++row)
            required << QString("%1/%2")
                            .arg(std::get<double>(table.cell(row, 1)))
                            .arg(std::get<double>(table.cell(row, 3)));
        QCOMPARE(required.join(' '),
                 "1.2/5 4.3/8.1 6.1/11.6 7.1/14 8.1/17.8 10.2/14.8 12.4/20.3 13.5/24.6 14.8/28.6 "
                 "15.6/20.5 18.3/26.2 19.7/31.8 20.9/40.4");
    }

    void noiseTemperature()
    {
        expect("noise", "noise-figure=3",
               {{"amplifier_temperature_k", 288.6, 0.05}, {"rule_of_thumb_error_db", 0}});
        expect("noise", "noise-figure=3; antenna-temperature=90",
               {{"total_temperature_k", 378.6, 0.05}, {"density_dbm_per_mhz", -112.82}});
        // Friis: at 290 K, a feeder's loss adds to the noise figure.
        expect("noise", "noise-figure=3; feeder-loss=2; antenna-temperature=16.85 °C",
               {{"rule_of_thumb_error_db", 2}});
        expect("noise", "noise-figure=0; feeder-loss=3.0103; antenna-temperature=90",
               {{"total_temperature_k", 380, 0.05}});
    }

    void everyParameterIsUsedAndReadsBackWhatItShows()
    {
        std::vector<radio::Field> used;
        for (const Calculator& calculator : Calculators::all())
            std::ranges::copy(calculator.allFields(), std::back_inserter(used));
        for (const Parameter& parameter : Parameters::all()) {
            QVERIFY2(std::ranges::find(used, parameter.field) != used.end(), parameter.option.c_str());
            QCOMPARE(std::ranges::count(Parameters::all(), parameter.option, &Parameter::option), 1);
            radio::Plan plan;
            const double value = parameter.unit == Unit::Fraction ? 0.5 : 1;
            parameter.read(parameter.isNumber() ? parameter.textOf(value) : parameter.choices.back().name,
                           plan);
            QVERIFY(parameter.isNumber() ? std::abs(parameter.numberIn(plan).value() - value) < 1e-9
                                         : parameter.textIn(plan) == parameter.choices.back().name);
        }
    }

    void inputsAtTheirLimitsGiveAnAnswerOrAFailure()
    {
        int answered = 0;
        for (const Calculator& calculator : Calculators::all()) {
            for (const radio::Use& use : calculator.uses(Calculators::examplePlan())) {
                const Parameter& parameter = Parameters::of(use.field);
                std::vector<std::string> texts{formatNumber(parameter.limits.bounds.least),
                                               formatNumber(parameter.limits.bounds.most), ""};
                std::ranges::transform(parameter.choices, std::back_inserter(texts), &Choice::name);
                for (const std::string& text : texts) {
                    radio::Plan plan = Calculators::examplePlan();
                    answered += failureOf([&] {
                        parameter.read(text, plan);
                        calculator.calculate(plan);
                    })
                                    ? 0
                                    : 1;
                }
            }
        }
        QVERIFY(answered > 200);
    }
};

const Suite<PlanningTest> planningSuite("planning");

} // namespace fadescope::test

#include "planning_test.moc"

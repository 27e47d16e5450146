#include "core/engine/planning/calculators.h"
#include "tests/support/files.h"
#include "tests/support/scene.h"
#include "tests/support/suite.h"

#include <nlohmann/json.hpp>

namespace fadescope::test {

/// `calc` as a script sees it. The names here are promised to stay.
class CalcTest : public QObject {
    Q_OBJECT

    static Run calc(const QString& arguments)
    {
        std::vector<std::string> words{"calc"};
        for (const QString& word : arguments.split(' ', Qt::SkipEmptyParts))
            words.push_back(word.toStdString());
        return runProgram("fadescope-cli", words);
    }

private slots:
    void givesThePromisedKeys()
    {
        const QString lte =
            "lte --power-watts 40 --resource-blocks 100 --antenna-gain 17 --path-loss 113.66 --load 0";
        const std::vector<std::tuple<QString, const char*, double>> cases{
            {"path-loss --model free-space --frequency 2300M --distance 5k", "loss_db", 113.66},
            {"path-loss --model hata --frequency 900M --distance 5000 --base-height 30 --mobile-height 1.5 "
             "--environment open",
             "loss_db", 122.52},
            {"fade-margin --sigma 8 --reliability 0.95", "margin_db", 13.16},
            {"sensitivity --noise-figure 3 --bandwidth 5.625M --snr 4.3 --margin 1.9 --allowance 1",
             "sensitivity_dbm", -96.27},
            {"sensitivity --noise-figure 3 --bandwidth 1M --snr -5", "sensitivity_dbm", -115.98},
            {"doppler --speed 27.778 --frequency 880M", "max_doppler_hz", 81.54},
            {"doppler --speed 100km/h --frequency 880MHz", "max_doppler_hz", 81.54},
            {lte, "rsrp_dbm", -81.43},
            {lte, "rssi_dbm", -58.42},
            {lte, "rsrq_db", -3.01}};
        for (const auto& [arguments, key, value] : cases) {
            const nlohmann::json report = calc(arguments + " --json").json();
            QCOMPARE(report.at("schema"), 1);
            QCOMPARE(report.at("warnings"), nlohmann::json::array());
            VERIFY_NEAR(report.at(key).get<double>(), value, 0.02);
        }
    }

    void everyExampleRuns()
    {
        const Folder folder;
        for (const Calculator& calculator : Calculators::all()) {
            const Path table = folder / (calculator.name + ".csv");
            const Run run = calc(QString::fromStdString(calculator.name + ' ' + calculator.example +
                                                        " --formulas --csv " + table.string()));
            QVERIFY2(run.status == 0 && run.errors.isEmpty(), qPrintable(run.errors));
            QVERIFY(run.output.contains(" = ") && std::ranges::count(readFile(table), '\n') > 2);
        }
    }

    void outOfRangeWarnsAndNonsenseFails()
    {
        const Run far = calc("path-loss --model hata --frequency 2.3GHz --distance 5km --json");
        QCOMPARE(far.status, 0);
        QCOMPARE(far.json().at("warnings").at(0).at("code"), "out-of-range");
        for (const auto& [arguments, option] :
             {std::pair("path-loss --frequency 1G --distance -5", "--distance"),
              std::pair("path-loss --distance 5", "--frequency"),
              std::pair("fade-margin --reliability 1.5", "--reliability"),
              std::pair("sensitivity --noise-figure 3", "--bandwidth"),
              std::pair("earfcn --earfcn 30000", "--earfcn")}) {
            const Run run = calc(arguments);
            QCOMPARE(run.status, 2);
            QVERIFY2(run.output.isEmpty() && run.errors.startsWith(option), qPrintable(run.errors));
        }
    }

    void yFactorOfTwoFiles()
    {
        // With Y = 10 dB and an ENR of 15 dB, F = ENR/(Y − 1).
        const Folder folder;
        const auto write = [&](const char* name, double levelDbfs, unsigned seed) {
            return QString::fromStdString(
                folder.write(name, stored(Scene(200'000, seed).noise(levelDbfs).samples, "ci16_le")));
        };
        const Run run = calc("noise-figure " + write("hot.cs16", -30, 1) + " --cold " +
                             write("cold.cs16", -40, 2) + " --rate 1M --enr 15 --json");
        VERIFY_NEAR(run.json().at("noise_figure_db").get<double>(), 15 - toDb(9), 0.1);
    }
};

const Suite<CalcTest> calcSuite("calc");

} // namespace fadescope::test

#include "calc_test.moc"

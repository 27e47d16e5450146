#include "app/gui/main_window.h"
#include "tests/bench/bench.h"
#include "tests/bench/frame_counter.h"
#include "tests/support/files.h"
#include "widgets/map/map_panel.h"

#include <QElapsedTimer>
#include <QKeyEvent>

#include <nlohmann/json.hpp>

#include <fstream>
#include <random>

namespace fadescope::bench {
namespace {

constexpr int logRows = 1'000'000;

/// Ten rows a second on a city's streets, with a serving cell, four neighbours and the usual other columns.
void writeLongLog(const Path& path)
{
    std::ofstream file(path);
    file << "Time,Latitude,Longitude,Altitude,Speed,Operator,Technology,EARFCN,PCI,Cell "
            "ID,TAC,RSRP,RSRQ,SINR,RSSI,CQI,"
            "DL Throughput,UL Throughput";
    for (const char* const neighbour : {",N1 ", ",N2 ", ",N3 ", ",N4 "})
        file << neighbour << "PCI" << neighbour << "RSRP" << neighbour << "RSRQ";
    std::mt19937 random(1);
    std::normal_distribution<double> normal;
    std::complex<double> degrees;
    std::complex<double> step(1e-5, 0);
    double shadowDb = 0;
    for (int row = 0; row < logRows; ++row) {
        step *= row % 400 != 0 ? 1.0 : std::polar(1.0, M_PI / 2 * toDouble(random() % 3) - M_PI / 2);
        step = std::abs(degrees + step) > 0.08 ? -step : step;
        degrees += step;
        shadowDb = 0.995 * shadowDb + normal(random);
        const int pci = (toInt(900 + degrees.real() * 150) * 23 + toInt(900 + degrees.imag() * 150)) % 500;
        const double rsrp = -90 + shadowDb;
        file << QString::asprintf("\n2026-05-%02d "
                                  "%02d:%02d:%02d.%d00,%.6f,%.6f,%.1f,%.1f,Operator,LTE,1300,%d,%d,4711,%.1f,"
                                  "%.1f,%.1f,%.1f,%d,%d,%d",
                                  12 + row / 864'000, row / 36'000 % 24, row / 600 % 60, row / 10 % 60,
                                  row % 10, 48 + degrees.imag(), 11 + degrees.real(), 520 + normal(random),
                                  40 + normal(random), pci, 11'000'000 + pci, rsrp, -11 + normal(random),
                                  10 + shadowDb / 2, rsrp + 27, toInt(random() % 16),
                                  toInt(random() % 90'000), toInt(random() % 9000))
                    .toStdString();
        for (int neighbour = 1; neighbour <= 4; ++neighbour)
            file << QString::asprintf(",%d,%.1f,%.1f", (pci + 7 * neighbour) % 500,
                                      -96.0 - 4 * neighbour + normal(random), -16 + normal(random))
                        .toStdString();
    }
    file << '\n';
}

/// Under GNU time, whose last line is the peak memory.
std::pair<test::Run, double> runMeasuringMemory(const std::vector<std::string>& command)
{
    std::vector<std::string> arguments{"-f", "%M"};
    arguments.insert(arguments.end(), command.begin(), command.end());
    const test::Run run = test::runProgram("/usr/bin/time", arguments);
    if (run.status != 0)
        throw std::runtime_error(run.errors.toStdString());
    return {run, run.errors.trimmed().section('\n', -1).toDouble() / 1024};
}

void timeMap(const Path& log)
{
    MainWindow window(MainWindow::Attendance::Nobody);
    window.resize(1366, 768);
    window.open({log});
    window.show();
    runUntil([&] { return window.isSettled(); });
    auto& map = *window.findChild<MapPanel*>("route-map");
    if (!map.hasData())
        throw std::runtime_error("the map is empty");
    for (const int zooms : {0, 6}) {
        const auto press = [&](Qt::Key key) {
            QKeyEvent event(QEvent::KeyPress, key, {});
            QApplication::sendEvent(&map, &event);
            map.repaint();
            QApplication::processEvents();
        };
        for (int zoom = 0; zoom < zooms; ++zoom)
            press(Qt::Key_Plus);
        constexpr int frames = 120;
        QElapsedTimer clock;
        clock.start();
        for (int frame = 0; frame < frames; ++frame)
            press(std::array{Qt::Key_Left, Qt::Key_Up, Qt::Key_Right, Qt::Key_Down}.at(frame % 4));
        std::printf("  the map pans, %s  %.0f frames/s\n",
                    zooms == 0 ? "with all in sight" : "zoomed in 6 times",
                    1000.0 * frames / toDouble(clock.elapsed()));
    }
}

} // namespace

void timeSurvey()
{
    constexpr int rounds = 5;
    const test::Folder folder;
    const Path log = folder / "drive.csv";
    writeLongLog(log);
    std::vector<double> own;
    std::vector<double> peer;
    double ownMebibytes = 0;
    for (int round = 0; round < rounds; ++round) {
        QElapsedTimer clock;
        clock.start();
        const auto [survey, mebibytes] =
            runMeasuringMemory({test::programPath("fadescope-cli").toStdString(), "survey", log, "--json"});
        own.push_back(toDouble(clock.nsecsElapsed()) * 1e-9);
        ownMebibytes = mebibytes;
        const QStringList pandas =
            test::runProgram("/usr/bin/python3", {FADESCOPE_BENCH_FOLDER "/pandas_read.py", log})
                .output.split(' ');
        peer.push_back(pandas.value(0).toDouble());
        const nlohmann::json rsrp = survey.json().at("metrics").at("rsrp");
        if (rsrp.at("count") != logRows ||
            std::abs(rsrp.at("median").get<double>() - pandas.value(1).toDouble()) > 1e-3)
            throw std::runtime_error("survey and pandas disagree");
    }
    std::ranges::sort(own);
    std::ranges::sort(peer);
    const double windowMebibytes = runMeasuringMemory({test::programPath("fadescope").toStdString(), log,
                                                       "--screenshot", folder / "map.png"})
                                       .second;
    std::printf("A log of a million rows of 30 columns, %.0f MiB, median of %d rounds\n  survey, with every "
                "figure  %.2f s\n"
                "  pandas' read_csv alone     %.2f s   survey is %.1f times as fast\n  peak memory           "
                "     %.0f MiB; the window %.0f MiB\n",
                toDouble(std::filesystem::file_size(log) >> 20), rounds, own[rounds / 2], peer[rounds / 2],
                peer[rounds / 2] / own[rounds / 2], ownMebibytes, windowMebibytes);
    timeMap(log);
}

} // namespace fadescope::bench

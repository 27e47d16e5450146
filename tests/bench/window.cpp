#include "app/gui/main_window.h"
#include "core/io/output_file.h"
#include "tests/bench/bench.h"
#include "tests/bench/frame_counter.h"
#include "tests/support/files.h"
#include "widgets/plots/waterfall_plot.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QKeyEvent>

#include <random>
#include <sys/resource.h>

namespace fadescope::bench {
namespace {

/// Zooms in, pans and zooms out again, with a new key for every frame.
double framesPerSecond(Plot& plot, const FrameCounter& counter, const std::function<bool()>& goesOn)
{
    constexpr std::array keys{Qt::Key_Plus, Qt::Key_Right, Qt::Key_Left, Qt::Key_Minus};
    constexpr int pressesEach = 20;
    QElapsedTimer clock;
    clock.start();
    int frames = 0;
    for (; frames < 3 * pressesEach * std::ssize(keys) && goesOn(); ++frames) {
        const int before = counter.frames;
        QKeyEvent press(QEvent::KeyPress, keys[frames / pressesEach % keys.size()], {});
        const Interval visible = plot.xAxis().visible();
        QApplication::sendEvent(&plot, &press);
        runUntil([&] { return counter.frames > before || plot.xAxis().visible() == visible; });
    }
    return 1000 * frames / toDouble(clock.elapsed());
}

} // namespace

void timeWindow(const Path& recording)
{
    QElapsedTimer clock;
    clock.start();
    MainWindow window(MainWindow::Attendance::Nobody);
    auto& waterfall = *window.findChild<WaterfallPlot*>("waterfall");
    const FrameCounter counter(waterfall);
    window.resize(1366, 768);
    window.open({recording});
    window.show();
    runUntil([&] { return counter.frames > 0; });
    std::printf("The window at 1366x768, on %s\n  first picture        %.2f s\n",
                recording.filename().c_str(), toDouble(clock.elapsed()) / 1000);
    const auto isScanning = [&] { return window.workspace().snapshot()->isMeasuring; };
    std::printf("  pan and zoom, during the scan  %.0f frames/s\n",
                framesPerSecond(waterfall, counter, isScanning));
    waterfall.resetZoom();
    runUntil([&] { return window.isSettled(); });
    std::printf("  pan and zoom, after it         %.0f frames/s\n",
                framesPerSecond(waterfall, counter, [] { return true; }));
}

void timeMatrices()
{
    const test::Folder folder;
    std::mt19937 random(1);
    for (const int cells : {441, 5000}) {
        constexpr int neighbours = 48;
        std::string table = "victim,interferer,probability\n";
        for (int victim = 0; victim < cells; ++victim)
            for (int step = 1; step <= neighbours; ++step)
                table += std::to_string(victim) + ',' +
                         std::to_string((victim + 9 * step - random() % 9) % cells) + ",0." +
                         std::to_string(random() % 100) + '\n';
        const Path path = folder.write("pairs.csv", table);
        QElapsedTimer clock;
        clock.start();
        MainWindow window(MainWindow::Attendance::Nobody);
        auto& matrix = *window.findChild<Plot*>("matrix");
        const FrameCounter counter(matrix);
        window.resize(1366, 768);
        window.open({.name = path, .matrix = {.order = interference::Order::Cluster}});
        window.show();
        runUntil([&] { return counter.frames > 0; });
        std::printf("A matrix of %d cells with %d neighbours each, by cluster\n  first picture  %.2f s\n",
                    cells, neighbours, toDouble(clock.elapsed()) / 1000);
        std::printf("  pan and zoom   %.0f frames/s\n",
                    framesPerSecond(matrix, counter, [] { return true; }));
    }
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    std::printf("  peak memory    %ld MiB\n", usage.ru_maxrss / 1024);
}

} // namespace fadescope::bench

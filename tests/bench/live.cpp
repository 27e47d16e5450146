#include "app/gui/main_window.h"
#include "tests/bench/bench.h"
#include "tests/bench/frame_counter.h"
#include "tests/support/servers.h"

#include <fstream>
#include <unistd.h>

namespace fadescope::bench {
namespace {

double residentMebibytes()
{
    double pages = 0;
    std::ifstream("/proc/self/statm") >> pages >> pages;
    return pages * toDouble(::sysconf(_SC_PAGESIZE)) / (1 << 20);
}

} // namespace

void timeLive(const Path& recording, int seconds)
{
    constexpr double rateHz = 61.44e6;
    constexpr int parts = 10;
    test::useTestRadio();
    MainWindow window(MainWindow::Attendance::Nobody);
    const FrameCounter counter(*window.findChild<Plot*>("waterfall"));
    window.resize(1366, 768);
    window.show();
    // The radio overflows when it is not read for a tenth of a second.
    window.openRadio(
        {test::testRadio + ",buffer=0.1,file=" + recording.string(), {}, {.sampleRateHz = rateHz}});
    runUntil([&] { return counter.frames > 0 || !window.live().isActive(); });

    std::printf(
        "61.44 MS/s of cs16 through SoapySDR into the window, for %d s\n  memory (MiB) after each tenth ",
        seconds);
    QElapsedTimer clock;
    clock.start();
    const std::clock_t cpuStart = std::clock();
    double slowest = 1e9;
    for (int part = 1; part <= parts; ++part) {
        const int before = counter.frames;
        runUntil([&] { return clock.elapsed() >= 1000 * seconds * part / parts; });
        slowest = std::min(slowest, toDouble(counter.frames - before) * parts / seconds);
        std::printf(" %.0f", residentMebibytes());
        std::fflush(stdout);
    }
    const SharedSnapshot& snapshot = window.workspace().snapshot();
    if (!snapshot || !snapshot->live || !snapshot->readout)
        throw std::runtime_error("the stream did not keep running");
    const Readout& readout = *snapshot->readout;
    const bool skippedBursts =
        std::ranges::count(readout.warnings, NoticeCode::BurstSearchSkipped, &Notice::code) > 0;
    std::printf(
        "\n  measured   %.2f s of samples, and lost %lld\n  bursts     %.0f, %s\n"
        "  drawn      %.0f frames/s, and %.0f in the slowest tenth\n  load       %.2f cores, the radio's "
        "driver included\n",
        toDouble(snapshot->samples().sampleCount()) / rateHz,
        static_cast<long long>(snapshot->recording->info.losses.samples),
        toDouble(readout.analysis->forgottenBursts + std::ssize(readout.analysis->bursts)),
        skippedBursts ? "with parts of the search left out" : "with no part of the search left out",
        toDouble(counter.frames) / seconds, slowest,
        toDouble(std::clock() - cpuStart) / CLOCKS_PER_SEC / seconds);
}

} // namespace fadescope::bench

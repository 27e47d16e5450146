#include "core/base/heap.h"
#include "core/engine/notice_text.h"
#include "tests/bench/bench.h"
#include "tests/support/files.h"
#include "widgets/theme.h"

#include <QApplication>

#include <iostream>

namespace fadescope::bench {
namespace {

constexpr Index longBurst = 200'000;

void timeScan(const Path& small)
{
    for (const Index longestBurst : {longBurst / 10, longBurst}) {
        std::cout << "Bursts of " << toDouble(longestBurst) / 1e5 << " to " << longestBurst / 10'000
                  << " ms: " << std::flush;
        writeRecording(small, 1, longestBurst);
        timeAgainstPeers(small);
    }
}

void timeLargeRecording(const Path& small, const Path& large)
{
    writeRecording(small, 1, longBurst);
    if (std::filesystem::space(small).available < 12 * gibibyte) {
        std::cout << "The 10 GiB runs are left out: the temporary folder (TMPDIR) has under 12 GiB free.\n";
        return timeWindow(small);
    }
    writeRecording(large, 10, longBurst);
    timeScaling(small, large);
    timeWindow(large);
}

/// With no argument, every part.
void runParts(const QStringList& arguments)
{
    const test::Folder folder;
    const Path small = folder / "1GiB_10Msps.cs16";
    const auto wants = [&](const char* part) { return arguments.value(1, part) == part; };
    if (wants("matrix")) {
        timeMatrices();
        checkSounding();
    }
    if (wants("cells"))
        timeCells();
    if (wants("survey"))
        timeSurvey();
    if (wants("fading")) {
        timeSimulator();
        analyzeOutsideFading();
    }
    if (wants("live")) {
        writeRecording(small, 1, longBurst);
        // The driver holds it in memory.
        std::filesystem::resize_file(small, gibibyte / 16);
        timeLive(small, arguments.size() > 1 ? std::max(1, arguments.value(2, "600").toInt()) : 30);
    }
    if (wants("scan"))
        timeScan(small);
    if (wants("large"))
        timeLargeRecording(small, folder / "10GiB_10Msps.cs16");
}

} // namespace
} // namespace fadescope::bench

int main(int argc, char** argv)
{
    using namespace fadescope;
    keepFreedMemory();
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    applyTheme(ThemeChoice::Light);
    try {
        bench::runParts(QApplication::arguments());
    } catch (...) {
        std::cerr << noticeText(currentFailure()).toStdString() << '\n';
        return 1;
    }
}

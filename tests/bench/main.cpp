#include "core/base/heap.h"
#include "core/engine/notice_text.h"
#include "tests/bench/bench.h"
#include "tests/support/files.h"
#include "widgets/theme.h"

#include <QApplication>

#include <iostream>

int main(int argc, char** argv)
{
    using namespace fadescope;
    keepFreedMemory();
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    applyTheme(ThemeChoice::Light);
    try {
        const test::Folder folder;
        const Path small = folder / "1GiB_10Msps.cs16";
        const Path large = folder / "10GiB_10Msps.cs16";
        constexpr Index longBurst = 200'000;
        const bool isLiveOnly = QApplication::arguments().value(1) == "live";
        if (QApplication::arguments().value(1, "matrix") == "matrix") {
            bench::timeMatrices();
            bench::checkSounding();
        }
        if (QApplication::arguments().value(1) == "matrix")
            return 0;
        if (QApplication::arguments().value(1, "cells") == "cells")
            bench::timeCells();
        if (QApplication::arguments().value(1) == "cells")
            return 0;
        if (QApplication::arguments().value(1, "survey") == "survey")
            bench::timeSurvey();
        if (QApplication::arguments().value(1) == "survey")
            return 0;
        if (!isLiveOnly) {
            bench::timeSimulator();
            bench::analyzeOutsideFading();
        }
        if (QApplication::arguments().value(1) == "fading")
            return 0;
        bench::writeRecording(small, 1, longBurst);
        // The driver holds it in memory.
        std::filesystem::resize_file(small, bench::gibibyte / 16);
        bench::timeLive(small,
                        isLiveOnly ? std::max(1, QApplication::arguments().value(2, "600").toInt()) : 30);
        if (isLiveOnly)
            return 0;
        for (const Index longestBurst : {longBurst / 10, longBurst}) {
            std::cout << "Bursts of " << toDouble(longestBurst) / 1e5 << " to " << longestBurst / 10'000
                      << " ms: " << std::flush;
            bench::writeRecording(small, 1, longestBurst);
            bench::timeAgainstPeers(small);
        }
        if (std::filesystem::space(small).available < 12 * bench::gibibyte) {
            std::cout
                << "The 10 GiB runs are left out: the temporary folder (TMPDIR) has under 12 GiB free.\n";
            bench::timeWindow(small);
            return 0;
        }
        bench::writeRecording(large, 10, longBurst);
        bench::timeScaling(small, large);
        bench::timeWindow(large);
    } catch (...) {
        std::cerr << noticeText(currentFailure()).toStdString() << '\n';
        return 1;
    }
}

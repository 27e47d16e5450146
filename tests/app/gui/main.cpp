#include "tests/support/files.h"
#include "tests/support/suite.h"
#include "widgets/theme.h"

#include <QApplication>

int main(int argc, char** argv)
{
    // The tests leave the user's screen and settings alone.
    const fadescope::test::Folder home;
    qputenv("XDG_CONFIG_HOME", (home / "").c_str());
    qputenv("XDG_CACHE_HOME", (home / "cache").c_str());
    qputenv("XDG_DATA_HOME", (home / "data").c_str());
    qputenv("FADESCOPE_LANGUAGE", "en");
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    fadescope::applyTheme(fadescope::ThemeChoice::Light);
    return fadescope::test::runSuite(argc, argv);
}

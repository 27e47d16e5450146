#include "app/gui/preferences.h"
#include "app/gui/unattended.h"
#include "app/gui/window_memory.h"
#include "app/options/messages.h"
#include "app/options/self_description.h"
#include "app/options/window_options.h"
#include "core/base/heap.h"
#include "core/engine/json_report.h"
#include "core/engine/notice_text.h"
#include "core/io/output_file.h"
#include "core/io/programs.h"
#include "widgets/views/view_tabs.h"

#include <QApplication>
#include <QScreen>

#include <iostream>

namespace fadescope {
namespace {

class Launcher {
    Q_DECLARE_TR_FUNCTIONS(Launcher)

public:
    int run(const Arguments& arguments, bool hasDisplay);

private:
    void addOptionsTo(CLI::App& app);
    void openSource(MainWindow& window) const;
    void report() const;
    int takeScreenshot() const;
    /// Returns the arguments to start again with, if the window asks for that.
    std::optional<Arguments> attend() const;
    static int fail(const QString& reason);

    static constexpr QSize usualSize{1366, 768};

    WindowOptions m_options;
    std::optional<QString> m_view;
    std::optional<ThemeChoice> m_theme;
    std::optional<Path> m_screenshot;
    std::optional<QSize> m_size;
};

void Launcher::addOptionsTo(CLI::App& app)
{
    app.set_version_flag("--version", "Fadescope " FADESCOPE_VERSION);
    const QString group = tr("Window");
    addOption(app, "--view", "NAME", group, tr("%1 (default: signal)").arg(ViewTabs::viewNames().join(", ")),
              [this](const OptionValue& value) {
                  const QString name = QString::fromStdString(toLowerAscii(value.text()));
                  m_view =
                      value.oneOf(ViewTabs::viewNames().contains(name) ? std::optional(name) : std::nullopt,
                                  ViewTabs::viewNames().join(", ").toStdString());
              });
    addOption(app, "--theme", "NAME", group, tr("system, light or dark, for this run"),
              [this](const OptionValue& value) {
                  m_theme = value.oneOf(valueIn(themeNames, value.text()), namesIn(themeNames));
              });
    addOption(app, "--size", "WIDTHxHEIGHT", group,
              tr("The window’s size (default: as it was left, or 1366x768)"),
              [this](const OptionValue& value) {
                  const auto parts = value.parts('x', 2, tr("WIDTHxHEIGHT, such as 1920x1080"));
                  m_size = {parts[0].wholeNumber(640, 8192), parts[1].wholeNumber(480, 8192)};
              });
    addOption(app, "--screenshot", "OUT.png", group,
              tr("Save the window once the analysis is done, and exit"),
              [this](const OptionValue& value) { m_screenshot = value.text(); });
    addLanguageOptionTo(app, group);
    m_options.addTo(app, "--report,--out");
    app.get_option("--report")->excludes("--screenshot")->needs("SOURCE");
    for (const char* const option : {"--heading", "--omit", "--json"})
        app.get_option(option)->needs("--report");
    addSelfDescriptionTo(app, tr("analyzer of radio recordings, live radios and drive tests"));
}

int Launcher::run(const Arguments& arguments, bool hasDisplay)
{
    CLI::App app(tr("Fadescope’s window: RSSI, bursts, CINR and fading of an IQ recording or a live radio.")
                     .toStdString(),
                 "fadescope");
    addOptionsTo(app);
    app.callback([this] { m_options.check(!m_screenshot && !m_options.reportPath); });
    if (const auto status = parseArguments(app, arguments))
        return *status;
    applyTheme(m_theme.value_or(preferences::theme()));
    if (m_screenshot)
        return takeScreenshot();
    if (m_options.reportPath) {
        report();
        return 0;
    }
    if (!hasDisplay)
        return fail(tr("There is no display. Use --screenshot, or fadescope-cli analyze."));
    if (const std::optional<Arguments> again = attend()) {
        qunsetenv(languageVariable);
        becomeProgram("fadescope", *again);
    }
    return 0;
}

void Launcher::openSource(MainWindow& window) const
{
    QStringList names;
    for (const std::string& source : m_options.sources)
        names.append(toQString(source));
    if (!names.isEmpty())
        window.openFirstOf(names, m_options.request());
    if (m_view)
        window.showView(*m_view);
}

std::optional<Arguments> Launcher::attend() const
{
    MainWindow window;
    if (m_size || !restorePlaceOf(window)) {
        const QSize size = m_size.value_or(usualSize);
        const QSize room = window.screen()->availableSize();
        window.resize(size.boundedTo(room));
        if (size.width() >= room.width() || size.height() >= room.height())
            window.setWindowState(Qt::WindowMaximized);
    }
    openSource(window);
    window.show();
    QApplication::exec();
    return window.restartArguments();
}

int Launcher::takeScreenshot() const
{
    MainWindow window(MainWindow::Attendance::Nobody);
    Unattended unattended(window);
    window.resize(m_size.value_or(usualSize));
    openSource(window);
    std::vector<Path> inputs = m_options.request().logs.siteTables;
    inputs.insert(inputs.end(), m_options.sources.begin(), m_options.sources.end());
    try {
        unattended.saveScreenshot(*m_screenshot, inputs);
        return 0;
    } catch (const Failure& failure) {
        return fail(noticeText(failure.notice()));
    }
}

void Launcher::report() const
{
    MainWindow window(MainWindow::Attendance::Nobody);
    Unattended unattended(window);
    openSource(window);
    const Notices warnings = unattended.saveReport(*m_options.reportPath, m_options.report);
    if (m_options.wantsJson)
        writeFilesJson(std::cout, {*m_options.reportPath}, warnings);
    Messages::printWarnings(warnings);
}

/// With no screen, Qt complains of things that only a desktop has.
void dropDesktopWarnings(QtMsgType type, const QMessageLogContext& context, const QString& message)
{
    if (!message.contains("XDG_RUNTIME_DIR") && !message.startsWith("This plugin does not support"))
        std::cerr << qFormatLogMessage(type, context, message).toStdString() << '\n';
}

int Launcher::fail(const QString& reason)
{
    std::cerr << "fadescope: " << reason.toStdString() << '\n';
    return exitBadInput;
}

} // namespace
} // namespace fadescope

int main(int argc, char** argv)
{
    using namespace fadescope;
    keepFreedMemory();
    surviveFileSizeLimit();
    const auto isSet = [](const char* name) { return !qEnvironmentVariableIsEmpty(name); };
    const bool hasDisplay = isSet("DISPLAY") || isSet("WAYLAND_DISPLAY") || isSet("QT_QPA_PLATFORM");
    // Qt would abort, where --help, --screenshot and --report need no display.
    if (!hasDisplay || std::any_of(argv + 1, argv + argc,
                                   [](std::string_view word) { return word.starts_with("--report"); }))
        drawOffScreen();
    qInstallMessageHandler(dropDesktopWarnings);
    const QApplication application(argc, argv);
    QApplication::setApplicationName("Fadescope");
    QApplication::setDesktopFileName("org.fadescope.Fadescope");
    try {
        Arguments arguments(argv + 1, argv + argc);
        Languages::install(takeLanguageFrom(arguments).value_or(preferences::language()));
        return Launcher().run(arguments, hasDisplay);
    } catch (...) {
        Messages::printError(currentFailure());
        return exitBadInput;
    }
}

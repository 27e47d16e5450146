#include "app/gui/main_window.h"
#include "app/gui/preferences.h"
#include "app/options/cell_options.h"
#include "app/options/fading_options.h"
#include "app/options/matrix_options.h"
#include "app/options/option_values.h"
#include "app/options/source_options.h"
#include "app/options/survey_options.h"
#include "core/base/heap.h"
#include "core/engine/notice_text.h"
#include "core/io/output_file.h"
#include "widgets/plots/plot.h"
#include "widgets/views/view_tabs.h"

#include <QApplication>
#include <QBuffer>
#include <QScreen>

#include <iostream>

namespace fadescope {
namespace {

class Launcher {
    Q_DECLARE_TR_FUNCTIONS(Launcher)

public:
    int run(int argc, char** argv, bool hasDisplay);
    static int fail(const QString& reason);

private:
    void addOptionsTo(CLI::App& app);
    void openSource(MainWindow& window) const;
    int takeScreenshot(MainWindow& window) const;

    SourceOptions m_options;
    FadingSettings m_fading;
    CellSettings m_cells;
    interference::MatrixSettings m_matrix;
    survey::SurveyFiles m_logs;
    std::vector<std::string> m_sources;
    QString m_view = "signal";
    std::optional<ThemeChoice> m_theme;
    std::optional<Path> m_screenshot;
    QSize m_size{1366, 768};
};

void Launcher::addOptionsTo(CLI::App& app)
{
    app.set_version_flag("--version", "Fadescope " FADESCOPE_VERSION);
    app.add_option("SOURCE", m_sources,
                   tr("A recording or demo:NAME; or live: soapy:ARGS, rtl_tcp://HOST:PORT, zmq://HOST:PORT, "
                      "-, replay:FILE, demo:radio, demo:channel; or logs, tracks and site tables; or a "
                      "matrix, a network or a sounding")
                       .toStdString());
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
    addOption(app, "--size", "WIDTHxHEIGHT", group, tr("The window’s size (default: 1366x768)"),
              [this](const OptionValue& value) {
                  const auto parts = value.parts('x', 2, tr("WIDTHxHEIGHT, such as 1920x1080"));
                  m_size = {parts[0].wholeNumber(640, 8192), parts[1].wholeNumber(480, 8192)};
              });
    addOption(app, "--screenshot", "OUT.png", group,
              tr("Save the window once the analysis is done, and exit"),
              [this](const OptionValue& value) { m_screenshot = value.text(); });
    m_options.addSourceOptionsTo(app);
    m_options.addAnalysisOptionsTo(app);
    FadingOptions::addTo(app, m_fading);
    CellOptions::addTo(app, m_cells);
    MatrixOptions::addTo(app, m_matrix);
    SurveyOptions::addReadingTo(app, m_logs);
}

int Launcher::run(int argc, char** argv, bool hasDisplay)
{
    CLI::App app(tr("Fadescope’s window: RSSI, bursts, CINR and fading of an IQ recording or a live radio.")
                     .toStdString(),
                 "fadescope");
    addOptionsTo(app);
    app.callback([this] {
        m_options.source = m_sources.empty() ? "" : m_sources.front();
        if (!m_sources.empty() && !isLiveSource(m_options.source))
            m_options.refuseRadioOptions();
    });
    if (const auto status = parseArguments(app, argc, argv))
        return *status;
    if (!hasDisplay && !m_screenshot)
        return fail(tr("There is no display. Use --screenshot, or fadescope-cli analyze."));

    applyTheme(m_theme.value_or(preferences::theme()));
    MainWindow window(m_screenshot ? MainWindow::Attendance::Nobody : MainWindow::Attendance::User);
    window.resize(m_size);
    openSource(window);
    window.showView(m_view);
    if (m_screenshot)
        return takeScreenshot(window);
    const QSize room = window.screen()->availableSize();
    if (m_size.width() >= room.width() || m_size.height() >= room.height()) {
        window.resize(m_size.boundedTo(room));
        window.setWindowState(Qt::WindowMaximized);
    }
    window.show();
    return QApplication::exec();
}

void Launcher::openSource(MainWindow& window) const
{
    QStringList names;
    for (const std::string& source : m_sources)
        names.append(toQString(source));
    if (!names.isEmpty())
        window.openFirstOf(names, {m_sources.front(),
                                   m_options.overrides,
                                   m_options.calibration,
                                   m_options.analysis,
                                   m_options.readout,
                                   m_options.sessionPlan(),
                                   {},
                                   m_fading,
                                   m_logs,
                                   m_cells,
                                   m_matrix});
}

int Launcher::takeScreenshot(MainWindow& window) const
{
    QString error;
    QObject::connect(&window, &MainWindow::errorShown, &window,
                     [&error](const QString& text) { error = text; });
    window.show();
    QTimer poll;
    QObject::connect(&poll, &QTimer::timeout, &window, [&window] {
        if (window.isSettled())
            QApplication::exit();
    });
    poll.start(50);
    QApplication::exec();

    // A change of layout climbs one parent with each round of events.
    for (int depth = 0; depth < 8; ++depth)
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    for (Plot* const plot : window.findChildren<Plot*>())
        plot->redrawNow();
    QBuffer picture;
    window.grab().save(&picture, "PNG");
    if (const SharedSnapshot& snapshot = window.workspace().snapshot())
        refuseToOverwrite(*m_screenshot, snapshot->recording->info.files);
    refuseToOverwrite(*m_screenshot, std::vector<Path>(m_sources.begin(), m_sources.end()));
    refuseToOverwrite(*m_screenshot, m_logs.siteTables);
    writeFile(*m_screenshot, picture.data().toStdString());
    return error.isEmpty() ? 0 : fail(error);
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
    // Qt would abort, where --help and --screenshot need no display.
    if (!hasDisplay)
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    QApplication::setApplicationName("Fadescope");
    try {
        return Launcher().run(argc, argv, hasDisplay);
    } catch (...) {
        return Launcher::fail(noticeText(currentFailure()));
    }
}

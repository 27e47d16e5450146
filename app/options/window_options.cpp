#include "app/options/window_options.h"

#include "app/options/cell_options.h"
#include "app/options/fading_options.h"
#include "app/options/matrix_options.h"
#include "app/options/survey_options.h"
#include "core/engine/workspace/workspace_file.h"
#include "core/io/export/sigmf_writer.h"
#include "core/io/file_kind.h"
#include "core/io/iq/readers.h"

namespace fadescope {

void WindowOptions::addTo(CLI::App& command, const std::string& reportOption)
{
    command.add_option(
        "SOURCE", sources,
        tr("A recording or demo:NAME; or live: soapy:ARGS, rtl_tcp://HOST:PORT, zmq://HOST:PORT, "
           "-, replay:FILE, demo:radio, demo:channel; or logs, tracks and site tables; or a "
           "matrix, a network or a sounding; or a workspace")
            .toStdString());
    const QString group = tr("Report");
    addOption(command, reportOption, "FILE.pdf|html", group, tr("Write a report, and exit"),
              [this](const OptionValue& value) {
                  const std::string extension = extensionOf(value.text());
                  const bool isKnown = extension == ".pdf" || extension == ".html" || extension == ".htm";
                  reportPath = value.expecting(isKnown ? std::optional(value.text()) : std::nullopt,
                                               tr("a name that ends in .pdf or .html"));
              });
    addOption(command, "--heading", "TEXT", group, tr("Its title, such as the customer and the site"),
              [this](const OptionValue& value) { report.heading = QString::fromStdString(value.text()); });
    addOption(command, "--omit", "PART,…", group,
              tr("Leave out any of: %1").arg(QString::fromStdString(namesIn(reportPartNames))),
              [this](const OptionValue& value) {
                  for (const OptionValue& part :
                       value.parts(',', 1 + toInt(std::ranges::count(value.text(), ',')), {}))
                      report.omitted.push_back(
                          part.oneOf(valueIn(reportPartNames, part.text()), namesIn(reportPartNames)));
              });
    command
        .add_flag("--json", wantsJson, tr("Print its name and its warnings as one JSON object").toStdString())
        ->group(group.toStdString());
    const std::size_t otherOptions = command.get_options().size();
    m_source.addSourceOptionsTo(command);
    m_source.addAnalysisOptionsTo(command);
    FadingOptions::addTo(command, m_request.fading);
    CellOptions::addTo(command, m_request.cells);
    MatrixOptions::addTo(command, m_request.matrix);
    SurveyOptions::addReadingTo(command, m_request.logs);
    SurveyOptions::addAnalysisTo(command, m_request.survey.emplace(), SurveyOptions::Company::SourceOptions);
    const std::vector<CLI::Option*> all = command.get_options();
    m_settingOptions.assign(all.begin() + toInt(otherOptions), all.end());
}

void WindowOptions::check(bool hasUser)
{
    m_source.source = sources.empty() ? "" : sources.front();
    const std::string& first = m_source.source;
    if (sources.empty())
        return;
    if (!isLiveSource(first)) {
        m_source.refuseRadioOptions();
        if (isWorkspaceFile(first))
            return checkWorkspace(hasUser);
    }
    const auto other = std::ranges::find_if(
        sources, [&](const std::string& source) { return sigmfMetaPath(source) != sigmfMetaPath(first); });
    const bool asksForFading = m_request.fading.cell || m_request.fading.carrier;
    if (!reportPath || (other == sources.end() && !asksForFading))
        return;
    const bool isLog = !isLiveSource(first) && kindOfFile(first, m_source.overrides) == FileKind::Log;
    if (other != sources.end() && !isLog)
        throw CLI::ValidationError(
            *other,
            tr("A report is of one recording. “fadescope-cli batch report” takes several.").toStdString());
    if (asksForFading && isLog)
        throw CLI::ValidationError(
            tr("--cell and --carrier are for IQ. A log takes --only-cell and --only-carrier.").toStdString());
}

void WindowOptions::checkWorkspace(bool hasUser) const
{
    const auto given = std::ranges::find_if(m_settingOptions, [](const CLI::Option* option) {
        return option->count() > 0 && option->get_name() != "--threads";
    });
    if (given != m_settingOptions.end() || sources.size() > 1)
        throw CLI::ValidationError(
            given != m_settingOptions.end() ? (*given)->get_name() : sources[1],
            tr("A workspace brings its own sources and settings, and takes no others.").toStdString());
    if (!hasUser && reachesOut(readWorkspace(sources.front())))
        throw CLI::ValidationError(
            sources.front(),
            tr("This workspace starts a radio or calls a host, which only the window does, after asking.")
                .toStdString());
}

OpenRequest WindowOptions::request() const
{
    OpenRequest request = m_request;
    request.name = m_source.source;
    request.overrides = m_source.overrides;
    request.calibration = m_source.calibration;
    request.analysis = m_source.analysis;
    request.readout = m_source.readout;
    request.stream = m_source.sessionPlan();
    request.matrix.channel = request.survey->filter.channel;
    return request;
}

void drawOffScreen()
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    // A desktop's theme would look for its display.
    qunsetenv("QT_QPA_PLATFORMTHEME");
}

} // namespace fadescope

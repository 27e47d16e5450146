#include "app/gui/survey_feed.h"

#include "app/gui/preferences.h"
#include "core/engine/notice_text.h"
#include "core/io/output_file.h"
#include "widgets/dialogs/columns_dialog.h"
#include "widgets/map/map_panel.h"
#include "widgets/views/route_view.h"

#include <QFileDialog>

namespace fadescope {
namespace {

OpenRequest withMoreFiles(OpenRequest request, std::span<const Path> more)
{
    for (const Path& path : more)
        if (std::ranges::count(request.logs.paths, path) == 0)
            request.logs.paths.push_back(path);
    return request;
}

} // namespace

SurveyFeed::SurveyFeed(RouteView& view, bool hasUser, QObject* parent)
    : QObject(parent), m_view(view), m_hasUser(hasUser)
{
    const RouteSettings* const section = &view.section();
    connect(section, &RouteSettings::edited, this, &SurveyFeed::measure);
    connect(&view, &RouteView::pageChanged, this, &SurveyFeed::measure);
    connect(section, &RouteSettings::addRequested, this, &SurveyFeed::addFiles);
    connect(section, &RouteSettings::siteTyped, this, &SurveyFeed::placeSite);
    connect(view.maps().front(), &MapPanel::sitePlaced, this, &SurveyFeed::placeSite);
    connect(section, &RouteSettings::columnsRequested, this, [this] {
        if (m_previews.empty())
            return emit failed({NoticeCode::HasNoColumns});
        const std::string& shown = m_survey->logs[m_view.section().settings().filter.log.value_or(0)].name;
        const auto preview = std::ranges::find(m_previews, shown, &survey::TablePreview::name);
        askForColumns(m_request, Reason::Changed, preview != m_previews.end() ? *preview : m_previews.front(),
                      std::nullopt);
    });
    connect(&m_opening, &JobLane::failed, this, &SurveyFeed::failed);
    const auto showInstead = [this](const QString& text) {
        m_measured.reset();
        m_view.section().show();
        m_view.showText(text);
    };
    connect(&m_measuring, &JobLane::failed, this,
            [showInstead](const Notice& failure) { showInstead(noticeText(failure)); });
    connect(&m_measuring, &JobLane::cancelled, this,
            [showInstead] { showInstead(tr("Cancelled. Change a setting to measure again.")); });
}

std::vector<Path> SurveyFeed::inputs() const
{
    return withMoreFiles(m_request, m_request.logs.siteTables).logs.paths;
}

OpenRequest SurveyFeed::request() const
{
    OpenRequest request = m_request;
    request.analysis.selection = m_span;
    if (!m_survey)
        return request;
    request.survey = m_view.section().settings();
    request.coloursByCell = m_view.section().coloursByCell();
    std::erase_if(request.logs.remembered, [this](const auto& table) {
        return std::ranges::count(m_previews, table.first, &survey::TablePreview::signature) == 0;
    });
    return request;
}

void SurveyFeed::open(const OpenRequest& request)
{
    OpenRequest asked = withMoreFiles(request, std::array{Path(request.name)});
    if (m_hasUser && request.restoration == 0)
        asked.logs.remembered = preferences::columnChoices();
    m_opening.start([this, asked, present = m_survey ? std::optional(m_request) : std::nullopt](
                        const JobLane::Job& job) -> JobLane::Delivery {
        using enum survey::TextKind;
        const std::vector<Path>& paths = asked.logs.paths;
        if (present && std::ranges::all_of(
                           paths, [](const Path& path) { return survey::kindOfText(path) == Companion; }))
            return read(withMoreFiles(*present, paths), Reason::Changed, job.progress);
        if (paths.size() == 1 && asked.logs.choices.uses.empty() &&
            survey::kindOfText(paths.front()) == Levels)
            return [this, asked] { emit levelsFound(asked); };
        return read(asked, Reason::Opened, job.progress);
    });
}

void SurveyFeed::openBesideFading(const OpenRequest& request)
{
    close();
    m_request = request;
    m_span = request.analysis.selection;
    startReading(request, Reason::BesideFading);
}

void SurveyFeed::startReading(OpenRequest request, Reason reason)
{
    m_opening.start([this, request = std::move(request), reason](const JobLane::Job& job) {
        return read(request, reason, job.progress);
    });
}

JobLane::Delivery SurveyFeed::read(const OpenRequest& request, Reason reason, const Progress& progress)
{
    try {
        const auto read = std::make_shared<survey::SurveyRead>(readSurvey(request.logs, progress));
        return [this, request, reason, read] { take(request, reason, read); };
    } catch (const Failure& failure) {
        if (reason == Reason::BesideFading)
            return [] {};
        const auto* const unknown = dynamic_cast<const survey::UnknownColumns*>(&failure);
        if (unknown == nullptr || !m_hasUser)
            throw;
        return [this, request, reason, question = *unknown] {
            askForColumns(request, reason, question.preview, question.notice());
        };
    }
}

void SurveyFeed::take(const OpenRequest& request, Reason reason,
                      const std::shared_ptr<survey::SurveyRead>& read)
{
    const bool keepsChoices = reason == Reason::Changed && m_survey && m_survey->span == read->survey.span;
    if (reason == Reason::Opened)
        close();
    m_request = request;
    m_survey = {read, &read->survey};
    m_previews = std::move(read->previews);
    m_span = keepsChoices ? m_span : reason == Reason::Changed ? std::nullopt : request.analysis.selection;
    m_measured.reset();
    m_isNew = true;
    m_view.section().offer(*m_survey, request.logs.site, keepsChoices);
    if (request.survey && reason != Reason::Changed) {
        m_view.section().setSettings(*request.survey, request.coloursByCell);
        if (request.survey->compared)
            m_view.showPageNamed("compare");
    }
    if (reason == Reason::Opened)
        emit opened(request);
    if (!m_view.display())
        m_view.showText(tr("Measuring…"));
    measure();
}

void SurveyFeed::close()
{
    m_opening.cancel();
    m_measuring.cancel();
    m_survey.reset();
    m_request = {};
    m_span.reset();
    m_view.dropSurvey();
    emit measured(nullptr);
}

void SurveyFeed::select(std::optional<TimeSpan> span)
{
    m_span = span;
    measure();
}

void SurveyFeed::measure()
{
    if (!m_survey)
        return;
    std::pair subject(m_view.section().settings(), m_view.section().coloursByCell());
    subject.first.filter.span = m_span;
    if (std::exchange(m_measured, subject) == subject)
        return;
    m_measuring.start([this, logs = m_survey, subject](const JobLane::Job& job) {
        survey::SurveyReport report = analyzeSurvey(logs, subject.first, job.progress);
        // The list of metrics follows the filters, so one that they leave out is no fault.
        std::erase_if(report.warnings,
                      [](const Notice& warning) { return warning.code == NoticeCode::NoSuchMetric; });
        return [this,
                display = std::make_shared<const survey::SurveyDisplay>(std::move(report), subject.second)] {
            m_view.showResult(display, std::exchange(m_isNew, false));
            m_measured->first.metric = m_view.section().settings().metric;
            emit measured(display);
        };
    });
}

void SurveyFeed::addFiles()
{
    auto* const dialog = new QFileDialog(&m_view, tr("Add Logs, Sites or Tracks"),
                                         toQString(Path(m_request.name).parent_path()));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFiles);
    connect(dialog, &QFileDialog::filesSelected, this, [this](const QStringList& names) {
        std::vector<Path> paths;
        std::ranges::transform(names, std::back_inserter(paths), toPath);
        startReading(withMoreFiles(m_request, paths), Reason::Changed);
    });
    dialog->open();
}

void SurveyFeed::placeSite(std::optional<survey::Place> site)
{
    OpenRequest request = m_request;
    if (m_survey && std::exchange(request.logs.site, site) != site)
        startReading(request, Reason::Changed);
}

void SurveyFeed::askForColumns(const OpenRequest& request, Reason reason, const survey::TablePreview& preview,
                               const std::optional<Notice>& failure)
{
    auto* const dialog = new ColumnsDialog(preview, m_view.window());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this,
            [this, dialog, answered = request, reason, signature = preview.signature]() mutable {
                answered.logs.choices = {};
                answered.logs.remembered[signature] = dialog->choices();
                preferences::rememberColumnChoices(signature, dialog->choices());
                startReading(answered, reason);
            });
    if (failure)
        connect(dialog, &QDialog::rejected, this, [this, failure] { emit failed(*failure); });
    dialog->open();
}

} // namespace fadescope

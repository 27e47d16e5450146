#include "app/gui/matrix_feed.h"

#include "core/engine/notice_text.h"
#include "core/io/output_file.h"
#include "widgets/plots/network_plot.h"
#include "widgets/settings/matrix_section.h"
#include "widgets/settings/sounding_section.h"
#include "widgets/views/interference_view.h"

#include <QFileDialog>

namespace fadescope {
namespace {

interference::MatrixSource sourceOfRequest(const OpenRequest& request, const Progress& progress)
{
    std::vector<Path> sites = request.logs.siteTables;
    std::ranges::remove_copy(request.logs.paths, std::back_inserter(sites), Path(request.name));
    return interference::sourceOfFile(request.name, sites, request.calibration, progress);
}

MatrixFeed::SharedSource asShown(const MatrixFeed::SharedSource& source, bool usesReports)
{
    return source->sounding && usesReports ? std::make_shared<const interference::MatrixSource>(
                                                 sourceOfSounding(source->sounding->asReported()))
                                           : source;
}

} // namespace

MatrixFeed::MatrixFeed(InterferenceView& view, QObject* parent) : QObject(parent), m_view(view)
{
    const auto renew = [this] {
        m_isStale = true;
        update();
    };
    const SoundingSection* const sounding = &view.soundingSection();
    connect(&view, &InterferenceView::shown, this, &MatrixFeed::update);
    connect(&view.section(), &MatrixSection::edited, this, renew);
    connect(&view.section(), &MatrixSection::sitesRequested, this, &MatrixFeed::chooseSites);
    connect(sounding, &SoundingSection::displayEdited, this, renew);
    connect(sounding, &SoundingSection::simulationEdited, this, [this] { simulate(m_stations); });
    connect(sounding, &SoundingSection::presetChosen, &view, &View::demoRequested);
    connect(&view.network(), &NetworkPlot::stationsMoved, this, &MatrixFeed::simulate);
    connect(&view.network(), &NetworkPlot::stationClicked, &view.section(), &MatrixSection::toggleSender);
    connect(&m_opening, &JobLane::failed, this, &MatrixFeed::failed);
    const auto giveUp = [this](const QString& text) {
        m_isStale = true;
        m_view.showText(text);
    };
    connect(&m_measuring, &JobLane::failed, this,
            [giveUp](const Notice& failure) { giveUp(noticeText(failure)); });
    connect(&m_measuring, &JobLane::cancelled, this,
            [giveUp] { giveUp(tr("Cancelled. Change a setting, or open the view again.")); });
}

std::vector<Path> MatrixFeed::inputs() const
{
    std::vector<Path> paths{m_request.name};
    for (const auto& more :
         {m_request.logs.paths, m_request.logs.siteTables,
          m_source && m_source->sounding ? m_source->sounding->files : std::vector<Path>()})
        paths.insert(paths.end(), more.begin(), more.end());
    return paths;
}

OpenRequest MatrixFeed::request() const
{
    OpenRequest request = m_request;
    const SoundingSection& section = m_view.soundingSection();
    if (!m_stations.empty())
        request.sounding = {section.plan(m_stations), section.air(), section.usesReports(),
                            section.plannedStations()};
    return request;
}

std::function<MatrixFeed::SharedSource(const Progress&)> MatrixFeed::shownSourceMaker() const
{
    return [make = m_make, known = m_source,
            usesReports = m_view.soundingSection().usesReports()](const Progress& progress) {
        return asShown(known ? known : std::make_shared<const interference::MatrixSource>(make(progress)),
                       usesReports);
    };
}

void MatrixFeed::takeSounding(interference::Sounding sounding, const std::optional<SoundingChoices>& choices)
{
    interference::SoundingPlan& plan = sounding.plan;
    const bool simulatesAgain = choices && sounding.air;
    if (simulatesAgain) {
        const interference::Stations& placed = choices->plan.stations;
        for (std::size_t at = 0; at < placed.size() && placed.size() == plan.stations.size(); ++at)
            std::tie(plan.stations[at].eastMeters, plan.stations[at].northMeters) =
                std::tie(placed[at].eastMeters, placed[at].northMeters);
        const interference::Stations stations = plan.stations;
        plan = choices->plan;
        plan.stations = stations;
        sounding.air = choices->air;
    }
    m_stations = plan.stations;
    m_view.soundingSection().setSounding(sounding);
    if (choices)
        m_view.soundingSection().setDisplay(choices->usesReports, choices->plannedStations);
    if (simulatesAgain)
        simulate(m_stations);
}

void MatrixFeed::open(const OpenRequest& request)
{
    m_opening.start([this, request](const JobLane::Job& job) {
        const auto source =
            std::make_shared<const interference::MatrixSource>(sourceOfRequest(request, job.progress));
        return [this, request, source] {
            expect(request);
            emit opened(request);
            m_source = source;
            m_isStale = true;
            if (source->sounding)
                takeSounding(*source->sounding, request.sounding);
            update();
        };
    });
}

void MatrixFeed::expect(const OpenRequest& request)
{
    m_opening.cancel();
    // A pause and its end open the same source anew.
    const bool isSame = m_request.identity() == request.identity();
    interference::MatrixSettings settings = isSame ? m_view.section().settings() : request.matrix;
    if (isSame)
        settings.senders.reset();
    m_stations.clear();
    m_view.section().setSettings(settings);
    m_request = request;
    m_view.showNothing();
    showInstead(tr("Measuring…"));
}

void MatrixFeed::showInstead(const QString& text)
{
    m_measuring.cancel();
    m_make = {};
    m_source.reset();
    m_survey = {};
    m_view.showText(text);
}

void MatrixFeed::takeSurvey(const SharedSurvey& display)
{
    if (!display)
        return;
    const std::pair subject(display->report.survey, display->report.settings.filter.span);
    if (std::exchange(m_survey, subject) != subject)
        setSource([subject](const Progress& progress) {
            return interference::sourceOfSurvey(subject.first, {.span = subject.second}, progress);
        });
}

void MatrixFeed::takeCells(const std::shared_ptr<const CellDisplay>& display)
{
    setSource([display](const Progress&) { return interference::sourceOfCells(display->report); });
}

void MatrixFeed::simulate(interference::Stations stations)
{
    m_stations = std::move(stations);
    const SoundingSection& section = m_view.soundingSection();
    setSource([asked = section.plan(m_stations), air = section.air()](const Progress& progress) {
        interference::SoundingPlan plan = asked;
        plan.complete();
        return sourceOfSounding(simulateSounding(plan, air, progress));
    });
}

void MatrixFeed::setSource(SourceMaker make)
{
    m_make = std::move(make);
    m_source.reset();
    m_isStale = true;
    update();
}

void MatrixFeed::update()
{
    using namespace interference;
    if (!m_isStale || !(m_source || m_make))
        return;
    if (!m_view.isVisible()) {
        m_measuring.cancel();
        m_view.showText(tr("Measuring…"));
        return;
    }
    const SoundingSection& section = m_view.soundingSection();
    m_measuring.start([this, make = m_make, known = m_source, asked = m_view.section().settings(),
                       usesReports = section.usesReports(),
                       planned = section.plannedStations()](const JobLane::Job& job) {
        const SharedSource source = known ? known : std::make_shared<const MatrixSource>(make(job.progress));
        const SharedSource shown = asShown(source, usesReports);
        // The lists follow the source, so a choice that it lacks is no fault.
        const auto display = std::make_shared<const MatrixDisplay>(
            std::make_shared<const MatrixReport>(shown, settingsThatFit(asked, shown->matrix), job.progress),
            planned);
        return [this, source, display] {
            m_source = source;
            m_view.showResult(display);
        };
    });
    m_isStale = false;
}

void MatrixFeed::chooseSites()
{
    auto* const dialog =
        new QFileDialog(&m_view, tr("Add a Table of Sites"), toQString(Path(m_request.name).parent_path()));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, this, [this](const QString& name) {
        OpenRequest request = m_request;
        request.logs.siteTables.push_back(toPath(name));
        open(request);
    });
    dialog->open();
}

} // namespace fadescope

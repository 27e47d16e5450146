#include "core/engine/report/chapters.h"
#include "core/engine/survey/survey_tables.h"
#include "core/engine/survey/survey_text.h"

namespace fadescope {

using survey::SurveyTables;
using survey::SurveyText;

QString Chapters::ofDrive(Composer& composer, const Progress& progress)
{
    const ReportOrder& request = composer.request;
    survey::SurveySettings settings = request.settings.survey.value_or(survey::SurveySettings());
    settings.filter.span = request.settings.analysis.selection;
    composer.report.survey = std::make_shared<const survey::SurveyDisplay>(
        analyzeSurvey(request.survey, settings, progress.step(0, 0.5)), request.settings.coloursByCell);
    const survey::SurveyDisplay& display = *composer.report.survey;
    const survey::SurveyReport& drive = display.report;
    composer.addHeadline(display.headline);
    composer.addText(worstFinding(drive));
    composer.addWarnings(drive.warnings);

    composer.beginSection(tr("Route"));
    if (!display.map.dots.empty())
        composer.addPictures({Report::RoutePlot::Map}, 520);
    composer.addPictures({Report::RoutePlot::Levels}, 250);
    composer.addPictures({Report::RoutePlot::Qualities}, 200);
    // Levels against distance alone have no stretches.
    if (drive.meters > 0 || drive.survey->logs.front().clock != survey::Clock::None)
        addFindings(composer, display);
    addDriveStatistics(composer, display);
    if (request.wantsFadingOfSurvey && request.choices.includes(ReportPart::Fading))
        attempt(composer, [&] {
            addFading(composer,
                      analyzeFadingOfSurvey(drive, request.settings.fading, progress.step(0.5, 0.7)), true);
        });
    // A matrix is of all cells.
    if (settings.filter.cell.empty())
        attempt(composer, [&] {
            addMatrixOf(composer,
                        interference::sourceOfSurvey(request.survey,
                                                     {.span = settings.filter.span,
                                                      .log = settings.filter.log,
                                                      .technology = settings.filter.technology,
                                                      .channel = settings.filter.channel},
                                                     progress.step(0.7, 1)),
                        {progress.stop});
        });
    addLogs(composer, drive);
    return tr("Drive-test report");
}

QString Chapters::worstFinding(const survey::SurveyReport& drive)
{
    if (drive.findings.ranked.empty())
        return {};
    const survey::Finding& worst = drive.findings.ranked.front();
    const survey::Reading& first = (*drive.readings)[worst.readings.front()];
    QStringList sentences{tr("The worst stretch starts at %1. %2: %3.")
                              .arg(SurveyText::timeOf(*drive.survey, first), SurveyText::title(worst.problem),
                                   SurveyText::detail(drive, worst))};
    if (worst.meters > 0)
        sentences << tr("It lasts %1, and the problem shows on %2 of it.")
                         .arg(SurveyText::duration(worst.span.durationSeconds()),
                              SurveyText::length(worst.meters));
    if (worst.cell != survey::none)
        sentences << tr("Its cell is %1.").arg(QString::fromStdString(drive.survey->idOf(worst.cell)));
    if (!worst.rivals.empty() && worst.problem != survey::Problem::PingPong)
        sentences << tr("The cell that most often competes with it there is %1.")
                         .arg(QString::fromStdString(drive.survey->idOf(worst.rivals.front())));
    if (const survey::Place place = (*drive.readings)[worst.worstReading].place; place.isKnown())
        sentences << tr("It is worst at %1, %2.")
                         .arg(place.latitudeDegrees(), 0, 'f', 5)
                         .arg(place.longitudeDegrees(), 0, 'f', 5);
    return sentences.join(' ');
}

void Chapters::addFindings(Composer& composer, const survey::SurveyDisplay& display)
{
    const survey::SurveyReport& drive = display.report;
    const survey::Thresholds& limits = drive.settings.thresholds;
    composer.beginSection(tr("Findings"));
    if (drive.findings.ranked.empty())
        composer.addText(tr("No problem is found by these thresholds."));
    composer.addTable(tr("From the worst"), display.findings, 25);
    if (!drive.findings.ranked.empty() &&
        (*drive.readings)[drive.findings.ranked.front().worstReading].place.isKnown()) {
        composer.addText(tr("The worst stretch"), Report::Paragraph::Kind::Lead);
        composer.addPictures({Report::RoutePlot::WorstFinding}, 360);
    }
    const auto given = [](const auto& value, const QString& usual) {
        return value ? QString::number(*value) : usual;
    };
    using enum survey::Problem;
    composer.addMethods(
        {{SurveyText::title(WeakCoverage),
          {},
          tr("The level is under its threshold in the table of percentiles.")},
         {SurveyText::title(PoorQuality),
          {},
          tr("The SINR, or else the RSRQ or Ec/No, is under its threshold, while the level is %1 or more "
             "over "
             "its own.")
              .arg(FigureText::quantity(limits.strongMarginDb, Unit::Decibels))},
         {SurveyText::title(Pollution),
          {},
          tr("Too many cells of one carrier lie within %1 of the best. The least number is: %2.")
              .arg(FigureText::quantity(limits.windowDb, Unit::Decibels),
                   given(limits.pollutingCells, tr("3, and 4 for UMTS")))},
         {SurveyText::title(PingPong),
          {},
          tr("A handover back to the last cell within %1.")
              .arg(FigureText::quantity(limits.pingPongSeconds, Unit::Seconds))},
         {SurveyText::title(Overshoot),
          {},
          tr("A cell serves beyond the nearest other masts. The least ratio of the distances is: %1.")
              .arg(given(limits.overshootRatio, tr("3, and 2 where those masts are over 1 km away")))},
         {tr("Order of the findings"),
          {},
          tr("By the length of route that has the problem, which counts more where it is deep.")}});
}

void Chapters::addDriveStatistics(Composer& composer, const survey::SurveyDisplay& display)
{
    const survey::SurveyReport& drive = display.report;
    composer.beginSection(tr("Statistics"));
    composer.addCharts({display.distribution, display.histogram});
    composer.addTable(tr("Percentiles"), SurveyTables::metrics(drive));
    if (composer.request.choices.includes(ReportPart::Cells))
        composer.addTable(tr("Cells"), display.cells);
    if (drive.pathFit) {
        composer.beginSection(tr("Path loss"));
        composer.addPictures({display.pathLoss}, 380);
        composer.addGroups({{tr("Fit"), SurveyText::pathLoss(drive)}});
        composer.addTable(tr("Planning models"), SurveyTables::models(drive));
    }
    if (drive.comparison) {
        composer.beginSection(tr("After against before"));
        if (!display.changes->dots.empty())
            composer.addPictures({Report::RoutePlot::Changes}, 460);
        composer.addCharts({display.comparison});
        composer.addGroups({{tr("After against before"), SurveyText::comparison(drive)}});
    }
}

Figures Chapters::filters(const survey::SurveyReport& drive)
{
    const survey::Filter& filter = drive.settings.filter;
    const survey::Binning& binning = drive.settings.binning;
    Figures figures;
    if (filter.span)
        figures.push_back(
            {tr("Selection"), tr("%1 to %2")
                                  .arg(SurveyText::duration(filter.span->startSeconds),
                                       SurveyText::duration(std::min(filter.span->endSeconds,
                                                                     drive.survey->span.endSeconds)))});
    if (filter.log)
        figures.push_back({tr("Log"), SurveyText::nameOf(drive.survey->logs.at(*filter.log))});
    if (filter.technology)
        figures.push_back({tr("Technology"), SurveyText::title(*filter.technology)});
    if (filter.channel)
        figures.push_back({tr("Carrier"), QString::number(*filter.channel)});
    if (!filter.cell.empty())
        figures.push_back({tr("Cell"), QString::fromStdString(filter.cell)});
    if (drive.isBinned())
        figures.push_back(
            {tr("Bin size"),
             FigureText::quantity(binning.sizeOrUsual(),
                                  binning.kind == survey::BinKind::Time ? Unit::Seconds : Unit::Meters)});
    return figures;
}

void Chapters::addLogs(Composer& composer, const survey::SurveyReport& drive)
{
    const Figures filtered = filters(drive);
    if (!filtered.empty())
        composer.addToSummary(tr("The samples are filtered or binned, as “Source and calibration” says."));
    composer.beginSection(tr("Source and calibration"));
    composer.addText(tr("Levels are as the logger wrote them. Fadescope adds no calibration."));
    composer.addTable({}, SurveyTables::logs(*drive.survey), std::ssize(drive.survey->logs));
    composer.addGroups({{tr("In all"), SurveyText::summary(drive)}, {tr("Filters and bins"), filtered}},
                       Composer::Content::Facts);
}

} // namespace fadescope

#include "core/engine/cells/cell_analysis.h"
#include "core/engine/cells/cell_display.h"
#include "core/engine/fading/fading_display.h"
#include "core/engine/report/chapters.h"
#include "core/engine/sweep_report.h"
#include "core/engine/tables.h"
#include "core/measure/bursts/box_power.h"

namespace fadescope {

QString Chapters::ofRecording(Composer& composer, const Progress& progress)
{
    const ReportOrder& request = composer.request;
    const OpenRequest& settings = request.settings;
    const Recording& recording = *request.recording;
    const auto analysis = request.analysis
                              ? request.analysis
                              : std::make_shared<const Analysis>(
                                    analyze(recording, settings.analysis, progress.step(0, 0.3), {true}));
    const Readout readout(request.recording, analysis, settings.readout, request.calibrationWarnings);
    composer.report.snapshot = std::make_shared<const Snapshot>(
        Snapshot{request.recording, analysis->settings, settings.readout, nullptr, readout});
    composer.addHeadline(FigureText::headline(readout));
    composer.addWarnings(readout.warnings);
    addSource(composer, readout);
    addSignal(composer, readout, progress.step(0.3, 0.4));
    if (request.choices.includes(ReportPart::Bursts))
        addBursts(composer, readout);

    const Calibration& calibrated = settings.readout.calibration;
    if (request.choices.includes(ReportPart::Fading))
        attempt(composer, [&] {
            addFading(
                composer,
                analyzeFading(recording,
                              {analysis->settings, settings.fading, calibrated, analysis, settings.cells},
                              progress.step(0.4, 0.7)),
                true);
        });
    if (request.choices.includes(ReportPart::Cells))
        attempt(composer, [&] {
            const CellReport cells =
                CellAnalyzer({analysis->settings, settings.cells, calibrated, settings.readout.alpha})
                    .run(recording, progress.step(0.7, 1));
            if (cells.cells.empty())
                return;
            addCells(composer, cells);
            addMatrixOf(composer, interference::sourceOfCells(cells), {progress.stop});
        });
    return tr("Signal report");
}

void Chapters::addSource(Composer& composer, const Readout& readout)
{
    const Recording& recording = *readout.recording;
    Figures source = FigureText::source(recording);
    source.insert(source.begin(), {tr("Name"), fileNameOf(recording.name)});
    source = joined(source, FigureText::scope(readout));
    composer.beginSection(tr("Source and calibration"));
    if (const auto& radio = recording.info.radio) {
        source.push_back({tr("Radio"), QString::fromStdString(radio->device)});
        if (radio->tuning.gainDb)
            source.push_back({tr("Gain"), FigureText::decibels(radio->tuning.gainDb, "dB", 1)});
        composer.addText(tr("The source is live. This report is of its last stretch."));
    }
    composer.addGroups({{tr("Source"), source}, {tr("Calibration"), calibration(composer, readout)}},
                       Composer::Content::Facts);
    if (!readout.settings.calibration.fullScaleDbm)
        composer.addText(tr("There is no calibration. Levels are in dBFS, relative to the converter’s full "
                            "scale, and do not give the power at the antenna."));
}

Figures Chapters::calibration(const Composer& composer, const Readout& readout)
{
    const CalibrationChoice& choice = composer.request.settings.calibration;
    const Calibration& used = readout.settings.calibration;
    Figures figures{{tr("Unit of levels"), QString::fromStdString(used.unit())}};
    if (!used.fullScaleDbm)
        return figures;
    figures.push_back({tr("Full scale"), FigureText::decibels(used.fullScaleDbm, "dBm")});
    const QString origin = choice.fullScaleDbm ? tr("the user’s value")
                           : choice.adc        ? tr("a converter of %1 bits, %2, %3")
                                              .arg(QString::number(choice.adc->bits),
                                                   FigureText::quantity(choice.adc->clipVolts, Unit::Volts),
                                                   FigureText::quantity(choice.adc->inputOhms, Unit::Ohms))
                           : choice.tablePath              ? fileNameOf(choice.tablePath->string())
                           : readout.recording->info.radio ? tr("the source’s own, or its stored table")
                                                           : tr("the recording’s metadata");
    figures.push_back({tr("Taken from"), origin});
    if (choice.gainDb && (choice.adc || choice.tablePath) && !readout.recording->info.radio)
        figures.push_back({tr("Gain"), FigureText::decibels(choice.gainDb, "dB", 1)});
    return figures;
}

void Chapters::addSignal(Composer& composer, const Readout& readout, const Progress& progress)
{
    using enum Report::SignalPlot;
    const Analysis& analysis = *readout.analysis;
    const SampleSource& samples = *readout.recording->samples;
    Markers& markers = composer.report.markers = composer.request.markers;
    // A longer range has its picture from the scan.
    if (analysis.overview.empty())
        composer.report.waterfall = renderWaterfall(samples,
                                                    {analysis.range, samples.wholeBand(), 760, 260,
                                                     analysis.settings.welch.window, overviewFromSamples},
                                                    progress);
    composer.beginSection(tr("Signal"));
    for (const auto& [plot, heightPixels] : {std::pair(Spectrum, 280), {Waterfall, 330}, {History, 230}})
        composer.addPictures({plot}, heightPixels);

    std::vector<FigureGroup> groups{{tr("Level"), FigureText::level(readout)},
                                    {tr("Spectrum"), FigureText::spectrum(readout)},
                                    {tr("CINR"), FigureText::cinr(readout)},
                                    {tr("Running statistics"), FigureText::running(readout)}};
    if (const auto marker = readingAtMarker(analysis.spectrum, markers.markerHz)) {
        const auto delta = readingAtMarker(analysis.spectrum, markers.deltaHz);
        groups.push_back({tr("Marker"), FigureText::markers(*marker, delta, readout)});
        Figures& figures = groups.back().figures;
        // The rest tell how to work the window.
        figures.resize(delta ? figures.size() : 2);
        for (Figure& difference : std::span(figures).subspan(2))
            difference.method.clear();
    }
    if (markers.box) {
        markers.box = measureBox(samples, samples.rangeOf(markers.box->span), markers.box->band,
                                 analysis.floor, {progress.stop});
        groups.push_back({tr("Marked box"), FigureText::box(*markers.box, readout)});
    }
    composer.addGroups(groups);
    composer.addTable(tr("Peaks"), ResultTables::peaks(readout), 10);
}

void Chapters::addBursts(Composer& composer, const Readout& readout)
{
    using enum Report::SignalPlot;
    const Analysis& analysis = *readout.analysis;
    if (analysis.bursts.empty() && analysis.annotations.empty())
        return;
    composer.beginSection(tr("Bursts"));
    if (!analysis.bursts.empty()) {
        composer.addPictures({BurstRssi, BurstCinr}, 240);
        composer.addGroups({{tr("Running statistics of the bursts"), FigureText::bursts(readout)}});
        const Figures ofOne = FigureText::box(analysis.bursts.front(), readout);
        composer.addMethods({ofOne[0], ofOne[1]});
    }
    composer.addTable(tr("Burst table"), ResultTables::bursts(readout), 30);
    composer.addTable(tr("Annotations"), ResultTables::annotations(readout), 30);
}

void Chapters::addFading(Composer& composer, const FadingReport& fading, bool isSummarised)
{
    // Beside other results, only a signal that fades is worth a section.
    if (isSummarised && fading.verdict != FadingVerdict::Fading)
        return;
    if (isSummarised)
        composer.addToSummary(FadingText::verdict(fading));
    const FadingDisplay display(fading);
    composer.addWarnings(fading.warnings);
    composer.beginSection(tr("Fading"));
    composer.addText(FadingText::verdict(fading), Report::Paragraph::Kind::Lead);
    composer.addText(FadingText::advice(fading));
    if (display.envelope)
        composer.addPictures({*display.envelope}, 240);
    std::vector<Chart> charts;
    for (const FadingDisplay::Page page : {FadingDisplay::Overview, FadingDisplay::Fades})
        for (const Chart& chart : display.pages[page])
            if (std::ranges::count(charts, chart.title, &Chart::title) == 0)
                charts.push_back(chart);
    composer.addCharts(charts);
    composer.addGroups(display.groups);
}

void Chapters::addCells(Composer& composer, const CellReport& cells)
{
    const MeasuredCell& strongest = cells.cells.front();
    const Figures headline = CellText::headline(&cells, &strongest);
    composer.addToSummary(tr("Cells on the air: %1. The strongest is %2.")
                              .arg(QString::number(cells.cells.size()), CellText::name(strongest)));
    composer.addWarnings(cells.warnings);
    composer.beginSection(tr("Cells"));
    composer.addHeadline(headline);
    composer.addTable({}, CellText::table(cells), std::ssize(cells.cells));
    composer.addCharts(CellDisplay(cells).page(CellDisplay::Overview, 0));
    composer.addText(tr("Strongest: %1").arg(CellText::name(strongest)), Report::Paragraph::Kind::Lead);
    composer.addGroups(CellText::groups(&cells, &strongest));
}

Figures Chapters::selection(const OpenRequest& settings)
{
    const std::optional<TimeSpan>& span = settings.analysis.selection;
    if (!span)
        return {};
    const QString start = FigureText::quantity(span->startSeconds, Unit::Seconds, 6);
    return {{tr("Selection"),
             std::isfinite(span->endSeconds)
                 ? tr("%1 to %2").arg(start, FigureText::quantity(span->endSeconds, Unit::Seconds, 6))
                 : tr("from %1 on").arg(start)}};
}

QString Chapters::ofLevelTable(Composer& composer, const Progress& progress)
{
    const OpenRequest& settings = composer.request.settings;
    const FadingReport fading =
        analyzeFadingOfLog(settings.name, settings.fading, settings.analysis.selection, progress);
    composer.addHeadline(FadingText::headline(fading));
    composer.addText(FadingText::verdict(fading));
    composer.beginSection(tr("Source and calibration"));
    composer.addGroups(
        {{tr("Source"), joined({{tr("Name"), fileNameOf(settings.name)},
                                {tr("Column"), QString::fromStdString(fading.column)},
                                {tr("Unit of levels"), QString::fromStdString(fading.levelUnit)}},
                               selection(settings))}},
        Composer::Content::Facts);
    composer.addText(tr("Levels are as the logger wrote them. Fadescope adds no calibration."));
    addFading(composer, fading, false);
    return tr("Fading report");
}

QString Chapters::ofSweeps(Composer& composer)
{
    const SweepReport& sweeps = *composer.request.sweeps;
    const std::optional<double> fullScaleDbm = composer.request.settings.calibration.fullScaleDbm;
    composer.addHeadline(sweeps.levels());
    composer.addWarnings(sweeps.sweeps().warnings);
    composer.beginSection(tr("Source and calibration"));
    const OpenRequest& settings = composer.request.settings;
    Figures measured = selection(settings);
    if (const std::optional<Band>& channel = settings.analysis.channel)
        measured.push_back(
            {tr("Channel"),
             tr("%1, %2 wide")
                 .arg(FigureText::quantity(sweeps.sweeps().centerHz + channel->centerHz(), Unit::Hertz, 8),
                      FigureText::quantity(channel->widthHz(), Unit::Hertz))});
    composer.addGroups({{tr("Source"), joined({{tr("Name"), fileNameOf(settings.name)}}, sweeps.source())},
                        {tr("What is measured"), measured}},
                       Composer::Content::Facts);
    composer.addText(fullScaleDbm
                         ? tr("By the user’s calibration, 0 dB in the file is %1.")
                               .arg(FigureText::decibels(fullScaleDbm, "dBm"))
                         : tr("There is no calibration. Levels are in decibels of no known reference."));
    composer.beginSection(tr("Signal"));
    composer.addPictures({sweeps.spectrumChart()}, 280);
    composer.addPictures({std::make_shared<const GridChart>(sweeps.waterfall())}, 360);
    composer.addPictures({sweeps.historyChart()}, 230);
    return tr("Sweep report");
}

} // namespace fadescope

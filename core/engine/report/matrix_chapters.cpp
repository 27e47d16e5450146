#include "core/engine/interference/matrix_charts.h"
#include "core/engine/interference/matrix_text.h"
#include "core/engine/report/chapters.h"

namespace fadescope {

interference::SharedMatrix Chapters::matrixOf(Composer& composer,
                                              const std::shared_ptr<const interference::MatrixSource>& source,
                                              const Progress& progress)
{
    using namespace interference;
    const MatrixSettings& asked = composer.request.settings.matrix;
    SharedMatrix matrix;
    const MatrixSettings fitting = settingsThatFit(asked, source->matrix);
    // A measure or a carrier that the source lacks is replaced, but not in silence.
    attempt(composer, [&] {
        matrix = std::make_shared<const MatrixReport>(
            source,
            MatrixSettings{asked.measure, asked.thresholdDb, asked.order, asked.channel, fitting.senders},
            progress);
    });
    return matrix ? matrix : std::make_shared<const MatrixReport>(source, fitting, progress);
}

QString Chapters::ofMatrix(Composer& composer, const Progress& progress)
{
    using namespace interference;
    const ReportOrder& request = composer.request;
    const SharedMatrix matrix =
        matrixOf(composer, request.makeMatrix(progress.step(0, 0.8)), progress.step(0.8, 1));
    composer.addHeadline(MatrixText::headline(matrix.get()));
    composer.addWarnings(matrix->warnings);
    composer.beginSection(tr("Source and calibration"));
    composer.addGroups({{tr("Source"), {{tr("Name"), fileNameOf(request.settings.name)}}}},
                       Composer::Content::Facts);
    const Sounding* const sounding = matrix->sounding();
    composer.addText(sounding == nullptr ? tr("The values are as the table gives them.")
                     : sounding->air ? tr("This sounding is simulated, and no measurement of a real network.")
                                     : tr("The levels are those of the stations’ calibrated recordings."));
    if (matrix->matrix.pairs.empty())
        return tr("Interference report");
    addMatrix(composer, matrix);
    if (matrix->prediction) {
        composer.beginSection(tr("Network"));
        composer.addPictures({MatrixCharts::network(*matrix)}, 480);
        composer.addGroups({{tr("Prediction"), SoundingText::prediction(*matrix)}});
        composer.addTable(tr("Links"), SoundingText::links(*matrix));
    }
    return tr("Interference report");
}

void Chapters::addMatrixOf(Composer& composer, interference::MatrixSource source, const Progress& progress)
{
    using namespace interference;
    if (source.matrix.pairs.empty() || !composer.request.choices.includes(ReportPart::Interference))
        return;
    const SharedMatrix matrix =
        matrixOf(composer, std::make_shared<const MatrixSource>(std::move(source)), progress);
    composer.addWarnings(matrix->warnings);
    if (matrix->rankedCount > 0)
        composer.addToSummary(
            tr("The worst pair of cells: %1.")
                .arg(MatrixText::pairLine(*matrix, matrix->matrix.pairs[matrix->pairs.front()])));
    addMatrix(composer, matrix);
}

void Chapters::addMatrix(Composer& composer, const interference::SharedMatrix& matrix)
{
    using namespace interference;
    constexpr Index fewNodes = 12;
    composer.beginSection(tr("Interference"));
    if (const std::optional<int> channel = composer.request.settings.matrix.channel;
        channel && carriersOf(matrix->matrix) == std::vector{*channel})
        composer.addText(tr("Only the cells of carrier %1 count here.").arg(*channel));
    if (matrix->measure == Measure::Probability)
        composer.addText(MatrixText::denominator(matrix->matrix));
    composer.addPictures({std::make_shared<const GridChart>(MatrixCharts::heatMap(matrix))},
                         std::ssize(matrix->nodes) <= fewNodes ? 320 : 640);
    composer.addTable(tr("Worst pairs"), MatrixText::worstPairs(matrix), 15);
    composer.addTable(tr("PCI conflicts"), MatrixText::conflicts(matrix), 15);
}

} // namespace fadescope

#include "core/engine/interference/matrix_charts.h"
#include "core/engine/interference/matrix_text.h"
#include "core/engine/report/chapters.h"

namespace fadescope {

QString Chapters::ofMatrix(Composer& composer, const Progress& progress)
{
    using namespace interference;
    const ReportOrder& request = composer.request;
    const auto source = request.makeMatrix(progress.step(0, 0.8));
    const auto matrix = std::make_shared<const MatrixReport>(
        source, settingsThatFit(request.settings.matrix, source->matrix), progress.step(0.8, 1));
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
    const MatrixSettings settings = settingsThatFit(composer.request.settings.matrix, source.matrix);
    const auto matrix = std::make_shared<const MatrixReport>(
        std::make_shared<const MatrixSource>(std::move(source)), settings, progress);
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
    if (matrix->measure == Measure::Probability)
        composer.addText(MatrixText::denominator(matrix->matrix));
    composer.addPictures({std::make_shared<const GridChart>(MatrixCharts::heatMap(matrix))},
                         std::ssize(matrix->nodes) <= fewNodes ? 320 : 640);
    composer.addTable(tr("Worst pairs"), MatrixText::worstPairs(matrix), 15);
    composer.addTable(tr("PCI conflicts"), MatrixText::conflicts(matrix), 15);
}

} // namespace fadescope

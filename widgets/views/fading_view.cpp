#include "widgets/views/fading_view.h"

#include "widgets/panels/figure_panel.h"
#include "widgets/plots/history_plot.h"
#include "widgets/plots/probability_plot.h"

#include <QSplitter>

namespace fadescope {

FadingView::FadingView() : View("fading", tr("Fading"))
{
    auto* const figures = new FigurePanel;
    figures->setMinimumWidth(41 * fontMetrics().horizontalAdvance('0'));
    figures->addList(tr("Time in a fade"), FigureText::envelope);
    figures->addNote(tr("A carrier that arrives over many paths, none of them direct, follows the dashed "
                        "curve. A direct path makes the curve steeper."));
    figures->addNote(tr("Noise and OFDM follow it too, with no fading at all, and pauses count as fades. To "
                        "see a signal’s own fading, choose its channel and a stretch in which it is on."));
    QSplitter* const plots = split(Qt::Vertical, {{new ProbabilityPlot(ProbabilityPlot::Kind::Rayleigh), 68},
                                                  {new HistoryPlot(HistoryPlot::Kind::Envelope), 32}});
    setContent(split(Qt::Horizontal, {{plots, 1}, {figures, 0}}));
    standInUntilOpened(tr("Open a recording of a carrier to see how it fades."), "demo:fading");
}

} // namespace fadescope

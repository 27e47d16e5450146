#include "widgets/views/view.h"

#include "widgets/panels/figure_panel.h"
#include "widgets/plots/waterfall_plot.h"

#include <QSplitter>
#include <QVBoxLayout>

namespace fadescope {

View::View(const QString& name, const QString& title)
{
    setObjectName(name);
    setAccessibleName(title);
}

void View::present(const SharedSnapshot& snapshot)
{
    if (!snapshot->renewsFigures()) {
        for (Plot* const plot : findChildren<Plot*>())
            if (plot->isVisible())
                plot->present(snapshot);
        return;
    }
    for (ResultWidget* const result : findChildren<ResultWidget*>())
        result->present(snapshot);
    for (FigurePanel* const panel : findChildren<FigurePanel*>())
        panel->present(snapshot);
}

void View::showPick(const Pick& pick)
{
    m_pick = pick;
    for (WaterfallPlot* const waterfall : findChildren<WaterfallPlot*>()) {
        waterfall->highlight(pick.burst ? pick.box : std::nullopt);
        waterfall->setBox(pick.burst ? std::nullopt : pick.box);
    }
    for (FigureList* const list : findChildren<FigureList*>("pick"))
        list->setTitle(pick.burst ? tr("Burst %1").arg(pick.number) : tr("Your box"));
    for (FigurePanel* const panel : findChildren<FigurePanel*>())
        panel->refresh();
}

QSplitter* View::split(Qt::Orientation orientation, std::initializer_list<Pane> panes)
{
    auto* const splitter = new QSplitter(orientation);
    splitter->setHandleWidth(4);
    splitter->setChildrenCollapsible(false);
    QList<int> sizes;
    for (const Pane& pane : panes) {
        splitter->addWidget(pane.widget);
        splitter->setStretchFactor(splitter->count() - 1, pane.weight > 0 ? 1 : 0);
        sizes.append(1 + 1000 * pane.weight);
    }
    splitter->setSizes(sizes);
    return splitter;
}

void View::setContent(QWidget* content)
{
    auto* const layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(content);
}

void View::addPickFiguresTo(FigurePanel& panel)
{
    const auto figures = [this](const Readout& readout) {
        return m_pick.box ? FigureText::box(*m_pick.box, readout) : Figures{};
    };
    panel.addList({}, figures).setObjectName("pick");
}

} // namespace fadescope

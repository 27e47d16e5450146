#include "widgets/views/view.h"

#include "core/engine/json_report.h"
#include "widgets/panels/figure_panel.h"
#include "widgets/panels/page_picker.h"
#include "widgets/panels/stand_in.h"
#include "widgets/plots/waterfall_plot.h"

#include <QSplitter>
#include <QStackedLayout>

namespace fadescope {

View::View(const QString& name, const QString& title) : m_pages(new QStackedLayout(this))
{
    setObjectName(name);
    setAccessibleName(title);
}

QString View::pageName() const
{
    const auto* const picker = findChild<PagePicker*>();
    return picker != nullptr ? picker->currentName() : QString();
}

void View::showPageNamed(const QString& name)
{
    if (auto* const picker = findChild<PagePicker*>())
        picker->showPageNamed(name);
}

void View::present(const SharedSnapshot& snapshot)
{
    m_snapshot = snapshot;
    showContent();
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
    m_pages->insertWidget(0, content);
}

void View::standInUntilOpened(const QString& whatToOpen, const QString& demoSource)
{
    auto* const standIn = new StandIn;
    standIn->setText(whatToOpen);
    standIn->addButton(tr("Open…"), [this] { emit openRequested(); });
    standIn->addButton(tr("Try a Demo"), [this, demoSource] { emit demoRequested(demoSource); });
    m_pages->setCurrentIndex(m_pages->addWidget(standIn));
}

void View::showContent()
{
    m_pages->setCurrentIndex(0);
}

void View::dropSource()
{
    m_snapshot.reset();
    m_pages->setCurrentIndex(m_pages->count() - 1);
}

View::JsonWriter View::jsonWriter() const
{
    if (!m_snapshot || !m_snapshot->readout)
        return {};
    return [shown = m_snapshot](std::ostream& out) { writeAnalysisJson(out, *shown->readout); };
}

void View::addPickFiguresTo(FigurePanel& panel)
{
    const auto figures = [this](const Readout& readout) {
        return m_pick.box ? FigureText::box(*m_pick.box, readout) : Figures{};
    };
    panel.addList({}, figures).setObjectName("pick");
}

} // namespace fadescope

#include "widgets/views/cells_view.h"

#include "core/engine/cells/cell_json.h"
#include "core/engine/notice_text.h"
#include "widgets/panels/figure_panel.h"
#include "widgets/panels/message_bar.h"
#include "widgets/panels/page_picker.h"
#include "widgets/panels/stand_in.h"
#include "widgets/panels/table_panel.h"
#include "widgets/plots/chart_plot.h"
#include "widgets/settings/cell_section.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QSplitter>
#include <QStackedWidget>

namespace fadescope {

CellsView::CellsView()
    : View("cells", tr("Cells")), m_section(new CellSection),
      m_warnings(new MessageBar(MessageBar::Severity::Warning)), m_pages(new QStackedWidget),
      m_standIn(new StandIn), m_table(new TablePanel("cell-table", tr("Cells"))), m_picker(new PagePicker),
      m_fading(new QPushButton), m_charts(new ChartGrid("cell-chart", 4))
{
    m_warnings->setObjectName("cell-warnings");
    m_picker->addPage("cell-overview", tr("Overview"), tr("Level and SINR over time, and the channel"));
    m_picker->addPage("cell-time", tr("Over time"), tr("Every level of every cell"));
    m_picker->addPage("cell-frequency", tr("Over frequency"), tr("The same for each part of the band"));
    m_fading->setObjectName("cell-fading");
    m_fading->setToolTip(tr("Measures how this cell’s channel fades, in the Fading view"));

    auto* const plots = new QWidget;
    auto* const bar = new QHBoxLayout;
    bar->addWidget(m_picker, 1);
    bar->addWidget(m_fading);
    auto* const plotColumn = new QVBoxLayout(plots);
    plotColumn->setContentsMargins({});
    plotColumn->setSpacing(2);
    plotColumn->addLayout(bar);
    plotColumn->addWidget(m_charts, 1);
    m_pages->addWidget(
        split(Qt::Horizontal, {{split(Qt::Vertical, {{m_table, 24}, {plots, 76}}), 1}, {newFigures(), 0}}));
    m_pages->addWidget(m_standIn);
    auto* const content = new QWidget;
    auto* const column = new QVBoxLayout(content);
    column->setContentsMargins(0, 4, 0, 0);
    column->setSpacing(2);
    column->addWidget(m_warnings);
    column->addWidget(m_pages, 1);
    setContent(content);
    standInUntilOpened(tr("Open a recording or a live radio on an LTE or 802.16 carrier to list its cells."),
                       "demo:lte");

    connect(m_picker, &PagePicker::pageChosen, this, &CellsView::showPicked);
    connect(m_table, &TablePanel::rowChosen, this, [this](Index row) {
        m_picked = m_display->report.cells.at(row);
        showPicked();
    });
    connect(m_fading, &QPushButton::clicked, this,
            [this] { emit fadingRequested(pickedCell()->identity.number()); });
}

QWidget* CellsView::newFigures()
{
    auto* const panel = new FigurePanel;
    panel->setMinimumWidth(37 * fontMetrics().horizontalAdvance('0'));
    for (const FigureGroup& group : CellText::groups(nullptr, nullptr))
        m_lists.push_back(&panel->addList(group.title, {}));
    m_lists.front()->setObjectName("cell-levels");
    return panel;
}

void CellsView::showResult(std::shared_ptr<const CellDisplay> display)
{
    m_display = std::move(display);
    const CellReport& report = m_display->report;
    m_warnings->setText(noticeLines(report.warnings));
    m_standIn->setText(CellText::noCells());
    m_pages->setCurrentIndex(report.cells.empty() ? 1 : 0);
    m_section->showRowsFor(report.cells.empty() ? std::nullopt
                                                : std::optional(report.cells.front().identity.standard()));
    m_table->setTable(CellText::table(report));
    showPicked();
}

void CellsView::showText(const QString& text)
{
    m_display.reset();
    m_warnings->setText({});
    m_standIn->setText(text);
    m_pages->setCurrentWidget(m_standIn);
    emit changed();
}

const MeasuredCell* CellsView::pickedCell() const
{
    if (!m_display || m_display->report.cells.empty())
        return nullptr;
    const std::vector<MeasuredCell>& all = m_display->report.cells;
    const auto picked = std::ranges::find_if(
        all, [this](const MeasuredCell& cell) { return m_picked && cell.isSameAs(*m_picked); });
    return picked == all.end() ? all.data() : &*picked;
}

void CellsView::showPicked()
{
    if (const MeasuredCell* const cell = pickedCell()) {
        const Index row = cell - m_display->report.cells.data();
        m_table->selectRow(row);
        const std::vector<FigureGroup> groups = CellText::groups(&m_display->report, cell);
        for (std::size_t list = 0; list < m_lists.size(); ++list)
            m_lists[list]->setFigures(groups[list].figures);
        m_charts->setCharts(m_display->page(CellDisplay::Page(m_picker->currentPage()), row));
        m_fading->setText(tr("Fading of %1").arg(CellText::name(*cell)));
    }
    emit changed();
}

QWidget* CellsView::settings() const
{
    return m_section;
}

std::optional<Figures> CellsView::headline() const
{
    return CellText::headline(m_display ? &m_display->report : nullptr, pickedCell());
}

View::JsonWriter CellsView::jsonWriter() const
{
    if (!m_display)
        return {};
    return [display = m_display](std::ostream& out) { writeCellsJson(out, display->report); };
}

void CellsView::showEvent(QShowEvent* /*event*/)
{
    emit shown();
}

} // namespace fadescope

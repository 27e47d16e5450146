#include "widgets/views/interference_view.h"

#include "core/engine/interference/matrix_json.h"
#include "core/engine/interference/matrix_text.h"
#include "core/engine/notice_text.h"
#include "core/io/interference/network_table.h"
#include "widgets/panels/labels.h"
#include "widgets/panels/message_bar.h"
#include "widgets/panels/page_picker.h"
#include "widgets/panels/stand_in.h"
#include "widgets/panels/table_panel.h"
#include "widgets/plots/chart_plot.h"
#include "widgets/plots/grid_plot.h"
#include "widgets/settings/matrix_section.h"
#include "widgets/settings/sounding_section.h"

#include <QBoxLayout>
#include <QMenu>
#include <QSplitter>
#include <QStackedWidget>

namespace fadescope {
namespace {

enum InterferencePage { MatrixPage, ConflictPage, FirstSoundingPage };

} // namespace

InterferenceView::InterferenceView()
    : View("interference", tr("Interference")), m_section(new MatrixSection),
      m_soundingSection(new SoundingSection), m_sideBar(new QWidget),
      m_warnings(new MessageBar(MessageBar::Severity::Warning)), m_picker(new PagePicker),
      m_pages(new QStackedWidget), m_standIn(new StandIn), m_heatMap(new GridPlot("matrix")),
      m_worstPairs(new TablePanel("worst-pairs", tr("Worst pairs"))),
      m_conflicts(new TablePanel("conflicts", tr("PCI conflicts"))), m_pairText(new ElidedLabel),
      m_denominator(mutedLabel()), m_distribution(new ChartPlot("pair-distribution")),
      m_whereabouts(new ChartPlot("pair-places"))
{
    m_denominator->setWordWrap(true);
    m_sideBar->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    auto* const sections = new QVBoxLayout(m_sideBar);
    sections->setContentsMargins({});
    for (QWidget* const part : std::initializer_list<QWidget*>{m_section, m_denominator, m_soundingSection})
        sections->addWidget(part);

    m_warnings->setObjectName("matrix-warnings");
    m_picker->addPage("matrix", tr("Matrix"), tr("Victims against interferers, and the worst pairs"));
    m_picker->addPage("conflicts", tr("PCI conflicts"), tr("Overlapping cells whose codes clash"));
    m_picker->addPage("network", tr("Network"), tr("The stations, each link’s CINR, and suggested segments"));
    m_picker->addPage("schedule", tr("Schedule"),
                      tr("Who sounds in which symbol and band, and what it costs"));
    m_picker->addPage("messages", tr("Messages"), tr("REP-REQ and REP-RSP"));
    m_pages->addWidget(newMatrixPage());
    for (QWidget* const page : m_sounding.pages())
        m_pages->addWidget(page);
    m_pages->addWidget(m_standIn);
    auto* const content = new QWidget;
    auto* const column = new QVBoxLayout(content);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(m_picker);
    column->addWidget(m_warnings);
    column->addWidget(m_pages, 1);
    setContent(content);
    standInUntilOpened(
        tr("Open drive-test logs with neighbours, a recording of several cells, a table of pairs, or a "
           "network to sound, to see who interferes with whom."),
        "demo:sounding");
    showNothing();

    connect(m_picker, &PagePicker::pageChosen, this, &InterferenceView::showPage);
    connect(m_heatMap, &GridPlot::itemClicked, this, &InterferenceView::pick);
    connect(m_worstPairs, &TablePanel::rowChosen, this,
            [this](Index row) { pick(m_display->report->pairs[row]); });
    connect(m_conflicts, &TablePanel::rowChosen, this,
            [this](Index row) { pick(m_display->report->conflicts[row].pair); });
}

QWidget* InterferenceView::newMatrixPage()
{
    m_pairText->setObjectName("picked-pair");
    m_worstPairs->setEmptyText(tr("No pair has this measure."));
    m_conflicts->setEmptyText(tr("No two cells that overlap have PCIs that are equal, or equal modulo 3."));
    auto* const tables = new QWidget;
    auto* const column = new QVBoxLayout(tables);
    column->setContentsMargins({});
    column->setSpacing(3);
    column->addWidget(m_worstPairs, 1);
    column->addWidget(m_conflicts, 1);
    column->addWidget(m_pairText);
    QSplitter* const charts = split(Qt::Horizontal, {{m_distribution, 45}, {m_whereabouts, 55}});
    return split(Qt::Horizontal, {{m_heatMap, 48}, {split(Qt::Vertical, {{tables, 45}, {charts, 55}}), 52}});
}

void InterferenceView::showResult(std::shared_ptr<const interference::MatrixDisplay> display)
{
    m_display = std::move(display);
    const interference::MatrixReport& report = *m_display->report;
    const bool hasCodes = std::ranges::any_of(
        report.matrix.nodes, [](const interference::Node& node) { return node.cell.code != survey::none; });
    m_picker->setPageOffered(ConflictPage, hasCodes);
    for (int page = 0; page < std::ssize(m_sounding.pages()); ++page)
        m_picker->setPageOffered(FirstSoundingPage + page, m_display->sounding.has_value());
    m_picker->setVisible(!report.matrix.pairs.empty() && (hasCodes || m_display->sounding));
    m_section->offer(report);
    m_section->show();
    m_denominator->setText(interference::MatrixText::denominator(report.matrix));
    m_denominator->setVisible(report.measure == interference::Measure::Probability);
    m_soundingSection->setVisible(m_display->sounding.has_value());
    m_standIn->setText(noticeLines(report.warnings));
    m_warnings->setText(report.matrix.pairs.empty() ? QString() : noticeLines(report.warnings));
    m_heatMap->setGrid(m_display->heatMap);
    m_worstPairs->setTable(m_display->worstPairs);
    m_conflicts->setTable(m_display->conflicts);
    if (m_display->sounding)
        m_sounding.show(m_display);
    showContent();
    showPage();
    showPicked();
    emit changed();
}

void InterferenceView::showPage()
{
    const int page = m_picker->currentPage();
    m_worstPairs->setVisible(page != ConflictPage);
    m_conflicts->setVisible(page == ConflictPage);
    if (!m_display || m_display->report->matrix.pairs.empty())
        m_pages->setCurrentWidget(m_standIn);
    else
        m_pages->setCurrentIndex(std::max(0, page - ConflictPage));
}

void InterferenceView::showText(const QString& text)
{
    m_display.reset();
    m_warnings->setText({});
    m_picker->hide();
    m_standIn->setText(text);
    showContent();
    showPage();
    emit changed();
}

void InterferenceView::showNothing()
{
    showText({});
    m_picked = {};
    for (QWidget* const part : std::initializer_list<QWidget*>{m_section, m_denominator, m_soundingSection})
        part->hide();
    View::dropSource();
}

void InterferenceView::pick(int pair)
{
    if (pair == survey::none)
        return;
    const interference::MatrixReport& report = *m_display->report;
    m_picked = {report.idOf(report.matrix.pairs[pair].victim),
                report.idOf(report.matrix.pairs[pair].interferer)};
    showPicked();
}

void InterferenceView::showPicked()
{
    using namespace interference;
    const MatrixReport& report = *m_display->report;
    const Matrix& matrix = report.matrix;
    if (matrix.pairs.empty())
        return;
    const auto nodeOf = [&](const std::string& id) {
        return toInt(std::ranges::find(matrix.nodes, id, &Node::id) - matrix.nodes.begin());
    };
    const Pair* const found = matrix.find(nodeOf(m_picked.first), nodeOf(m_picked.second));
    const int place = found != nullptr ? toInt(found - matrix.pairs.data()) : report.pairs.front();
    const Index rank = std::ranges::find(report.pairs, place) - report.pairs.begin();
    m_worstPairs->selectRow(rank < report.rankedCount ? std::optional(rank) : std::nullopt);
    m_heatMap->markItem(place);
    m_pairText->setText(MatrixText::pairLine(report, matrix.pairs[place]));
    m_pairText->setToolTip(plainToolTip(m_pairText->text()));
    m_distribution->setChart(MatrixCharts::distribution(report, matrix.pairs[place]));
    m_whereabouts->setChart(MatrixCharts::whereabouts(report, matrix.pairs[place]));
}

std::optional<Figures> InterferenceView::headline() const
{
    return m_display ? m_display->headline : interference::MatrixText::headline(nullptr);
}

View::JsonWriter InterferenceView::jsonWriter() const
{
    if (!m_display)
        return {};
    return [report = m_display->report](std::ostream& out) { writeMatrixJson(out, report); };
}

void InterferenceView::addExportActionsTo(QMenu& menu)
{
    if (!m_display)
        return;
    const auto addTable = [&](const QString& text, const QString& part, const std::function<Table()>& make) {
        menu.addAction(text, this, [this, part, make] { emit tableExportRequested(part, make()); })
            ->setObjectName("export-" + part);
    };
    addTable(tr("All &Pairs as CSV…"), "pairs", [display = m_display] { return display->allPairs; });
    const std::shared_ptr<const interference::Sounding> sounding = m_display->report->source->sounding;
    if (!sounding)
        return;
    addTable(tr("Each &Band’s Levels as CSV…"), "bands",
             [sounding] { return interference::SoundingText::bands(sounding); });
    addTable(tr("The &Network as CSV…"), "stations",
             [sounding] { return networkTable(sounding->plan.stations); });
    if (sounding->air)
        menu.addAction(tr("The Plan and its &Recordings…"), this,
                       [this, sounding] { emit recordingsRequested(sounding->plan, sounding->air.value()); })
            ->setObjectName("export-sounding");
}

void InterferenceView::showEvent(QShowEvent* /*event*/)
{
    emit shown();
}

} // namespace fadescope

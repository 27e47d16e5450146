#include "widgets/views/planning_view.h"

#include "core/engine/notice_text.h"
#include "core/engine/planning/worksheet_json.h"
#include "widgets/panels/answer_list.h"
#include "widgets/panels/labels.h"
#include "widgets/panels/message_bar.h"
#include "widgets/panels/page_picker.h"
#include "widgets/panels/stand_in.h"
#include "widgets/panels/table_panel.h"
#include "widgets/plots/chart_plot.h"
#include "widgets/settings/plan_form.h"
#include "widgets/settings/source_section.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QSplitter>
#include <QStackedWidget>

namespace fadescope {

PlanningView::PlanningView()
    : View("planning", tr("Planning")), m_picker(new PagePicker),
      m_form(new PlanForm(Calculators::examplePlan())),
      m_warnings(new MessageBar(MessageBar::Severity::Warning)), m_results(new QStackedWidget),
      m_standIn(new StandIn), m_charts(new ChartGrid("planning-chart", 2)),
      m_table(new TablePanel("planning-table", tr("Table"))), m_answers(new AnswerList)
{
    for (const Calculator& page : Calculators::all())
        m_picker->addPage(QString::fromStdString(page.name), page.title, page.description);
    m_warnings->setObjectName("planning-warnings");
    m_openButton = &m_standIn->addButton(tr("Open…"), [this] { emit openRequested(); });
    QSplitter* const shown = split(Qt::Vertical, {{m_charts, 68}, {m_table, 32}});
    QSplitter* const top = split(Qt::Horizontal, {{shown, 1}, {m_answers, 0}});
    m_results->addWidget(split(Qt::Vertical, {{top, 77}, {m_answers->workingPane(), 23}}));
    m_results->addWidget(m_standIn);

    auto* const content = new QWidget;
    auto* const column = new QVBoxLayout(content);
    column->setContentsMargins(0, 0, 0, 4);
    column->setSpacing(4);
    column->addWidget(m_picker);
    column->addWidget(newCaptureBar());
    column->addWidget(m_results, 1);
    column->addWidget(m_warnings);
    setContent(content);

    m_typingPause.setSingleShot(true);
    m_typingPause.setInterval(500);
    connect(&m_typingPause, &QTimer::timeout, this, &PlanningView::calculate);
    connect(m_form, &PlanForm::edited, this, &PlanningView::takeEdit);
    connect(m_picker, &PagePicker::pageChosen, this, [this] {
        m_headline.clear();
        calculate();
    });
}

QWidget* PlanningView::newCaptureBar()
{
    m_captureBar = new QWidget;
    auto* const row = new QHBoxLayout(m_captureBar);
    row->setContentsMargins({});
    const auto addButton = [&](const char* name, std::optional<NoiseCapture> Evidence::*capture) {
        auto* const button = new QPushButton;
        button->setObjectName(name);
        button->setToolTip(tr("Keeps the noise that is measured now, also when another source is opened."));
        connect(button, &QPushButton::clicked, this, [this, capture] {
            m_evidence.*capture = NoiseCapture::of(m_evidence.readout.value());
            calculate();
        });
        row->addWidget(button);
        return button;
    };
    m_takeHot = addButton("take-hot", &Evidence::hot);
    m_takeCold = addButton("take-cold", &Evidence::cold);
    row->addStretch();
    return m_captureBar;
}

void PlanningView::showCaptures()
{
    const auto show = [this](QPushButton& button, const std::optional<NoiseCapture>& capture,
                             const QString& taken, const QString& offer) {
        button.setEnabled(m_evidence.readout.has_value());
        button.setText(capture
                           ? taken.arg(fontMetrics()
                                           .elidedText(shortSourceName(capture->name), Qt::ElideMiddle, 200)
                                           .replace('&', "&&"))
                           : offer);
    };
    show(*m_takeHot, m_evidence.hot, tr("Hot: %1. Take Again"), tr("Take This as the Hot Capture"));
    show(*m_takeCold, m_evidence.cold, tr("Cold: %1. Take Again"), tr("Take This as the Cold Capture"));
    const radio::Uses uses = calculator().uses(m_form->plan());
    m_captureBar->setVisible(
        std::ranges::find(uses, radio::Field(&radio::Plan::hotKelvin), &radio::Use::field) != uses.end());
}

const Calculator& PlanningView::calculator() const
{
    return Calculators::all()[m_picker->currentPage()];
}

QWidget* PlanningView::settings() const
{
    return m_form;
}

View::JsonWriter PlanningView::jsonWriter() const
{
    if (!m_sheet)
        return {};
    return [sheet = m_sheet](std::ostream& out) { writeWorksheetJson(out, *sheet); };
}

void PlanningView::present(const SharedSnapshot& snapshot)
{
    if (!snapshot->renewsFigures())
        return;
    View::present(snapshot);
    m_evidence.readout = snapshot->hasFigures() ? snapshot->readout : std::nullopt;
    if (isVisible() && usesSource() && !m_typingPause.isActive())
        calculate();
}

void PlanningView::dropSource()
{
    View::dropSource();
    m_evidence.readout.reset();
}

void PlanningView::showEvent(QShowEvent* /*event*/)
{
    calculate();
}

void PlanningView::takeEdit()
{
    if (m_form->fault() && m_sheet)
        m_typingPause.start();
    else
        calculate();
}

void PlanningView::calculate()
{
    m_typingPause.stop();
    m_form->showUses(calculator().uses(m_form->plan()));
    showCaptures();
    std::optional<radio::Field> faulty;
    try {
        if (const auto fault = m_form->fault())
            throw FieldFailure(*fault);
        m_sheet = std::make_shared<const Worksheet>(calculator().calculate(m_form->plan(), m_evidence));
        showSheet();
    } catch (const FieldFailure& failure) {
        faulty = failure.field;
        showFailure(failure.notice());
    } catch (const Failure& failure) {
        showFailure(failure.notice());
    }
    m_form->markFault(faulty);
    emit changed();
}

void PlanningView::showSheet()
{
    m_headline = m_sheet->headline();
    m_warnings->setText(noticeLines(m_sheet->warnings));
    m_answers->setAnswers(m_sheet->answers);
    m_charts->setCharts(m_sheet->charts);
    m_charts->setVisible(!m_sheet->charts.empty());
    m_table->setTable(m_sheet->table.value_or(Table{}));
    m_table->setVisible(m_sheet->table.has_value());
    m_results->setCurrentIndex(0);
}

void PlanningView::showFailure(const Notice& failure)
{
    m_sheet.reset();
    for (Figure& figure : m_headline)
        figure = {figure.label, FigureText::decibels(std::nullopt)};
    if (m_headline.empty())
        m_headline = {{calculator().title, FigureText::decibels(std::nullopt), calculator().description}};
    const bool needsSource = noticeKey(failure.code) == "needs-source";
    const bool isWaiting = needsSource && snapshot() && !snapshot()->hasFigures();
    m_standIn->setText(isWaiting ? ResultWidget::waitingTextOf(snapshot().get()) : noticeText(failure));
    m_openButton->setVisible(needsSource && !isWaiting);
    m_warnings->setText({});
    m_answers->setAnswers({});
    m_table->hide();
    m_results->setCurrentWidget(m_standIn);
}

} // namespace fadescope

#include "widgets/panels/answer_list.h"

#include "widgets/panels/labels.h"
#include "widgets/theme.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QTextBrowser>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace fadescope {
namespace {

QString typeset(const std::string& formula)
{
    static const QRegularExpression subscript("_([A-Za-z0-9,]+)");
    return QString::fromStdString(formula).toHtmlEscaped().replace(subscript, "<sub>\\1</sub>");
}

} // namespace

AnswerList::AnswerList()
    : ResultWidget("answers", tr("Answers")), m_list(new QTreeWidget), m_working(new QTextBrowser)
{
    m_list->setAccessibleName(title());
    m_list->setColumnCount(2);
    m_list->setHeaderHidden(true);
    m_list->setRootIsDecorated(false);
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_list->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    m_working->setObjectName("working");
    m_working->setAccessibleName(tr("How the answer is worked out"));
    m_working->setFrameShape(QFrame::NoFrame);
    m_working->document()->setDocumentMargin(9);
    m_working->setMinimumHeight(5 * fontMetrics().height());
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    setMinimumWidth(38 * fontMetrics().horizontalAdvance('0'));
    auto* const column = new QVBoxLayout(this);
    column->setContentsMargins(8, 8, 8, 4);
    column->addWidget(headingLabel(title()));
    column->addWidget(m_list);
    QLabel* const hint = mutedLabel(tr("Click an answer to see its formula."));
    hint->setWordWrap(true);
    column->addWidget(hint);
    connect(m_list, &QTreeWidget::currentItemChanged, this, &AnswerList::showWorking);
}

QWidget* AnswerList::workingPane() const
{
    return m_working;
}

void AnswerList::setAnswers(std::vector<Answer> answers)
{
    const QSignalBlocker quiet(m_list);
    const int before = m_list->currentIndex().row();
    const std::string chosenKey = before >= 0 ? m_answers[before].key : "";
    m_answers = std::move(answers);
    while (m_list->topLevelItemCount() > std::ssize(m_answers))
        delete m_list->takeTopLevelItem(0);
    const Theme theme = Theme::of(palette());
    int chosen = 0;
    for (int row = 0; row < std::ssize(m_answers); ++row) {
        const Answer& answer = m_answers[row];
        QTreeWidgetItem* const item =
            row < m_list->topLevelItemCount() ? m_list->topLevelItem(row) : new QTreeWidgetItem(m_list);
        item->setText(0, answer.figure.label);
        item->setText(1, answer.figure.value);
        item->setSizeHint(0, {0, fontMetrics().height() + 7});
        item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
        item->setForeground(1, answer.verdict == Answer::Verdict::Pass   ? theme.thirdTrace
                               : answer.verdict == Answer::Verdict::Fail ? theme.error
                                                                         : theme.text);
        for (const int column : {0, 1})
            item->setToolTip(column, plainToolTip(answer.figure.method));
        chosen = answer.key == chosenKey ? row : chosen;
    }
    if (m_list->currentIndex().row() != chosen)
        m_list->setCurrentItem(m_list->topLevelItem(chosen));
    showWorking();
}

void AnswerList::showWorking()
{
    QString html;
    if (const int row = m_list->currentIndex().row(); row >= 0 && row < std::ssize(m_answers)) {
        const Answer& answer = m_answers[row];
        const QString muted = "<span style='color:" + Theme::of(palette()).mutedText.name() + "'>";
        html = "<b>" + answer.figure.label.toHtmlEscaped() + "</b>&nbsp;&nbsp; " + muted +
               answer.figure.method.toHtmlEscaped() + "</span><table cellspacing='3'>";
        // The answer first, then what it builds on.
        for (std::size_t left = answer.working.size(); left > 0; --left) {
            const auto& step = answer.working[left - 1];
            const std::vector<std::string> sides = step.sides();
            const bool isLong = step.formula.size() + step.filledIn.size() > 90;
            html += "<tr><td align='right'>" + typeset(sides.front()) + "</td><td>";
            for (std::size_t side = 1; side + 1 < sides.size(); ++side)
                html += (side == 2 && isLong ? "<br>= " : " = ") + typeset(sides[side]);
            html += " = <b>" + typeset(sides.back()).replace(' ', "&nbsp;") + "</b></td></tr>";
        }
        html += "</table>";
    }
    if (std::exchange(m_shownWorking, html) != html)
        m_working->setHtml(html);
}

void AnswerList::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange)
        setAnswers(m_answers);
}

Table AnswerList::table() const
{
    std::vector<std::vector<TableCell>> rows;
    for (const Answer& answer : m_answers)
        rows.push_back({answer.key, answer.value});
    return tableOfRows({{"quantity"}, {"value"}}, std::move(rows));
}

void AnswerList::copyToClipboard()
{
    QString text;
    for (const Answer& answer : m_answers)
        text += answer.figure.label.trimmed() + '\t' + answer.figure.value + '\n';
    QGuiApplication::clipboard()->setText(text);
}

} // namespace fadescope

#include "widgets/panels/figure_panel.h"

#include "widgets/panels/labels.h"
#include "widgets/result_widget.h"

#include <QAction>
#include <QClipboard>
#include <QGridLayout>
#include <QGuiApplication>

namespace fadescope {

FigureList::FigureList(const QString& title) : m_grid(new QGridLayout(this)), m_heading(headingLabel({}))
{
    m_grid->setContentsMargins({});
    m_grid->setVerticalSpacing(2);
    m_grid->setColumnStretch(1, 1);
    m_grid->addWidget(m_heading, 0, 0, 1, 2);
    setTitle(title);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addAction(tr("&Copy These Figures"), this, &FigureList::copyToClipboard);
    hide();
}

void FigureList::setTitle(const QString& title)
{
    m_heading->setText(title);
    m_heading->setVisible(!title.isEmpty());
}

void FigureList::setFigures(Figures figures)
{
    m_figures = std::move(figures);
    while (m_rows.size() < m_figures.size()) {
        const auto [label, value] = m_rows.emplace_back(mutedLabel(), new ElidedLabel);
        value->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
        m_grid->addWidget(label, toInt(m_rows.size()), 0);
        m_grid->addWidget(value, toInt(m_rows.size()), 1);
    }
    for (std::size_t row = 0; row < m_rows.size(); ++row) {
        const Figure figure = row < m_figures.size() ? m_figures[row] : Figure{};
        const auto [label, value] = m_rows[row];
        label->setText(figure.label);
        value->setText(figure.value);
        for (QLabel* const part : {label, value}) {
            part->setToolTip(plainToolTip(figure.method));
            part->setVisible(row < m_figures.size());
        }
    }
    setVisible(!m_figures.empty());
}

void FigureList::blankValues(const QString& placeholder)
{
    Figures blanked = m_figures;
    for (Figure& figure : blanked)
        figure = {figure.label, placeholder, {}};
    setFigures(std::move(blanked));
}

void FigureList::copyToClipboard() const
{
    QString text;
    for (const Figure& figure : m_figures)
        text += figure.label + '\t' + figure.value + '\n';
    QGuiApplication::clipboard()->setText(text);
}

FigurePanel::FigurePanel() : m_column(new QVBoxLayout(new QWidget)), m_waiting(mutedLabel())
{
    m_column->setContentsMargins(12, 8, 12, 8);
    m_column->setSpacing(10);
    m_column->addWidget(m_waiting);
    m_column->addStretch();
    m_waiting->hide();
    setWidget(m_column->parentWidget());
    widget()->setBackgroundRole(QPalette::Base);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumWidth(35 * fontMetrics().horizontalAdvance('0'));
}

FigureList& FigurePanel::addList(const QString& title, FigureMaker makeFigures)
{
    auto* const list = new FigureList(title);
    m_column->insertWidget(m_column->count() - 1, list);
    if (makeFigures)
        m_lists.emplace_back(list, std::move(makeFigures));
    return *list;
}

void FigurePanel::addNote(const QString& text)
{
    QLabel* const note = mutedLabel(text);
    note->setWordWrap(true);
    m_column->insertWidget(m_column->count() - 1, note);
}

void FigurePanel::present(SharedSnapshot snapshot)
{
    m_snapshot = std::move(snapshot);
    refresh();
}

void FigurePanel::refresh()
{
    if (!m_snapshot || m_lists.empty())
        return;
    for (const auto& [list, makeFigures] : m_lists) {
        if (m_snapshot->hasFigures())
            list->setFigures(makeFigures(*m_snapshot->readout));
        else
            list->blankValues(missingValueText(*m_snapshot));
    }
    m_waiting->setText(ResultWidget::waitingTextOf(m_snapshot.get()));
    m_waiting->setVisible(!m_snapshot->hasFigures());
}

QString missingValueText(const Snapshot& snapshot)
{
    return snapshot.isMeasuring ? QStringLiteral("…") : QStringLiteral("–");
}

} // namespace fadescope

#include "widgets/panels/table_panel.h"

#include "widgets/panels/flat_table.h"
#include "widgets/panels/labels.h"
#include "widgets/panels/table_model.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QVBoxLayout>

namespace fadescope {

TablePanel::TablePanel(const QString& name, const QString& title, TableMaker makeTable, QString emptyText)
    : ResultWidget(name, title), m_makeTable(makeTable), m_emptyText(std::move(emptyText)),
      m_model(new TableModel(this)), m_view(new FlatTable(*m_model)), m_message(mutedLabel())
{
    m_view->setAccessibleName(title);
    m_message->setAlignment(Qt::AlignCenter);
    m_message->setWordWrap(true);
    m_message->setMargin(16);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    auto* const layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_view);
    layout->addWidget(m_message);

    connect(m_view->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& current) {
                if (!current.isValid() || m_isSelecting)
                    return;
                m_chosenRow = m_model->tableRowAt(current.row());
                const QScopedValueRollback choosing(m_isSelecting, true);
                // The Tab key makes a row current without selecting it.
                if (!m_view->selectionModel()->hasSelection())
                    m_view->selectionModel()->select(current,
                                                     QItemSelectionModel::Select | QItemSelectionModel::Rows);
                emit rowChosen(*m_chosenRow);
            });
    connect(m_view, &QTableView::activated, this,
            [this](const QModelIndex& index) { emit rowActivated(m_model->tableRowAt(index.row())); });
    connect(m_model, &TableModel::modelReset, this, [this] { selectRow(m_chosenRow); });
}

void TablePanel::selectRow(std::optional<Index> row)
{
    if (m_isSelecting)
        return;
    const QScopedValueRollback selecting(m_isSelecting, true);
    m_chosenRow = row;
    const QModelIndex index = row ? m_model->index(m_model->shownRowOf(*row), 0) : QModelIndex();
    m_view->selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect |
                                                         QItemSelectionModel::Rows);
    m_view->scrollTo(index);
}

Table TablePanel::table() const
{
    return m_model->sortedTable();
}

void TablePanel::copyToClipboard()
{
    std::vector<Index> rows;
    for (const QItemSelectionRange& range : m_view->selectionModel()->selection())
        for (int row = range.top(); row <= range.bottom(); ++row)
            rows.push_back(m_model->tableRowAt(row));
    QGuiApplication::clipboard()->setText(
        QString::fromStdString(toCsv(rows.size() > 1 ? m_model->part(rows) : table(), '\t')));
}

void TablePanel::setTable(Table table)
{
    if (hasData() && std::ssize(table.columns) == m_model->columnCount({}) &&
        table.rows == m_model->rowCount({}))
        m_model->renewTable(std::move(table));
    else
        m_model->setTable(std::move(table));
    const bool showsText = !hasData() && !m_emptyText.isEmpty();
    m_message->setText(m_emptyText);
    m_message->setVisible(showsText);
    m_view->setVisible(!showsText);
    m_view->fitColumns();
}

bool TablePanel::hasData() const
{
    return m_makeTable != nullptr ? readout() != nullptr : m_model->rowCount({}) > 0;
}

void TablePanel::snapshotChanged(const Snapshot* previous)
{
    if (m_makeTable == nullptr)
        return;
    const bool followsResult = previous != nullptr && previous->readout && readout() != nullptr;
    if (!followsResult || (!isRunning() && previous->readout->analysis != readout()->analysis))
        m_chosenRow.reset();
    const QScrollBar& scrollBar = *m_view->verticalScrollBar();
    const bool followsNewRows =
        scrollBar.value() == scrollBar.maximum() && !m_chosenRow && !m_model->isSorted();
    if (followsResult && isRunning())
        m_model->renewTable(m_makeTable(*readout()));
    else
        m_model->setTable(readout() != nullptr ? m_makeTable(*readout()) : Table{});
    if (isRunning() && followsNewRows)
        m_view->scrollToBottom();
    const bool hasRows = m_model->rowCount({}) > 0;
    m_message->setText(readout() != nullptr ? m_emptyText : waitingText());
    m_message->setVisible(!hasRows);
    m_view->setVisible(hasRows);
    m_view->fitColumns();
}

} // namespace fadescope

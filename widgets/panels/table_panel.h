#pragma once

#include "widgets/result_widget.h"

class QLabel;

namespace fadescope {

class FlatTable;
class TableModel;

/// A table of results that sorts, copies and exports.
class TablePanel : public ResultWidget {
    Q_OBJECT

public:
    using TableMaker = Table (*)(const Readout&);

    /// `emptyText` says why a measurement gave no rows.
    TablePanel(const QString& name, const QString& title, TableMaker makeTable, QString emptyText);

    /// For a table that is handed in, and does not follow the source.
    TablePanel(const QString& name, const QString& title) : TablePanel(name, title, nullptr, {}) {}

    void setTable(Table table);
    /// It stands in for a table with no rows.
    void setEmptyText(const QString& text) { m_emptyText = text; }
    bool hasData() const override;
    bool isSpare() const override { return m_makeTable == nullptr && isHidden(); }
    /// Rows are counted as the table has them, however they are sorted.
    void selectRow(std::optional<Index> row);

    Table table() const override;
    /// The selected rows if there are several, or else all.
    void copyToClipboard() override;

signals:
    void rowChosen(fadescope::Index row);
    void rowActivated(fadescope::Index row);

protected:
    void snapshotChanged(const Snapshot* previous) override;

private:
    TableMaker m_makeTable;
    QString m_emptyText;
    TableModel* m_model;
    FlatTable* m_view;
    QLabel* m_message;
    std::optional<Index> m_chosenRow;
    bool m_isSelecting = false;
};

} // namespace fadescope

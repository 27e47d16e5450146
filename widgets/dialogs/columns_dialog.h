#pragma once

#include "core/io/logs/survey_reader.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QPushButton;

namespace fadescope {

/// Shows the start of a table, with a list above each column to say what it is.
class ColumnsDialog : public QDialog {
    Q_OBJECT

public:
    ColumnsDialog(survey::TablePreview preview, QWidget* parent);

    survey::ColumnChoices choices() const;

private:
    QWidget* newTable();
    QComboBox* newFieldList(int column);
    void check();

    survey::TablePreview m_preview;
    std::vector<QComboBox*> m_fields;
    QComboBox* m_dateOrder;
    QComboBox* m_technology;
    QLabel* m_problem;
    QPushButton* m_open = nullptr;
};

} // namespace fadescope

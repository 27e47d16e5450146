#pragma once

#include <QDialog>

class QFormLayout;
class QHBoxLayout;
class QLabel;
class QLineEdit;

namespace fadescope {

class QuantityEdit;

/// A short form. Its button is off while something is missing, and a line above the button says what.
class FormDialog : public QDialog {
    Q_OBJECT

public:
    FormDialog(const QString& title, const QString& introduction, const QString& action, QWidget* parent);

    void setVisible(bool isVisible) override;

protected:
    QFormLayout& form() const { return *m_form; }
    /// A typed field is checked as it changes.
    void addRow(const QString& label, QWidget* field);
    /// A field for a file's name with a button that chooses one. Returns the row's widget.
    QWidget* addFileRow(const QString& label, QLineEdit* field, const QString& filter, bool isForWriting);
    /// Further rows go into a second column.
    void startSecondColumn();
    /// A second way to accept. done() gives `code`.
    void addOtherAction(const QString& text, int code);
    void check();
    /// What a file's field names, with ~ for the home folder.
    static QString fileNameIn(const QLineEdit& field);
    /// A name in the user's documents that holds the date and the time.
    static QString datedFileName(const QString& suffix);

    /// Empty when all is there. Numbers that are not valid are found without it.
    virtual QString problem() const = 0;

private:
    QFormLayout* m_form;
    QLabel* m_problem;
    QPushButton* m_action;
    QPushButton* m_otherAction = nullptr;
    QHBoxLayout* m_columns;
};

} // namespace fadescope

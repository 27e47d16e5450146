#pragma once

#include "core/engine/snapshot.h"
#include "widgets/panels/quantity_edit.h"

#include <QComboBox>

class QFormLayout;
class QHBoxLayout;
class QToolButton;

namespace fadescope {

/// Edits are changes, not whole settings, so that two in quick succession both count.
using AnalysisEdit = std::function<void(AnalysisSettings&)>;
using ReadoutEdit = std::function<void(ReadoutSettings&)>;

/// A list that fits the side bar, and leaves the wheel to scrolling.
class SideBarChoice : public QComboBox {
public:
    explicit SideBarChoice(const QString& name);

    void showPopup() override;

protected:
    void wheelEvent(QWheelEvent* event) override;
};

/// `labelLetters` is the same for all rows that show together, so that their fields line up.
void addSideBarRow(QFormLayout& form, const QString& label, QWidget* field, const QString& help,
                   int labelLetters);

/// A titled form in the side bar.
class Section : public QWidget {
    Q_OBJECT

public:
    explicit Section(const QString& title);

    /// Shows the settings of `snapshot`.
    virtual void present(const Snapshot& snapshot) = 0;

signals:
    void analysisEdited(const fadescope::AnalysisEdit& edit);
    void readoutEdited(const fadescope::ReadoutEdit& edit);
    /// What was typed is not valid.
    void rejected(const QString& reason);

protected:
    QFormLayout& form() const { return *m_form; }
    void addRow(const QString& label, QWidget* field, const QString& help);
    /// A small button beside the title.
    QToolButton* addTitleButton(const QString& text);
    static QComboBox* newChoice(const QString& name) { return new SideBarChoice(name); }

private:
    QHBoxLayout* m_titleRow;
    QFormLayout* m_form;
};

} // namespace fadescope

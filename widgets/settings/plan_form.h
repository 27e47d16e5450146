#pragma once

#include "core/engine/planning/parameters.h"

#include <QWidget>

class QFormLayout;
class QLabel;

namespace fadescope {

/// A field for every parameter of planning. It shows those that a calculation uses.
class PlanForm : public QWidget {
    Q_OBJECT

public:
    explicit PlanForm(radio::Plan plan);

    const radio::Plan& plan() const { return m_plan; }
    void setPlan(const radio::Plan& plan);
    /// Defaults show as the text of an empty field.
    void showUses(const radio::Uses& uses);
    /// Of the first field that shows and cannot be read. The plan holds its last good value.
    std::optional<FieldFailure> fault() const;
    /// Outlines the fields that are at fault, and this one.
    void markFault(const std::optional<radio::Field>& field);

signals:
    void edited();

private:
    struct Row {
        const Parameter* parameter;
        QWidget* editor;
        QFormLayout* form;
        std::optional<FieldFailure> fault;
        bool isUsed = true;
    };

    QWidget* newNumberEditor(std::size_t row, const Parameter& parameter);
    QWidget* newChoiceEditor(std::size_t row, const Parameter& parameter);
    QWidget* newSetEditor(std::size_t row, const Parameter& parameter);
    void read(std::size_t row, const std::string& text);

    radio::Plan m_plan;
    std::vector<Row> m_rows;
};

} // namespace fadescope

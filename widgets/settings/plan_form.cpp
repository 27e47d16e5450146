#include "widgets/settings/plan_form.h"

#include "widgets/panels/labels.h"
#include "widgets/settings/section.h"
#include "widgets/theme.h"

#include <QFormLayout>
#include <QMenu>
#include <QPainter>
#include <QPushButton>

namespace fadescope {
namespace {

class MarkedEdit : public QLineEdit {
public:
    bool isAtFault = false;

protected:
    void paintEvent(QPaintEvent* event) override
    {
        QLineEdit::paintEvent(event);
        if (isAtFault)
            outlineAsFaulty(*this);
    }
};

} // namespace

PlanForm::PlanForm(radio::Plan plan) : m_plan(std::move(plan))
{
    auto* const column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(8);
    QFormLayout* form = nullptr;
    for (const Parameter& parameter : Parameters::all()) {
        const std::size_t row = m_rows.size();
        if (row == 0 || m_rows.back().parameter->group != parameter.group) {
            form = new QFormLayout(new QWidget);
            form->setContentsMargins({});
            form->setVerticalSpacing(3);
            form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
            form->addRow(headingLabel(Parameters::groupTitle(parameter.group)));
            column->addWidget(form->parentWidget());
        }
        QWidget* const editor = parameter.isNumber() ? newNumberEditor(row, parameter)
                                : parameter.isSet()  ? newSetEditor(row, parameter)
                                                     : newChoiceEditor(row, parameter);
        editor->setObjectName("plan-" + QString::fromStdString(parameter.option));
        addSideBarRow(*form, parameter.label, editor, parameter.help + '.', 13);
        m_rows.push_back({&parameter, editor, form});
    }
}

QWidget* PlanForm::newNumberEditor(std::size_t row, const Parameter& parameter)
{
    auto* const edit = new MarkedEdit;
    edit->setMaxLength(40);
    edit->setText(QString::fromStdString(parameter.textIn(m_plan)));
    connect(edit, &QLineEdit::textEdited, this,
            [this, row](const QString& text) { read(row, text.toStdString()); });
    // A bare number gets its unit, so that it is plain how it was read.
    connect(edit, &QLineEdit::editingFinished, this, [this, row, edit, &parameter] {
        const std::string text = parameter.textIn(m_plan);
        if (!m_rows[row].fault && edit->isModified() &&
            !edit->text().contains(QRegularExpression("[^-+0-9.,kMG ]")) &&
            parseQuantity(text, parameter.unit) == parameter.numberIn(m_plan))
            edit->setText(QString::fromStdString(text));
    });
    return edit;
}

QWidget* PlanForm::newChoiceEditor(std::size_t row, const Parameter& parameter)
{
    auto* const list = new SideBarChoice({});
    for (const Choice& choice : parameter.choices)
        list->addItem(choice.label, QString::fromStdString(choice.name));
    list->setCurrentIndex(list->findData(QString::fromStdString(parameter.textIn(m_plan))));
    connect(list, &QComboBox::currentIndexChanged, this,
            [this, row, list] { read(row, list->currentData().toString().toStdString()); });
    return list;
}

QWidget* PlanForm::newSetEditor(std::size_t row, const Parameter& parameter)
{
    auto* const button = new QPushButton;
    button->setMenu(new QMenu(button));
    const QStringList chosen =
        QString::fromStdString(parameter.textIn(m_plan)).split(',', Qt::SkipEmptyParts);
    const auto showCount = [button](qsizetype count) {
        button->setText(count == 0 ? tr("None") : tr("%1 more").arg(count));
    };
    for (const Choice& choice : parameter.choices) {
        QAction* const action = button->menu()->addAction(choice.label);
        action->setData(QString::fromStdString(choice.name));
        action->setCheckable(true);
        action->setChecked(chosen.contains(action->data().toString()));
    }
    showCount(chosen.size());
    const auto takeChecks = [this, row, button, showCount] {
        QStringList names;
        for (const QAction* const action : button->menu()->actions())
            if (action->isChecked())
                names.append(action->data().toString());
        showCount(names.size());
        read(row, names.join(',').toStdString());
    };
    for (const QAction* const action : button->menu()->actions())
        connect(action, &QAction::toggled, this, takeChecks);
    return button;
}

void PlanForm::setPlan(const radio::Plan& plan)
{
    QSignalBlocker quiet(this);
    for (Row& row : m_rows) {
        const QString text = QString::fromStdString(row.parameter->textIn(plan));
        if (auto* const edit = qobject_cast<QLineEdit*>(row.editor))
            edit->setText(text);
        else if (auto* const list = qobject_cast<QComboBox*>(row.editor))
            list->setCurrentIndex(list->findData(text));
        else
            for (QAction* const action : static_cast<QPushButton*>(row.editor)->menu()->actions())
                action->setChecked(text.split(',').contains(action->data().toString()));
        row.fault.reset();
    }
    m_plan = plan;
    quiet.unblock();
    emit edited();
}

void PlanForm::read(std::size_t row, const std::string& text)
{
    try {
        m_rows[row].parameter->read(text, m_plan);
        m_rows[row].fault.reset();
    } catch (const FieldFailure& failure) {
        m_rows[row].fault = failure;
    }
    emit edited();
}

void PlanForm::showUses(const radio::Uses& uses)
{
    std::set<QFormLayout*> usedForms;
    for (Row& row : m_rows) {
        const auto use = std::ranges::find(uses, row.parameter->field, &radio::Use::field);
        if (const bool isUsed = use != uses.end(); std::exchange(row.isUsed, isUsed) != isUsed)
            row.form->setRowVisible(row.editor, isUsed);
        if (!row.isUsed)
            continue;
        usedForms.insert(row.form);
        if (auto* const edit = qobject_cast<QLineEdit*>(row.editor))
            edit->setPlaceholderText(use->fallback
                                         ? QString::fromStdString(row.parameter->textOf(*use->fallback))
                                     : use->isOptional ? tr("optional")
                                                       : tr("needed"));
    }
    for (const Row& row : m_rows)
        row.form->parentWidget()->setVisible(usedForms.contains(row.form));
}

std::optional<FieldFailure> PlanForm::fault() const
{
    const auto row = std::ranges::find_if(m_rows, [](const Row& one) { return one.isUsed && one.fault; });
    return row == m_rows.end() ? std::nullopt : row->fault;
}

void PlanForm::markFault(const std::optional<radio::Field>& field)
{
    for (const Row& row : m_rows) {
        if (auto* const edit = dynamic_cast<MarkedEdit*>(row.editor)) {
            edit->isAtFault = row.fault || row.parameter->field == field;
            edit->update();
        }
    }
}

} // namespace fadescope

#include "widgets/dialogs/form_dialog.h"

#include "widgets/panels/labels.h"
#include "widgets/panels/quantity_edit.h"

#include <QDateTime>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QPushButton>
#include <QStandardPaths>

namespace fadescope {

FormDialog::FormDialog(const QString& title, const QString& introduction, const QString& action,
                       QWidget* parent)
    : QDialog(parent), m_form(new QFormLayout), m_problem(mutedLabel()), m_columns(new QHBoxLayout)
{
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    QLabel* const text = plainLabel(introduction);
    text->setWordWrap(true);
    text->setMinimumWidth(64 * fontMetrics().horizontalAdvance('0'));
    m_problem->setWordWrap(true);
    m_problem->setObjectName("problem");
    auto* const buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_action = buttons->addButton(action, QDialogButtonBox::AcceptRole);
    m_form->setVerticalSpacing(8);
    auto* const column = new QVBoxLayout(this);
    column->setContentsMargins(16, 16, 16, 16);
    column->setSpacing(12);
    column->setSizeConstraint(QLayout::SetFixedSize);
    column->addWidget(text);
    m_columns->addLayout(m_form);
    column->addLayout(m_columns);
    column->addWidget(m_problem);
    column->addWidget(buttons);
    buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false);
    buttons->button(QDialogButtonBox::Cancel)->setIcon({});
    m_action->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

void FormDialog::setVisible(bool isVisible)
{
    if (isVisible && !this->isVisible()) {
        check();
        // The buttons were made first, and would come first for the Tab key.
        QWidget* last = nullptr;
        for (QWidget* const part : findChildren<QWidget*>()) {
            if (!(part->focusPolicy() & Qt::TabFocus) || part->window() != this ||
                qobject_cast<QDialogButtonBox*>(part->parent()) != nullptr)
                continue;
            if (last == nullptr)
                part->setFocus();
            else
                setTabOrder(last, part);
            last = part;
        }
        setTabOrder(last, m_action);
        setTabOrder(m_action, findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Cancel));
    }
    QDialog::setVisible(isVisible);
}

void FormDialog::addRow(const QString& label, QWidget* field)
{
    m_form->addRow(label, field);
    if (const auto* const edit = qobject_cast<QLineEdit*>(field))
        connect(edit, &QLineEdit::textChanged, this, &FormDialog::check, Qt::QueuedConnection);
}

QWidget* FormDialog::addFileRow(const QString& label, QLineEdit* field, const QString& filter,
                                bool isForWriting)
{
    auto* const browse = new QPushButton(tr("Choose…"));
    browse->setAutoDefault(false);
    auto* const pair = new QWidget;
    pair->setFocusProxy(field);
    auto* const row = new QHBoxLayout(pair);
    row->setContentsMargins({});
    row->addWidget(field, 1);
    row->addWidget(browse);
    m_form->addRow(label, pair);
    connect(field, &QLineEdit::textChanged, this, &FormDialog::check, Qt::QueuedConnection);
    connect(browse, &QPushButton::clicked, this, [=, this] {
        auto* const dialog = new QFileDialog(this, windowTitle(), fileNameIn(*field), filter);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->setAcceptMode(isForWriting ? QFileDialog::AcceptSave : QFileDialog::AcceptOpen);
        dialog->setFileMode(isForWriting ? QFileDialog::AnyFile : QFileDialog::ExistingFile);
        // The form itself says what happens to a file that exists.
        dialog->setOption(QFileDialog::DontConfirmOverwrite);
        connect(dialog, &QFileDialog::fileSelected, field, &QLineEdit::setText);
        dialog->open();
    });
    return pair;
}

void FormDialog::startSecondColumn()
{
    const int spacing = m_form->verticalSpacing();
    m_form = new QFormLayout;
    m_form->setVerticalSpacing(spacing);
    m_columns->addSpacing(18);
    m_columns->addLayout(m_form);
}

void FormDialog::addOtherAction(const QString& text, int code)
{
    m_otherAction = findChild<QDialogButtonBox*>()->addButton(text, QDialogButtonBox::ActionRole);
    m_otherAction->setAutoDefault(false);
    connect(m_otherAction, &QPushButton::clicked, this, [this, code] { done(code); });
}

void FormDialog::check()
{
    const bool hasBadNumber =
        std::ranges::any_of(findChildren<QuantityEdit*>(), [this](const QuantityEdit* field) {
            return field->isVisibleTo(this) && field->isEnabled() && !field->isValid();
        });
    const QString text =
        hasBadNumber ? tr("A number is not valid. Write them like 2.4M, 100ms or -40.") : problem();
    m_problem->setText(text);
    m_action->setEnabled(text.isEmpty());
    if (m_otherAction != nullptr)
        m_otherAction->setEnabled(text.isEmpty());
}

QString FormDialog::fileNameIn(const QLineEdit& field)
{
    const QString name = field.text().trimmed();
    return name.startsWith("~/") ? QDir::home().filePath(name.mid(2)) : name;
}

QString FormDialog::datedFileName(const QString& suffix)
{
    const QDir documents(QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation));
    return (documents.exists() ? documents : QDir::home())
        .filePath(QDateTime::currentDateTime().toString("'fadescope-'yyyyMMdd-hhmmss.") + suffix);
}

} // namespace fadescope

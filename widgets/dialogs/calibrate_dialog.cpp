#include "widgets/dialogs/calibrate_dialog.h"

#include "widgets/panels/figure_panel.h"
#include "widgets/panels/labels.h"
#include "widgets/panels/message_bar.h"
#include "widgets/panels/quantity_edit.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>

namespace fadescope {

CalibrateDialog::CalibrateDialog(QWidget* parent)
    : FormDialog(tr("Calibrate"),
                 tr("Feed a plain tone of known level, a little to one side of the centre. The point is "
                    "stored for this "
                    "radio, centre and gain. Retune and calibrate again for more points: levels between them "
                    "are interpolated."),
                 tr("Calibrate"), parent),
      m_level(new QuantityEdit("tone-level", Unit::Decibels, QuantityEdit::Sign::Any, tr("such as -70"))),
      m_point(new FigureList(tr("Stored"))), m_refusal(new MessageBar(MessageBar::Severity::Warning))
{
    addRow(tr("&Level at the connector (dBm)"), m_level);
    form().addRow(m_point);
    form().addRow(m_refusal);
    findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Cancel)->setText(tr("Close"));
}

void CalibrateDialog::accept()
{
    if (const auto levelDbm = m_level->value())
        emit measurementRequested(*levelDbm);
}

void CalibrateDialog::showHint(const QString& hint)
{
    QLabel* const label = mutedLabel(hint);
    label->setWordWrap(true);
    form().insertRow(1, label);
}

void CalibrateDialog::showPoint(const Figures& figures)
{
    m_refusal->setText({});
    m_point->setFigures(figures);
}

void CalibrateDialog::showRefusal(const QString& reason)
{
    m_point->setFigures({});
    m_refusal->setText(reason);
}

QString CalibrateDialog::problem() const
{
    return m_level->value() ? QString()
                            : tr("Give the generator’s level, less the loss of cables and attenuators.");
}

} // namespace fadescope

#include "widgets/panels/quantity_edit.h"

#include "widgets/theme.h"

#include <QPainter>

namespace fadescope {

QuantityEdit::QuantityEdit(const QString& name, Unit unit, Sign sign, const QString& placeholder)
    : m_unit(unit), m_sign(sign)
{
    setObjectName(name);
    setPlaceholderText(placeholder);
    setMaxLength(40);
    connect(this, &QLineEdit::editingFinished, this, &QuantityEdit::finish);
}

std::optional<double> QuantityEdit::value() const
{
    const auto number = parseQuantity(text().toStdString(), m_unit);
    const bool fits =
        number && (m_sign == Sign::Any || *number > 0 || (*number == 0 && m_sign != Sign::Positive));
    return fits ? number : std::nullopt;
}

QString QuantityEdit::textOf(double value) const
{
    constexpr int digits = 11;
    // The label says whether it is dB or dBm, and neither takes a prefix.
    const bool isPlain = m_unit == Unit::Decibels || m_unit == Unit::None;
    return QString::fromStdString(isPlain ? formatNumber(value) : formatQuantity(value, m_unit, digits));
}

void QuantityEdit::setValue(std::optional<double> value)
{
    // Setting the same text again would drop the selection.
    if (const QString wanted = value ? textOf(*value) : QString();
        wanted != text() && !(hasFocus() && isModified()))
        setText(wanted);
}

void QuantityEdit::finish()
{
    if (!isModified())
        return;
    setModified(false);
    if (isValid()) {
        setValue(value());
        emit entered();
        return;
    }
    const QString reason = !parseQuantity(text().toStdString(), m_unit)
                               ? tr("%1: “%2” is not a number such as %3.")
                           : m_sign == Sign::Positive ? tr("%1: “%2” must be above zero, such as %3.")
                                                      : tr("%1: “%2” must be zero or more, such as %3.");
    const double example = m_unit == Unit::Seconds                                     ? 0.005
                           : m_unit == Unit::Hertz || m_unit == Unit::SamplesPerSecond ? 2.4e6
                                                                                       : 12;
    emit rejected(reason.arg(accessibleName(), text(), textOf(example)));
}

void QuantityEdit::paintEvent(QPaintEvent* event)
{
    QLineEdit::paintEvent(event);
    if (!isValid())
        outlineAsFaulty(*this);
}

void outlineAsFaulty(QWidget& field)
{
    QPainter painter(&field);
    painter.setPen(QPen(Theme::of(field.palette()).error, 2));
    painter.drawRect(field.rect().adjusted(1, 1, -1, -1));
}

} // namespace fadescope

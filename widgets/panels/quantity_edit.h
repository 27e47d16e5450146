#pragma once

#include "core/base/units.h"

#include <QLineEdit>

namespace fadescope {

/// A number with its unit, typed as on the command line: "2.4M", "2,4 MHz", "5 ms". It may be empty.
class QuantityEdit : public QLineEdit {
    Q_OBJECT

public:
    enum class Sign { Any, NotNegative, Positive };

    /// `placeholder` says what an empty field means.
    QuantityEdit(const QString& name, Unit unit, Sign sign, const QString& placeholder = {});

    /// Empty for an empty field, and for one that is not valid.
    std::optional<double> value() const;
    bool isValid() const { return text().trimmed().isEmpty() || value(); }
    /// Leaves alone what the user is typing.
    void setValue(std::optional<double> value);
    QString textOf(double value) const;

signals:
    /// The user has finished a valid entry.
    void entered();
    void rejected(const QString& reason);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void finish();

    Unit m_unit;
    Sign m_sign;
};

/// For the end of a paint event.
void outlineAsFaulty(QWidget& field);

} // namespace fadescope

#pragma once

#include "core/io/live/tuning.h"
#include "widgets/panels/quantity_edit.h"
#include "widgets/settings/section.h"

namespace fadescope {

/// A number that may be typed, or picked from those that a radio offers.
class RangeEdit : public SideBarChoice {
    Q_OBJECT

public:
    RangeEdit(const QString& name, Unit unit);

    QuantityEdit& field() const { return *m_field; }
    /// Lists the single values, and round ones in each range.
    void offer(const ValueRanges& ranges);
    /// Leaves alone what the user is typing or picking.
    void setValue(std::optional<double> value);

signals:
    void chosen(double value);

private:
    Unit m_unit;
    QuantityEdit* m_field;
};

} // namespace fadescope

#include "widgets/settings/range_edit.h"

#include <QAbstractItemView>

#include <set>

namespace fadescope {
namespace {

std::set<double> offeredValues(const ValueRanges& ranges, Unit unit)
{
    constexpr std::array usualHz{250e3, 500e3, 1e6,  1.92e6,  2e6,  2.048e6, 2.4e6, 4e6,
                                 5e6,   8e6,   10e6, 15.36e6, 20e6, 30.72e6, 40e6};
    std::set<double> values;
    for (const ValueRange range : ranges) {
        values.insert(range.highest);
        if (unit != Unit::Decibels) {
            std::ranges::copy_if(usualHz, std::inserter(values, values.end()),
                                 [=](double value) { return holds({range}, value); });
            continue;
        }
        const double stepDb = std::max(1.0, std::ceil((range.highest - range.lowest) / 40));
        for (int step = 0; range.lowest + step * stepDb < range.highest; ++step)
            values.insert(range.lowest + step * stepDb);
    }
    return values;
}

} // namespace

RangeEdit::RangeEdit(const QString& name, Unit unit)
    : SideBarChoice(name + "-list"), m_unit(unit),
      m_field(new QuantityEdit(
          name, unit, unit == Unit::Decibels ? QuantityEdit::Sign::Any : QuantityEdit::Sign::Positive))
{
    setLineEdit(m_field);
    setCompleter(nullptr);
    setInsertPolicy(QComboBox::NoInsert);
    connect(this, &QComboBox::activated, this, [this](int row) { emit chosen(itemData(row).toDouble()); });
    connect(m_field, &QuantityEdit::entered, this, [this] {
        if (const auto value = m_field->value())
            emit chosen(*value);
    });
}

void RangeEdit::offer(const ValueRanges& ranges)
{
    clear();
    for (const double value : offeredValues(ranges, m_unit))
        addItem(m_field->textOf(value), value);
    setCurrentIndex(-1);
}

void RangeEdit::setValue(std::optional<double> value)
{
    if ((m_field->hasFocus() && m_field->isModified()) || view()->isVisible())
        return;
    // The nearest row, so that the arrow keys step on from here.
    int nearest = -1;
    const auto distanceOf = [&](int row) { return std::abs(itemData(row).toDouble() - *value); };
    for (int row = 0; value && row < count(); ++row)
        nearest = nearest < 0 || distanceOf(row) < distanceOf(nearest) ? row : nearest;
    setCurrentIndex(nearest);
    m_field->setValue(value);
}

} // namespace fadescope

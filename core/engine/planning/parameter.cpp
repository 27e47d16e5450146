#include "core/base/samples.h"
#include "core/engine/planning/parameters.h"

#include <QStringList>

namespace fadescope {
namespace {

template <typename Member>
using ValueOf = std::remove_cvref_t<decltype(std::declval<radio::Plan>().*std::declval<Member>())>;

std::string exampleOf(Unit unit)
{
    switch (unit) {
    case Unit::Hertz:
        return "2.3 GHz";
    case Unit::Seconds:
        return "250 ns";
    case Unit::Meters:
        return "30 m, 5 km";
    case Unit::MetersPerSecond:
        return "100 km/h, 1.4 m/s";
    case Unit::Watts:
        return "40 W, 46 dBm";
    case Unit::Dbm:
        return "-95 dBm";
    case Unit::Dbi:
        return "17 dBi";
    case Unit::Kelvin:
        return "290 K, 17 °C";
    case Unit::Fraction:
        return "95 %, 0.95";
    case Unit::Decibels:
        return "8 dB";
    default:
        return "4";
    }
}

} // namespace

radio::Input Parameter::numberIn(const radio::Plan& plan) const
{
    return isNumber() ? plan.*std::get<radio::Input radio::Plan::*>(field) : std::nullopt;
}

std::string Parameter::textOf(double value) const
{
    return unit == Unit::None ? formatNumber(value, 7) : formatQuantity(value, unit, 6);
}

std::string Parameter::textIn(const radio::Plan& plan) const
{
    return std::visit(
        [&]<typename Member>(Member member) -> std::string {
            if constexpr (std::is_enum_v<ValueOf<Member>>) {
                return choices.at(toInt(plan.*member)).name;
            } else if constexpr (std::is_same_v<ValueOf<Member>, radio::Input>) {
                return plan.*member ? textOf(*(plan.*member)) : "";
            } else {
                std::string names;
                for (const auto model : plan.*member)
                    names += (names.empty() ? "" : ",") + choices.at(toInt(model)).name;
                return names;
            }
        },
        field);
}

int Parameter::choiceNamed(const std::string& name) const
{
    const auto choice = std::ranges::find(choices, toLowerAscii(name),
                                          [](const Choice& one) { return toLowerAscii(one.name); });
    if (choice == choices.end())
        throw FieldFailure(field, NoticeCode::FieldNotAChoice, {label.toStdString(), name, namesIn(choices)});
    return toInt(choice - choices.begin());
}

double Parameter::checkedNumber(const std::string& text) const
{
    const std::string name = label.toStdString();
    const auto value = parseQuantity(text, unit);
    if (!value)
        throw FieldFailure(field, NoticeCode::FieldUnreadable, {name, text, exampleOf(unit)});
    const auto [least, most] = limits.bounds;
    if (limits.kind == Limits::Kind::Open && (*value <= least || *value >= most))
        throw FieldFailure(field, NoticeCode::FieldNotBetween,
                           {name, textOf(*value), textOf(least), textOf(most)});
    if (least > 0 && *value <= 0)
        throw FieldFailure(field, NoticeCode::FieldNotPositive, {name, text});
    if (!limits.bounds.hold(*value))
        throw FieldFailure(field, NoticeCode::FieldOutOfLimits,
                           {name, textOf(*value), textOf(least), textOf(most)});
    if (limits.kind == Limits::Kind::Whole && *value != std::floor(*value))
        throw FieldFailure(field, NoticeCode::FieldNotWhole, {name, text});
    return *value;
}

void Parameter::read(const std::string& text, radio::Plan& plan) const
{
    const QString trimmed = QString::fromStdString(text).trimmed();
    std::visit(
        [&]<typename Member>(Member member) {
            using Value = ValueOf<Member>;
            if constexpr (std::is_enum_v<Value>) {
                plan.*member = static_cast<Value>(choiceNamed(trimmed.toStdString()));
            } else if constexpr (std::is_same_v<Value, radio::Input>) {
                plan.*member = trimmed.isEmpty() ? Value() : checkedNumber(trimmed.toStdString());
            } else {
                Value models;
                for (const QString& name : trimmed.split(',', Qt::SkipEmptyParts))
                    models.insert(static_cast<radio::PathModel>(choiceNamed(name.trimmed().toStdString())));
                plan.*member = models;
            }
        },
        field);
}

} // namespace fadescope

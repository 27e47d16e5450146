#include "core/engine/planning/worksheet.h"

namespace fadescope {

QString Worksheet::textOf(double value, Unit unit)
{
    if (std::isnan(value))
        return FigureText::decibels(std::nullopt);
    if (std::isinf(value))
        return value > 0 ? QStringLiteral("∞") : QStringLiteral("-∞");
    switch (unit) {
    case Unit::Decibels:
        return FigureText::decibels(value);
    case Unit::Dbm:
        return FigureText::decibels(value, "dBm");
    case Unit::None:
        return QString::fromStdString(formatNumber(value, 6));
    case Unit::Fraction:
        // Rounding must not promise certainty.
        return value > 0.9999 && value < 1 ? tr("> 99.99 %") : FigureText::quantity(value, unit);
    default:
        return FigureText::quantity(value, unit);
    }
}

Answer& Worksheet::add(const std::string& name, const QString& label, const radio::Term& term, Unit unit,
                       const QString& method)
{
    const double value = term.value();
    Answer& answer =
        addWords(name + std::string(keySuffixOf(unit)), label,
                 std::isfinite(value) ? TableCell(value) : TableCell(), textOf(value, unit), method);
    answer.working = workingOf(term);
    return answer;
}

Answer& Worksheet::addWords(const std::string& key, const QString& label, TableCell value,
                            const QString& words, const QString& method)
{
    return answers.emplace_back(Answer{key, std::move(value), {label, words, method}});
}

Answer& Worksheet::addMissing(const std::string& key, const QString& label, const QString& reason)
{
    return addWords(key, label, {}, FigureText::decibels(std::nullopt), reason);
}

Figures Worksheet::figures() const
{
    Figures all;
    for (const Answer& answer : answers)
        all.push_back(answer.figure);
    return all;
}

Figures Worksheet::headline() const
{
    Figures large;
    for (const Answer& answer : answers)
        if (answer.isHeadline)
            large.push_back(answer.figure);
    return large;
}

} // namespace fadescope

#include "tests/support/sheets.h"

#include "core/engine/planning/parameters.h"

namespace fadescope::test {
namespace {

template <typename Rows, typename Key>
const auto& rowNamed(const Rows& rows, Key key, const std::string& name)
{
    const auto row = std::ranges::find(rows, name, key);
    if (row == rows.end())
        throw std::runtime_error("There is no " + name);
    return *row;
}

} // namespace

Sheet::Sheet(const std::string& calculator, const QString& inputs, const Evidence& evidence)
{
    radio::Plan plan;
    for (const QString& input : inputs.trimmed().split(';', Qt::SkipEmptyParts))
        rowNamed(Parameters::all(), &Parameter::option, input.section('=', 0, 0).trimmed().toStdString())
            .read(input.section('=', 1).toStdString(), plan);
    sheet = rowNamed(Calculators::all(), &Calculator::name, calculator).calculate(plan, evidence);
}

const Answer& Sheet::answer(const std::string& key) const
{
    return rowNamed(sheet.answers, &Answer::key, key);
}

std::optional<double> Sheet::operator[](const std::string& key) const
{
    const auto* const number = std::get_if<double>(&answer(key).value);
    return number != nullptr ? std::optional(*number) : std::nullopt;
}

std::string Sheet::words(const std::string& key) const
{
    return displayText(answer(key).value, {});
}

} // namespace fadescope::test

#include "app/options/option_values.h"

#include "core/base/samples.h"
#include "core/engine/notice_text.h"
#include "core/measure/reports.h"

namespace fadescope {

double OptionValue::number(Unit unit) const
{
    const auto value = parseQuantity(m_text, unit);
    if (!value)
        reject(m_text.find(',') != std::string::npos
                   ? tr("an unambiguous number: write decimals with a point, and no thousands separator")
                   : tr("a number such as 2.4M, 433.92MHz or 5ms"));
    return *value;
}

double OptionValue::positive(Unit unit) const
{
    if (number(unit) <= 0)
        reject(tr("a number above zero"));
    return number(unit);
}

double OptionValue::notNegative(Unit unit) const
{
    if (number(unit) < 0)
        reject(tr("a number of zero or more"));
    return number(unit);
}

double OptionValue::atLeast(double least, Unit unit) const
{
    if (number(unit) < least)
        reject(tr("%1 or more").arg(QString::fromStdString(formatQuantity(least, unit))));
    return number(unit);
}

double OptionValue::between(double least, double most, Unit unit) const
{
    const auto text = [unit](double value) {
        return QString::fromStdString(formatQuantity(value, unit)).trimmed();
    };
    if (number(unit) < least || number(unit) > most)
        reject(tr("from %1 to %2").arg(text(least), text(most)));
    return number(unit);
}

int OptionValue::wholeNumber(int least, int most) const
{
    const double value = number(Unit::None);
    if (value < least || value > most || value != std::floor(value))
        reject(tr("a whole number from %1 to %2").arg(least).arg(most));
    return toInt(value);
}

double OptionValue::alpha() const
{
    const bool isRatio = m_text.find('/') != std::string::npos;
    const auto terms = parts('/', isRatio ? 2 : 1, tr("a fraction such as 4/16"));
    const double value = terms[0].number(Unit::None) / (isRatio ? terms[1].positive(Unit::None) : 1);
    [[maybe_unused]] const RunningStatistics checked(value);
    return value;
}

std::vector<OptionValue> OptionValue::parts(char separator, int count, const QString& shape) const
{
    std::vector<OptionValue> result;
    for (const QString& part : QString::fromStdString(m_text).split(separator))
        result.emplace_back(m_option, part.toStdString());
    if (std::ssize(result) != count)
        reject(shape);
    return result;
}

void OptionValue::reject(const QString& expected) const
{
    throw CLI::ValidationError(
        m_option, tr("“%1” is not %2.").arg(QString::fromStdString(m_text), expected).toStdString());
}

CLI::Option* addOption(CLI::App& command, const std::string& name, const std::string& valueName,
                       const QString& group, const QString& help,
                       const std::function<void(const OptionValue&)>& take)
{
    const auto guardedTake = [name, take](const std::string& text) {
        try {
            take(OptionValue(name, text));
        } catch (const Failure& failure) {
            throw CLI::ValidationError(name, noticeText(failure.notice()).toStdString());
        }
    };
    return command.add_option_function<std::string>(name, guardedTake, help.toStdString())
        ->type_name(valueName)
        ->group(group.toStdString())
        ->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
}

std::optional<Language> takeLanguageFrom(Arguments& arguments)
{
    const std::string name = "--language";
    for (auto word = arguments.begin(); word != arguments.end() && *word != "--";) {
        const bool takesNext = *word == name && word + 1 != arguments.end();
        if (!takesNext && !word->starts_with(name + '=')) {
            ++word;
            continue;
        }
        const std::string value = takesNext ? *(word + 1) : word->substr(name.size() + 1);
        word = arguments.erase(word, word + (takesNext ? 2 : 1));
        if (!Languages::named(QString::fromStdString(value))) {
            arguments.insert(arguments.begin(), {name, value});
            break;
        }
        qputenv(languageVariable, QByteArray::fromStdString(value));
    }
    return Languages::named(qEnvironmentVariable(languageVariable));
}

void addLanguageOptionTo(CLI::App& program, const QString& group)
{
    addOption(program, "--language", "NAME", group,
              OptionValue::tr("%1. All but en are machine-translated")
                  .arg(QString::fromStdString(namesIn(languageNames))),
              [](const OptionValue& value) {
                  value.oneOf(Languages::named(QString::fromStdString(value.text())), namesIn(languageNames));
              });
}

std::optional<int> parseArguments(CLI::App& app, Arguments arguments)
{
    try {
        std::ranges::reverse(arguments);
        app.parse(arguments);
        return std::nullopt;
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? 0 : exitBadUsage;
    }
}

} // namespace fadescope

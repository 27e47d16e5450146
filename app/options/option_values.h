#pragma once

#include "core/base/units.h"
#include "core/engine/language.h"

#include <CLI/CLI.hpp>
#include <QCoreApplication>

namespace fadescope {

/// Without the program's name.
using Arguments = std::vector<std::string>;

inline constexpr int exitBadInput = 1;
inline constexpr int exitBadUsage = 2;

/// Turns the text of one option into a value, or into a usage error that names the option.
class OptionValue {
    Q_DECLARE_TR_FUNCTIONS(OptionValue)

public:
    OptionValue(std::string option, std::string text) : m_option(std::move(option)), m_text(std::move(text))
    {
    }

    const std::string& text() const { return m_text; }
    double number(Unit unit) const;
    double positive(Unit unit) const;
    double notNegative(Unit unit) const;
    double atLeast(double least, Unit unit) const;
    double between(double least, double most, Unit unit) const;
    int wholeNumber(int least, int most) const;
    /// Of running statistics, such as "4/16" or "0.25".
    double alpha() const;
    /// The parts between separators, of which there must be `count`, laid out as `shape` shows.
    std::vector<OptionValue> parts(char separator, int count, const QString& shape) const;

    template <typename Value>
    Value oneOf(const std::optional<Value>& match, const std::string& names) const
    {
        return expecting(match, tr("one of %1").arg(QString::fromStdString(names)));
    }
    template <typename Value>
    Value expecting(const std::optional<Value>& match, const QString& expected) const
    {
        if (!match)
            reject(expected);
        return *match;
    }

private:
    [[noreturn]] void reject(const QString& expected) const;

    std::string m_option;
    std::string m_text;
};

/// Adds an option with one value. A Failure that `take` throws becomes a usage error.
CLI::Option* addOption(CLI::App& command, const std::string& name, const std::string& valueName,
                       const QString& group, const QString& help,
                       const std::function<void(const OptionValue&)>& take);

/// Parses, and prints help or a usage error. Returns the exit status if the program is to stop.
std::optional<int> parseArguments(CLI::App& app, Arguments arguments);

inline constexpr const char* languageVariable = "FADESCOPE_LANGUAGE";

/// The help is worded before anything is parsed, so --language is taken out first. It goes into the
/// environment, for the programs that this one starts. Empty if neither names a language.
std::optional<Language> takeLanguageFrom(Arguments& arguments);
/// For the help, and for the error of a value that names none.
void addLanguageOptionTo(CLI::App& program, const QString& group);

} // namespace fadescope

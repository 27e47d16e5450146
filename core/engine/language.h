#pragma once

#include "core/base/named.h"

#include <QCoreApplication>

namespace fadescope {

enum class Language { System, English, German, Spanish, Chinese };

inline constexpr std::array<Named<Language>, 5> languageNames{{{Language::System, "system"},
                                                               {Language::English, "en"},
                                                               {Language::German, "de"},
                                                               {Language::Spanish, "es"},
                                                               {Language::Chinese, "zh"}}};

class Languages {
    Q_DECLARE_TR_FUNCTIONS(Languages)

public:
    /// Also takes a locale's name, such as "de_AT.UTF-8". Empty for one that has no translation.
    static std::optional<Language> named(const QString& name);
    /// It needs an application object. Tables keep their words, so it comes before the first tr().
    static void install(Language language);
    /// Never System.
    static Language installed();
    /// In the language itself, with a word on how it was translated.
    static QString ownName(Language language);
    /// Empty in English.
    static QString machineNote();
};

} // namespace fadescope

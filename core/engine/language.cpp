#include "core/engine/language.h"

#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace fadescope {
namespace {

Language& installedLanguage()
{
    static Language language = Language::English;
    return language;
}

Language systemLanguage()
{
    for (const QString& name : QLocale::system().uiLanguages())
        if (const auto language = Languages::named(name))
            return *language;
    return Language::English;
}

} // namespace

std::optional<Language> Languages::named(const QString& name)
{
    const QString tag = name.section('.', 0, 0).replace('-', '_');
    if (QLocale(tag).script() == QLocale::TraditionalHanScript)
        return std::nullopt;
    return valueIn(languageNames, tag.section('_', 0, 0).toStdString());
}

void Languages::install(Language language)
{
    language = installedLanguage() = language == Language::System ? systemLanguage() : language;
    if (language == Language::English)
        return;
    const QString name =
        language == Language::Chinese ? "zh_CN" : QString::fromStdString(nameIn(languageNames, language));
    // Qt's own words are those of its dialogs and standard buttons.
    for (const QString& file :
         {QString(QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + name),
          QString(":/translations/fadescope_" + name)})
        if (auto* const translator = new QTranslator(QCoreApplication::instance()); translator->load(file))
            QCoreApplication::installTranslator(translator);
}

Language Languages::installed()
{
    return installedLanguage();
}

QString Languages::ownName(Language language)
{
    return std::array<QString, 5>{tr("As the &System"), "&English", "&Deutsch (maschinell übersetzt)",
                                  "Es&pañol (traducción automática)", "简体中文（机器翻译）(&C)"}
        .at(static_cast<std::size_t>(language));
}

QString Languages::machineNote()
{
    return installed() == Language::English ? QString() : tr("Machine-translated from English.");
}

} // namespace fadescope

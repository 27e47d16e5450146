#include "app/gui/preferences.h"

#include "core/io/output_file.h"

#include <QCryptographicHash>
#include <QSettings>
#include <QStandardPaths>

namespace fadescope::preferences {
namespace {

constexpr std::size_t mostRecentFiles = 10;

class Store : public QSettings {
public:
    Store() : QSettings(IniFormat, UserScope, "Fadescope", "fadescope") {}

    /// False for a newer release's file, which this one would damage.
    bool beginWriting()
    {
        if (value("version").toInt() > preferencesFormatVersion)
            return false;
        setValue("version", preferencesFormatVersion);
        return true;
    }

    SourceOverrides overrides() const
    {
        return {sampleFormatNamed(value("format").toString().toStdString()),
                number("sample_rate_hz"),
                number("center_hz"),
                {count("stream"), count("header_bytes").value_or(0), count("bits"), value("swap_iq").toBool(),
                 value("planar").toBool(), value("remove_dc").toBool()}};
    }

    void setOverrides(const SourceOverrides& overrides)
    {
        if (overrides.format)
            setValue("format", QString::fromStdString(overrides.format->name()));
        setNumber("sample_rate_hz", overrides.sampleRateHz);
        setNumber("center_hz", overrides.centerHz);
        const SampleOptions& samples = overrides.samples;
        setNumber("stream", samples.stream);
        setNumber("bits", samples.converterBits);
        setNumber("header_bytes",
                  samples.headerBytes > 0 ? std::optional(toDouble(samples.headerBytes)) : std::nullopt);
        for (const auto& [key, isSet] : {std::pair("swap_iq", samples.swapsIq),
                                         {"planar", samples.isPlanar},
                                         {"remove_dc", samples.removesDc}})
            if (isSet)
                setValue(key, true);
    }

private:
    std::optional<double> number(const char* key) const
    {
        return parseQuantity(value(key).toString().toStdString(), Unit::None);
    }

    std::optional<int> count(const char* key) const
    {
        const std::optional<double> stored = number(key);
        return stored >= 0 && stored <= std::numeric_limits<int>::max() ? std::optional(toInt(*stored))
                                                                        : std::nullopt;
    }

    void setNumber(const char* key, std::optional<double> number)
    {
        if (number)
            setValue(key, QString::number(*number, 'g', QLocale::FloatingPointShortest));
    }
};

void storeValue(const QString& key, const QString& value)
{
    if (Store store; store.beginWriting())
        store.setValue(key, value);
}

void storeRecentFiles(const std::vector<RecentFile>& files)
{
    Store store;
    if (!store.beginWriting())
        return;
    store.remove("recent");
    store.beginWriteArray("recent");
    for (int index = 0; const auto& [path, overrides] : files) {
        store.setArrayIndex(index++);
        store.setValue("path", path);
        store.setOverrides(overrides);
    }
    store.endArray();
}

} // namespace

std::vector<RecentFile> recentFiles()
{
    Store store;
    std::vector<RecentFile> files;
    const int count = std::min(store.beginReadArray("recent"), toInt(mostRecentFiles));
    for (int index = 0; index < count; ++index) {
        store.setArrayIndex(index);
        if (const QString path = store.value("path").toString(); !path.isEmpty())
            files.push_back({path, store.overrides()});
    }
    store.endArray();
    return files;
}

void addRecentFile(const RecentFile& file)
{
    std::vector<RecentFile> files = recentFiles();
    std::erase_if(files, [&](const RecentFile& other) { return other.path == file.path; });
    files.insert(files.begin(), file);
    files.resize(std::min(files.size(), mostRecentFiles));
    storeRecentFiles(files);
}

void clearRecentFiles()
{
    storeRecentFiles({});
}

RadioRequest lastRadio()
{
    Store store;
    store.beginGroup("live");
    const SourceOverrides said = store.overrides();
    return {store.value("source").toString().toStdString(), said.format, {said.centerHz, said.sampleRateHz}};
}

void setLastRadio(const RadioRequest& radio)
{
    Store store;
    if (!store.beginWriting())
        return;
    store.remove("live");
    store.beginGroup("live");
    store.setValue("source", QString::fromStdString(radio.name));
    store.setOverrides({radio.format, radio.tuning.sampleRateHz, radio.tuning.centerHz});
}

std::map<std::string, survey::ColumnChoices> columnChoices()
{
    Store store;
    store.beginGroup("columns");
    std::map<std::string, survey::ColumnChoices> all;
    for (const QString& table : store.childGroups()) {
        const auto textOf = [&](const char* key) {
            return store.value(table + '/' + key).toString().toStdString();
        };
        survey::ColumnChoices& choices = all[textOf("header")];
        for (const QString& use : store.value(table + "/uses").toStringList())
            choices.uses.push_back({use.section('=', 0, 0).toStdString(), use.section('=', 1).toStdString()});
        choices.dateOrder = valueIn(survey::dateOrderNames, textOf("date_order"));
        choices.technology = valueIn(survey::technologyNames, textOf("technology"));
    }
    return all;
}

void rememberColumnChoices(const std::string& signature, const survey::ColumnChoices& choices)
{
    Store store;
    if (!store.beginWriting())
        return;
    store.beginGroup("columns/" +
                     QCryptographicHash::hash(signature, QCryptographicHash::Sha1).toHex().left(12));
    QStringList uses;
    for (const survey::ColumnUse& use : choices.uses)
        uses << QString::fromStdString(use.field + '=' + use.column);
    store.setValue("header", QString::fromStdString(signature));
    store.setValue("uses", uses);
    store.setValue(
        "date_order",
        QString::fromStdString(choices.dateOrder ? nameIn(survey::dateOrderNames, *choices.dateOrder) : ""));
    store.setValue("technology",
                   QString::fromStdString(
                       choices.technology ? nameIn(survey::technologyNames, *choices.technology) : ""));
}

QString tileAddress()
{
    return Store().value("tiles").toString();
}

void setTileAddress(const QString& address)
{
    storeValue("tiles", address);
}

Language language()
{
    return Languages::named(Store().value("language").toString()).value_or(Language::System);
}

void setLanguage(Language language)
{
    storeValue("language", QString::fromStdString(nameIn(languageNames, language)));
}

QByteArray layout(const QString& part)
{
    return QByteArray::fromBase64(Store().value("layout/" + part).toByteArray());
}

void setLayout(const QString& part, const QByteArray& state)
{
    storeValue("layout/" + part, QString::fromLatin1(state.toBase64()));
}

QString exportFolder()
{
    return Store().value("export_folder").toString();
}

void setExportFolder(const QString& folder)
{
    storeValue("export_folder", folder);
}

Path lastWorkspacePath()
{
    return toPath(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation)) / "Fadescope" /
           "last.fadescope";
}

ThemeChoice theme()
{
    return valueIn(themeNames, Store().value("theme").toString().toStdString()).value_or(ThemeChoice::System);
}

void setTheme(ThemeChoice choice)
{
    storeValue("theme", QString::fromStdString(nameIn(themeNames, choice)));
}

} // namespace fadescope::preferences

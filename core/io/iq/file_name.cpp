#include "core/base/named.h"
#include "core/io/iq/readers.h"
#include "core/io/output_file.h"

#include <QDateTime>
#include <QLocale>
#include <QRegularExpression>

#include <array>

namespace fadescope {
namespace {

/// The extensions of rtl_433, GNU Radio and URH. URH's number counts I and Q together.
constexpr std::array<Named<std::string_view>, 8> formatByExtension{{{"cf32", ".coco"},
                                                                    {"cf32", ".complex"},
                                                                    {"cf32", ".cfile"},
                                                                    {"cu8", ".data"},
                                                                    {"cu8", ".complex16u"},
                                                                    {"cs8", ".complex16s"},
                                                                    {"cu16", ".complex32u"},
                                                                    {"cs16", ".complex32s"}}};

/// LTE-Cell-Scanner names the radio.
constexpr std::array<Named<std::string_view>, 4> formatByRadio{
    {{"cu8", "rtlsdr"}, {"cs8", "hackrf"}, {"cs16", "bladerf"}, {"cs16", "usrp"}}};

double numberIn(const QRegularExpressionMatch& match, int group)
{
    return match.captured(group).replace(',', '.').toDouble();
}

std::optional<SampleFormat> formatInName(const Path& path, const QString& name)
{
    static const QRegularExpression word(R"((?<![a-z0-9])(?:c[fisu]|[fs]c)\d+(?:_[lb]e)?(?![a-z0-9]))");
    std::optional<SampleFormat> last;
    for (const QRegularExpressionMatch& match : word.globalMatch(name))
        if (const auto format = sampleFormatNamed(match.captured().toStdString()))
            last = format;
    const auto alias = valueIn(formatByExtension, extensionOf(path));
    return alias && !last ? sampleFormatNamed(*alias) : last;
}

/// rtl_433's rule, which also covers the WAV recorders: a bare M or any hertz is the centre, and a bare k
/// or any sps is the rate. Two different values for one of them say nothing.
void readTaggedNumbers(const QString& name, SourceOverrides& found)
{
    static const QRegularExpression tagged(
        R"((?<![a-z0-9])(?<!\d[.,])(\d+(?:[.,]\d+)?) ?([kmg]?)(hz|sps|)(?![a-z0-9]))");
    // Index 0 holds the bare values and 1 those with a unit, which count for more.
    std::array<std::vector<double>, 2> centers;
    std::array<std::vector<double>, 2> rates;
    for (const QRegularExpressionMatch& match : tagged.globalMatch(name)) {
        const QString prefix = match.captured(2);
        const QString unit = match.captured(3);
        const double value = numberIn(match, 1) * (prefix == "k"   ? 1e3
                                                   : prefix == "m" ? 1e6
                                                   : prefix == "g" ? 1e9
                                                                   : 1);
        if (value > 0 && (unit == "hz" || (unit.isEmpty() && prefix == "m")))
            centers[unit.isEmpty() ? 0 : 1].push_back(value);
        else if (value > 0 && (unit == "sps" || (unit.isEmpty() && prefix == "k")))
            rates[unit.isEmpty() ? 0 : 1].push_back(value);
    }
    const auto onlyOne = [](const std::array<std::vector<double>, 2>& candidates) {
        const std::vector<double>& values = candidates[candidates[1].empty() ? 0 : 1];
        const bool agree =
            !values.empty() && std::ranges::count(values, values.front()) == std::ssize(values);
        return agree ? std::optional(values.front()) : std::nullopt;
    };
    found.centerHz = onlyOne(centers);
    found.sampleRateHz = onlyOne(rates);
}

} // namespace

std::string extensionOf(const Path& path)
{
    return toLowerAscii(path.extension().string());
}

bool isPlainName(const std::string& name)
{
    return name.find_first_of(std::string_view("/\\\0", 3)) == std::string::npos && name != "..";
}

std::string startTimeInName(const Path& path)
{
    struct Convention {
        QRegularExpression pattern;
        const char* layout;
        bool isUtc;
    };
    static const std::array<Convention, 6> conventions{
        {{QRegularExpression(R"((\d{8}_\d{6})Z)"), "yyyyMMdd_hhmmss", true},
         {QRegularExpression(R"((\d{8}T\d{6})Z)"), "yyyyMMdd'T'hhmmss", true},
         {QRegularExpression(R"(gqrx_(\d{8}_\d{6})_)"), "yyyyMMdd_hhmmss", true},
         {QRegularExpression(R"((?<!\d)(\d{8}_\d{6})(?!\d))"), "yyyyMMdd_hhmmss", false},
         {QRegularExpression(R"((\d\d-\d\d-\d\d_\d\d-\d\d-\d{4}))"), "hh-mm-ss_dd-MM-yyyy", false},
         {QRegularExpression(R"((\d\d-[A-Z][a-z]{2}-\d{4} \d{6}\.\d{3}))"), "dd-MMM-yyyy hhmmss.zzz",
          false}}};
    for (const Convention& convention : conventions) {
        const QString text = convention.pattern.match(toQString(path.filename())).captured(1);
        // With a zone, so that the computer's own summer time plays no part.
        const QDateTime time = QLocale::c().toDateTime(text + " UTC", QString(convention.layout) + " t");
        if (!text.isEmpty() && time.isValid())
            return time.toUTC().toString(Qt::ISODateWithMs).chopped(convention.isUtc ? 0 : 1).toStdString();
    }
    return {};
}

SourceOverrides readFileName(const Path& path)
{
    static const QRegularExpression gqrx(R"(gqrx_\d{8}_\d{6}_(\d+)_(\d+)_fc)");
    static const QRegularExpression cellScanner(R"(^f(\d+(?:\.\d+)?)_s(\d+(?:\.\d+)?)(?:_|\.bin))");
    static const QRegularExpression kiwi(R"(^\d{8}t\d{6}z_(\d+)_)");
    const QString name = toQString(path.filename()).toLower();

    SourceOverrides found{formatInName(path, name)};
    if (const auto recorded = gqrx.match(name); recorded.hasMatch())
        return {found.format.value_or(SampleFormat{}), numberIn(recorded, 2), numberIn(recorded, 1)};
    if (const auto scanned = cellScanner.match(name); scanned.hasMatch()) {
        for (const auto& [format, radio] : formatByRadio)
            if (!found.format && name.toStdString().find(radio) != std::string::npos)
                found.format = sampleFormatNamed(format);
        return {found.format, std::round(numberIn(scanned, 2) * 1e6), std::round(numberIn(scanned, 1) * 1e6)};
    }
    readTaggedNumbers(name, found);
    if (const auto tuned = kiwi.match(name); tuned.hasMatch())
        found.centerHz = numberIn(tuned, 1);
    return found;
}

} // namespace fadescope

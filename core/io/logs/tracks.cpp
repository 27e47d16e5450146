#include "core/io/logs/cells.h"
#include "core/io/logs/log_readers.h"
#include "core/survey/builder.h"

#include <QXmlStreamReader>

#include <charconv>

namespace fadescope::survey {
namespace {

/// "4807.038" is 48° 07.038′.
double nmeaDegrees(std::string_view value, std::string_view side)
{
    const double number = numberInCell(value).value_or(NAN);
    const double degrees = std::floor(number / 100) + std::fmod(number, 100) / 60;
    return side == "S" || side == "W" ? -degrees : degrees;
}

/// "123519.5" is 12:35:19.5.
double nmeaSeconds(std::string_view value)
{
    const double number = numberInCell(value).value_or(NAN);
    return 3600 * std::floor(number / 1e4) + 60 * std::floor(std::fmod(number, 1e4) / 100) +
           std::fmod(number, 100);
}

/// One with no checksum passes.
bool hasRightChecksum(std::string_view sentence)
{
    const std::size_t star = sentence.find('*');
    if (star == std::string_view::npos)
        return true;
    int sum = 0;
    for (const char letter : sentence.substr(1, star - 1))
        sum ^= letter;
    int given = -1;
    std::from_chars(sentence.data() + star + 1, sentence.data() + std::min(sentence.size(), star + 3), given,
                    16);
    return given == sum;
}

struct NmeaFix {
    double daySeconds = 0;
    Place place;
    std::optional<int> day;
};

/// Empty for a sentence of another kind.
std::optional<NmeaFix> fixInSentence(std::string_view sentence)
{
    RowCutter cutter(sentence, ',', {});
    if (!cutter.next() || cutter.cells.size() < 10)
        return std::nullopt;
    const std::vector<std::string_view>& fields = cutter.cells;
    const bool isRmc = fields[0].ends_with("RMC");
    if (!isRmc && !fields[0].ends_with("GGA"))
        return std::nullopt;
    const std::size_t first = isRmc ? 3 : 2;
    NmeaFix fix{nmeaSeconds(fields[1])};
    if (isRmc ? fields[2] == "A" : fields[6] != "0")
        fix.place = Place::at(nmeaDegrees(fields[first], fields[first + 1]),
                              nmeaDegrees(fields[first + 2], fields[first + 3]));
    if (const double date = isRmc ? numberInCell(fields[9]).value_or(0) : 0;
        date > 0 && date < 1e6 && fix.place.isKnown())
        fix.day = Moment{2000 + toInt(date) % 100, toInt(date) / 100 % 100, toInt(date) / 10'000}.days(
            DateOrder::MonthFirst);
    return fix.daySeconds >= 0 && fix.daySeconds <= secondsInDay ? std::optional(fix) : std::nullopt;
}

void finishTrack(Track& track)
{
    if (track.fixes.empty())
        throw Failure(NoticeCode::TrackEmpty, {track.name});
    std::ranges::stable_sort(track.fixes, {}, &Fix::seconds);
}

} // namespace

bool isGpx(std::string_view head)
{
    return head.find("<gpx") != std::string_view::npos;
}

Track readGpx(const Document& document)
{
    Track track{document.name()};
    // As text, so that the encoding it declares, which it no longer has, is not applied.
    QXmlStreamReader xml(QString::fromStdString(document.head(document.size())));
    MidnightWrap wrap;
    Place place;
    // A track that a crash cut off is good as far as it goes.
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (xml.name() == u"trkpt" || xml.name() == u"wpt") {
            const auto degrees = [&](const char* name) {
                return numberInCell(xml.attributes().value(name).toString().toStdString()).value_or(NAN);
            };
            place = Place::at(degrees("lat"), degrees("lon"));
        } else if (xml.name() == u"time" && place.isKnown()) {
            const Moment time = momentInCell(xml.readElementText().toStdString()).value_or(Moment{});
            const auto day = time.days(DateOrder::MonthFirst);
            track.hasDate = track.hasDate || day;
            if (time.daySeconds)
                track.fixes.push_back({day ? *day * secondsInDay + *time.daySeconds : wrap(*time.daySeconds),
                                       std::exchange(place, {})});
        }
    }
    finishTrack(track);
    return track;
}

bool isNmea(std::string_view head)
{
    for (std::size_t at = head.find("$G"); at != std::string_view::npos && at + 7 < head.size();
         at = head.find("$G", at + 1))
        if (head.substr(at + 3, 4) == "GGA," || head.substr(at + 3, 4) == "RMC,")
            return true;
    return false;
}

Track readNmea(const Document& document, Survey& levels)
{
    Track track{document.name()};
    Log log{.name = document.name(), .dialect = "nmea", .clock = Clock::TimeOfDay};
    MidnightWrap wrap;
    double daysSeconds = 0;
    TextTable(document, '\n').forEachRow([&](Index line, std::span<const std::string_view> cells) {
        const std::string_view text = cells[0].substr(std::min(cells[0].find('$'), cells[0].size()));
        const auto fix = fixInSentence(text);
        if (!fix)
            return;
        if (!hasRightChecksum(text))
            return log.skip(line, {NoticeCode::BadChecksum});
        const double seconds = wrap(fix->daySeconds);
        if (fix->day && !std::exchange(track.hasDate, true))
            daysSeconds = *fix->day * secondsInDay + fix->daySeconds - seconds;
        if (fix->place.isKnown())
            track.fixes.push_back({seconds, fix->place});
        const std::size_t gap = text.find_first_of(" \t,;", text.find('*'));
        const auto level =
            gap == std::string_view::npos ? std::nullopt : numberInCell(trimmedCell(text.substr(gap + 1)));
        if (level > -200 && level < 30)
            levels.readings.push_back(
                {.seconds = seconds, .place = fix->place, .level = toFloat(*level), .rssi = toFloat(*level)});
    });
    for (Fix& fix : track.fixes)
        fix.seconds += daysSeconds;
    for (Reading& reading : levels.readings)
        reading.seconds += daysSeconds;
    if (levels.readings.empty()) {
        finishTrack(track);
        return track;
    }
    log.rows = std::ssize(levels.readings);
    log.clock = track.hasDate ? Clock::Utc : Clock::TimeOfDay;
    levels.logs.push_back(std::move(log));
    orderReadings(levels, false);
    return track;
}

} // namespace fadescope::survey

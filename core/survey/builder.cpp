#include "core/survey/builder.h"

#include <numeric>

namespace fadescope::survey {
namespace {

/// A MAC or IP address, a phone number, or a number as long as an IMEI, an IMSI or an EUI.
bool looksPrivate(const Cell& cell)
{
    const auto count = [&](std::string_view letters) {
        return std::ranges::count_if(cell.name,
                                     [&](char letter) { return letters.find(letter) != std::string::npos; });
    };
    return !cell.name.empty() && (cell.technology == Technology::Wifi || cell.name.starts_with('+') ||
                                  count(":.@") >= 2 || count("0123456789") >= 14 ||
                                  (count("0123456789abcdefABCDEF-") == std::ssize(cell.name) &&
                                   count("abcdefABCDEF") > 0 && cell.name.size() >= 12));
}

/// Logs that ran at the same time keep their distance. Of a long wait between two, little is left.
void layOutLogs(Survey& survey)
{
    constexpr double longestWaitSeconds = 60;
    const auto firstOf = [&](const Log* log) { return survey.readings[log->readings.begin].seconds; };
    std::vector<Log*> order;
    for (Log& log : survey.logs)
        order.push_back(&log);
    std::ranges::stable_sort(order, {}, [&](const Log* log) {
        return std::pair(!log->hasDate(), log->hasDate() ? firstOf(log) : 0);
    });
    double endSeconds = 0;
    const Log* previous = nullptr;
    for (Log* const log : order) {
        const double first = firstOf(log);
        const double latestStart = previous == nullptr ? 0 : endSeconds + longestWaitSeconds;
        log->clockSeconds = previous != nullptr && log->hasDate()
                                ? std::max(previous->clockSeconds, first - latestStart)
                                : first - latestStart;
        for (Index at = log->readings.begin; at < log->readings.end; ++at)
            survey.readings[at].seconds -= log->clockSeconds;
        for (LoggedPollution& event : log->pollution)
            event.seconds -= log->clockSeconds;
        endSeconds = std::max(endSeconds, survey.readings[log->readings.end - 1].seconds);
        previous = log;
    }
    survey.span = {0, endSeconds > 0 ? endSeconds : 1};
}

/// A phone may report a cell's identity a moment before its code, which would count as two handovers.
void completeCodes(Survey& survey)
{
    std::vector<int> codedCells(survey.identities.size(), none);
    const auto hasCode = [&](const Reading& reading) {
        return reading.cell != none && survey.cells[reading.cell].code != none;
    };
    for (const Reading& reading : survey.readings)
        if (reading.identity != none && hasCode(reading))
            codedCells[reading.identity] = reading.cell;
    for (Reading& reading : survey.readings) {
        const int coded = reading.identity == none || hasCode(reading) ? none : codedCells[reading.identity];
        if (coded != none && survey.cells[coded].technology == reading.technology)
            reading.cell = coded;
    }
}

void measureSteps(Survey& survey)
{
    constexpr double longestPauseSeconds = 60;
    struct Last {
        Fix fix;
        SpacePoint point;
    };
    std::vector<Last> lasts(survey.streams.size());
    for (Reading& reading : survey.readings) {
        Last& last = lasts[reading.stream];
        if (!reading.place.isKnown())
            continue;
        const SpacePoint point = reading.place == last.fix.place ? last.point : SpacePoint::of(reading.place);
        if (last.fix.place.isKnown() && reading.seconds - last.fix.seconds <= longestPauseSeconds)
            reading.stepMeters = toFloat(point.metersTo(last.point));
        // Faster than any vehicle: one of the two is a bad fix.
        if (reading.stepMeters > 2000 + 350 * (reading.seconds - last.fix.seconds))
            reading.stepMeters = 0;
        last = {{reading.seconds, reading.place}, point};
    }
}

} // namespace

std::size_t Builder::CellHash::operator()(const Cell& cell) const
{
    const std::size_t numbers = (std::size_t(cell.channel) * 1009 + cell.code) * 8 + toInt(cell.technology);
    return cell.name.empty() ? numbers : numbers ^ std::hash<std::string>()(cell.name);
}

int Builder::cellNumber(const Cell& cell)
{
    if (cell.channel == none && cell.code == none && cell.name.empty())
        return none;
    const auto [entry, isNew] = m_cells.try_emplace(cell, toInt(survey.cells.size()));
    if (isNew)
        survey.cells.push_back(cell);
    return entry->second;
}

int Builder::identityNumber(const std::string& identity)
{
    if (identity.empty())
        return none;
    const auto [entry, isNew] = m_identities.try_emplace(identity, toInt(survey.identities.size()));
    if (isNew)
        survey.identities.push_back(identity);
    return entry->second;
}

void Builder::addHeard(Reading& reading, const Heard& heard)
{
    constexpr int mostHeard = 512;
    if (reading.heardCount == 0)
        reading.firstHeard = static_cast<std::uint32_t>(survey.heard.size());
    const std::span<Heard> known = std::span(survey.heard).subspan(reading.firstHeard);
    if (std::isnan(heard.level) || (heard.cell != none && heard.cell == reading.cell) ||
        reading.heardCount == mostHeard)
        return;
    const auto same = heard.cell == none ? known.end() : std::ranges::find(known, heard.cell, &Heard::cell);
    if (same == known.end()) {
        survey.heard.push_back(heard);
        ++reading.heardCount;
    } else if (heard.level > same->level) {
        *same = heard;
    }
}

void Builder::append(Survey part)
{
    std::vector<int> cells;
    std::vector<int> identities;
    std::ranges::transform(part.cells, std::back_inserter(cells),
                           [this](const Cell& cell) { return cellNumber(cell); });
    std::ranges::transform(part.identities, std::back_inserter(identities),
                           [this](const std::string& identity) { return identityNumber(identity); });
    const auto renumber = [](int& number, const std::vector<int>& numbers) {
        number = number == none ? none : numbers[number];
    };
    for (Reading& reading : part.readings) {
        renumber(reading.cell, cells);
        renumber(reading.identity, identities);
        reading.firstHeard += static_cast<std::uint32_t>(survey.heard.size());
        reading.stream = static_cast<std::uint16_t>(reading.stream + survey.streams.size());
    }
    for (Heard& heard : part.heard)
        renumber(heard.cell, cells);
    for (Stream& stream : part.streams)
        stream.log += toInt(survey.logs.size());
    for (Log& log : part.logs)
        log.readings = log.readings.shifted(std::ssize(survey.readings));
    const auto take = []<typename Value>(std::vector<Value>& all, std::vector<Value>& more) {
        if (all.capacity() == 0)
            all = std::move(more);
        else
            all.insert(all.end(), std::move_iterator(more.begin()), std::move_iterator(more.end()));
    };
    take(survey.readings, part.readings);
    take(survey.heard, part.heard);
    take(survey.streams, part.streams);
    take(survey.logs, part.logs);
    take(survey.warnings, part.warnings);
}

void orderReadings(Survey& part, bool isScan)
{
    // Further carriers share the last, so that the streams of many logs can still be numbered.
    constexpr std::size_t mostStreams = 60;
    if (!std::ranges::is_sorted(part.readings, {}, &Reading::seconds))
        std::ranges::stable_sort(part.readings, {}, &Reading::seconds);
    std::vector<std::pair<int, int>> keys;
    for (Reading& reading : part.readings) {
        const std::pair key =
            isScan ? part.scanOf(reading) : std::pair(toInt(reading.stream), reading.isSecondary ? 1 : 0);
        const std::size_t place = std::ranges::find(keys, key) - keys.begin();
        if (place == keys.size() && place < mostStreams)
            keys.push_back(key);
        reading.stream = static_cast<std::uint16_t>(std::min(place, mostStreams - 1));
    }
    part.streams.assign(keys.size(), {0, isScan});
    part.logs.front().readings = {0, std::ssize(part.readings)};
}

void placeOnTrack(Survey& part, std::span<const Fix> track, double offsetSeconds)
{
    for (Reading& reading : part.readings) {
        if (reading.place.isKnown())
            continue;
        reading.place = placeAlong(track, reading.seconds + offsetSeconds);
    }
}

void finishSurvey(Survey& survey)
{
    layOutLogs(survey);
    completeCodes(survey);
    measureSteps(survey);
    for (int hidden = 0; Cell & cell : survey.cells)
        if (looksPrivate(cell))
            cell.name = (cell.technology == Technology::Wifi ? "AP" : "node") + std::to_string(++hidden);
}

} // namespace fadescope::survey

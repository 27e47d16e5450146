#include "core/io/logs/row_reader.h"

#include "core/io/logs/cells.h"

namespace fadescope::survey {

namespace {

/// "93005.5" is 9:30:05.5.
std::string clockOfDigits(std::string_view digits)
{
    const std::size_t whole = std::min({digits.find_first_of(".,"), digits.size(), std::size_t{6}});
    return std::string(6 - whole, '0').append(digits).insert(4, ":").insert(2, ":");
}

} // namespace

void RowsRead::append(RowsRead& later, Index linesBefore)
{
    builder.append(std::move(later.builder.survey));
    log.rows += later.log.rows;
    log.rowsWithPosition += later.log.rowsWithPosition;
    for (SkippedRow& row : later.log.skipped)
        log.skip(row.line + linesBefore, std::move(row.reason));
    log.rowsSkipped += later.log.rowsSkipped - std::ssize(later.log.skipped);
    log.frequencyHz = log.frequencyHz ? log.frequencyHz : later.log.frequencyHz;
    roles.insert(roles.end(), later.roles.begin(), later.roles.end());
    fixes.insert(fixes.end(), later.fixes.begin(), later.fixes.end());
    dates.add(later.dates);
    levelsOutOfRange += later.levelsOutOfRange;
    positionsOutOfRange += later.positionsOutOfRange;
    hasDates = hasDates || later.hasDates;
    hasZones = hasZones || later.hasZones;
    lacksHours = lacksHours || later.lacksHours;
}

std::optional<Notice> RowReader::faultOfShape(const RowCutter& row) const
{
    const auto counts = [&] {
        return std::vector{std::to_string(m_cells.size()), std::to_string(m_layout.usualCells)};
    };
    if (m_layout.mostCells > 0 && m_cells.size() > m_layout.mostCells &&
        !std::ranges::all_of(m_cells.subspan(m_layout.mostCells), &std::string_view::empty))
        return Notice{NoticeCode::RowTooLong,
                      {std::to_string(m_cells.size()), std::to_string(m_layout.mostCells)}};
    if (m_cells.size() >= m_layout.usualCells)
        return std::nullopt;
    // A row may leave off its last, empty cells. One that a crash cut off may end inside a number.
    const DeviceColumns& device = m_layout.devices.front();
    const CellColumns& columns = device.first[toInt(device.technologies.front())];
    const int level = columns.levels[0].place != none ? columns.levels[0].place : columns.rssi.place;
    const bool lacksLevel = level >= std::ssize(m_cells) && (!m_layout.isSparse || m_cells.size() == 1);
    return row.isUnfinished() || lacksLevel ? std::optional(Notice{NoticeCode::RowTooShort, counts()})
                                            : std::nullopt;
}

std::optional<double> RowReader::secondsOfRow()
{
    const std::string_view text = cell(m_layout.time.place);
    if (isMissingMark(text))
        return NAN;
    if (m_layout.timeOriginSeconds) {
        const double seconds =
            *m_layout.timeOriginSeconds +
            groupedNumberInCell(text, m_layout.groupMark).value_or(NAN) * m_layout.time.unitSize;
        result.hasDates = result.hasDates || seconds > 1e8;
        result.hasZones = result.hasDates && *m_layout.timeOriginSeconds == 0;
        return std::abs(seconds) < 1e10 ? std::optional(seconds) : std::nullopt;
    }
    constexpr std::size_t compactLength = 14;
    const bool isCompact =
        text.size() == compactLength && text.find_first_not_of("0123456789") == std::string_view::npos;
    const auto time = m_layout.hasBareClock ? momentInCell(clockOfDigits(text))
                      : isCompact           ? momentInCell(std::string(text).insert(8, "T"))
                                            : momentInCell(text);
    if (!time)
        return std::nullopt;
    // A spreadsheet may put a time of day on its own first day.
    const auto date =
        time->year > 1904 || m_layout.date == none ? time : momentInCell(cell(m_layout.date), false);
    result.hasZones = result.hasZones || time->hasZone;
    result.lacksHours = result.lacksHours || time->lacksHours;
    if (!date || date->year <= 1904)
        return m_layout.date == none ? time->daySeconds : std::nullopt;
    result.dates.add(*date);
    result.hasDates = true;
    const auto days = date->days(m_dateOrder);
    return days ? std::optional(*days * secondsInDay + time->daySeconds.value_or(0)) : std::nullopt;
}

Place RowReader::placeIn(int latitude, int longitude)
{
    if (latitude == none || longitude == none)
        return {};
    // A column of hemispheres comes behind its own.
    const auto degreesAt = [this](int place, std::string_view negativeSide) {
        const double degrees = degreesInCell(cell(place));
        return cell(place + 1) == negativeSide ? -std::abs(degrees) : degrees;
    };
    const double north = degreesAt(latitude, "S");
    const double east = degreesAt(longitude, "W");
    if (north == 0 || east == 0 || (north == -1 && east == -1))
        return {};
    const Place place = Place::at(north, east);
    if (!place.isKnown() && north != east && !isMissingMark(cell(latitude)) &&
        !isMissingMark(cell(longitude)))
        ++result.positionsOutOfRange;
    return place;
}

const RowReader::TechnologyCell& RowReader::technologyIn(int place)
{
    const std::string_view text = cell(place);
    auto known = m_technologies.find(text);
    if (known == m_technologies.end()) {
        const std::string word = squashedName(text);
        const bool isBluetooth = word == "bt" || word == "ble" || word == "bluetooth";
        known = m_technologies
                    .emplace(text, TechnologyCell{technologyInCell(text), saysNoService(text), isBluetooth})
                    .first;
    }
    return known->second;
}

float RowReader::valueBetween(std::string_view text, double low, double high)
{
    const std::optional<double> number = numberInCell(text);
    if (number > low && number < high)
        return toFloat(*number);
    result.levelsOutOfRange += number && !isMarkNumber(*number) ? 1 : 0;
    return noValue;
}

float RowReader::qualityIn(std::string_view text, Technology technology)
{
    if (technology == Technology::Gsm)
        return valueBetween(text, -0.5, 7.5);
    const bool hasQuality = technology != Technology::Unknown && technology <= Technology::Nr;
    return hasQuality ? valueBetween(text, -90, technology == Technology::Umts ? 0 : -1) : noValue;
}

RowReader::Level RowReader::levelIn(std::string_view text, const LevelSource& source, Technology technology)
{
    const auto number = text.empty() ? std::nullopt : numberInCell(text);
    if (!number) {
        if (!isMissingMark(text) && saysNoService(text))
            m_hasNoService = true;
        else if (!isMissingMark(text))
            m_garbledColumn = source.place;
        return {};
    }
    const double value = *number + source.offsetDb;
    const bool isCellular = technology != Technology::Unknown && technology <= Technology::Nr;
    const bool isInRange = source.scale == Scale::Dbm
                               ? value > -200 && value < (isCellular ? -10 : 30) && value != 0 && value != -1
                           : source.scale == Scale::Loss
                               ? std::abs(value) > 1 && std::abs(value) < 300 && value != -200
                               : value > -200 && value < 255;
    if (isInRange)
        return {toFloat(source.scale == Scale::Loss ? -std::abs(value) : value), source.scale};
    result.levelsOutOfRange += isMarkNumber(*number) ? 0 : 1;
    return {};
}

RowReader::Level RowReader::levelOf(const CellColumns& columns, Technology technology)
{
    const Level level = levelIn(cell(columns.levels[0].place), columns.levels[0], technology);
    return std::isnan(level.value) ? levelIn(cell(columns.levels[1].place), columns.levels[1], technology)
                                   : level;
}

std::string RowReader::identityOf(const CellColumns& columns) const
{
    if (std::string full = identifierIn(cell(columns.fullIdentity)); !full.empty() && full != "0")
        return full;
    const std::string own = identifierIn(cell(columns.identity));
    const std::string node = identifierIn(cell(columns.node));
    if (!node.empty() && node != "0" && !own.empty() && own.size() <= 5)
        return node + '-' + own;
    return !own.empty() && own != "0" ? own : identifierIn(cell(columns.name));
}

Cell RowReader::cellOf(const CellColumns& columns, Technology technology, const std::string& identity) const
{
    Cell found{technology, countInCell(cell(columns.channel), lastChannel),
               countInCell(cell(columns.code), lastCode)};
    if (found.code == none)
        found.name = identity;
    return found;
}

void RowReader::addListedNeighbours(const CellColumns& columns, const Cell& carrier, Reading& reading)
{
    const std::vector<std::string_view> codes = itemsIn(cell(columns.code));
    const auto itemsOf = [&](int place) {
        std::vector<std::string_view> items = itemsIn(cell(place));
        // Lists of another length do not say which is whose.
        return items.size() == codes.size() ? items : std::vector<std::string_view>(codes.size());
    };
    const auto levels = itemsOf(columns.levels[0].place);
    const auto qualities = itemsOf(columns.quality);
    const auto channels = itemsOf(columns.channel);
    for (std::size_t at = 0; at < codes.size(); ++at) {
        const int channel = countInCell(channels[at], lastChannel);
        const int number =
            result.builder.cellNumber({carrier.technology, channel != none ? channel : carrier.channel,
                                       countInCell(codes[at], lastCode)});
        result.builder.addHeard(reading,
                                {number, levelIn(levels[at], columns.levels[0], carrier.technology).value,
                                 qualityIn(qualities[at], carrier.technology)});
    }
}

void RowReader::addNeighbours(const DeviceColumns& device, Reading& reading)
{
    const int garbled = m_garbledColumn;
    const int channel = result.builder.survey.channelOf(reading);
    for (const DeviceColumns::Neighbour& neighbour : device.neighbours) {
        if (neighbour.technology ? neighbour.technology != reading.technology : reading.isSecondary)
            continue;
        const int named = neighbour.columns[toInt(reading.technology)].technology;
        const Technology technology =
            named == none ? reading.technology : technologyIn(named).technology.value_or(reading.technology);
        const CellColumns& columns = neighbour.columns[toInt(technology)];
        const int ownChannel =
            technology == reading.technology && technology != Technology::Gsm ? channel : none;
        if (neighbour.isUnnumbered && !cell(columns.code).empty() &&
            countInCell(cell(columns.code), lastCode) == none) {
            addListedNeighbours(columns, {technology, ownChannel}, reading);
            continue;
        }
        const Level level = levelOf(columns, technology);
        if (std::isnan(level.value) || (level.scale != reading.scale && !std::isnan(reading.level)))
            continue;
        Cell heard = cellOf(columns, technology, {});
        if (heard.code == none)
            heard.name = identityOf(columns);
        const bool isNamed = heard.code != none || !heard.name.empty() || heard.channel != none;
        heard.channel = heard.channel != none ? heard.channel : ownChannel;
        result.builder.addHeard(reading, {isNamed ? result.builder.cellNumber(heard) : none, level.value,
                                          qualityIn(cell(columns.quality), technology)});
    }
    m_garbledColumn = garbled;
}

void RowReader::addReading(const DeviceColumns& device, const CellColumns& columns, Reading reading,
                           Level level)
{
    Builder& builder = result.builder;
    const Level rssi = reading.technology == Technology::Unknown
                           ? level
                           : levelIn(cell(columns.rssi.place), columns.rssi, Technology::Unknown);
    reading.level = level.value;
    reading.scale = level.scale;
    reading.rssi = rssi.scale == Scale::Dbm ? rssi.value : noValue;
    reading.quality = qualityIn(cell(columns.quality), reading.technology);
    reading.sinr = valueBetween(cell(columns.sinr), -70, 90);
    // A logger that writes 0 for a missing level does so for the SINR too.
    if (std::isnan(level.value) && reading.sinr == 0 && !m_layout.isSparse)
        reading.sinr = noValue;
    const std::string identity = identityOf(columns);
    Cell serving = cellOf(columns, reading.technology, identity);
    const double frequencyHz =
        groupedNumberInCell(cell(m_layout.frequency.place), m_layout.groupMark).value_or(0) *
        m_layout.frequency.unitSize;
    if (frequencyHz >= 1e3 && frequencyHz < 1e12 && !reading.isSecondary &&
        m_layout.frequencyTechnology.value_or(reading.technology) == reading.technology) {
        result.log.frequencyHz = frequencyHz;
        serving.channel = columns.channel == none ? toInt(std::lrint(frequencyHz / 1e3)) : serving.channel;
    }
    // LoRa hops from one packet to the next.
    serving.channel = reading.technology == Technology::Lora ? none : serving.channel;
    reading.cell = builder.cellNumber(serving);
    reading.identity = builder.identityNumber(identity);
    addNeighbours(device, reading);
    const bool isEmpty = reading.cell == none && reading.heardCount == 0 && std::isnan(reading.level) &&
                         std::isnan(reading.rssi) && std::isnan(reading.quality) && std::isnan(reading.sinr);
    if (m_layout.isSparse)
        reading.stream =
            static_cast<std::uint16_t>(reading.stream * technologyNames.size() + toInt(reading.technology));
    if (!isEmpty || !m_layout.isSparse)
        builder.survey.readings.push_back(reading);
}

void RowReader::readDevice(const DeviceColumns& device, const Reading& common)
{
    std::vector<Reading>& readings = result.builder.survey.readings;
    TechnologyCell said = m_layout.technology == none ? TechnologyCell{} : technologyIn(m_layout.technology);
    if (m_layout.technology != none && !said.technology && !said.hasNoService)
        said.technology = isMissingMark(cell(m_layout.technology)) ? m_lastTechnology : Technology::Unknown;
    m_lastTechnology = said.technology;
    m_hasNoService = false;
    Reading reading = common;
    reading.stream = static_cast<std::uint16_t>(common.stream + device.device);
    std::optional<Technology> first;
    const auto tryFor = [&](Technology technology, bool hasOwnColumns) {
        const CellColumns& columns = (hasOwnColumns ? device.further : device.first)[toInt(technology)];
        const Level level = levelOf(columns, technology);
        if (std::isnan(level.value) && !m_layout.isSparse)
            return;
        reading.technology = technology;
        reading.isSecondary = first.has_value() && !m_layout.isSparse;
        first = first.value_or(technology);
        addReading(device, columns, reading, level);
    };
    if (said.technology)
        tryFor(*said.technology, false);
    for (const Technology technology : device.technologies) {
        // With several technologies, each has a level column of its own, and that decides.
        const bool isOwn = said.technology || first ||
                           (device.technologies.size() > 1 && m_layout.technology == none &&
                            isMissingMark(cell(device.further[toInt(technology)].levels[0].place)));
        if (technology != said.technology && !said.hasNoService)
            tryFor(technology, isOwn);
    }
    said.hasNoService = said.hasNoService || m_hasNoService;
    if (first && !(m_hasNoService && m_layout.isSparse))
        return;
    reading.isSecondary = false;
    reading.technology =
        said.hasNoService ? Technology::Unknown : said.technology.value_or(device.technologies.front());
    reading.hasNoService = said.hasNoService;
    if (said.hasNoService)
        readings.push_back(reading);
    else
        addReading(device, device.first[toInt(reading.technology)], reading, {});
}

RowRole RowReader::roleOfRow() const
{
    using enum RowRole::Kind;
    RowRole role{.scan = m_layout.scan == none ? 0 : std::hash<std::string_view>()(cell(m_layout.scan))};
    if (m_layout.isServing != none)
        role.kind = saysServing(cell(m_layout.isServing)).value_or(saysYes(cell(m_layout.isServing)))
                        ? Serving
                        : Neighbour;
    else if (m_layout.isNeighbour != none)
        role.kind = saysYes(cell(m_layout.isNeighbour)) ? Neighbour : Serving;
    return role;
}

void RowReader::read(const RowCutter& row)
{
    m_cells = row.cells;
    Survey& survey = result.builder.survey;
    const auto skip = [&](Notice reason) {
        const bool isHeader = m_cells.size() > 1 && m_layout.names.size() > 1 &&
                              squashedName(m_cells[1]) == squashedName(m_layout.names[1]);
        result.log.skip(row.line.number, isHeader ? Notice{NoticeCode::RepeatedHeader} : std::move(reason));
    };
    if (m_cells[0].size() <= 6 && m_cells[0].find_first_of("TtSs") == 0 &&
        std::ranges::count(std::array{"total", "totals", "sum", "summe"}, toLowerAscii(m_cells[0])) > 0)
        return skip({NoticeCode::TotalsRow});
    if (const auto fault = faultOfShape(row))
        return skip(*fault);
    const auto seconds = secondsOfRow();
    if (!seconds)
        return skip({NoticeCode::BadTimeInRow, {m_layout.names[m_layout.time.place]}});
    const auto holdsNumber = [](std::string_view text) { return numberInCell(text).has_value(); };
    if (std::isnan(*seconds) && m_layout.time.place != none && std::ranges::none_of(m_cells, holdsNumber))
        return skip({NoticeCode::BadTimeInRow, {m_layout.names[m_layout.time.place]}});
    if (m_layout.technology != none && technologyIn(m_layout.technology).isBluetooth)
        return skip({NoticeCode::OtherRadioInRow, {"Bluetooth"}});

    Reading common{*seconds, placeIn(m_layout.latitude, m_layout.longitude)};
    if (const std::string_view phone = cell(m_layout.device); !phone.empty())
        common.stream = phone.back() & 0xf;
    const std::string_view distanceText = cell(m_layout.distance.place);
    const std::optional<double> distance = groupedNumberInCell(distanceText, m_layout.groupMark);
    if (distance > 0 && distance < 2e7)
        common.siteMeters = toFloat(*distance * m_layout.distance.unitSize);
    if (const Place site = placeIn(m_layout.siteLatitude, m_layout.siteLongitude);
        site.isKnown() && common.place.isKnown())
        common.siteMeters = toFloat(metersBetween(site, common.place));
    const std::size_t before = survey.readings.size();
    m_garbledColumn = distance || isMissingMark(distanceText) ? none : m_layout.distance.place;
    for (const DeviceColumns& device : m_layout.devices)
        readDevice(device, common);
    if (m_garbledColumn != none) {
        survey.readings.resize(before);
        return skip({NoticeCode::BadNumberInRow, {m_layout.names[m_garbledColumn]}});
    }
    ++result.log.rows;
    result.log.rowsWithPosition += common.place.isKnown() ? 1 : 0;
    if (m_layout.isSparse && common.place.isKnown() && !std::isnan(*seconds))
        result.fixes.push_back({*seconds, common.place});
    if (m_layout.scan != none || m_layout.isServing != none || m_layout.isNeighbour != none)
        result.roles.resize(survey.readings.size(), roleOfRow());
}

} // namespace fadescope::survey

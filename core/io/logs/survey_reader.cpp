#include "core/io/logs/survey_reader.h"

#include "core/io/iq/readers.h"
#include "core/io/logs/cells.h"
#include "core/io/logs/log_readers.h"
#include "core/io/logs/table_layout.h"
#include "core/sim/demo_drive.h"
#include "core/survey/builder.h"
#include "core/survey/sites.h"

#include <set>

namespace fadescope::survey {
namespace {

constexpr Index sniffedBytes = 1 << 13;

Index placedRowsIn(const Survey& part)
{
    return std::ranges::count_if(part.readings, [](const Reading& reading) {
        return reading.place.isKnown() && !reading.isSecondary;
    });
}

/// What turns a log's time into a track's. Time zones are quarters of an hour apart.
std::optional<double> offsetToTrack(const Survey& part, const Track& track,
                                    std::optional<double> givenSeconds)
{
    constexpr int mostQuarters = 14 * 4;
    const Log& log = part.logs.front();
    const std::size_t stride = 1 + part.readings.size() / 500;
    std::optional<double> best;
    double mostPlaced = 0;
    for (int step = 0; step <= (givenSeconds ? 0 : 2 * mostQuarters); ++step) {
        const int quarters = (step + 1) / 2 * (step % 2 == 0 ? 1 : -1);
        double offset = givenSeconds ? -*givenSeconds : 900.0 * quarters;
        if (!log.hasDate() || !track.hasDate) {
            const double middle = (track.fixes.front().seconds + track.fixes.back().seconds) / 2;
            offset += secondsInDay *
                      std::round((middle - part.readings[part.readings.size() / 2].seconds - offset) /
                                 secondsInDay);
        }
        double placed = 0;
        for (std::size_t at = 0; at < part.readings.size(); at += stride)
            placed += placeAlong(track.fixes, part.readings[at].seconds + offset).isKnown() ? 1 : 0;
        // Whole hours are far more usual, and none is the most usual.
        placed *= quarters == 0 ? 1.2 : quarters % 4 == 0 ? 1.1 : 1;
        if (placed > mostPlaced) {
            mostPlaced = placed;
            best = offset;
        }
        if (log.clock == Clock::Utc && track.hasDate && best)
            break;
    }
    return best;
}

class SurveyReader {
public:
    SurveyReader(const SurveyFiles& files, const Progress& progress) : m_files(files), m_progress(progress) {}

    SurveyRead read()
    {
        for (const Path& path : m_files.paths)
            sort(path);
        for (const Path& path : m_files.siteTables)
            m_siteTables.push_back(TextTable::read(path));
        double done = 0;
        for (Source& source : m_logs) {
            const double share = toDouble(source.document.size()) / toDouble(m_bytes);
            readGuarded(source, m_progress.step(done, done + share));
            done += share;
        }
        Survey& survey = m_builder.survey;
        if (survey.logs.empty() && m_firstFailure)
            std::rethrow_exception(m_firstFailure);
        if (survey.logs.empty())
            throw Failure(NoticeCode::NoLogAmongFiles,
                          {m_files.paths.empty() ? "" : m_files.paths.front().string()});
        for (const ColumnUse& use : m_files.choices.uses)
            if (!m_foundColumns.contains(use.column))
                throw Failure(NoticeCode::NoSuchColumn,
                              {survey.logs.front().name, use.column,
                               m_previews.empty() ? "" : listOfNames(m_previews.front().names)});
        finishSurvey(survey);
        addSites();
        return {std::move(survey), std::move(m_previews)};
    }

private:
    struct Source {
        Document document;
        /// One of several in a file. The others still open if it does not.
        bool isPart = false;
        /// Null for a log that is no table.
        std::shared_ptr<TextTable> table;
        std::shared_ptr<TableColumns> columns;
    };

    void sort(const Path& path)
    {
        std::vector<Document> documents;
        if (path == demoDriveName) {
            const sim::DemoDrive demo = sim::demoDrive();
            documents = {{path.string(), demo.log}, {path.string(), demo.sites}};
        } else {
            documents = documentsIn(path, m_progress);
        }
        for (const Document& document : documents) {
            Source source{document, documents.size() > 1};
            try {
                sort(source);
            } catch (const Failure& failure) {
                passOver(source, failure);
            }
        }
    }

    void sort(Source& source)
    {
        const Document& document = source.document;
        const std::string head = document.head(sniffedBytes);
        if (extensionOf(document.name()) == ".nmfs")
            throw Failure(NoticeCode::ClosedNemoLog, {document.name()});
        if (isGpx(head))
            return m_tracks.push_back(readGpx(document));
        if (isNmea(head) && !isNemoLog(head)) {
            Survey levels;
            Track track = readNmea(document, levels);
            if (levels.logs.empty())
                return m_tracks.push_back(std::move(track));
            levels.logs.front().rowsWithPosition = placedRowsIn(levels);
            return add(std::move(levels));
        }
        const std::string_view start = trimmedCell(head);
        if (std::ranges::count(head, '\0') > 16 || start.starts_with("{\"") || start.starts_with("[{") ||
            start.starts_with("<?xml"))
            throw Failure(NoticeCode::NotALog, {document.name()});
        if (!isNemoLog(head)) {
            source.table = std::make_shared<TextTable>(document);
            source.columns = std::make_shared<TableColumns>(*source.table);
            const ColumnChoices& choices = choicesFor(*source.columns);
            TableColumns assigned = *source.columns;
            assigned.assign(choices.uses);
            if (isSiteTable(assigned) && (m_files.paths.size() > 1 || source.isPart ||
                                          assigned.has(Field::Azimuth) || !assigned.hasHeader))
                return m_siteTables.push_back(*source.table);
            *source.columns = std::move(assigned);
        }
        m_bytes += document.size();
        m_logs.push_back(source);
    }

    const ColumnChoices& choicesFor(const TableColumns& columns) const
    {
        const auto remembered = m_files.remembered.find(columns.signature());
        return remembered != m_files.remembered.end() && m_files.choices.uses.empty() ? remembered->second
                                                                                      : m_files.choices;
    }

    /// Call it in a catch block.
    void passOver(const Source& source, const Failure& failure)
    {
        if (!source.isPart)
            throw;
        if (!m_firstFailure || failure.notice().code == NoticeCode::ClosedNemoLog)
            m_firstFailure = std::current_exception();
        m_builder.survey.warnings.push_back({NoticeCode::PartPassedOver, {source.document.name()}});
    }

    void readGuarded(const Source& source, const Progress& progress)
    {
        const Locator locator = [this](Survey& part) { locate(part); };
        try {
            add(source.table ? readTable(source, locator, progress)
                             : readNemoLog(source.document, locator, progress));
        } catch (const Failure& failure) {
            passOver(source, failure);
        }
    }

    Survey readTable(const Source& source, const Locator& locator, const Progress& progress)
    {
        constexpr std::size_t previewRows = 30;
        const TableColumns& columns = *source.columns;
        const ColumnChoices& choices = choicesFor(columns);
        const TableLayout layout(columns, choices);
        for (const ColumnUse& use : choices.uses)
            if (columns.placeOf(use.column))
                m_foundColumns.insert(use.column);
            else if (!layout.hasLevels())
                throw Failure(NoticeCode::NoSuchColumn,
                              {source.document.name(), use.column, listOfNames(columns.names)});
        TablePreview preview{
            source.document.name(),
            columns.signature(),
            columns.names,
            std::vector<std::string>(columns.names.size()),
            {columns.firstRows.begin(),
             columns.firstRows.begin() + Index(std::min(previewRows, columns.firstRows.size()))},
            choices};
        for (const ColumnUse& use : layout.uses)
            preview.fields[columns.placeOf(use.column).value_or(0)] = use.field;
        if (columns.firstRows.empty())
            throw Failure(NoticeCode::NoLevels, {source.document.name()});
        if (!layout.hasLevels())
            throw UnknownColumns({source.document.name(), listOfNames(columns.names)}, std::move(preview));
        Survey part = readTableLog(*source.table, columns, choices, locator, progress);
        if (&choices != &m_files.choices && !columns.hasHeader)
            part.warnings.push_back({NoticeCode::ColumnsRemembered, {source.document.name()}});
        if (!holdsValues(part) && part.logs.front().rowsSkipped == 0)
            throw UnknownColumns({source.document.name(), listOfNames(columns.names)}, std::move(preview));
        m_previews.push_back(std::move(preview));
        return part;
    }

    static bool holdsValues(const Survey& part)
    {
        return std::ranges::any_of(part.readings, [](const Reading& reading) {
            return !std::isnan(reading.level) || !std::isnan(reading.rssi) || reading.hasNoService;
        });
    }

    void locate(Survey& part) const
    {
        Log& log = part.logs.front();
        const bool hasOwnPlaces = placedRowsIn(part) > 0;
        for (const Track& track : m_tracks) {
            const bool hasClock = log.clock != Clock::None && log.clock != Clock::Elapsed;
            const auto offset = hasClock && !part.readings.empty()
                                    ? offsetToTrack(part, track, m_files.trackOffsetSeconds)
                                    : std::nullopt;
            const Index before = placedRowsIn(part);
            if (offset)
                placeOnTrack(part, track.fixes, *offset);
            if (placedRowsIn(part) > before && !m_files.trackOffsetSeconds &&
                (log.clock != Clock::Utc || std::remainder(*offset, secondsInDay) != 0))
                part.warnings.push_back(
                    {NoticeCode::AssumedZone,
                     {log.name, track.name, formatNumber(-std::remainder(*offset, secondsInDay) / 3600)}});
        }
        const Index placed = placedRowsIn(part);
        if (!m_tracks.empty() && !hasOwnPlaces && placed == 0)
            part.warnings.push_back({NoticeCode::TrackMisses, {log.name}});
        log.rowsWithPosition = std::min(log.rows, std::max(log.rowsWithPosition, placed));
    }

    void add(Survey part)
    {
        constexpr std::size_t mostLogs = 1000;
        const Log& log = part.logs.front();
        if (!holdsValues(part))
            throw log.rowsSkipped > 0
                ? Failure(NoticeCode::AllRowsSkipped, {log.name, std::to_string(log.rowsSkipped),
                                                       std::to_string(log.skipped.front().line)})
                : Failure(NoticeCode::NoMeasurements, {log.name});
        if (m_builder.survey.logs.size() == mostLogs)
            throw Failure(NoticeCode::TooManyLogs, {std::to_string(mostLogs)});
        if (log.rowsSkipped > 0)
            part.warnings.push_back(
                {NoticeCode::RowsSkipped,
                 {log.name, std::to_string(log.rowsSkipped), std::to_string(log.skipped.front().line)}});
        m_builder.append(std::move(part));
    }

    void addSites()
    {
        Survey& survey = m_builder.survey;
        const auto placed = std::ranges::find_if(
            survey.readings, [](const Reading& reading) { return reading.place.isKnown(); });
        for (const TextTable& table : m_siteTables)
            std::ranges::move(readSites(table, TableColumns(table),
                                        placed != survey.readings.end() ? placed->place : Place{},
                                        survey.warnings),
                              std::back_inserter(survey.sites));
        assignSites(survey, m_files.site);
    }

    const SurveyFiles& m_files;
    const Progress& m_progress;
    std::vector<Source> m_logs;
    std::vector<Track> m_tracks;
    std::vector<TextTable> m_siteTables;
    Index m_bytes = 1;
    Builder m_builder;
    std::vector<TablePreview> m_previews;
    std::set<std::string> m_foundColumns;
    std::exception_ptr m_firstFailure;
};

} // namespace

SurveyRead readSurvey(const SurveyFiles& files, const Progress& progress)
{
    return SurveyReader(files, progress).read();
}

TextKind kindOfText(const Path& path)
{
    constexpr Index largestPeekedBytes = 1 << 20;
    if (path == demoDriveName || extensionOf(path) == ".nmfs")
        return TextKind::DriveLog;
    // Whether it is worth unpacking twice.
    const InputFile file(path);
    const bool isWhole = isPacked(file.bytesAt(0, 512));
    if (isWhole && file.size() > largestPeekedBytes)
        return TextKind::DriveLog;
    std::string start = file.bytesAt(0, largestPeekedBytes);
    const std::vector<Document> documents =
        isWhole ? documentsIn(path) : std::vector{Document(path.string(), std::move(start))};
    const std::string head = documents.front().head(sniffedBytes);
    if (documents.size() > 1 || isNemoLog(head))
        return TextKind::DriveLog;
    if (isGpx(head))
        return TextKind::Companion;
    if (isNmea(head)) {
        Survey levels;
        readNmea(documents.front(), levels);
        return levels.logs.empty() ? TextKind::Companion : TextKind::DriveLog;
    }
    const TableColumns columns{TextTable(documents.front())};
    if (isSiteTable(columns))
        return TextKind::Companion;
    constexpr std::array ofDrives{Field::Latitude, Field::Code, Field::Identity, Field::FullIdentity,
                                  Field::Technology};
    const bool hasLevel = columns.has(Field::Level) || columns.has(Field::Rssi);
    const bool isDrive = std::ranges::any_of(ofDrives, [&](Field field) { return columns.has(field); }) ||
                         (columns.has(Field::Distance) && !columns.has(Field::Time)) ||
                         (!hasLevel && columns.names.size() > 3);
    return isDrive ? TextKind::DriveLog : TextKind::Levels;
}

} // namespace fadescope::survey

#include "core/io/logs/sweep_table.h"

#include "core/io/iq/readers.h"
#include "core/io/logs/cells.h"
#include "core/io/logs/moment.h"
#include "core/io/logs/text_table.h"
#include "core/io/wall_time.h"

#include <set>

namespace fadescope {
namespace {

constexpr std::size_t firstSweptLevel = 6;

struct SweptSegment {
    Moment date;
    double daySeconds = 0;
    double lowHz = 0;
    double stepHz = 0;
    Index bins = 0;
    /// rtl_power repeats the last level.
    bool hasSpareLevel = false;
};

std::optional<SweptSegment> segmentIn(std::span<const std::string_view> cells)
{
    if (cells.size() <= firstSweptLevel)
        return std::nullopt;
    const auto date = momentInCell(cells[0], false);
    const auto time = momentInCell(cells[1]);
    const auto lowHz = numberInCell(cells[2]);
    const auto highHz = numberInCell(cells[3]);
    const auto stepHz = numberInCell(cells[4]);
    if (!date || date->year == 0 || !time || !time->daySeconds || !(lowHz >= 0) || !(highHz > lowHz) ||
        highHz > 1e13 || !(stepHz >= 1e-3))
        return std::nullopt;
    const double stated = std::round((*highHz - *lowHz) / *stepHz);
    Index levels = std::ssize(cells) - Index(firstSweptLevel);
    while (levels > 0 && cells[firstSweptLevel + levels - 1].empty())
        --levels;
    // The step is rounded to a hundredth of a hertz, and a cropped row may be a few levels off.
    if (stated < 1 || std::abs(toDouble(levels) - stated) > 4 + 0.01 * stated || levels == 0)
        return std::nullopt;
    const double exactStepHz = (*highHz - *lowHz) / stated;
    const bool hasSpareLevel = toDouble(levels) > stated;
    // The levels of a cropped row lie about its middle, and reach past its stated edges.
    const double beyondHz = hasSpareLevel ? (toDouble(levels) - 1 - stated) / 2 * exactStepHz : 0;
    return SweptSegment{
        *date,        *time->daySeconds, *lowHz - beyondHz, exactStepHz, levels - (hasSpareLevel ? 1 : 0),
        hasSpareLevel};
}

/// What a spreadsheet may have made of its commas too. Empty if the first rows are no segments.
std::optional<TextTable> sweepRowsOf(const Document& document)
{
    constexpr Index peekedRows = 8;
    for (const char separator : {',', ';', '\t'}) {
        const TextTable table(document, separator);
        bool hasSegment = false;
        table.forEachRow(
            [&](Index, std::span<const std::string_view> cells) {
                hasSegment |= segmentIn(cells).has_value();
            },
            {}, peekedRows);
        if (hasSegment)
            return table;
    }
    return std::nullopt;
}

class SweepReader {
public:
    explicit SweepReader(const TextTable& table) : m_table(table) {}

    Sweeps read(bool endsInLine, const Progress& progress)
    {
        forEachSegment(progress.step(0, 0.3), [this](const SweptSegment& segment, auto) { survey(segment); });
        const double bins = std::round((m_band.highHz - m_band.lowHz) / m_sweeps.stepHz);
        if (bins > mostSweptBins || bins * toDouble(m_count) > mostSweptLevels)
            throw Failure(NoticeCode::SweepsTooLarge,
                          {m_table.name(), std::to_string(mostSweptBins), std::to_string(mostSweptLevels)});
        m_sweeps.bins = std::max<Index>(Index(bins), 1);
        // hackrf_sweep's segments give the bins' edges, and the others' start in the middle of one.
        m_sweeps.firstHz = m_band.lowHz + (m_sweeps.dialect == "hackrf_sweep" ? m_sweeps.stepHz / 2 : 0);
        m_sweeps.centerHz = m_band.centerHz();
        m_sweeps.levelsDb.assign(m_sweeps.bins * m_count, NAN);
        m_seen.clear();
        m_skipped = 0;
        forEachSegment(progress.step(0.3, 1),
                       [this](const SweptSegment& segment, auto levels) { fill(segment, levels); });
        // A recorder that is still writing, or was stopped, may have got as far as -6 of -60.00.
        if (endsInLine && m_shortLastLevel)
            m_sweeps.levelsDb[*m_shortLastLevel] = NAN;
        if (m_skipped > 0)
            m_sweeps.warnings.push_back(
                {NoticeCode::RowsSkipped,
                 {m_table.name(), std::to_string(m_skipped), std::to_string(m_firstSkipped)}});
        return std::move(m_sweeps);
    }

private:
    template <typename Take>
    void forEachSegment(const Progress& progress, Take take)
    {
        m_table.forEachRow(
            [&](Index line, std::span<const std::string_view> cells) {
                const auto segment = segmentIn(cells);
                if (segment && (m_count == 0 || std::abs(segment->stepHz / m_sweeps.stepHz - 1) < 0.02))
                    take(*segment, cells.subspan(firstSweptLevel, segment->bins));
                else if (m_skipped++ == 0)
                    m_firstSkipped = line;
            },
            progress);
    }

    /// Segments come in any order, so a sweep ends where one comes again.
    bool startsSweep(const SweptSegment& segment)
    {
        if (m_seen.contains(segment.lowHz))
            m_seen.clear();
        m_seen.insert(segment.lowHz);
        return m_seen.size() == 1;
    }

    void survey(const SweptSegment& segment)
    {
        const Band own{segment.lowHz, segment.lowHz + toDouble(segment.bins) * segment.stepHz};
        if (m_count == 0) {
            m_band = own;
            m_sweeps.stepHz = segment.stepHz;
            m_sweeps.dialect = segment.hasSpareLevel ? "rtl_power" : "soapy_power";
        }
        if (!segment.hasSpareLevel &&
            (segment.daySeconds != std::floor(segment.daySeconds) || std::abs(own.widthHz() - 5e6) < 1))
            m_sweeps.dialect = "hackrf_sweep";
        m_band = {std::min(m_band.lowHz, own.lowHz), std::max(m_band.highHz, own.highHz)};
        m_dates.add(segment.date);
        m_count += startsSweep(segment) ? 1 : 0;
    }

    void fill(const SweptSegment& segment, std::span<const std::string_view> levels)
    {
        // A file that is still being written may have grown since it was surveyed.
        if (startsSweep(segment) && m_sweeps.count() < m_count) {
            const double seconds =
                segment.date.days(m_dates.order().value_or(m_dates.usualOrder())).value_or(0) * secondsInDay +
                segment.daySeconds;
            if (m_sweeps.seconds.empty()) {
                m_startSeconds = seconds;
                m_sweeps.startTime =
                    isoTextOfUnixTime(seconds).substr(0, std::string_view("2000-01-01T00:00:00.000").size());
            }
            // The clock is local, and is put back in autumn.
            const double last = m_sweeps.seconds.empty() ? 0 : m_sweeps.seconds.back();
            m_startSeconds = std::min(m_startSeconds, seconds - last);
            m_sweeps.seconds.push_back(std::max(last, std::round(1e6 * (seconds - m_startSeconds)) / 1e6));
        }
        for (Index at = 0; at < std::ssize(levels); ++at) {
            const Index bin = std::llround((segment.lowHz + toDouble(at) * segment.stepHz - m_band.lowHz) /
                                           m_sweeps.stepHz);
            const auto levelDb = numberInCell(levels[at]);
            m_shortLastLevel.reset();
            if (!levelDb || std::abs(*levelDb) >= 300 || bin < 0 || bin >= m_sweeps.bins)
                continue;
            const Index place = (m_sweeps.count() - 1) * m_sweeps.bins + bin;
            m_sweeps.levelsDb[place] = toFloat(*levelDb);
            if (levels[at].find_first_of(".,") == std::string_view::npos)
                m_shortLastLevel = place;
        }
    }

    const TextTable& m_table;
    Sweeps m_sweeps;
    Band m_band;
    Index m_count = 0;
    std::set<double> m_seen;
    DateEvidence m_dates;
    /// The last level so far, if it has no decimals.
    std::optional<Index> m_shortLastLevel;
    double m_startSeconds = 0;
    Index m_skipped = 0;
    Index m_firstSkipped = 0;
};

} // namespace

bool isSweepTable(const InputFile& file)
{
    if (!looksLikeText(file.bytesAt(0, 2 * TextTable::longestRowBytes)))
        return false;
    try {
        return sweepRowsOf({file.path().string(), file.bytesAt(0, 2 * TextTable::longestRowBytes)})
            .has_value();
    } catch (const Failure&) {
        return false;
    }
}

Sweeps readSweeps(const Document& document, const Progress& progress)
{
    const auto table = sweepRowsOf(document);
    if (!table)
        throw Failure(NoticeCode::NoLevels, {document.name()});
    std::string buffer;
    const char last = document.view(document.size() - 1, 1, buffer).front();
    return SweepReader(*table).read(last != '\n' && last != '\r', progress);
}

} // namespace fadescope

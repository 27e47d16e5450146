#include "core/io/iq/readers.h"
#include "core/io/logs/cells.h"
#include "core/io/logs/log_values.h"
#include "core/io/logs/text_table.h"
#include "core/io/spool.h"

#include <QRegularExpression>

namespace fadescope {
namespace {

constexpr Index iqTableShowsInBytes = 1 << 16;

/// NumPy's "(1.5-2j)" or MATLAB's "1.5 - 2i".
std::optional<std::complex<double>> complexInCell(std::string_view cell)
{
    std::string text(cell.substr(0, 100));
    std::erase_if(text, [](char letter) { return letter == ' ' || letter == '(' || letter == ')'; });
    if (!text.ends_with('j') && !text.ends_with('i'))
        return std::nullopt;
    text.pop_back();
    std::size_t sign = text.find_last_of("+-");
    if (sign != std::string::npos && sign > 1 && (text[sign - 1] == 'e' || text[sign - 1] == 'E'))
        sign = text.find_last_of("+-", sign - 1);
    if (sign == std::string::npos || sign == 0)
        return std::nullopt;
    // savetxt writes "1+-2j".
    const auto real = numberInCell(text.substr(0, sign - (text[sign - 1] == '+' ? 1 : 0)));
    const auto imag = numberInCell(text.substr(sign));
    return real && imag ? std::optional(std::complex(*real, *imag)) : std::nullopt;
}

struct IqColumns {
    explicit IqColumns(const Document& document) : table(document), lines(document, table.separator())
    {
        // An instrument's settings above the table have two columns too, so the header is found by its names.
        constexpr Index mostTitleRows = 200;
        constexpr Index mostColumns = 100;
        lines.forEachRow(
            [&](Index line, std::span<const std::string_view> cells) {
                if (!pairs.empty() || std::ranges::any_of(cells, [](std::string_view cell) {
                        return numberInCell(cell).has_value();
                    }))
                    return;
                time = -1;
                m_inPhases = m_quadratures = 0;
                // NumPy writes its header as a comment.
                cells = cells.subspan(cells.front() == "#" ? 1 : 0);
                names.assign(cells.begin(), cells.begin() + std::min(std::ssize(cells), mostColumns));
                for (int place = 0; place < std::ssize(names); ++place)
                    takeName(names[place], place);
                pairs.resize(std::min(m_inPhases, m_quadratures));
                headerLine = pairs.empty() ? 0 : line;
            },
            {}, mostTitleRows);
        if (!pairs.empty())
            return;
        time = -1;
        secondsPerUnit.reset();
        areVolts = false;
        if (table.names().size() <= 3)
            guess();
    }

    TextTable table;
    /// Every line of the same.
    TextTable lines;
    Index headerLine = 0;
    std::vector<std::string> names;
    /// The two are equal for one column of complex numbers.
    std::vector<std::pair<int, int>> pairs;
    int time = -1;
    /// Empty where its name gives none.
    std::optional<double> secondsPerUnit;
    bool areVolts = false;

private:
    void takeName(const std::string& title, int place)
    {
        static const QRegularExpression part(
            R"(^(?:ch\d+|data|samples?|iq)?(?:(i|re|real|inphase)|q|im|imag|imaginary|quadrature)(?:data|samples?|values?|part|\d+)?(v|volts?)?$)");
        static const QRegularExpression clock("^(?:t|time|timestamp|seconds)(s|sec|ms|us|µs|ns)?$");
        const QString name = QString::fromStdString(survey::squashedName(title.substr(0, 60)));
        if (const auto timed = clock.match(name); timed.hasMatch() && time < 0) {
            time = place;
            secondsPerUnit =
                timed.hasCaptured(1)
                    ? parseQuantity(
                          "1" + timed.captured(1).left(timed.captured(1) == "sec" ? 1 : 2).toStdString(),
                          Unit::Seconds)
                    : std::nullopt;
        }
        const QRegularExpressionMatch match = part.match(name);
        if (!match.hasMatch())
            return;
        const std::size_t number = match.hasCaptured(1) ? m_inPhases++ : m_quadratures++;
        pairs.resize(std::max(pairs.size(), number + 1), {-1, -1});
        (match.hasCaptured(1) ? pairs[number].first : pairs[number].second) = place;
        areVolts |= match.hasCaptured(2);
    }

    /// With no names: complex numbers, or two columns that swing about zero, perhaps behind a rising time.
    void guess()
    {
        constexpr Index peekedRows = 2000;
        const int count = toInt(table.names().size());
        std::vector<std::vector<double>> columns(count);
        std::vector<Index> complexRows(count);
        Index rows = 0;
        lines.forEachRow(
            [&](Index line, std::span<const std::string_view> cells) {
                // pandas numbers the columns that have no names.
                if (rows++ == 0 && cells.size() >= 2 && cells.end()[-2] == "0" && cells.back() == "1")
                    headerLine = line;
                for (int place = 0; place < std::min<Index>(count, std::ssize(cells)); ++place) {
                    complexRows[place] += complexInCell(cells[place]) ? 1 : 0;
                    if (const auto value = numberInCell(cells[place]))
                        columns[place].push_back(*value);
                }
            },
            {}, peekedRows);
        const auto swings = [&](const std::vector<double>& values) {
            const auto negatives = std::ranges::count_if(values, [](double value) { return value < 0; });
            return std::ssize(values) > rows * 9 / 10 && negatives > rows / 10 && negatives < rows * 9 / 10 &&
                   !std::ranges::is_sorted(values);
        };
        names.clear();
        for (int place = 0; place < count; ++place) {
            names.push_back(std::to_string(place + 1));
            if (2 * complexRows[place] > rows)
                pairs.emplace_back(place, place);
        }
        if (pairs.empty() && table.headerCells() == 0 && count >= 2 && swings(columns[count - 2]) &&
            swings(columns[count - 1]))
            pairs = {{count - 2, count - 1}};
        if (!pairs.empty() && pairs.front().first == 1 && std::ranges::is_sorted(columns.front()))
            time = 0;
    }

    std::size_t m_inPhases = 0;
    std::size_t m_quadratures = 0;
};

/// From a line above the table, such as "Ch1_Clock[Hz];32000000" or "# sample rate: 2.4M".
std::optional<double> settingIn(const QString& head, const QString& names, Unit unit)
{
    const QString label = "(?:^|[#\\s_])(?:" + names + R"()[ _]?(?:[\[(]?hz[\])]?)?"?[ \t]*[:=;,\t][ \t"]*)";
    // All up to the next setting is its value, so that a part of one is never taken for the whole.
    const QString value = R"((\d[^;"\t\r\n]*?)(?:[;"\t\r\n]|,+(?!\d)|$| +\w+ ?[:=]))";
    const auto match = QRegularExpression(label + value, QRegularExpression::CaseInsensitiveOption |
                                                             QRegularExpression::MultilineOption)
                           .match(head);
    const std::string text = match.captured(1).toStdString();
    return parseQuantity(text, unit) ? parseQuantity(text, unit) : parseQuantity(text, Unit::Hertz);
}

/// The rate that a column of times gives. Rounded times still give it over many rows.
class RowClock {
public:
    void add(Index row, std::optional<double> time)
    {
        if (!time)
            return;
        if (m_first) {
            const double step = (*time - m_last.second) / toDouble(row - m_last.first);
            m_leastStep = std::min(m_leastStep, step);
            m_mostStep = std::max(m_mostStep, step);
        }
        m_last = {row, *time};
        m_first = m_first.value_or(m_last);
    }
    std::optional<double> step() const
    {
        return m_first && m_last.second > m_first->second
                   ? std::optional((m_last.second - m_first->second) /
                                   toDouble(m_last.first - m_first->first))
                   : std::nullopt;
    }
    bool isUneven() const { return m_leastStep < 0 || (m_leastStep > 0 && m_mostStep > 2.5 * m_leastStep); }

private:
    std::optional<std::pair<Index, double>> m_first;
    std::pair<Index, double> m_last;
    double m_leastStep = INFINITY;
    double m_mostStep = 0;
};

} // namespace

bool isIqTable(const Probe& probe)
{
    std::string start = probe.file.bytesAt(0, iqTableShowsInBytes);
    if (!looksLikeText(start) && extensionOf(probe.file.path()) != ".csv")
        return false;
    try {
        return !IqColumns({probe.file.path().string(), std::move(start)}).pairs.empty();
    } catch (const Failure&) {
        return false;
    }
}

RecordingInfo describeIqTable(const Probe& probe)
{
    const Document document(probe.file);
    const IqColumns columns(document);
    if (columns.pairs.empty())
        throw Failure(NoticeCode::NoSamplesInside, {document.name()});
    const auto [inPhase, quadrature] = columns.pairs[probe.streamAmong(std::ssize(columns.pairs))];
    Spool spool(probe.file.path());
    std::vector<Sample> block;
    const auto flush = [&] {
        spool.append({reinterpret_cast<const char*>(block.data()), block.size() * sizeof(Sample)},
                     probe.file.size());
        block.clear();
    };
    RowClock clock;
    Index rows = 0;
    // Complex numbers look like no data, so their first rows would be taken for titles.
    (inPhase == quadrature || columns.headerLine > 0 ? columns.lines : columns.table)
        .forEachRow(
            [&, first = inPhase, second = quadrature](Index line, std::span<const std::string_view> cells) {
                const auto at = [&](int place) {
                    return place >= 0 && place < std::ssize(cells) ? cells[place] : std::string_view();
                };
                const auto part = [](double value) { return toFloat(std::clamp(value, -1e30, 1e30)); };
                if (line <= columns.headerLine || cells.front().starts_with("# ") || cells.front() == "#" ||
                    std::ranges::none_of(cells, [&](std::string_view cell) {
                        return numberInCell(cell) || complexInCell(cell) ||
                               (rows > 0 && !cell.empty() && isMissingMark(cell));
                    }))
                    return;
                // A value that cannot be read keeps its place in time, and is counted as a bad sample.
                const std::complex<double> value = first == second
                                                       ? complexInCell(at(first)).value_or(NAN)
                                                       : std::complex(numberInCell(at(first)).value_or(NAN),
                                                                      numberInCell(at(second)).value_or(NAN));
                block.emplace_back(part(value.real()), part(value.imag()));
                clock.add(rows++, numberInCell(at(columns.time)));
                if (block.size() == 1 << 14)
                    flush();
            },
            probe.progress);
    flush();

    const QString head = QString::fromStdString(document.head(Probe::headBytes));
    RecordingInfo info{.container = "csv",
                       .format = SampleFormat{},
                       .sampleRateHz = settingIn(head, "sampl(?:e|ing)[ _]?(?:rate|frequency)|clock|fs",
                                                 Unit::SamplesPerSecond),
                       .centerHz = settingIn(head, "cent(?:er|re)[ _]?freq(?:uency)?|fc", Unit::Hertz),
                       .data = spool.file(),
                       .extents = {{0, spool.size()}}};
    if (columns.areVolts || head.contains("Ch1_Clock[Hz]"))
        info.fullScaleDbm = oneVoltDbm;
    // With no unit, steps of one or more count samples or ticks, and say nothing of the rate.
    if (const auto step = clock.step();
        step && !info.sampleRateHz && (columns.secondsPerUnit || step < 0.999))
        info.sampleRateHz =
            parseQuantity(formatNumber(1 / (*step * columns.secondsPerUnit.value_or(1)), 9), Unit::None);
    if (clock.isUneven())
        info.warnings.push_back({NoticeCode::UnevenTimes});
    for (std::size_t pair = 0; pair < columns.pairs.size() && columns.pairs.size() > 1; ++pair)
        info.streams.push_back(columns.names[columns.pairs[pair].first]);
    return info;
}

} // namespace fadescope

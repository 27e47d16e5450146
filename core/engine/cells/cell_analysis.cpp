#include "core/engine/cells/cell_analysis.h"

#include "core/cells/lte/search.h"
#include "core/cells/scanner.h"

namespace fadescope {
namespace {

/// Cells are sought anew at the start of each.
constexpr double stretchSeconds = 1;
constexpr double fastestCellRateHz = 250e6;

/// The parts of `range` between its gaps.
std::vector<Range> runsOf(Range range, std::span<const Gap> gaps)
{
    std::vector<Range> runs{range};
    for (const Gap& gap : gaps) {
        if (gap.position > runs.back().begin && gap.position < range.end) {
            runs.back().end = gap.position;
            runs.push_back({gap.position, range.end});
        }
    }
    return runs;
}

/// Off the middle, an LTE carrier should lie on the raster of 100 kHz.
double expectedOffsetHz(double offsetHz, double middleHz, std::optional<double> centerHz)
{
    constexpr double rasterHz = 100e3;
    if (std::abs(offsetHz - middleHz) < cells::mostTuningErrorHz + cells::lte::spacingHz)
        return middleHz;
    return offsetHz - std::remainder(offsetHz + centerHz.value_or(0), rasterHz);
}

} // namespace

CellAnalyzer::CellAnalyzer(CellRequest request, bool isThorough)
    : m_request(std::move(request)), m_isThorough(isThorough)
{
}

CellAnalyzer::~CellAnalyzer() = default;

std::vector<const cells::Track*> CellAnalyzer::tracks() const
{
    return m_scanner->tracks();
}

void CellAnalyzer::prepare(const Recording& recording)
{
    const SampleSource& source = *recording.samples;
    if (source.sampleRateHz() > fastestCellRateHz)
        throw Failure(NoticeCode::CellRateTooHigh,
                      {formatQuantity(fastestCellRateHz, Unit::SamplesPerSecond)});
    const Band band = m_request.analysis.channel.value_or(source.wholeBand());
    if (band.overlapHz(source.wholeBand()) < band.widthHz() * (1 - 1e-9))
        throw Failure(NoticeCode::BadChannel,
                      {formatQuantity(band.lowHz, Unit::Hertz), formatQuantity(band.highHz, Unit::Hertz),
                       formatQuantity(source.sampleRateHz() / 2, Unit::Hertz)});
    if (m_scanner) {
        m_scanner->forgetCells();
        return;
    }
    const CellSettings& own = m_request.cells;
    cells::ScanSettings settings{{band, own.standard}, own.resourceBlocks, own.allocation};
    if (!own.preambleFile.empty())
        settings.search.preambles = readPreambles(own.preambleFile);
    settings.search.prefixRatio = own.prefixRatio;
    settings.search.sweeps = m_isThorough;
    settings.search.threads = m_request.analysis.threads;
    m_scanner = std::make_unique<cells::Scanner>(std::move(settings));
}

CellReport CellAnalyzer::run(const Recording& recording, const Progress& progress,
                             const std::function<void(CellReport)>& preview)
{
    // A recording with no cells in it is searched at no more places than these.
    constexpr Index mostVainSearches = 16;
    prepare(recording);
    const SampleSource& source = *recording.samples;
    Notices warnings = recording.info.warnings;
    const Range range = selectedRange(source, m_request.analysis.selection, warnings);
    const auto shareAt = [&](Index position) {
        return toDouble(position - range.begin) / toDouble(range.size());
    };
    const auto samplesOf = [&](double seconds) {
        return std::max<Index>(1, Index(seconds * source.sampleRateHz()));
    };
    Index nextSearch = range.begin;
    Index nextPreview = range.begin;
    for (const Range run : runsOf(range, recording.info.gaps)) {
        m_scanner->loseTiming();
        const Index stretches = divideRoundingUp(run.size(), samplesOf(stretchSeconds));
        for (Index index = 0; index < stretches && source.sampleRateHz() > cells::lte::searchedWidthHz;
             ++index) {
            const Range stretch = run.piece(index, divideRoundingUp(run.size(), stretches));
            if (stretch.size() < samplesOf(0.2e-3) ||
                (!m_scanner->knowsCarriers() && stretch.begin < nextSearch))
                continue;
            m_scanner->scan(source, stretch, run,
                            progress.step(shareAt(stretch.begin), shareAt(stretch.end)));
            nextSearch = m_isThorough ? stretch.begin + range.size() / mostVainSearches : range.end;
            if (preview && stretch.end < range.end && stretch.end >= nextPreview &&
                m_scanner->knowsCarriers()) {
                preview(reportOf(recording, source.timeOf({range.begin, stretch.end}), warnings));
                nextPreview = stretch.end + (stretch.end - range.begin) / 4;
            }
        }
    }
    return reportOf(recording, source.timeOf(range), std::move(warnings));
}

CellReport CellAnalyzer::runOnStream(const Recording& lastStretch, double streamSeconds,
                                     const Progress& progress)
{
    m_request.analysis.selection.reset();
    CellReport report = run(lastStretch, progress);
    const double laterSeconds = streamSeconds - report.span.endSeconds;
    report.span = report.span.shifted(laterSeconds);
    for (MeasuredCell& cell : report.cells) {
        for (CellPoint& point : cell.history)
            point.place += laterSeconds;
        if (auto* const sender = std::get_if<cells::lte::Cell>(&cell.identity.cell))
            sender->frameStartSeconds += laterSeconds;
    }
    return report;
}

CellReport CellAnalyzer::reportOf(const Recording& recording, TimeSpan span, Notices warnings) const
{
    CellReport report{recording, m_request.calibration, span, {}, std::move(warnings)};
    const double middleHz = m_request.analysis.channel.value_or(Band()).centerHz();
    for (const cells::Track* const track : m_scanner->tracks())
        report.cells.emplace_back(
            *track, expectedOffsetHz(track->offsetHz(), middleHz, recording.info.centerHz), m_request.alpha);
    addWarnings(report);
    return report;
}

void CellAnalyzer::addWarnings(CellReport& report) const
{
    Notices& warnings = report.warnings;
    const SampleFaults faults = m_scanner->faults();
    if (faults.clipped > m_scanner->searchedSamples() / 10'000)
        warnings.push_back(clippingNotice(faults.clipped, m_scanner->searchedSamples()));
    if (faults.nonFinite > 0)
        warnings.push_back({NoticeCode::NonFinite, {std::to_string(faults.nonFinite)}});
    const CellSettings& settings = m_request.cells;
    if (report.cells.empty()) {
        const double rateHz = report.recording.samples->sampleRateHz();
        if (rateHz <= cells::lte::searchedWidthHz ||
            (settings.standard == cells::Standard::Wimax && rateHz < 3.4e6))
            warnings.push_back({NoticeCode::CellsNeedRate, {formatQuantity(rateHz, Unit::SamplesPerSecond)}});
        else if (report.span.durationSeconds() < cells::lte::halfFrameSeconds)
            warnings.push_back(
                {NoticeCode::CellsNeedTime, {formatQuantity(report.span.durationSeconds(), Unit::Seconds)}});
        return;
    }
    const MeasuredCell& strongest = report.cells.front();
    if (strongest.isLte() && settings.resourceBlocks && strongest.resourceBlocks != settings.resourceBlocks)
        warnings.push_back(
            {NoticeCode::OtherResourceBlocks,
             {std::to_string(*settings.resourceBlocks), std::to_string(strongest.resourceBlocks)}});
    if (strongest.isLte() && !strongest.identity.asLte()->mib && !settings.resourceBlocks)
        warnings.push_back(
            {NoticeCode::NoMib,
             {std::to_string(strongest.identity.number()), std::to_string(strongest.resourceBlocks)}});
    if (!settings.allocation)
        return;
    const cells::wimax::Cell* const sender = strongest.identity.asWimax();
    if (sender == nullptr) {
        warnings.push_back({NoticeCode::AllocationNeedsCell});
    } else if (!settings.allocation->fits(*sender)) {
        const double symbols = sender->frameSeconds.value_or(cells::wimax::usualFrameSeconds) *
                               sender->spacingHz / (1 + sender->prefixRatio);
        throw Failure(NoticeCode::BadAllocation,
                      {std::to_string(sender->preamble.fftSize - 1), std::to_string(toInt(symbols) - 1)});
    } else if (!strongest.allocation.empty()) {
        const double differenceDb =
            toDb(strongest.allocation.absoluteMeanPower() / strongest.allocation.exactPower());
        if (std::abs(differenceDb) > 0.5)
            warnings.push_back({NoticeCode::AllocationNotGaussian, {formatFixed(differenceDb, 1)}});
    }
}

} // namespace fadescope

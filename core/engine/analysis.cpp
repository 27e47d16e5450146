#include "core/engine/analysis.h"

#include "core/base/parallel.h"
#include "core/dsp/channel.h"
#include "core/engine/burst_search.h"
#include "core/engine/channel_cache.h"
#include "core/fading/rayleigh_plot.h"
#include "core/measure/bursts/box_power.h"

namespace fadescope {
namespace {

constexpr Index historyCells = 1 << 17;
constexpr int listedPeaks = 10;

void dropClicksOfBadSamples(const SampleSource& source, std::vector<Burst>& bursts)
{
    constexpr Index mostSamples = 1 << 18;
    std::vector<Sample> samples;
    std::erase_if(bursts, [&](const Burst& burst) {
        const Range range = source.rangeOf(burst.span).widened(frameBins);
        if (!isAsShortAsClicks(burst, source.sampleRateHz()) || range.size() > mostSamples)
            return false;
        samples.resize(range.size());
        return source.read(range.begin, samples).nonFinite >= burst.pulseCount;
    });
}

void takePowerFrom(Scan& scan, Analysis& analysis)
{
    analysis.history = std::move(scan.history);
    takePower(scan.sums, scan.histogram, analysis);
}

/// Measures power and bursts again through the channel's filter. Returns the idle floor found there.
std::optional<IdleFloor> measureChannel(const SampleSource& source, const Channel& channel,
                                        Analysis& analysis, const Progress& progress)
{
    const AnalysisSettings& settings = analysis.settings;
    const Range range = channel.samples().rangeOf(analysis.span);
    const ChannelCache samples(channel.samples(), range, settings.threads, progress.step(0, 0.5));
    const Range settled = range.within(channel.settledRange());
    ScanRequest request{.range = 2 * settled.size() >= range.size() ? settled : range,
                        .historyCells = historyCells,
                        .threads = settings.threads};
    request.floor = estimateIdleFloor(samples, request.range, channel.band().shifted(-channel.shiftHz()));
    Scan scan = scanRange(samples, request, progress.step(0.5, 0.8));
    takePowerFrom(scan, analysis);
    if (!request.floor)
        return std::nullopt;

    // A burst that is on where the settled part ends is followed to the end of the selection.
    for (Range& active : scan.activity)
        active = {active.begin == request.range.begin ? range.begin : active.begin,
                  active.end == request.range.end ? range.end : active.end};
    const BurstSearch search{request.range, scan.activity, settings.gapSeconds, -channel.shiftHz(),
                             settings.threads};
    analysis.bursts = searchBursts(samples, *request.floor, search, analysis.warnings, progress.step(0.8, 1));
    for (Burst& burst : analysis.bursts) {
        burst.band = burst.band.shifted(channel.shiftHz());
        if (analysis.faults.clipped > 0)
            burst.clipped =
                boxSpectrum(source, source.rangeOf(burst.span), source.sampleRateHz(), progress).clipped;
    }
    return request.floor;
}

void measureAnnotations(const Recording& recording, Analysis& analysis, const Progress& progress)
{
    const SampleSource& source = *recording.samples;
    // Annotations may overlap without limit; the time spent on them may not.
    Index budgetSamples = 4 * analysis.range.size() + (64 << 20);
    std::vector<Range> ranges;
    for (const Annotation& annotation : recording.info.annotations) {
        const Range range = annotation.samples.within(analysis.range);
        if (range.empty())
            continue;
        budgetSamples -= range.size();
        ranges.push_back(budgetSamples >= 0 ? range : Range{});
        analysis.annotations.push_back(
            {{source.timeOf(range), annotation.band.value_or(source.wholeBand())}, annotation.label});
    }
    const auto measure = [&](Index index) {
        Burst& box = analysis.annotations[index].box;
        if (!ranges[index].empty())
            box = measureBox(source, ranges[index], box.band, analysis.floor, progress);
        return true;
    };
    forEachInOrder(
        std::ssize(ranges), threadCount(analysis.settings.threads, 8), progress, [&] { return measure; },
        [](bool) {});
}

void readSpectrum(Analysis& analysis, const std::optional<IdleFloor>& burstFloor)
{
    const Spectrum& spectrum = analysis.spectrum;
    analysis.noiseDensity = noiseDensity(spectrum);
    // Wide or splattering bursts lift the average spectrum's floor; the time between them shows the true one.
    if (!analysis.bursts.empty() && burstFloor && burstFloor->noiseDensity < 0.95 * analysis.noiseDensity)
        analysis.noiseDensity = burstFloor->noiseDensity;
    analysis.peak = highestPeak(spectrum, analysis.band);
    analysis.peaks = findPeaks(spectrum, analysis.band, listedPeaks);
    analysis.occupiedBand = occupiedBand(spectrum, analysis.band);
    if (analysis.settings.channel)
        analysis.adjacent = adjacentChannelRatios(
            spectrum, analysis.band, analysis.settings.channelSpacingHz.value_or(analysis.band.widthHz()));
}

void warnOfFaults(Analysis& analysis, const RecordingInfo& info)
{
    const auto percentOf = [&](Index count) {
        return formatNumber(100 * toDouble(count) / toDouble(analysis.range.size()), 3);
    };
    const auto [clipped, nonFinite] = analysis.faults;
    if (clipped > 0)
        analysis.warnings.push_back(clippingNotice(clipped, analysis.range.size()));
    if (nonFinite > 0)
        analysis.warnings.push_back({NoticeCode::NonFinite, {std::to_string(nonFinite)}});
    if (nonFinite > 16 && nonFinite > analysis.range.size() / 20)
        analysis.warnings.push_back(
            {NoticeCode::ImplausibleSamples, {percentOf(nonFinite), info.format->name()}});
    constexpr double leastRbwsPerChannel = 30;
    if (analysis.settings.channel && analysis.band.widthHz() < leastRbwsPerChannel * analysis.spectrum.rbwHz)
        analysis.warnings.push_back(
            {NoticeCode::CoarseResolution, {formatQuantity(analysis.spectrum.rbwHz, Unit::Hertz, 3)}});
    if (analysis.spectrum.windowLength < analysis.spectrum.size())
        analysis.warnings.push_back(
            {NoticeCode::ShorterThanFft,
             {std::to_string(analysis.range.size()), std::to_string(analysis.spectrum.size())}});
}

/// A receiver's filter can leave nothing beside its passband but the rounding of the samples. The noise in
/// the passband then looks like a wide signal, far above a floor that is not the receiver's.
bool floorIsOnlyRounding(const Analysis& analysis, const RecordingInfo& info)
{
    const double step = std::ldexp(2 * info.scale, -info.format->bits);
    const double roundingDensity = step * step / 6 / analysis.spectrum.sampleRateHz;
    const auto occupied = occupiedBand(analysis.spectrum, analysis.spectrum.wholeBand());
    return info.format->kind != NumberKind::Float && analysis.cinr.spectral.db.value_or(0) > 20 &&
           analysis.noiseDensity < 2 * roundingDensity && occupied &&
           occupied->widthHz() > analysis.spectrum.sampleRateHz / 4;
}

} // namespace

void AnalysisSettings::check() const
{
    welch.check();
    if (gapSeconds && !(*gapSeconds >= 0))
        throw Failure(NoticeCode::BadGap);
}

Range selectedRange(const SampleSource& source, const std::optional<TimeSpan>& selection, Notices& warnings)
{
    if (!selection)
        return source.wholeRange();
    const double lengthSeconds = source.timeOf(source.wholeRange()).durationSeconds();
    const Range range = source.rangeOf(*selection);
    if (range.empty())
        throw Failure(NoticeCode::EmptySelection, {formatQuantity(selection->startSeconds, Unit::Seconds, 7),
                                                   formatQuantity(lengthSeconds, Unit::Seconds, 7)});
    if (std::isfinite(selection->endSeconds) &&
        selection->endSeconds > lengthSeconds + 1 / source.sampleRateHz())
        warnings.push_back({NoticeCode::SelectionCut, {formatQuantity(lengthSeconds, Unit::Seconds, 7)}});
    return range;
}

WelchSettings welchFor(const AnalysisSettings& settings, Index sampleCount, double sampleRateHz)
{
    constexpr double binsPerChannel = 128;
    WelchSettings welch = settings.welch;
    if (!welch.fftSize && settings.channel) {
        const double wanted = std::min({binsPerChannel * sampleRateHz / settings.channel->widthHz(),
                                        toDouble(sampleCount) / 16, toDouble(WelchSettings::largestFft)});
        welch.fftSize = std::max(WelchPlan(welch, sampleCount).fftSize, powerOfTwoAtLeast(wanted));
    }
    return welch;
}

Notice clippingNotice(Index clippedSamples, Index samples)
{
    return {NoticeCode::Clipping,
            {std::to_string(clippedSamples),
             formatNumber(100 * toDouble(clippedSamples) / toDouble(samples), 3)}};
}

void takePower(const PowerSums& sums, const PowerHistogram& histogram, Analysis& analysis)
{
    analysis.power = sums;
    analysis.ccdf = powerCcdf(histogram, sums.meanPower());
    analysis.rayleigh = rayleighPlot(histogram, sums.meanPower());
}

void conclude(Analysis& analysis, const RecordingInfo& info, const std::optional<IdleFloor>& burstFloor,
              bool isFiltered)
{
    warnOfFaults(analysis, info);
    readSpectrum(analysis, burstFloor);
    analysis.cinr =
        estimateCinr(analysis.spectrum, analysis.power, analysis.bursts,
                     isFiltered ? analysis.settings.channel : std::nullopt, analysis.span.durationSeconds());
    if (floorIsOnlyRounding(analysis, info))
        analysis.warnings.push_back({NoticeCode::RoundingFloor});
}

Analysis analyze(const Recording& recording, const AnalysisSettings& settings, const Progress& progress,
                 const AnalysisExtras& extras)
{
    settings.check();
    const SampleSource& source = *recording.samples;
    const Channel channel(source, settings.channel);
    Analysis analysis{.settings = settings, .band = channel.band(), .warnings = recording.info.warnings};
    analysis.range = selectedRange(source, settings.selection, analysis.warnings);
    analysis.span = source.timeOf(analysis.range);
    analysis.floor = estimateIdleFloor(source, analysis.range, source.wholeBand());

    const bool isWholeBand = !channel.isFiltered();
    const double scanShare = isWholeBand ? 0.85 : 0.3;
    const ScanRequest request{analysis.range,
                              isWholeBand ? historyCells : 0,
                              welchFor(settings, analysis.range.size(), source.sampleRateHz()),
                              extras.wantsOverview,
                              isWholeBand ? analysis.floor : std::nullopt,
                              settings.threads,
                              extras.preview};
    Scan scan = scanRange(source, request, progress.step(0, scanShare));
    analysis.faults = scan.faults;
    analysis.spectrum = std::move(scan.spectrum);
    analysis.overview = std::move(scan.overview);

    std::optional<IdleFloor> burstFloor = analysis.floor;
    if (isWholeBand) {
        takePowerFrom(scan, analysis);
        const BurstSearch search{analysis.range, scan.activity, settings.gapSeconds, 0, settings.threads};
        if (burstFloor)
            analysis.bursts =
                searchBursts(source, *burstFloor, search, analysis.warnings, progress.step(scanShare, 0.98));
    } else {
        burstFloor = measureChannel(source, channel, analysis, progress.step(scanShare, 0.98));
    }
    if (analysis.faults.nonFinite > 0)
        dropClicksOfBadSamples(source, analysis.bursts);
    measureAnnotations(recording, analysis, progress.step(0.98, 1));
    conclude(analysis, recording.info, burstFloor, !isWholeBand);
    for (const Gap& gap : recording.info.gaps)
        analysis.gaps.push_back(source.timeOf({gap.position, gap.position}));
    return analysis;
}

} // namespace fadescope

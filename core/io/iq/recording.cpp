#include "core/io/iq/recording.h"

#include "core/base/memory_source.h"
#include "core/io/iq/adjusted_source.h"
#include "core/io/iq/file_source.h"
#include "core/io/iq/format_guess.h"
#include "core/io/iq/readers.h"
#include "core/sim/demos.h"

namespace fadescope {
namespace {

constexpr std::string_view demoPrefix = "demo:";

double checkedRate(double sampleRateHz, const std::string& name)
{
    if (!(sampleRateHz >= 1e-3 && sampleRateHz <= 1e12))
        throw Failure(NoticeCode::BadRate, {name, formatNumber(sampleRateHz)});
    return sampleRateHz;
}

Recording openDemo(const std::string& name, const SourceOverrides& overrides)
{
    const std::string demoName = name.substr(demoPrefix.size());
    const auto maker = demoName.empty() ? sim::demos.front().value : valueIn(sim::demos, demoName);
    if (!maker)
        throw Failure(NoticeCode::UnknownDemo, {demoName, namesIn(sim::demos) + ", radio"});
    sim::DemoSignal demo = (*maker)();
    const double rateHz = checkedRate(overrides.sampleRateHz.value_or(demo.sampleRateHz), name);
    return {name,
            {"demo", SampleFormat{}, rateHz, overrides.centerHz.value_or(demo.centerHz)},
            std::make_shared<MemorySource>(std::move(demo.samples), rateHz)};
}

/// A stereo file with the same signal on both sides is audio. Silence says nothing either way.
bool channelsAreEqual(const SampleSource& source)
{
    constexpr Index places = 16;
    std::vector<Sample> samples(std::min<Index>(1024, source.sampleCount()));
    bool varies = false;
    for (Index place = 0; place < places; ++place) {
        source.read((source.sampleCount() - std::ssize(samples)) * place / (places - 1), samples);
        if (std::ranges::any_of(samples, [](Sample sample) { return sample.real() != sample.imag(); }))
            return false;
        varies = varies || std::ranges::count(samples, samples.front()) < std::ssize(samples);
    }
    return varies;
}

/// For a recording that has captures.
const TunedStretch& captureAt(const RecordingInfo& info, Index position)
{
    return *std::prev(std::upper_bound(
        info.captures.begin() + 1, info.captures.end(), position,
        [](Index sought, const TunedStretch& capture) { return sought < capture.position; }));
}

/// Turns bands into offsets from the file's own centre, and drops annotations that lie outside the samples.
void placeAnnotations(RecordingInfo& info, const SampleSource& samples)
{
    for (Annotation& annotation : info.annotations) {
        annotation.samples = annotation.samples.within(samples.wholeRange());
        const auto centerHz = info.centerHzAt(annotation.samples.begin);
        // Some writers give offsets even where the centre is known.
        if (annotation.band && centerHz &&
            annotation.band->shifted(-*centerHz).overlapHz(samples.wholeBand()) >= 0)
            annotation.band = annotation.band->shifted(-*centerHz);
    }
    const auto outside = std::erase_if(info.annotations, [&](const Annotation& annotation) {
        return annotation.samples.empty() ||
               (annotation.band && annotation.band->overlapHz(samples.wholeBand()) < 0);
    });
    if (outside > 0)
        info.warnings.push_back({NoticeCode::AnnotationsSkipped, {std::to_string(outside)}});
    std::ranges::stable_sort(info.annotations, {},
                             [](const Annotation& annotation) { return annotation.samples.begin; });
}

void applyOptions(RecordingInfo& info, const SampleOptions& options, const std::string& name)
{
    const SampleFormat format = info.format.value();
    if (options.headerBytes > 0) {
        if (options.headerBytes >= info.extents.front().size())
            throw Failure(NoticeCode::HeaderTruncated, {name});
        info.extents.front().begin += options.headerBytes;
    }
    if (const auto bits = options.converterBits) {
        if (format.kind != NumberKind::Signed || *bits > format.bits)
            throw Failure(NoticeCode::BitsDoNotFit, {name, std::to_string(*bits), format.name()});
        info.scale = std::ldexp(1.0, format.bits - *bits);
    }
    if (options.isPlanar && !format.isReal && info.extents.size() == 1 && info.layout.planeBytes == 0) {
        Range& extent = info.extents.front();
        info.layout.planeBytes = extent.size() / format.bytesPerSample() * format.bytesPerValue();
        extent.end = extent.begin + info.layout.planeBytes;
    }
    info.layout.swapsIq = info.layout.swapsIq != options.swapsIq && !format.isReal && !info.isPolar;
}

/// Two real channels that are said to be complex are its I and its Q.
void overrideFormat(RecordingInfo& info, SampleFormat format)
{
    if (info.format && info.format->isReal && !format.isReal && info.layout.channels % 2 == 0) {
        info.layout = {info.layout.channels / 2, info.layout.channel / 2};
        std::erase_if(info.warnings, [&](const Notice& warning) {
            return warning.code == NoticeCode::SeveralStreams && info.layout.channels == 1;
        });
    }
    info.format = format;
}

} // namespace

std::optional<double> RecordingInfo::centerHzAt(Index position) const
{
    return captures.empty() || !captureAt(*this, position).centerHz ? centerHz
                                                                    : captureAt(*this, position).centerHz;
}

Recording openDescribed(const std::string& name, RecordingInfo info, const SourceOverrides& overrides)
{
    if (overrides.format)
        overrideFormat(info, *overrides.format);
    info.sampleRateHz = overrides.sampleRateHz ? overrides.sampleRateHz : info.sampleRateHz;
    if (!info.format) {
        const ByteExcerpt excerpt = excerptOf(info);
        if (looksLikeText(excerpt.bytes))
            throw Failure(NoticeCode::TextIsNoIq, {name});
        const auto likeliest = likeliestFormat(excerpt);
        throw Failure(likeliest ? NoticeCode::UnknownFormatLike : NoticeCode::UnknownFormat,
                      {name, likeliest.value_or(SampleFormat{}).name()});
    }
    if (!info.sampleRateHz)
        throw Failure(NoticeCode::UnknownRate, {name});
    applyOptions(info, overrides.samples, name);

    std::shared_ptr<const SampleSource> samples = std::make_shared<FileSource>(
        info.data.value(), info.extents, *info.format, info.layout, checkedRate(*info.sampleRateHz, name));
    if (samples->sampleCount() == 0)
        throw Failure(NoticeCode::NoWholeSample, {name, info.format->name()});
    if (const Index spareBytes = info.extents.back().size() % info.layout.frameBytes(*info.format);
        spareBytes > 0)
        info.warnings.push_back({NoticeCode::PartialSample, {std::to_string(spareBytes)}});
    if (info.container == "wav" && channelsAreEqual(*samples))
        info.warnings.push_back({NoticeCode::EqualChannels});
    if (info.format->isReal)
        info.warnings.push_back({NoticeCode::RealSamples});
    if (const Adjustment adjustment{info.format->isReal, info.isPolar, toFloat(info.scale),
                                    overrides.samples.removesDc};
        adjustment != Adjustment{})
        samples = std::make_shared<AdjustedSource>(samples, adjustment);
    placeAnnotations(info, *samples);
    if (overrides.centerHz) {
        for (TunedStretch& capture : info.captures)
            capture.centerHz = *overrides.centerHz + capture.centerHz.value_or(0) - info.centerHz.value_or(0);
        info.centerHz = overrides.centerHz;
    }
    return tunedFor({name, std::move(info), samples}, std::nullopt);
}

Recording openRecording(const std::string& name, const SourceOverrides& overrides, const Progress& progress)
{
    return name.starts_with(demoPrefix)
               ? openDemo(name, overrides)
               : openDescribed(name, describeFile(name, overrides, progress), overrides);
}

Recording tunedFor(Recording recording, const std::optional<TimeSpan>& selection)
{
    RecordingInfo& info = recording.info;
    if (info.captures.empty())
        return recording;
    const Range range = selection ? recording.samples->rangeOf(*selection) : recording.samples->wholeRange();
    const TunedStretch& first = captureAt(info, range.begin);
    info.centerHz = info.centerHzAt(range.begin);
    std::erase_if(info.warnings, [](const Notice& warning) { return warning.code == NoticeCode::Retuned; });
    if (const Index retunes = &captureAt(info, range.end - 1) - &first; retunes > 0)
        info.warnings.push_back(
            {NoticeCode::Retuned,
             {std::to_string(retunes),
              formatQuantity(toDouble((&first)[1].position) / recording.samples->sampleRateHz(),
                             Unit::Seconds, 9)}});
    return recording;
}

SampleFormat exactFormatOf(const Recording& recording)
{
    const auto* const stored = dynamic_cast<const StoredSource*>(recording.samples.get());
    return stored != nullptr ? stored->format() : SampleFormat{};
}

} // namespace fadescope

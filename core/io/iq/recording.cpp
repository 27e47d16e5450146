#include "core/io/iq/recording.h"

#include "core/base/memory_source.h"
#include "core/io/iq/file_source.h"
#include "core/io/iq/readers.h"
#include "core/sim/demos.h"

namespace fadescope {
namespace {

struct Reader {
    bool (*recognises)(const Path&, std::string_view head);
    RecordingInfo (*describe)(const Path&, const SourceOverrides&);
};

constexpr std::array<Reader, 2> readers{{{isSigmf, describeSigmf}, {isWav, describeWav}}};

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

/// Turns bands into offsets from the file's own centre, and drops annotations that lie outside the samples.
void placeAnnotations(RecordingInfo& info, const SampleSource& samples)
{
    for (Annotation& annotation : info.annotations) {
        annotation.samples = annotation.samples.within(samples.wholeRange());
        // Some writers give offsets even where the centre is known.
        if (annotation.band && info.centerHz &&
            annotation.band->shifted(-*info.centerHz).overlapHz(samples.wholeBand()) >= 0)
            annotation.band = annotation.band->shifted(-*info.centerHz);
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

} // namespace

std::string extensionOf(const Path& path)
{
    return toLowerAscii(path.extension().string());
}

RecordingInfo describeFile(const Path& path, const SourceOverrides& overrides)
{
    // A SigMF pair also goes by its name without an extension.
    std::error_code ignored;
    const Path metaPath = path.string() + ".sigmf-meta";
    if (!std::filesystem::exists(path, ignored) && std::filesystem::exists(metaPath, ignored))
        return describeSigmf(metaPath, overrides);

    const std::string head = InputFile(path).bytesAt(0, 512);
    for (const Reader& reader : readers)
        if (reader.recognises(path, head))
            return reader.describe(path, overrides);
    return describeRaw(path, overrides);
}

Recording openRecording(const std::string& name, const SourceOverrides& overrides)
{
    if (name.starts_with(demoPrefix))
        return openDemo(name, overrides);
    RecordingInfo info = describeFile(name, overrides);
    info.format = overrides.format ? overrides.format : info.format;
    info.sampleRateHz = overrides.sampleRateHz ? overrides.sampleRateHz : info.sampleRateHz;
    if (!info.format)
        throw Failure(NoticeCode::UnknownFormat, {name});
    if (!info.sampleRateHz)
        throw Failure(NoticeCode::UnknownRate, {name});

    const auto samples = std::make_shared<FileSource>(info.files.back(), info.extents, *info.format,
                                                      checkedRate(*info.sampleRateHz, name));
    if (samples->sampleCount() == 0)
        throw Failure(NoticeCode::NoWholeSample, {name, info.format->name()});
    if (const Index spareBytes = info.extents.back().size() % info.format->bytesPerSample(); spareBytes > 0)
        info.warnings.push_back({NoticeCode::PartialSample, {std::to_string(spareBytes)}});
    if (info.container == "wav" && channelsAreEqual(*samples))
        info.warnings.push_back({NoticeCode::EqualChannels});
    placeAnnotations(info, *samples);
    info.centerHz = overrides.centerHz ? overrides.centerHz : info.centerHz;
    return {name, std::move(info), samples};
}

} // namespace fadescope

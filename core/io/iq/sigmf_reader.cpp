#include "core/base/units.h"
#include "core/io/iq/readers.h"
#include "core/io/truth_json.h"

#include <utility>

namespace fadescope {
namespace {

using nlohmann::json;

constexpr std::size_t mostAnnotations = 500'000;
constexpr Index toTheEnd = Index{1} << 60;

/// The other file of a pair, which a disk that ignores letter case may have named in capitals.
std::optional<InputFile> partnerOf(const Probe& probe, std::string extension)
{
    Path path = probe.file.path();
    if (auto lower = probe.beside(path.replace_extension(extension)))
        return lower;
    std::ranges::transform(extension, extension.begin(),
                           [](char letter) { return static_cast<char>(std::toupper(letter)); });
    return probe.beside(path.replace_extension(extension));
}

std::optional<GeoPoint> placeIn(const json& object)
{
    const json& point = memberOf(memberOf(object, "core:geolocation"), "coordinates");
    if (!point.is_array() || point.size() < 2 || !std::ranges::all_of(point, &json::is_number) ||
        std::abs(point[0].get<double>()) > 180 || std::abs(point[1].get<double>()) > 90)
        return std::nullopt;
    return GeoPoint{point[1], point[0],
                    point.size() > 2 ? std::optional(point[2].get<double>()) : std::nullopt};
}

std::optional<Annotation> annotationFrom(const json& item)
{
    const double first = numberOf(item, "core:sample_start").value_or(-1);
    const double count = numberOf(item, "core:sample_count").value_or(toDouble(toTheEnd));
    if (first < 0 || count < 0 || std::max(first, count) > toDouble(toTheEnd))
        return std::nullopt;
    Annotation annotation{{Index(first), Index(first) + Index(count)}};
    const auto lowHz = numberOf(item, "core:freq_lower_edge");
    const auto highHz = numberOf(item, "core:freq_upper_edge");
    if (lowHz && highHz)
        annotation.band = {std::min(*lowHz, *highHz), std::max(*lowHz, *highHz)};
    for (const char* const key : {"core:label", "core:comment", "core:description"})
        if (annotation.label.empty())
            annotation.label = textOf(item, key);
    return annotation;
}

InputFile dataFileOf(const Probe& probe, const Path& metaPath, const json& global)
{
    const std::string dataset = textOf(global, "core:dataset");
    if (!isPlainName(dataset))
        throw Failure(NoticeCode::DatasetOutsideFolder, {metaPath.string(), dataset});
    const Path dataPath =
        dataset.empty() ? Path(metaPath).replace_extension(".sigmf-data") : metaPath.parent_path() / dataset;
    if (const auto data = dataset.empty() ? partnerOf(probe, ".sigmf-data") : probe.beside(dataPath))
        return *data;
    if (memberOf(global, "core:metadata_only") == true)
        throw Failure(NoticeCode::MetadataOnly, {metaPath.string()});
    throw Failure(NoticeCode::DataFileMissing, {metaPath.string(), dataPath.string()});
}

SampleFormat formatOf(const JsonFile& meta, const Path& metaPath, const json& global)
{
    const std::string datatype = textOf(global, "core:datatype");
    if (datatype.empty())
        meta.reject("core:datatype");
    const auto format = sampleFormatNamed(datatype);
    if (!format)
        throw Failure(NoticeCode::UnsupportedEncoding, {metaPath.string(), datatype});
    return *format;
}

struct CaptureTuning {
    std::optional<double> centerHz;
    std::optional<double> gainDb;
    std::string antenna;

    bool differsFrom(const CaptureTuning& next) const
    {
        return (centerHz && centerHz != next.centerHz) || gainDb != next.gainDb || antenna != next.antenna;
    }
};

/// Finds the samples between the captures' headers, and the retunes and gaps.
void readCaptures(const JsonFile& meta, Index firstIndex, Index dataBytes, RecordingInfo& info)
{
    const json& listed = memberOf(meta.root(), "captures");
    std::vector<const json*> captures;
    for (const json& capture : listed)
        captures.push_back(&capture);
    const auto startOf = [&](const json* capture) {
        return std::max<Index>(0, meta.count(*capture, "core:sample_start") - firstIndex);
    };
    std::ranges::stable_sort(captures, {}, startOf);

    const Range file{0, dataBytes};
    info.extents = {file};
    Index headerBytes = 0;
    Index allMissing = 0;
    bool isTriggered = false;
    std::optional<Index> globalOffset;
    std::optional<CaptureTuning> tuning;
    for (const json* const capture : captures) {
        const Index position =
            std::min(startOf(capture), dataBytes + 1) * info.layout.frameBytes(*info.format) + headerBytes;
        if (position > dataBytes)
            info.warnings.push_back(
                {NoticeCode::DataTruncated, {std::to_string(dataBytes), std::to_string(position)}});
        if (position >= dataBytes)
            break;
        if (const Index header = meta.count(*capture, "core:header_bytes"); header > 0) {
            info.extents.back().end = position;
            info.extents.push_back(Range{position + header, dataBytes}.within(file));
            headerBytes += header;
        }
        const auto frequencyHz = meta.number(*capture, "core:frequency");
        info.centerHz = info.centerHz ? info.centerHz : frequencyHz;
        const CaptureTuning next{frequencyHz || !tuning ? frequencyHz : tuning->centerHz,
                                 numberOf(*capture, "fadescope:gain_db"),
                                 textOf(*capture, "fadescope:antenna")};
        const bool isRetuned = tuning && tuning->differsFrom(next);
        if (isRetuned || !tuning)
            info.captures.push_back({tuning ? startOf(capture) : 0, next.centerHz});
        info.place = info.place ? info.place : placeIn(*capture);
        tuning = next;
        if (meta.number(*capture, "core:global_index")) {
            const Index offset = meta.count(*capture, "core:global_index") - startOf(capture);
            const Index missing = offset - std::exchange(globalOffset, offset).value_or(offset);
            if (missing > 0) {
                if (missing > toTheEnd - allMissing)
                    meta.reject("core:global_index");
                allMissing += missing;
                const Index skipped = std::min(missing, meta.count(*capture, "fadescope:skipped_samples"));
                info.gaps.push_back({startOf(capture), missing - skipped, skipped});
                isTriggered = isTriggered || (skipped > 0 && !isRetuned);
                info.losses += {missing - skipped, missing > skipped ? 1 : 0};
            }
        }
        if (startOf(capture) == 0)
            info.startTime = textOf(*capture, "core:datetime");
    }
    if (info.captures.size() < 2)
        info.captures.clear();
    if (info.losses.samples > 0)
        info.warnings.push_back({NoticeCode::DroppedSamples, {std::to_string(info.losses.samples)}});
    if (isTriggered)
        info.warnings.push_back({NoticeCode::TriggeredRecording});
}

} // namespace

bool isSigmf(const Probe& probe)
{
    const std::string extension = extensionOf(probe.file.path());
    if (extension == ".sigmf-data")
        return partnerOf(probe, ".sigmf-meta").has_value();
    return extension == ".sigmf-meta" ||
           (probe.head.starts_with('{') && probe.head.find("\"core:") != std::string::npos);
}

RecordingInfo describeSigmf(const Probe& probe)
{
    const InputFile metaFile = extensionOf(probe.file.path()) == ".sigmf-data"
                                   ? partnerOf(probe, ".sigmf-meta").value()
                                   : probe.file;
    const Path& metaPath = metaFile.path();
    const SourceOverrides& overrides = probe.overrides;
    RecordingInfo info{"sigmf"};
    Index skipped = 0;
    const JsonFile meta(metaFile, "annotations", [&](const json& item) {
        auto annotation = annotationFrom(item);
        if (annotation && info.annotations.size() < mostAnnotations)
            info.annotations.push_back(std::move(*annotation));
        else
            ++skipped;
    });
    const json& global = memberOf(meta.root(), "global");
    if (!global.is_object())
        meta.reject("global");

    info.data = dataFileOf(probe, metaPath, global);
    info.files = {metaPath, info.data->path()};
    const bool namesItsType = sampleFormatNamed(textOf(global, "core:datatype")).has_value();
    info.format = overrides.format && !namesItsType ? *overrides.format : formatOf(meta, metaPath, global);
    takeChannels(probe, std::max<Index>(1, meta.count(global, "core:num_channels")), info);
    info.place = placeIn(global);
    info.sampleRateHz =
        overrides.sampleRateHz ? overrides.sampleRateHz : meta.number(global, "core:sample_rate");
    info.fullScaleDbm = meta.number(global, "fadescope:full_scale_dbm");
    info.truth = truthFrom(memberOf(global, truthKey));
    // In a split recording, positions count from the start of its first file.
    const Index firstIndex = meta.count(global, "core:offset");
    const Index dataBytes = info.data->size() - meta.count(global, "core:trailing_bytes");
    readCaptures(meta, firstIndex, std::max<Index>(dataBytes, 0), info);
    for (Annotation& annotation : info.annotations)
        annotation.samples = annotation.samples.shifted(-firstIndex);
    if (skipped > 0)
        info.warnings.push_back({NoticeCode::AnnotationsSkipped, {std::to_string(skipped)}});
    return info;
}

} // namespace fadescope

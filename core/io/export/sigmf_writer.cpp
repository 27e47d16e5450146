#include "core/io/export/sigmf_writer.h"

#include "core/io/iq/readers.h"
#include "core/io/iq/sample_codec.h"
#include "core/io/json_file.h"
#include "core/io/output_file.h"
#include "core/io/wall_time.h"

#include <set>

namespace fadescope {
namespace {

using nlohmann::ordered_json;

/// One for the start of `range`, and one after each gap and at each retune in it.
ordered_json capturesOf(const Recording& recording, Range range)
{
    const RecordingInfo& info = recording.info;
    std::set<Index> starts{range.begin};
    for (const Gap& gap : info.gaps)
        starts.insert(std::max(range.begin, gap.position));
    for (const TunedStretch& capture : info.captures)
        starts.insert(std::max(range.begin, capture.position));
    starts.erase(starts.lower_bound(range.end), starts.end());

    ordered_json captures = ordered_json::array();
    // SigMF's times are UTC, which a time with no zone does not give.
    constexpr std::size_t dateLetters = 10;
    const auto start = info.startTime.find_first_of("Z+-", dateLetters) != std::string::npos
                           ? wallTimeFrom(info.startTime)
                           : std::nullopt;
    auto gap = info.gaps.begin();
    Index missing = 0;
    for (const Index position : starts) {
        Index skipped = 0;
        for (; gap != info.gaps.end() && gap->position <= position; ++gap) {
            missing += gap->lostSamples + gap->skippedSamples;
            skipped += gap->skippedSamples;
        }
        ordered_json& capture =
            captures.emplace_back(ordered_json{{"core:sample_start", position - range.begin}});
        if (!info.gaps.empty())
            capture["core:global_index"] = position + missing;
        if (const auto centerHz = info.centerHzAt(position))
            capture["core:frequency"] = *centerHz;
        if (start)
            capture["core:datetime"] =
                isoTextOf(later(*start, toDouble(position + missing) / recording.samples->sampleRateHz()));
        if (skipped > 0 && position > range.begin)
            capture["fadescope:skipped_samples"] = skipped;
    }
    return captures;
}

ordered_json globalOf(const Recording& recording, SampleFormat format, const Calibration& calibration)
{
    ordered_json global = sigmfGlobal(format, recording.samples->sampleRateHz(), calibration.fullScaleDbm);
    if (const std::optional<GeoPoint>& place = recording.info.place) {
        global["core:geolocation"] = {{"type", "Point"},
                                      {"coordinates", {place->longitudeDegrees, place->latitudeDegrees}}};
        if (place->altitudeMeters)
            global["core:geolocation"]["coordinates"].push_back(*place->altitudeMeters);
    }
    return global;
}

std::string labelOf(const Burst& burst, const Calibration& calibration)
{
    const auto cinrDb = burst.cinrDb();
    return "burst, RSSI " + formatFixed(calibration.level(burst.power).value_or(0), 1) + ' ' +
           calibration.unit() + (cinrDb ? ", CINR " + formatFixed(*cinrDb, 1) + " dB" : "");
}

void writeAnnotations(OutputFile& meta, std::vector<Annotation> annotations, Range range,
                      const RecordingInfo& info)
{
    std::ranges::stable_sort(annotations, {},
                             [](const Annotation& annotation) { return annotation.samples.begin; });
    std::string_view separator = "\n    ";
    for (const Annotation& annotation : annotations) {
        const Range part = annotation.samples.within(range).shifted(-range.begin);
        if (part.empty())
            continue;
        ordered_json item{{"core:sample_start", part.begin}, {"core:sample_count", part.size()}};
        if (annotation.band) {
            const double centerHz = info.centerHzAt(annotation.samples.begin).value_or(0);
            item["core:freq_lower_edge"] = std::round(10 * (centerHz + annotation.band->lowHz)) / 10;
            item["core:freq_upper_edge"] = std::round(10 * (centerHz + annotation.band->highHz)) / 10;
        }
        if (!annotation.label.empty())
            item["core:label"] = annotation.label;
        meta.write(std::exchange(separator, ",\n    "));
        meta.write(toJsonText(item));
    }
}

} // namespace

ordered_json sigmfGlobal(SampleFormat format, double sampleRateHz, std::optional<double> fullScaleDbm)
{
    // The version of the keys that start with "fadescope:".
    constexpr const char* extensionVersion = "1.2.0";
    ordered_json global{{"core:datatype", format.name()},
                        {"core:version", "1.2.0"},
                        {"core:sample_rate", sampleRateHz},
                        {"core:recorder", "Fadescope " FADESCOPE_VERSION}};
    global["core:extensions"].push_back(
        {{"name", "fadescope"}, {"version", extensionVersion}, {"optional", true}});
    if (fullScaleDbm)
        global["fadescope:full_scale_dbm"] = *fullScaleDbm;
    return global;
}

Path sigmfMetaPath(const Path& path)
{
    return extensionOf(path).starts_with(".sigmf") ? Path(path).replace_extension(".sigmf-meta")
                                                   : Path(path.string() + ".sigmf-meta");
}

Path sigmfDataPath(const Path& path)
{
    return sigmfMetaPath(path).replace_extension(".sigmf-data");
}

void saveAsSigmf(const Path& path, const Recording& recording, Range range, std::span<const Burst> bursts,
                 const Calibration& calibration, const Progress& progress)
{
    const Path metaPath = sigmfMetaPath(path);
    const Path dataPath = sigmfDataPath(path);
    refuseToOverwrite(metaPath, recording.info.files);
    refuseToOverwrite(dataPath, recording.info.files);
    const SampleFormat format = formatForSaving(exactFormatOf(recording));

    std::vector<Annotation> annotations = recording.info.annotations;
    for (const Burst& burst : bursts)
        annotations.push_back(
            {recording.samples->rangeOf(burst.span), burst.band, labelOf(burst, calibration)});
    OutputFile meta(metaPath);
    meta.write("{\n  \"global\": " + toJsonText(globalOf(recording, format, calibration)) +
               ",\n  \"captures\": " + toJsonText(capturesOf(recording, range)) + ",\n  \"annotations\": [");
    writeAnnotations(meta, std::move(annotations), range, recording.info);
    meta.write("\n  ]\n}\n");

    OutputFile data(dataPath);
    std::vector<Sample> block(1 << 16);
    for (Index first = range.begin; first < range.end; first += std::ssize(block)) {
        progress.throwIfCancelled();
        progress.report(toDouble(first - range.begin) / toDouble(range.size()));
        const auto samples = std::span(block).first(std::min(std::ssize(block), range.end - first));
        recording.samples->read(first, samples);
        data.write(encodeSamples(samples, format));
    }
    data.commit();
    meta.commit();
}

} // namespace fadescope

#include "core/io/export/sigmf_writer.h"

#include "core/io/iq/readers.h"
#include "core/io/iq/sample_codec.h"
#include "core/io/json_file.h"
#include "core/io/output_file.h"

#include <QDateTime>

namespace fadescope {
namespace {

using nlohmann::ordered_json;

/// The version of the keys that start with "fadescope:".
constexpr const char* extensionVersion = "1.0.0";

ordered_json globalOf(const Recording& recording, SampleFormat format, const Calibration& calibration)
{
    ordered_json global{{"core:datatype", format.name()},
                        {"core:version", "1.2.0"},
                        {"core:sample_rate", recording.samples->sampleRateHz()},
                        {"core:recorder", "Fadescope " FADESCOPE_VERSION}};
    global["core:extensions"].push_back(
        {{"name", "fadescope"}, {"version", extensionVersion}, {"optional", true}});
    if (calibration.fullScaleDbm)
        global["fadescope:full_scale_dbm"] = *calibration.fullScaleDbm;
    return global;
}

ordered_json captureOf(const Recording& recording, Range range)
{
    ordered_json capture{{"core:sample_start", 0}};
    if (recording.info.centerHz)
        capture["core:frequency"] = *recording.info.centerHz;
    const QDateTime start =
        QDateTime::fromString(QString::fromStdString(recording.info.startTime), Qt::ISODateWithMs);
    if (start.isValid()) {
        const qint64 laterMs = std::llround(1000 * recording.samples->timeOf(range).startSeconds);
        capture["core:datetime"] = start.addMSecs(laterMs).toUTC().toString(Qt::ISODateWithMs).toStdString();
    }
    return capture;
}

std::string labelOf(const Burst& burst, const Calibration& calibration)
{
    const auto cinrDb = burst.cinrDb();
    return "burst, RSSI " + formatFixed(calibration.level(burst.power).value_or(0), 1) + ' ' +
           calibration.unit() + (cinrDb ? ", CINR " + formatFixed(*cinrDb, 1) + " dB" : "");
}

void writeAnnotations(OutputFile& meta, std::vector<Annotation> annotations, Range range, double centerHz)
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
    const SampleFormat format = formatForSaving(*recording.info.format);

    std::vector<Annotation> annotations = recording.info.annotations;
    for (const Burst& burst : bursts)
        annotations.push_back(
            {recording.samples->rangeOf(burst.span), burst.band, labelOf(burst, calibration)});
    OutputFile meta(metaPath);
    meta.write("{\n  \"global\": " + toJsonText(globalOf(recording, format, calibration)) +
               ",\n  \"captures\": [" + toJsonText(captureOf(recording, range)) + "],\n  \"annotations\": [");
    writeAnnotations(meta, std::move(annotations), range, recording.info.centerHz.value_or(0));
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

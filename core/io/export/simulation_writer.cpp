#include "core/io/export/simulation_writer.h"

#include "core/io/export/sigmf_writer.h"
#include "core/io/iq/readers.h"
#include "core/io/iq/sample_codec.h"
#include "core/io/output_file.h"
#include "core/io/truth_json.h"
#include "core/sim/simulator.h"

namespace fadescope {
namespace {

std::optional<SampleFormat> rawFormatOf(const Path& path)
{
    const std::string extension = extensionOf(path);
    if (extension.starts_with(".sigmf"))
        return std::nullopt;
    if (extension == ".raw" || extension == ".bin" || extension == ".iq" || extension == ".dat")
        return SampleFormat{};
    const auto format = readFileName("x" + extension).format;
    if (extension == ".wav" || (format && formatForSaving(*format) != *format))
        throw Failure(NoticeCode::CannotWriteType, {path.string()});
    return format;
}

std::string metadataOf(const sim::Scenario& scenario, SampleFormat format, const sim::Truth& truth)
{
    nlohmann::ordered_json global = sigmfGlobal(format, scenario.sampleRateHz, scenario.fullScaleDbm());
    global["core:description"] = "A simulated channel";
    nlohmann::ordered_json& simulation = global[truthKey] = truthJson(truth);
    simulation["signal"] = nameIn(sim::signalNames, scenario.signal);
    simulation["seed"] = scenario.seed;
    simulation["level_dbfs"] = scenario.levelDbfs;
    if (scenario.shape)
        simulation["spectrum"] = nameIn(dopplerShapeNames, *scenario.shape);
    for (const sim::Tap& tap : scenario.profile.taps)
        simulation["taps"].push_back({{"delay_s", tap.delayNanoseconds * 1e-9}, {"power_db", tap.powerDb}});
    nlohmann::ordered_json capture{{"core:sample_start", 0}};
    if (scenario.statesFrequency)
        capture["core:frequency"] = scenario.knobs.frequencyHz;
    return toJsonText({{"global", global},
                       {"captures", nlohmann::ordered_json::array({capture})},
                       {"annotations", nlohmann::ordered_json::array()}},
                      2) +
           '\n';
}

} // namespace

std::vector<Path> simulationFiles(const Path& path)
{
    return rawFormatOf(path) ? std::vector{path} : std::vector{sigmfMetaPath(path), sigmfDataPath(path)};
}

SavedSimulation saveSimulation(const Path& path, const sim::Scenario& scenario, double seconds,
                               const Progress& progress)
{
    sim::Simulator simulator(scenario);
    const auto raw = rawFormatOf(path);
    const SampleFormat format =
        raw.value_or(scenario.adcBits.value_or(32) <= 16 ? shortFormat : SampleFormat{});
    SavedSimulation saved{simulationFiles(path), format.name()};
    const double count = std::max(1.0, std::round(seconds * scenario.sampleRateHz));
    refuseWithoutRoom(path, count * format.bytesPerSample());
    saved.samples = Index(std::min(count, 1e18));

    OutputFile data(saved.files.back());
    std::vector<Sample> block(1 << 15);
    const float rail = scenario.adcBits ? 1 - std::ldexp(1.0F, 1 - *scenario.adcBits) : 1;
    const bool canClip = scenario.adcBits || format.kind != NumberKind::Float;
    Index clipped = 0;
    for (Index first = 0; first < saved.samples; first += std::ssize(block)) {
        progress.throwIfCancelled();
        progress.report(toDouble(first) / count);
        const auto samples = std::span(block).first(std::min(std::ssize(block), saved.samples - first));
        simulator.fill(samples);
        if (canClip)
            clipped += std::ranges::count_if(samples, [rail](Sample sample) {
                return std::max(sample.real(), sample.imag()) >= rail ||
                       std::min(sample.real(), sample.imag()) <= -1;
            });
        data.write(encodeSamples(samples, format));
    }
    if (clipped > 0)
        saved.warnings.push_back({NoticeCode::SimulationClips, {std::to_string(clipped)}});
    saved.truth = scenario.truth();
    if (scenario.shadowingDb > 0)
        saved.truth.shadowingDb = simulator.shadowingDbSoFar();
    std::optional<OutputFile> meta;
    if (!raw)
        meta.emplace(saved.files.front()).write(metadataOf(scenario, format, saved.truth));
    data.commit();
    if (meta)
        meta->commit();
    return saved;
}

} // namespace fadescope

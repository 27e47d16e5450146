#include "core/engine/fading/simulation_request.h"

#include "core/base/memory_source.h"
#include "core/engine/fading/reference_waveform.h"
#include "core/engine/planning/calculators.h"
#include "core/engine/planning/parameters.h"
#include "core/io/logs/cells.h"
#include "core/io/logs/text_table.h"
#include "core/radio/path_loss.h"

#include <numbers>

namespace fadescope {
namespace {

constexpr double usualDopplerHz = 50;
constexpr double usualK = 4;
constexpr std::size_t mostTaps = 64;

std::vector<sim::Tap> tapsInList(const std::string& list)
{
    std::vector<sim::Tap> taps;
    const QString text = QString::fromStdString(list);
    for (const QString& item : text.split(text.contains(';') ? ';' : ',', Qt::SkipEmptyParts)) {
        const auto seconds = parseQuantity(item.section(':', 0, 0).toStdString(), Unit::Seconds);
        const auto powerDb = parseQuantity(item.section(':', 1).toStdString(), Unit::Decibels);
        if (!seconds || !powerDb)
            throw Failure(NoticeCode::BadTaps, {list});
        taps.push_back({*seconds * 1e9, *powerDb});
    }
    return taps;
}

/// The delay's unit is in its header, and else seconds.
std::vector<sim::Tap> tapsInTable(const Path& path)
{
    const TextTable table = TextTable::read(path);
    std::size_t delayColumn = 0;
    std::size_t powerColumn = 1;
    double nanosecondsPerUnit = 1e9;
    for (std::size_t column = 0; column < table.names().size(); ++column) {
        const std::vector<std::string> words = wordsOfName(table.names()[column]);
        const auto has = [&](const char* word) { return std::ranges::count(words, word) > 0; };
        powerColumn = has("power") || has("gain") ? column : powerColumn;
        if (!has("delay"))
            continue;
        delayColumn = column;
        nanosecondsPerUnit = has("ns")                             ? 1
                             : has("us") || has("µs") || has("μs") ? 1e3
                             : has("ms")                           ? 1e6
                                                                   : 1e9;
    }
    std::vector<sim::Tap> taps;
    table.forEachRow(
        [&](Index /*line*/, std::span<const std::string_view> cells) {
            const bool isWhole = cells.size() > std::max(delayColumn, powerColumn);
            const auto delay = isWhole ? numberInCell(cells[delayColumn]) : std::nullopt;
            const auto powerDb = isWhole ? numberInCell(cells[powerColumn]) : std::nullopt;
            if (!delay || !powerDb)
                throw Failure(NoticeCode::BadTaps, {path.string()});
            taps.push_back({*delay * nanosecondsPerUnit, *powerDb});
        },
        {}, mostTaps + 1);
    return taps;
}

sim::TapProfile profileNamed(const std::string& name, std::vector<Path>& inputs)
{
    if (const sim::TapProfile* const standard = sim::tapProfileNamed(name))
        return *standard;
    std::error_code error;
    const bool isFile = std::filesystem::exists(name, error);
    if (!isFile && name.find(':') == std::string::npos)
        throw Failure(NoticeCode::UnknownProfile, {name, namesIn(sim::tapProfiles())});
    if (isFile)
        inputs.emplace_back(name);
    sim::TapProfile own{{}, isFile ? tapsInTable(name) : tapsInList(name)};
    if (own.taps.empty() || own.taps.size() > mostTaps ||
        std::ranges::any_of(own.taps, [](const sim::Tap& tap) { return std::abs(tap.powerDb) > 200; }))
        throw Failure(NoticeCode::BadTaps, {name});
    return own;
}

void resolveSignal(const SimulationRequest& request, ResolvedSimulation& resolved)
{
    sim::Scenario& scenario = resolved.scenario;
    scenario.sampleRateHz = request.sampleRateHz.value_or(
        scenario.isCellular() ? sim::usualRateHzOf(scenario.standard()) : scenario.sampleRateHz);
    std::optional<double> frequencyHz = request.frequencyHz;
    if (!request.recording.empty()) {
        SourceOverrides overrides = request.recordingOverrides;
        overrides.sampleRateHz = request.sampleRateHz;
        const Recording recording = openRecording(request.recording, overrides);
        scenario.signal = sim::SignalKind::Recording;
        scenario.waveform = recording.samples;
        scenario.sampleRateHz = recording.samples->sampleRateHz();
        frequencyHz = frequencyHz || recording.info.centerHz <= 0 ? frequencyHz : recording.info.centerHz;
        std::ranges::copy(recording.info.files, std::back_inserter(resolved.inputs));
    } else if (scenario.signal == sim::SignalKind::Recording) {
        throw Failure(NoticeCode::NeedsInput);
    } else if (scenario.signal == sim::SignalKind::Sounding || !request.reference.empty()) {
        const std::string name = request.reference.empty() ? std::string(usualReference) : request.reference;
        scenario.signal = sim::SignalKind::Sounding;
        scenario.waveform = std::make_shared<MemorySource>(referenceWaveform(name, scenario.sampleRateHz),
                                                           scenario.sampleRateHz);
        if (isSequenceName(name))
            scenario.reference = name;
        else
            resolved.inputs.emplace_back(name);
    }
    // With no frequency, a Doppler shift stands for no speed in particular.
    scenario.statesFrequency = frequencyHz || request.speedMetersPerSecond || scenario.path;
    scenario.knobs.frequencyHz = frequencyHz.value_or(scenario.knobs.frequencyHz);
}

void resolveFading(const SimulationRequest& request, ResolvedSimulation& resolved)
{
    using enum sim::FadingKind;
    sim::Scenario& scenario = resolved.scenario;
    const bool hasTaps = !request.profile.empty();
    if (hasTaps)
        scenario.profile = profileNamed(request.profile, resolved.inputs);
    const bool isGivenMotion = request.dopplerHz || request.speedMetersPerSecond;
    const double k = request.k.value_or(request.fading == Rayleigh ? 0
                                        : hasTaps                  ? scenario.profile.taps.front().k
                                        : request.fading == Rice   ? usualK
                                                                   : 0);
    const bool moves = request.dopplerHz > 0 || request.speedMetersPerSecond > 0;
    scenario.fading = request.fading.value_or(k > 0                                             ? Rice
                                              : hasTaps || moves || request.k || scenario.shape ? Rayleigh
                                                                                                : None);
    if ((hasTaps && (scenario.fading == None || scenario.fading == TwoRay)) ||
        (request.k > 0 && scenario.fading != Rice))
        throw Failure(NoticeCode::FadingConflict, {nameIn(sim::fadingNames, scenario.fading)});
    scenario.knobs.k = k;
    scenario.directShare = request.directDegrees ? std::cos(*request.directDegrees * std::numbers::pi / 180)
                                                 : scenario.profile.directShare;

    const double tapDopplerHz =
        hasTaps ? std::ranges::max(scenario.profile.taps, {}, &sim::Tap::dopplerHz).dopplerHz : 0;
    scenario.usesTapDopplers = !isGivenMotion && tapDopplerHz > 0;
    const double dopplerHz =
        request.dopplerHz.value_or(scenario.usesTapDopplers ? tapDopplerHz : usualDopplerHz);
    scenario.knobs.speedMetersPerSecond =
        request.speedMetersPerSecond.value_or(dopplerHz * scenario.knobs.wavelengthMeters());
}

} // namespace

std::optional<std::vector<sim::SimulatedCell>> parseSimulatedCells(const std::string& list)
{
    constexpr std::size_t mostCells = 16;
    std::vector<sim::SimulatedCell> cells;
    const QString text = QString::fromStdString(list);
    for (const QString& item : text.split(text.contains(';') ? ';' : ',')) {
        const QStringList parts = item.split(':');
        bool isNumber = false;
        const int number = parts.front().toInt(&isNumber);
        const auto levelDb = parseQuantity(parts.value(1, "0").toStdString(), Unit::Decibels);
        const auto seconds = parseQuantity(parts.value(2, "0").toStdString(), Unit::Seconds);
        if (!isNumber || number < 0 || parts.size() > 3 || !levelDb || std::abs(*levelDb) > 100 || !seconds ||
            std::abs(*seconds) > 10 || cells.size() == mostCells)
            return std::nullopt;
        cells.push_back({number, *levelDb, *seconds});
    }
    return cells;
}

ResolvedSimulation resolveSimulation(const SimulationRequest& request)
{
    ResolvedSimulation resolved{request.scenario};
    resolveSignal(request, resolved);
    resolveFading(request, resolved);
    if (std::optional<radio::Plan>& path = resolved.scenario.path) {
        path->frequencyHz = resolved.scenario.knobs.frequencyHz;
        const radio::Uses uses = rowOf(path->model).uses(*path);
        path = completed(*path, uses);
        resolved.warnings = Calculators::rangeWarnings(*path, uses, Parameters::modelTitle(path->model));
    }
    resolved.scenario.check();
    return resolved;
}

} // namespace fadescope

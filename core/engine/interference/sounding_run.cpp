#include "core/engine/interference/sounding_run.h"

#include "core/base/parallel.h"
#include "core/base/physics.h"
#include "core/interference/messages.h"
#include "core/io/interference/sounding_files.h"

namespace fadescope::interference {
namespace {

constexpr int mostListeningThreads = 8;

/// For a recording that starts with the first slot, and may leave out what lies between the zones.
SlotReader slotReaderOf(const Recording& recording)
{
    return [&recording](Index first, std::span<Sample> out) {
        Range stretch = recording.samples->wholeRange();
        for (const Gap& gap : recording.info.gaps) {
            if (first < gap.position) {
                stretch.end = std::min(stretch.end, gap.position);
                break;
            }
            first -= gap.lostSamples + gap.skippedSamples;
            stretch.begin = gap.position;
        }
        return first >= stretch.begin && first + std::ssize(out) <= stretch.end &&
               recording.samples->read(first, out).nonFinite == 0;
    };
}

bool hasAny(const std::vector<BandReading>& readings)
{
    return !readings.empty();
}

void addListenerWarnings(Sounding& sounding, const std::string& name)
{
    const Index heard = std::ranges::count_if(sounding.readings, hasAny);
    if (heard == 0)
        throw Failure(NoticeCode::NobodyListened, {name});
    if (heard < std::ssize(sounding.readings))
        sounding.warnings.push_back(
            {NoticeCode::ListenersMissing,
             {std::to_string(std::ssize(sounding.readings) - heard),
              sounding.plan
                  .stations[std::ranges::find_if_not(sounding.readings, hasAny) - sounding.readings.begin()]
                  .name}});
    Index topped = 0;
    for (const std::vector<BandReading>& readings : sounding.readings)
        topped += std::ranges::count_if(readings, [](const BandReading& reading) {
            return reading.rssiDbm >= rssiDbmOfCode(greatestRssiCode);
        });
    if (sounding.isFromReports && topped > 0)
        sounding.warnings.push_back({NoticeCode::ReportsTopOut, {std::to_string(topped)}});
}

} // namespace

Notices cautionsOf(const SoundingPlan& plan)
{
    const double coveredMeters = lightMetersPerSecond * plan.zone.prefixSamples() / plan.zone.sampleRateHz();
    double farthestMeters = 0;
    for (const Station& one : plan.stations)
        for (const Station& other : plan.stations)
            farthestMeters = std::max(farthestMeters, one.metersTo(other));
    if (farthestMeters <= coveredMeters)
        return {};
    return {
        {NoticeCode::BeyondPrefix,
         {formatQuantity(farthestMeters, Unit::Meters, 3), formatQuantity(coveredMeters, Unit::Meters, 2)}}};
}

Sounding simulateSounding(const SoundingPlan& plan, const sim::SoundingAir& air, const Progress& progress)
{
    Sounding sounding{.plan = plan, .air = air, .warnings = cautionsOf(plan)};
    const auto listen = [&](Index listener) {
        const Recording recording = listenerRecording(plan, air, toInt(listener));
        return measureBands(plan, toInt(listener), slotReaderOf(recording), sim::SoundingAir::fullScaleDbm);
    };
    forEachInOrder(
        std::ssize(plan.stations), threadCount(0, mostListeningThreads), progress, [&] { return listen; },
        [&](Listening listening) { sounding.readings.push_back(std::move(listening.readings)); });
    return sounding;
}

Sounding measureSounding(const Path& path, const CalibrationChoice& calibration, const Progress& progress)
{
    Sounding sounding{.plan = readSoundingPlan(path), .files = {planPathOf(path)}};
    const SoundingPlan& plan = sounding.plan;
    sounding.warnings = cautionsOf(plan);
    Index missingSlots = 0;
    sounding.readings.resize(plan.stations.size());
    for (int listener = 0; listener < std::ssize(plan.stations); ++listener) {
        progress.throwIfCancelled();
        progress.report(listener / toDouble(plan.stations.size()));
        const Path file = listenerPathOf(planPathOf(path), listener);
        if (std::error_code ignored; !std::filesystem::exists(file, ignored))
            continue;
        const Recording recording = openRecording(file.string());
        sounding.files.insert(sounding.files.end(), recording.info.files.begin(), recording.info.files.end());
        if (std::abs(recording.samples->sampleRateHz() / plan.zone.sampleRateHz() - 1) > 1e-6)
            throw Failure(NoticeCode::SoundingRate,
                          {file.string(), formatQuantity(plan.zone.sampleRateHz(), Unit::SamplesPerSecond)});
        Notices repeated;
        const auto fullScaleDbm =
            calibration.resolve(recording, listener == 0 ? sounding.warnings : repeated).fullScaleDbm;
        if (!fullScaleDbm)
            throw Failure(NoticeCode::SoundingUncalibrated, {file.string()});
        Listening listening = measureBands(plan, listener, slotReaderOf(recording), *fullScaleDbm);
        missingSlots += listening.missingSlots;
        sounding.readings[listener] = std::move(listening.readings);
    }
    addListenerWarnings(sounding, path.string());
    if (missingSlots > 0)
        sounding.warnings.push_back({NoticeCode::SlotsMissing, {std::to_string(missingSlots)}});
    return sounding;
}

Sounding soundingOfReports(const Path& path, const Path& reports)
{
    Sounding sounding{
        .plan = readSoundingPlan(path), .isFromReports = true, .files = {planPathOf(path), reports}};
    sounding.warnings = cautionsOf(sounding.plan);
    sounding.readings = readReports(reports, sounding.plan, sounding.warnings);
    addListenerWarnings(sounding, reports.string());
    return sounding;
}

Sounding Sounding::asReported() const
{
    Sounding reported{plan, BandReadings(readings.size()), air, true, files, cautionsOf(plan)};
    for (int listener = 0; listener < std::ssize(readings); ++listener)
        if (const auto response = responseTo(requestOf(plan), readings[listener]);
            response && hasAny(readings[listener]))
            reported.readings[listener] = readingsOf(
                std::get<ReportResponse>(decode(encode(*response), reported.warnings)), plan, listener);
    addListenerWarnings(reported, files.empty() ? "" : files.front().string());
    return reported;
}

SoundingErrors::SoundingErrors(const SoundingPlan& plan, const BandReadings& readings,
                               const sim::SoundingAir& air)
{
    double squares = 0;
    for (int listener = 0; listener < std::ssize(readings); ++listener) {
        for (const BandReading& reading : readings[listener]) {
            if (!(reading.cinr >= 10))
                continue;
            const double errorDb =
                toDb(reading.signalMilliwatts()) - air.receivedDbm(plan, listener, reading.signal);
            worstDb = std::max(worstDb, std::abs(errorDb));
            squares += errorDb * errorDb;
            ++signalCount;
        }
    }
    rmsDb = std::sqrt(squares / toDouble(std::max<Index>(signalCount, 1)));
}

} // namespace fadescope::interference

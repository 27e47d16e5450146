#include "core/sim/scenario.h"

#include "core/base/physics.h"
#include "core/radio/path_loss.h"

namespace fadescope::sim {
namespace {

/// Of LTE, the middle is enough, as in a recording by a narrow receiver.
double cellularReachHz(const Scenario& scenario)
{
    if (scenario.signal == SignalKind::Wimax)
        return cells::wimax::standardPreambles().front().halfWidth() *
               Network::wimaxSpacingHzAt(scenario.sampleRateHz);
    return scenario.signal == SignalKind::Lte ? (cells::lte::centralBlocks + 1) * cells::lte::blockHz / 2 : 0;
}

} // namespace

double Knobs::wavelengthMeters() const
{
    return lightMetersPerSecond / frequencyHz;
}

std::optional<double> Scenario::fullScaleDbm() const
{
    if (!path || !path->powerWatts)
        return std::nullopt;
    return toDb(*path->powerWatts) + 30 - pathLoss(*path, path->distanceMeters.value()).value() - levelDbfs;
}

Truth Scenario::truth() const
{
    const bool scatters = fading == FadingKind::Rayleigh || fading == FadingKind::Rice;
    Truth truth{.fading = nameIn(fadingNames, !scatters     ? fading
                                              : knobs.k > 0 ? FadingKind::Rice
                                                            : FadingKind::Rayleigh),
                .snrDb = knobs.snrDb,
                .offsetHz = offsetHz,
                .reference = reference};
    if (scatters)
        truth.k = knobs.k;
    if (fading != FadingKind::None)
        truth.maxDopplerHz = knobs.maxDopplerHz();
    if (statesFrequency && (fading != FadingKind::None || shadowingDb > 0 || path))
        truth.speedMetersPerSecond = knobs.speedMetersPerSecond;
    if (shadowingDb > 0)
        truth.shadowingDb = shadowingDb;
    if (profile.taps.size() > 1)
        truth.rmsDelaySpreadSeconds = rmsDelaySpreadSeconds(profile.taps);
    const double carriers =
        signal == SignalKind::Lte ? cells::lte::carriersPerBlock * network.resourceBlocksAt(sampleRateHz) : 1;
    for (const SimulatedCell& cell : network.cells)
        if (isCellular())
            truth.cells.push_back({cell.number, levelDbfs + cell.levelDb - toDb(carriers)});
    return truth;
}

void Scenario::check() const
{
    constexpr double mostDelaySamples = 1e6;
    const auto hertz = [](double value) { return formatQuantity(value, Unit::Hertz); };
    const bool isShaped =
        signal == SignalKind::Qpsk || signal == SignalKind::Ofdm || signal == SignalKind::Bursts;
    const double reachHz = std::abs(offsetHz) + (fading == FadingKind::None ? 0 : knobs.maxDopplerHz()) +
                           (isShaped ? signalBandwidthHz() / 2 : 0) + cellularReachHz(*this);
    const int cellNumbers =
        signal == SignalKind::Lte ? 3 * cells::lte::cellGroups : cells::wimax::seriesPerSize;
    for (const SimulatedCell& cell : network.cells)
        if (isCellular() && cell.number >= cellNumbers)
            throw Failure(NoticeCode::BadCellNumber,
                          {std::to_string(cell.number), std::to_string(cellNumbers - 1)});
    const double furthestHz = std::max(reachHz, interferer ? std::abs(interferer->offsetHz) : 0);
    if (furthestHz > sampleRateHz / 2)
        throw Failure(NoticeCode::RateTooLow, {hertz(furthestHz), hertz(2 * furthestHz)});
    if (signalBandwidthHz() < sampleRateHz / 2000)
        throw Failure(NoticeCode::SignalTooNarrow, {hertz(sampleRateHz / 2000)});
    if (signal == SignalKind::Bursts &&
        (burstSeconds >= burstPeriodSeconds || burstSeconds * sampleRateHz < 16))
        throw Failure(NoticeCode::BadBurstTiming);
    for (const Tap& tap : profile.taps)
        if (std::abs(tap.delayNanoseconds) * 1e-9 * sampleRateHz > mostDelaySamples)
            throw Failure(NoticeCode::DelayTooLong,
                          {formatQuantity(mostDelaySamples / sampleRateHz, Unit::Seconds)});
}

} // namespace fadescope::sim

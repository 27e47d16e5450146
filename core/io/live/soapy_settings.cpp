#include "core/io/live/soapy_settings.h"

#include <SoapySDR/Device.hpp>

#include <algorithm>
#include <cmath>

namespace fadescope::soapy {
namespace {

constexpr int rx = SOAPY_SDR_RX;

ValueRanges rangesFrom(const SoapySDR::RangeList& listed)
{
    ValueRanges ranges;
    for (const SoapySDR::Range& range : listed)
        if (range.minimum() <= range.maximum() && (range.minimum() != 0 || range.maximum() != 0))
            ranges.push_back({range.minimum(), range.maximum()});
    std::ranges::sort(ranges, {}, &ValueRange::lowest);
    for (std::size_t at = 1; at < ranges.size(); ++at)
        ranges[at].highest = std::max(ranges[at].highest, ranges[at - 1].highest);
    return ranges;
}

/// Drivers give zero for what was never set.
std::optional<double> ifSet(double value)
{
    return value > 0 && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

} // namespace

RadioAbilities abilitiesOf(const SoapySDR::Device& device)
{
    RadioAbilities abilities{.centerHz = rangesFrom(device.getFrequencyRange(rx, 0)),
                             .sampleRateHz = rangesFrom(device.getSampleRateRange(rx, 0)),
                             .bandwidthHz = rangesFrom(device.getBandwidthRange(rx, 0)),
                             .gainDb = rangesFrom({device.getGainRange(rx, 0)}),
                             .antennas = device.listAntennas(rx, 0),
                             .hasAgc = device.hasGainMode(rx, 0),
                             .hasPpm = device.hasFrequencyCorrection(rx, 0)};
    for (const std::string& name : device.listGains(rx, 0)) {
        const SoapySDR::Range range = device.getGainRange(rx, 0, name);
        abilities.stages.push_back({name, {range.minimum(), range.maximum()}});
    }
    return abilities;
}

Tuning tuningOf(const SoapySDR::Device& device, const RadioAbilities& abilities)
{
    Tuning tuning{.centerHz = ifSet(device.getFrequency(rx, 0)),
                  .sampleRateHz = ifSet(device.getSampleRate(rx, 0)),
                  .agc = abilities.hasAgc && device.getGainMode(rx, 0)};
    if (!abilities.bandwidthHz.empty())
        tuning.bandwidthHz = ifSet(device.getBandwidth(rx, 0));
    if (abilities.hasPpm)
        tuning.ppm = device.getFrequencyCorrection(rx, 0);
    if (!abilities.antennas.empty())
        tuning.antenna = device.getAntenna(rx, 0);
    // Under AGC, drivers report the last gain that was set by hand.
    if (*tuning.agc)
        return tuning;
    tuning.gainDb = device.getGain(rx, 0);
    for (const GainStage& stage : abilities.stages)
        tuning.stageGains.push_back({stage.name, device.getGain(rx, 0, stage.name)});
    return tuning;
}

void apply(const Tuning& change, const RadioAbilities& abilities, SoapySDR::Device& device)
{
    if (change.antenna)
        device.setAntenna(rx, 0, *change.antenna);
    if (change.sampleRateHz)
        device.setSampleRate(rx, 0, *change.sampleRateHz);
    if (change.bandwidthHz)
        device.setBandwidth(rx, 0, *change.bandwidthHz);
    if (change.ppm)
        device.setFrequencyCorrection(rx, 0, *change.ppm);
    if (change.centerHz)
        device.setFrequency(rx, 0, *change.centerHz);
    if (change.agc && abilities.hasAgc)
        device.setGainMode(rx, 0, *change.agc);
    if (change.agc == true)
        return;
    if (change.gainDb)
        device.setGain(rx, 0, *change.gainDb);
    for (const StageGain& stage : change.stageGains)
        device.setGain(rx, 0, stage.name, stage.gainDb);
}

} // namespace fadescope::soapy

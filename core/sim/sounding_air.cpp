#include "core/sim/sounding_air.h"

#include "core/base/physics.h"
#include "core/dsp/fft.h"
#include "core/dsp/phasors.h"
#include "core/sim/gaussian.h"

namespace fadescope::sim {
namespace {

using interference::carriersPerBand;
using interference::SoundingPlan;

/// The first draws of a pair, whichever of the two listens.
Random randomOfPair(std::uint64_t seed, int one, int other)
{
    constexpr std::uint64_t odd = 0x9e3779b97f4a7c15;
    return Random(odd * (odd * seed + std::min(one, other)) + std::max(one, other));
}

/// A sender's band as it arrives, in amplitudes of full scale, and how many whole samples late.
struct Arrival {
    std::array<Sample, carriersPerBand> carriers{};
    Index delaySamples = 0;
};

Arrival arrivalOf(const SoundingAir& air, const SoundingPlan& plan, int listener,
                  const interference::Signal& signal)
{
    const interference::Station& sender = plan.stations[signal.sender];
    const double delaySamples =
        sender.metersTo(plan.stations[listener]) / lightMetersPerSecond * plan.zone.sampleRateHz();
    Arrival arrival{.delaySamples = Index(delaySamples)};
    const TapProfile* const profile = tapProfileNamed(air.profile);
    const std::vector<Tap> taps = profile != nullptr ? profile->taps : std::vector<Tap>{{.k = 1e30}};
    double tapPowers = 0;
    for (const Tap& tap : taps)
        tapPowers += fromDb(tap.powerDb);
    const double carrierPower =
        fromDb(sender.powerDbm + air.meanGainDb(plan, listener, signal.sender) - SoundingAir::fullScaleDbm) /
        carriersPerBand;
    Random random = randomOfPair(~air.seed, listener, signal.sender);
    for (const Tap& tap : taps) {
        std::array<Sample, 2> draws;
        fillGaussian(draws, 1, random);
        const Sample gain = toFloat(std::sqrt(carrierPower * fromDb(tap.powerDb) / tapPowers / (1 + tap.k))) *
                            (draws[0] + std::polar(toFloat(std::sqrt(tap.k)), std::arg(draws[1])));
        const double lateSamples = delaySamples - toDouble(arrival.delaySamples) +
                                   tap.delayNanoseconds * 1e-9 * plan.zone.sampleRateHz();
        for (int place = 0; place < carriersPerBand; ++place)
            arrival.carriers.at(place) +=
                gain * plan.zone.signOf(signal.band, place) *
                phasorOf(-lateSamples * plan.zone.carrierOf(signal.band, place) / plan.zone.fftSize);
    }
    return arrival;
}

} // namespace

double SoundingAir::meanGainDb(const SoundingPlan& plan, int one, int other) const
{
    constexpr double nearestMeters = 10;
    constexpr double freeMeters = 100;
    const interference::Station& first = plan.stations[one];
    const interference::Station& second = plan.stations[other];
    const double meters = std::max(first.metersTo(second), nearestMeters);
    const double lossDb = 2 * toDb(2 * radiansPerTurn * std::min(meters, freeMeters) * plan.frequencyHz /
                                   lightMetersPerSecond) +
                          exponent * toDb(std::max(meters / freeMeters, 1.0));
    // The sectors of one mast lie in the same shadow.
    const auto mastOf = [&](const interference::Station& station) {
        return toInt(std::ranges::find_if(plan.stations,
                                          [&](const interference::Station& any) {
                                              return any.eastMeters == station.eastMeters &&
                                                     any.northMeters == station.northMeters;
                                          }) -
                     plan.stations.begin());
    };
    Random random = randomOfPair(seed, mastOf(first), mastOf(second));
    Sample shadow;
    fillGaussian({&shadow, 1}, 2, random);
    const auto isSitedFor = [&](const interference::Station& relay, const interference::Station& mast) {
        return !relay.isBase() && plan.stations[relay.parent].metersTo(mast) == 0;
    };
    const bool isClear = meters <= freeMeters || isSitedFor(first, second) || isSitedFor(second, first);
    return first.patternDbTowards(second) + second.patternDbTowards(first) - lossDb +
           (isClear ? 0 : shadowingDb * shadow.real());
}

double SoundingAir::receivedDbm(const SoundingPlan& plan, int listener,
                                const interference::Signal& signal) const
{
    double power = 0;
    for (const Sample carrier : arrivalOf(*this, plan, listener, signal).carriers)
        power += std::norm(std::complex<double>(carrier));
    return toDb(power) + fullScaleDbm;
}

std::vector<Sample> SoundingAir::samplesAt(const SoundingPlan& plan, int listener) const
{
    const interference::Zone& zone = plan.zone;
    const Index slotSamples = 2 * zone.symbolSamples();
    std::vector<Sample> round(plan.symbols() * slotSamples);
    Fft inverse(zone.fftSize, FftDirection::Inverse);
    for (const interference::Signal& signal : signalsHeardBy(plan, listener)) {
        const Arrival arrival = arrivalOf(*this, plan, listener, signal);
        std::ranges::fill(inverse.input(), Sample());
        for (int place = 0; place < carriersPerBand; ++place)
            inverse.input()[zone.binOf(signal.band, place)] = arrival.carriers.at(place);
        const std::span<const Sample> symbol = inverse.run();
        // What comes after the end of the zone is not recorded.
        const Index zoneEnd = std::min(std::ssize(round), interference::framesFor(signal.symbol + 1) *
                                                              interference::slotsPerFrame * slotSamples);
        const Index start = signal.symbol * slotSamples + arrival.delaySamples;
        for (Index at = 0; at < std::min<Index>(zone.symbolSamples(), zoneEnd - start); ++at)
            round[start + at] += symbol[at < zone.prefixSamples() ? at + zone.fftSize - zone.prefixSamples()
                                                                  : at - zone.prefixSamples()];
    }
    std::vector<Sample> samples(plan.rounds * round.size());
    Random random = randomStream(seed, listener);
    const double thermalMilliwatts = 1000 * boltzmannJoulesPerKelvin * referenceKelvin * zone.sampleRateHz();
    fillGaussian(samples, thermalMilliwatts * fromDb(noiseFigureDb - fullScaleDbm), random);
    for (std::size_t first = 0; first < samples.size(); first += round.size())
        for (std::size_t at = 0; at < round.size(); ++at)
            samples[first + at] += round[at];
    return samples;
}

} // namespace fadescope::sim

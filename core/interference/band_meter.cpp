#include "core/interference/band_meter.h"

#include "core/cells/tile_basis.h"
#include "core/dsp/fft.h"
#include "core/dsp/phasors.h"
#include "core/measure/reports.h"

namespace fadescope::interference {
namespace {

using BandValues = std::array<Sample, carriersPerBand>;

/// Over one band, a channel less its mean delay is a polynomial of so many terms.
constexpr int channelTerms = 8;
constexpr int spareTerms = carriersPerBand - channelTerms;

double powerOf(const BandValues& values)
{
    double power = 0;
    for (const Sample value : values)
        power += std::norm(value);
    return power;
}

/// The power on a band that no smooth channel explains.
double roughPowerOf(BandValues gains)
{
    static const cells::TileBasis basis = [] {
        std::array<cells::TilePoint, carriersPerBand> points;
        for (int place = 0; place < carriersPerBand; ++place)
            points.at(place).frequency = 2.0 * place / (carriersPerBand - 1) - 1;
        return cells::TileBasis(points, 0);
    }();
    Sample step;
    for (int place = 1; place < carriersPerBand; ++place)
        step += timesConjugate(gains[place], gains[place - 1]);
    BandValues ramp;
    fillRamp(ramp, 0, -std::arg(step) / radiansPerTurn);
    multiplyEach(gains, ramp, gains);
    double power = 0;
    for (int term = channelTerms; term < carriersPerBand; ++term) {
        Sample sum;
        for (int place = 0; place < carriersPerBand; ++place)
            sum += gains[place] * basis.byFunction[term * carriersPerBand + place];
        power += std::norm(sum);
    }
    return power * carriersPerBand / spareTerms;
}

struct BandSums {
    RunningStatistics rssi;
    double roughPower = 0;
    int rounds = 0;
};

} // namespace

double BandReading::signalMilliwatts() const
{
    return fromDb(rssiDbm) * (std::isnan(cinr) ? 1 : cinr / (1 + cinr));
}

Listening measureBands(const SoundingPlan& plan, int listener, const SlotReader& read, double fullScaleDbm)
{
    const Zone& zone = plan.zone;
    Fft fft(zone.fftSize);
    std::span<const Sample> bins;
    const auto transform = [&](Index symbolStart) {
        const bool isThere = read(symbolStart + zone.prefixSamples(), fft.input());
        bins = fft.run();
        return isThere;
    };
    const auto gainsOf = [&](int band) {
        BandValues gains;
        for (int place = 0; place < carriersPerBand; ++place)
            gains[place] = bins[zone.binOf(band, place)] * (zone.signOf(band, place) / toFloat(zone.fftSize));
        return gains;
    };

    Listening listening;
    const std::vector<Signal> heard = signalsHeardBy(plan, listener);
    std::vector<BandSums> sums(heard.size(), {RunningStatistics(plan.alpha)});
    std::vector<double> silentPowers(zone.bands());
    int silences = 0;
    for (int round = 0; round < plan.rounds; ++round) {
        for (std::size_t first = 0; first < heard.size();
             first += plan.schedule[heard[first].symbol].size()) {
            const Index start = plan.slotStart(round, heard[first].symbol);
            if (!transform(start)) {
                ++listening.missingSlots;
                continue;
            }
            for (int band = 0; band < std::ssize(plan.schedule[heard[first].symbol]); ++band) {
                const BandValues gains = gainsOf(band);
                BandSums& sum = sums[first + band];
                sum.rssi.add(powerOf(gains));
                sum.roughPower += roughPowerOf(gains);
                ++sum.rounds;
            }
            if (!transform(start + zone.symbolSamples()))
                continue;
            for (int band = 0; band < zone.bands(); ++band)
                silentPowers[band] += powerOf(gainsOf(band));
            ++silences;
        }
    }

    for (std::size_t at = 0; at < heard.size(); ++at) {
        BandReading& reading = listening.readings.emplace_back(BandReading{heard[at]});
        const BandSums& sum = sums[at];
        if (sum.rounds == 0 || !(sum.rssi.mean() > 0))
            continue;
        // The silent symbols give the noise far more exactly, but miss what spills over from other senders.
        const double noise = silentPowers[reading.signal.band] / std::max(silences, 1);
        const double rough = sum.roughPower / sum.rounds;
        const bool hasInterference = rough > noise * (1 + 5 / std::sqrt(spareTerms * sum.rounds));
        const double disturbance = std::max(hasInterference ? rough : noise, 1e-14 * sum.rssi.mean());
        reading.rssiDbm = toDb(sum.rssi.mean()) + fullScaleDbm;
        reading.cinr = sum.rssi.mean() / disturbance - 1;
    }
    return listening;
}

} // namespace fadescope::interference

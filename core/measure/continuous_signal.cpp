#include "core/measure/continuous_signal.h"

#include "core/dsp/plateau.h"
#include "core/measure/sidelobe_floor.h"

#include <numeric>

namespace fadescope {
namespace {

/// Anything wider cannot be told from noise in the receiver's own passband.
constexpr double widestSignalShare = 0.78;
/// A signal's skirts end this far below its top.
constexpr double skirtShare = 1e-3;

/// The run of groups above the floor that has the most power among the `searched` groups.
Range strongestRun(const SmoothedDensity& smoothed, double floorDensity, Range searched)
{
    const std::vector<double>& density = smoothed.density;
    const double top = *std::max_element(density.begin() + searched.begin, density.begin() + searched.end);
    const double noiseMargin = std::max(0.12, 3 / std::sqrt(smoothed.independentPowers));
    const double threshold = floorDensity + std::max(noiseMargin * floorDensity, skirtShare * top);
    const auto isAbove = [&](Index group) {
        return group < std::ssize(density) && density[group] > threshold;
    };

    Range best;
    double bestExcess = 0;
    for (Index first = 0; first < std::ssize(density); ++first) {
        if (!isAbove(first))
            continue;
        // One low group is a notch in the signal, such as OFDM's empty centre carrier.
        Range run{first, first};
        while (isAbove(run.end) || isAbove(run.end + 1))
            ++run.end;
        const Range part = run.within(searched);
        const double excess = std::accumulate(density.begin() + part.begin, density.begin() + part.end, 0.0) -
                              floorDensity * toDouble(part.size());
        if (excess > bestExcess) {
            bestExcess = excess;
            best = run;
        }
        first = run.end;
    }
    return best;
}

/// The floor under `run`, from both sides of it, which cancels a slope.
std::optional<double> floorBeside(const SmoothedDensity& smoothed, Range run, double overallFloor)
{
    const Range all = smoothed.allGroups();
    const Index reach = std::max(run.size(), all.size() / 8);
    const Range lower = Range{run.begin - reach, run.begin}.within(all);
    const Range upper = Range{run.end, run.end + reach}.within(all);
    if (toDouble(run.size()) > widestSignalShare * toDouble(all.size()) || lower.empty() || upper.empty())
        return std::nullopt;
    const double below = smoothed.floorOf(lower);
    const double above = smoothed.floorOf(upper);
    // A side far above the other, or above the rest of the band, is another signal.
    const double least = std::min(below, above);
    if (least > 4 * overallFloor)
        return overallFloor;
    return std::max(below, above) > 2.5 * least ? least : (below + above) / 2;
}

} // namespace

std::variant<ContinuousSignal, NoticeCode> findContinuousSignal(const Spectrum& spectrum, Band searchBand)
{
    if (spectrum.empty() || spectrum.windowLength < 64)
        return NoticeCode::TooFewSamples;
    const SmoothedDensity smoothed(spectrum);
    const Range searchBins = spectrum.binsIn(searchBand);
    const Range searched =
        Range{searchBins.begin / smoothed.binsPerGroup, searchBins.end / smoothed.binsPerGroup + 1}.within(
            smoothed.allGroups());
    if (searched.empty())
        return NoticeCode::NoSignal;

    const double overallFloor = smoothed.floorOf(smoothed.allGroups());
    double floorDensity = overallFloor;
    Range run;
    const auto fitted = fitSidelobeFloor(smoothed);
    // To a channel beside the signal, its sidelobes are interference, and count.
    const bool isFitted = fitted && 2 * fitted->groups.within(searched).size() >
                                        std::min(fitted->groups.size(), searched.size());
    if (isFitted) {
        if (fitted->noiseDensity == 0)
            return NoticeCode::NoiseTooSmall;
        run = fitted->groups;
        floorDensity = fitted->noiseDensity;
    }
    for (int pass = 0; pass < 2 && !isFitted; ++pass) {
        run = strongestRun(smoothed, floorDensity, searched);
        if (run.empty())
            return NoticeCode::NoSignal;
        const auto beside = floorBeside(smoothed, run, overallFloor);
        if (!beside)
            return run.size() > smoothed.allGroups().size() / 4 ? NoticeCode::FillsBand
                                                                : NoticeCode::NoSignal;
        floorDensity = *beside;
    }

    const double binsPerWindowBin = toDouble(spectrum.size()) / spectrum.windowLength;
    const double lobeBins = mainLobeBins(spectrum.window) * binsPerWindowBin;
    const Range bins =
        run.scaled(smoothed.binsPerGroup).widened(Index(lobeBins)).within({0, spectrum.size()});
    std::vector<double> excess(spectrum.average);
    for (double& power : excess)
        power = (power / spectrum.rbwHz - floorDensity) * spectrum.binWidthHz();
    const double power = std::accumulate(excess.begin() + bins.begin, excess.begin() + bins.end, 0.0);
    const double runNoise =
        floorDensity * toDouble(run.size() * smoothed.binsPerGroup) * spectrum.binWidthHz();
    if (!(power > 0) ||
        excessEvidence(1 + power / runNoise, smoothed.independentPowers * toDouble(run.size())) < 25)
        return NoticeCode::NoSignal;

    // A carrier keeps its power in one main lobe. Its 99 % band would be set by noise and leakage.
    const double peakBin =
        toDouble(std::max_element(excess.begin() + bins.begin, excess.begin() + bins.end) - excess.begin());
    const double lobePower = sumBetweenBins(excess, peakBin - lobeBins - 0.5, peakBin + lobeBins + 0.5);
    const bool isCarrier = lobePower > 0.84 * power;
    const BinSpan occupied =
        isCarrier ? BinSpan{peakBin - lobeBins, peakBin + lobeBins} : occupiedBins(excess, bins);
    return ContinuousSignal{{spectrum.offsetHzOf(occupied.fromBin), spectrum.offsetHzOf(occupied.toBin)},
                            power,
                            floorDensity,
                            isCarrier};
}

} // namespace fadescope

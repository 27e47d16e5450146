#include "core/measure/sweeps.h"

#include "core/base/units.h"

namespace fadescope {

SweepFigures::SweepFigures(const Sweeps& sweeps, const std::optional<TimeSpan>& selection,
                           const std::optional<Band>& channel)
    : selected{0, sweeps.count()}, meanDb(sweeps.bins), maxDb(sweeps.bins, NAN)
{
    if (selection)
        selected = {std::ranges::lower_bound(sweeps.seconds, selection->startSeconds) -
                        sweeps.seconds.begin(),
                    std::ranges::lower_bound(sweeps.seconds, selection->endSeconds) - sweeps.seconds.begin()};
    const Band band = channel.value_or(sweeps.band()).within(sweeps.band());
    const auto binFrom = [&](double hertz) {
        return Index(std::ceil((hertz - sweeps.firstHz) / sweeps.stepHz - 1e-6));
    };
    channelBins = Range{binFrom(band.lowHz), binFrom(band.highHz)}.within({0, sweeps.bins});

    std::vector<Index> counts(sweeps.bins);
    std::vector<std::pair<double, Index>> sums;
    for (Index sweep = selected.begin; sweep < selected.end; ++sweep) {
        auto& [sum, summed] = sums.emplace_back();
        for (Index bin = 0; const float levelDb : sweeps.levelsOf(sweep)) {
            if (!std::isnan(levelDb)) {
                const double power = std::exp(levelDb / dbPerNeper);
                meanDb[bin] += power;
                maxDb[bin] = std::fmax(maxDb[bin], levelDb);
                ++counts[bin];
                sum += bin >= channelBins.begin && bin < channelBins.end ? power : 0;
                summed += bin >= channelBins.begin && bin < channelBins.end ? 1 : 0;
            }
            ++bin;
        }
    }
    std::vector<double> inChannel;
    double channelPower = 0;
    for (Index bin = 0; bin < sweeps.bins; ++bin) {
        const double power = counts[bin] > 0 ? meanDb[bin] / toDouble(counts[bin]) : NAN;
        meanDb[bin] = toDb(power);
        if (counts[bin] == 0 || bin < channelBins.begin || bin >= channelBins.end)
            continue;
        peakBin = inChannel.empty() || meanDb[bin] > meanDb[peakBin] ? bin : peakBin;
        inChannel.push_back(meanDb[bin]);
        channelPower += power;
    }
    if (inChannel.empty())
        throw Failure(NoticeCode::NothingSwept, {formatQuantity(sweeps.band().lowHz, Unit::Hertz, 7),
                                                 formatQuantity(sweeps.band().highHz, Unit::Hertz, 7),
                                                 formatQuantity(sweeps.seconds.back(), Unit::Seconds)});
    meanChannelDb = toDbIfPositive(channelPower);
    for (const auto& [sum, summed] : sums) {
        channelDb.push_back(summed == std::ssize(inChannel) ? toDb(sum) : NAN);
        if (!std::isnan(channelDb.back()) && channelDb.back() > peakChannelDb)
            peakChannelDb = channelDb.back();
    }
    const auto middle = inChannel.begin() + std::ssize(inChannel) / 2;
    std::ranges::nth_element(inChannel, middle);
    medianDb = *middle;
}

} // namespace fadescope

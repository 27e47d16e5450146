#include "core/measure/bursts/by_products.h"

#include <numbers>
#include <numeric>

namespace fadescope {
namespace {

double slackSeconds(const Pulse& packet)
{
    return std::max(4 * packet.resolutionSeconds, 0.02 * packet.box.span.durationSeconds());
}

bool isByProduct(const Pulse& weakPacket, const Pulse& strongPacket, double dcOffsetHz)
{
    const Burst& weak = weakPacket.box;
    const Burst& strong = strongPacket.box;
    const double ratioDb = toDb(weak.excessPower() / strong.excessPower());
    const double slack = std::max(slackSeconds(weakPacket), slackSeconds(strongPacket));
    const double startsAfter = weak.span.startSeconds - strong.span.startSeconds;
    const double endsBefore = strong.span.endSeconds - weak.span.endSeconds;
    const double lengthRatio = weak.span.durationSeconds() / strong.span.durationSeconds();
    const bool sharesBand = weak.band.overlapHz(strong.band) > 0;

    const double pauseSeconds = std::max(weak.span.startSeconds - strong.span.endSeconds,
                                         strong.span.startSeconds - weak.span.endSeconds);
    const bool isTail = pauseSeconds <= slack && ratioDb < -20 && lengthRatio < 3;
    // The blip of an oscillator that starts before the burst, or stops after it.
    const bool isTransient = pauseSeconds <= strong.span.durationSeconds() && ratioDb < -25 &&
                             lengthRatio < 0.05 && !weakPacket.isModulated;
    if (sharesBand && (isTail || isTransient))
        return true;
    if (std::min(startsAfter, 0.0) + std::min(endsBefore, 0.0) <
        -std::max(slack, 0.3 * weak.span.durationSeconds()))
        return false;

    // From here on, the weak one lies within the strong one's time.
    const Band mirrored{2 * dcOffsetHz - strong.band.highHz, 2 * dcOffsetHz - strong.band.lowHz};
    const bool sameSpan = lengthRatio > 0.8;
    const bool isInside = sharesBand && ratioDb < -3;
    const bool isClippingProduct = strong.clipped && ratioDb < -6;
    const bool isSkirt =
        weakPacket.leansOnNeighbour && ratioDb + toDb(weak.dutyCycle / strong.dutyCycle) < -14;
    const bool isImpulse = weak.onSeconds() / weak.pulseCount * weak.band.widthHz() < 20 &&
                           ratioDb + toDb(lengthRatio * weak.dutyCycle) < -25;
    const bool isKeyClick = isImpulse && (-weak.band.overlapHz(strong.band) < 2 * weak.band.widthHz() ||
                                          std::min(startsAfter, endsBefore) < slack);
    const bool isImage = sameSpan && weak.band.overlapHz(mirrored) > 0 && ratioDb < -22;
    const bool isFaintSpur = ratioDb < (sameSpan ? -32 : -25) && (sameSpan || weak.cinrDb().value_or(0) < 10);
    return isInside || isClippingProduct || isSkirt || isKeyClick || isImage || isFaintSpur;
}

/// For two pulses that start together.
bool isSidelobe(const Pulse& weakPulse, const Pulse& strongPulse, double sampleRateHz)
{
    const Burst& weak = weakPulse.box;
    const Burst& strong = strongPulse.box;
    const double slack = std::max(slackSeconds(weakPulse), slackSeconds(strongPulse));
    if (!strongPulse.isModulated || std::abs(weak.span.endSeconds - strong.span.endSeconds) > 3 * slack)
        return false;
    const double ratioDb = toDb(weak.excessPower() / strong.excessPower());
    const double wrappedGapHz = -std::max(weak.band.shifted(sampleRateHz).overlapHz(strong.band),
                                          weak.band.shifted(-sampleRateHz).overlapHz(strong.band));
    const double gapHz = std::min(wrappedGapHz, -weak.band.overlapHz(strong.band));
    const bool wrapsAround = ratioDb < -10 && wrappedGapHz < strong.band.widthHz() / 6;
    // Unshaped symbols put their first sidelobe 16 dB down. The noise hides what joins a faint one to the
    // rest.
    const bool mayBeLobe = ratioDb < -12.5 && gapHz < 1.2 * strong.band.widthHz();
    const bool isFaintLobe = weak.cinrDb() < 8 && weak.band.widthHz() > strong.band.widthHz() / 12;
    // A clear one has the width of a lobe, and the density that 1/sin² gives it so far from the main lobe.
    const double symbolRateHz = strong.band.widthHz() / 1.5;
    const double distanceHz =
        sampleRateHz *
        std::sin(std::numbers::pi * (weak.band.centerHz() - strong.band.centerHz()) / sampleRateHz);
    const double overEnvelope = weak.excessPower() / weak.band.widthHz() /
                                (strong.excessPower() * symbolRateHz / (2 * distanceHz * distanceHz));
    const bool isClearLobe = weak.band.widthHz() < symbolRateHz && overEnvelope > 0.8 && overEnvelope < 2.5;
    return wrapsAround || (mayBeLobe && (isFaintLobe || isClearLobe));
}

bool neverStops(const Pulse& packet, TimeSpan searched)
{
    return packet.box.onSeconds() > 0.99 * searched.durationSeconds();
}

} // namespace

void dropClicksOfSteadySignal(std::vector<Pulse>& pulses, const IdleFloor& floor)
{
    const double power = std::accumulate(floor.power.begin(), floor.power.end(), 0.0);
    const double squares =
        std::inner_product(floor.power.begin(), floor.power.end(), floor.power.begin(), 0.0);
    const double widthHz = power * power / squares * floor.sampleRateHz / frameBins;
    // A carrier has no symbols to click between.
    if (!(widthHz > floor.sampleRateHz / 40))
        return;
    // A step in the signal holds the energy of a few of its cycles. In plain noise, no pulse has so little.
    const double mostEnergy = 12 * power / widthHz;
    const double mostSeconds = std::max(frameBins / floor.sampleRateHz, 64 / widthHz);
    std::erase_if(pulses, [=](const Pulse& pulse) {
        // A few clicks in a row run into one faint pulse.
        const double seconds = pulse.box.onSeconds();
        const double rowEnergy = 0.005 * power * std::min(seconds, 8 * mostSeconds);
        return (seconds < mostSeconds || pulse.box.cinrDb() < 17) &&
               pulse.box.excessPower() * seconds < mostEnergy + rowEnergy;
    });
}

void dropSidelobes(std::vector<Pulse>& pulses, double sampleRateHz)
{
    const auto startOf = [](const Pulse& pulse) { return pulse.box.span.startSeconds; };
    std::ranges::stable_sort(pulses, {}, startOf);
    const std::vector<Pulse> all = pulses;
    std::erase_if(pulses, [&](const Pulse& weak) {
        const double slack = 3 * slackSeconds(weak);
        return std::any_of(std::ranges::lower_bound(all, startOf(weak) - slack, {}, startOf),
                           std::ranges::upper_bound(all, startOf(weak) + slack, {}, startOf),
                           [&](const Pulse& strong) { return isSidelobe(weak, strong, sampleRateHz); });
    });
}

std::vector<Burst> withoutByProducts(std::span<const Pulse> packets, TimeSpan searched, double dcOffsetHz)
{
    std::vector<bool> dropped(packets.size());
    const auto startOf = [](const Pulse& packet) { return packet.box.span.startSeconds; };
    for (const Pulse& strong : packets) {
        const TimeSpan span = strong.box.span;
        const double reachSeconds = span.durationSeconds() + slackSeconds(strong);
        for (auto weak = std::ranges::lower_bound(packets, span.startSeconds - 3 * reachSeconds, {}, startOf);
             weak != packets.end() && startOf(*weak) <= span.endSeconds + reachSeconds; ++weak)
            if (2 * weak->box.excessPower() < strong.box.excessPower() &&
                isByProduct(*weak, strong, dcOffsetHz))
                dropped[weak - packets.begin()] = true;
    }
    std::vector<Burst> bursts;
    for (std::size_t at = 0; at < packets.size(); ++at)
        if (!dropped[at] && !neverStops(packets[at], searched))
            bursts.push_back(packets[at].box);
    return bursts;
}

} // namespace fadescope

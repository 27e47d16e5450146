#include "core/engine/notice_wording.h"

namespace fadescope {

std::optional<Wording> NoticeWording::ofFading(NoticeCode code)
{
    using enum NoticeCode;
    switch (code) {
    case FadingNeedsSamples:
        return {{"too-short", tr("%1 has %2 samples here, which is too short to say anything of fading.")}};
    case FadingNeedsBursts:
        return {{"no-bursts", tr("%1 has no bursts here to take levels from.")}};
    case FadingTooShort:
        return {{"too-short",
                 tr("The record is too short to tell the kind of fading: it is worth about %1 independent "
                    "samples, and %2 are needed, or some 40 wavelengths of travel.")}};
    case FadingTooSlow:
        return {{"too-slow",
                 tr("The record's rate of %1 a second is too slow to follow fast fading, so it "
                    "gives no Doppler, crossing rate or fade duration. They need 6 samples a wavelength.")}};
    case FadingUneven:
        return {
            {"uneven",
             tr("The levels come at too uneven times for a Doppler, a crossing rate or a fade duration.")}};
    case NoTimes:
        return {
            {"no-times", tr("The table has no times, so it gives no Doppler, crossing rate or fade duration. "
                            "Give its rate, or for distances the speed.")}};
    case PoorFit:
        return {{"poor-fit",
                 tr("No model fits well: the best misses the distribution by up to %1 % of the time.")}};
    case FadingInNoise:
        return {{"low-snr", tr("The signal is only about %1 dB over the noise, which fills its fades.")}};
    case FadingPartial:
        return {{"truncated", tr("Only the first %1 are measured. Select another stretch to see the rest.")}};
    case FadingOfLast:
        return {{"truncated", tr("Only the last %1 of the stream are measured. Record it to measure all.")}};
    case BurstsAsFading:
        return {{"from-bursts",
                 tr("The levels are those of %1 bursts. They count as one transmitter’s, at one power, "
                    "and bursts that were lost in a fade are missing.")}};
    case IsNoise:
        return {{"noise",
                 tr("No signal stands above the floor. Noise has a Rayleigh envelope with no fading at all. "
                    "For a weak carrier, choose a channel around it.")}};
    case IsTooWeak:
        return {{"noise", tr("The strongest signal is too near the noise for its fading to show.")}};
    case IsWide:
        return {{"modulation",
                 tr("The signal is wider than a Doppler spread, and its mean power shows no fading. "
                    "OFDM has a Rayleigh envelope with no fading at all.")}};
    case IsConstantEnvelope:
        return {{"modulation", tr("The level is steady, and the frequency or the phase is modulated.")}};
    case IsKeyed:
        return {{"modulation", tr("The signal is switched on and off, and its pauses are no fades.")}};
    case HasSymbols:
        return {{"modulation",
                 tr("The envelope changes in time with symbols or a tone, and its mean shows no fading.")}};
    case IsFewBursts:
        return {{"modulation",
                 tr("The signal comes in bursts, and its pauses are no fades. Their levels could show "
                    "fading, but %1 are too few.")}};
    case IsUnlikeBursts:
        return {{"modulation",
                 tr("The signal comes in bursts whose levels follow no model of fading. They may be "
                    "from several transmitters.")}};
    case BadReference:
        return {{"bad-reference",
                 tr("%1 is no sequence. Write zc:LENGTH:ROOT, with a length from 31 to 65536, or "
                    "pn:ORDER, with an order from 5 to 16.")}};
    case BadRoot:
        return {{"bad-reference",
                 tr("A Zadoff-Chu root must share no factor with the length, as %1 does with %2.")}};
    case ReferenceRate:
        return {
            {"bad-reference", tr("The reference %1 is at %2, and the signal at %3. Resample one of them.")}};
    case ReferenceTooLong:
        return {{"bad-reference", tr("The reference %1 has over %2 samples. Cut it to one period.")}};
    case ReferenceTooNarrow:
        return {{"bad-reference", tr("The reference fills no band, so it cannot show delays.")}};
    case ReferenceNotFound:
        return {{"no-reference",
                 tr("The reference is not in the signal. Check its length and its root, and that it is "
                    "sent without pauses at the recording’s sample rate.")}};
    case ReferenceTooShort:
        return {{"bad-reference", tr("The echoes fill the reference’s whole period. Use a longer one.")}};
    case FewPeriods:
        return {{"too-short", tr("The signal holds %1 periods of the reference, and 4 are needed.")}};
    default:
        return std::nullopt;
    }
}

std::optional<Wording> NoticeWording::ofSimulation(NoticeCode code)
{
    using enum NoticeCode;
    switch (code) {
    case RateTooLow:
        return {
            {"bad-rate", tr("The signal reaches %1 from the centre, so the sample rate must be over %2.")}};
    case SignalTooNarrow:
        return {{"bad-bandwidth", tr("At this sample rate the signal must be at least %1 wide.")}};
    case BadBurstTiming:
        return {{"bad-bursts", tr("A burst must be shorter than its period, and at least 16 samples long.")}};
    case DelayTooLong:
        return {{"bad-taps", tr("A tap is delayed by over %1. A delay with no unit is in seconds.")}};
    case BadTaps:
        return {{"bad-taps",
                 tr("%1 is not 1 to 64 taps. Write them as DELAY:DB, such as 0:0,100ns:-13.8, or in a "
                    "table with the columns delay_ns and power_db.")}};
    case UnknownProfile:
        return {{"unknown-profile", tr("%1 is no profile and no file. The profiles are %2.")}};
    case NeedsInput:
        return {{"missing-input", tr("The signal is a recording, and none is named.")}};
    case FadingConflict:
        return {{"conflict", tr("The fading “%1” does not go with these taps or this K factor.")}};
    case CannotWriteType:
        return {{"unknown-format",
                 tr("%1 is of a type that cannot be written. End the name in .sigmf-meta, .cf32, "
                    ".cs16, .cs8 or .cu8.")}};
    case NoRoom:
        return {{"write-failed", tr("%1 would take %2 GB, and its disk has %3 GB free.")}};
    case SimulationClips:
        return {{"clipping", tr("%1 samples are clipped. Lower the level.")}};
    default:
        return std::nullopt;
    }
}

std::optional<Wording> NoticeWording::ofLog(NoticeCode code)
{
    using enum NoticeCode;
    switch (code) {
    case LogTooLarge:
        return {{"too-large", tr("%1 is over %2 MiB, the limit for a log. Split it.")}};
    case NoLevels:
        return {{"no-levels", tr("%1 holds no column of levels. It needs rows such as “0.001,-71.5”.")}};
    case WhichColumn:
        return {{"unknown-column", tr("%1 does not say which column holds the level. Choose one of: %2.")}};
    case NoSuchColumn:
        return {{"unknown-column", tr("%1 has no column “%2”. Choose one of: %3.")}};
    case LevelsSkipped:
        return {{"rows-skipped",
                 tr("%1 rows have no time or no level, and are left out. The first is line %2.")}};
    case AssumedLinear:
        return {{"assumed-unit", tr("The column “%1” names no unit, and is taken as linear power.")}};
    case AssumedDecibels:
        return {{"assumed-unit", tr("The column “%1” names no unit, and is taken as decibels.")}};
    default:
        return std::nullopt;
    }
}

} // namespace fadescope

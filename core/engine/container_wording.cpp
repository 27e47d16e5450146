#include "core/engine/notice_wording.h"

namespace fadescope {

std::optional<Wording> NoticeWording::ofContainer(NoticeCode code)
{
    using enum NoticeCode;
    switch (code) {
    case MetadataTooComplex:
        return {{"too-large", tr("%1 is nested more than %2 deep, or has more than %3 values beside its "
                                 "annotations. Check that it is the right file.")}};
    case TooManyMembers:
        return {{"too-large", tr("%1 holds more than %2 files. Unpack it, and open one of them.")}};
    case UnpacksTooLarge:
        return {{"too-large", tr("%1 unpacks to more than %2 GiB, or to more than %3 MiB at over %4 times "
                                 "its own size. If you trust it, unpack it yourself.")}};
    case NoScratchRoom:
        return {{"write-failed",
                 tr("%1 cannot be unpacked into %2: %3. Make room there, or set TMPDIR to another folder.")}};
    case TooManyChannels:
        return {{"too-large", tr("%1 claims %2 channels, and the most is %3.")}};
    case TooManyColumns:
        return {{"too-large", tr("%1 has %2 columns or more, and the most is %3. Export fewer.")}};
    case NoSuchStream:
        return {{"no-stream", tr("%1 has no stream %2. It has %3.")}};
    case NoSamplesInside:
        return {{"not-iq", tr("%1 holds nothing that could be samples.")}};
    case TextIsNoIq:
        return {{"unknown-format", tr("%1: unknown format. It is text, with no columns named I and Q. A log "
                                      "of levels is read as a drive test, or for its fading.")}};
    case MatlabUnreadable:
        return {{"malformed",
                 tr("%1 cannot be read as a MATLAB file (%2). It may be cut short or damaged, or have a "
                    "variable too large for memory. Save the samples again, alone.")}};
    case BitsDoNotFit:
        return {
            {"out-of-range",
             tr("%1: codes of %2 bits need a signed integer type that is at least as wide, and not %3.")}};
    case OptionNeedsFile:
        return {
            {"needs-file",
             tr("Real samples, streams, headers, bit depths, swapping and DC removal are for files only.")}};
    case SweepsTooLarge:
        return {{"too-large",
                 tr("%1 has more than %2 bins in a sweep, or %3 levels in all. Cut it into shorter files.")}};
    case SweepsAreNoSamples:
        return {{"not-iq", tr("%1 holds spectrum sweeps, and no samples. Only its spectrum and its channel "
                              "power can be measured.")}};
    case NothingSwept:
        return {{"out-of-range",
                 tr("The channel and the selection hold no level. The sweeps cover %1 to %2, and last %3.")}};
    case SeveralStreams:
        return {{"several-streams", tr("The file holds %1 streams (%2). The first is measured.")}};
    case RealSamples:
        return {{"not-iq", tr("The samples are real, and not IQ. Each signal shows on both sides of the "
                              "centre, with half its power on each.")}};
    case RowsJoined:
        return {{"rows-joined",
                 tr("The array has too many rows to be channels, so they are measured one after another.")}};
    case BadHeaderChecksum:
        return {{"wrong-header", tr("The header fails its checksum, so its rate and centre may be wrong.")}};
    case HeaderDamaged:
        return {
            {"truncated", tr("The header at byte %1 is damaged or cut short. What follows it is left out.")}};
    case RateChanged:
        return {{"truncated", tr("The sample rate changes after %1 samples. The rest is left out.")}};
    case ArchiveCutShort:
        return {{"truncated", tr("%1 is damaged or cut short (%2). Only what could be unpacked is measured, "
                                 "and its checksum is not confirmed.")}};
    case MemberPassedOver:
        return {{"part-skipped", tr("%1 is no recording that can be read, and is left out.")}};
    case UnevenTimes:
        return {{"uneven", tr("The rows are not evenly spaced in time, but are measured as if they were.")}};
    default:
        return std::nullopt;
    }
}

} // namespace fadescope

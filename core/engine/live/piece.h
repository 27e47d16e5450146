#pragma once

#include "core/base/aligned_vector.h"
#include "core/base/units.h"
#include "core/io/iq/recording.h"
#include "core/io/wall_time.h"

namespace fadescope {

/// A few milliseconds of a stream. It is cheap to copy, and its samples never change.
struct Piece {
    /// Every change of the tuning makes a new one, so pieces may be measured together only if they share it.
    std::shared_ptr<const RadioInfo> radio;
    /// The stream's time, in samples at this piece's rate. What was lost leaves a jump.
    Range range;
    std::span<const std::byte> bytes;
    std::shared_ptr<const ScratchVector<std::byte>> storage;
    /// Of the first sample. Empty for a file that does not say.
    std::optional<WallTime> time;
    /// It does not continue the last piece, even if nothing is missing.
    bool followsBreak = false;
    /// Some jump up to here was measured by the clock, and not counted by the source.
    bool lossIsEstimated = false;
    /// Holding up the source loses nothing.
    bool canWait = false;
    /// The time by which a radio has fallen behind the clock, beyond its known losses, once that is no
    /// jitter.
    double secondsBehind = 0;

    double secondsAt(Index position) const { return toDouble(position) / radio->sampleRateHz(); }
    std::optional<WallTime> timeAt(Index position) const
    {
        return time ? std::optional(later(*time, secondsAt(position - range.begin))) : std::nullopt;
    }
    bool continues(const Piece& last) const
    {
        return radio == last.radio && range.begin == last.range.end && !followsBreak;
    }
    /// What a retune leaves out is no loss.
    Losses lostSince(const Piece& last) const
    {
        const Index samples = radio == last.radio ? range.begin - last.range.end : 0;
        return samples > 0 ? Losses{samples, 1, lossIsEstimated} : Losses{};
    }
    Piece within(Range limit) const
    {
        Piece part = *this;
        part.range = range.within(limit);
        if (part.range.empty())
            return part;
        const Range kept = part.range.shifted(-range.begin).scaled(std::ssize(bytes) / range.size());
        part.bytes = bytes.subspan(kept.begin, kept.size());
        part.time = timeAt(part.range.begin);
        part.followsBreak = followsBreak && kept.begin == 0;
        return part;
    }
};

/// Some servers drop samples, or ignore the rate that they are given, and do not say so.
inline void warnIfBehind(double secondsBehind, Notices& warnings)
{
    if (secondsBehind != 0)
        warnings.push_back({secondsBehind > 0 ? NoticeCode::BehindTheClock : NoticeCode::AheadOfTheClock,
                            {formatQuantity(std::abs(secondsBehind), Unit::Seconds, 2)}});
}

} // namespace fadescope

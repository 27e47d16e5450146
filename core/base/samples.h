#pragma once

#include <algorithm>
#include <complex>
#include <cstdint>
#include <utility>

namespace fadescope {

/// One IQ sample. |x| = 1 is 0 dBFS.
using Sample = std::complex<float>;

/// One IQ sample as 16-bit codes. 32768 is full scale.
struct ShortSample {
    std::int16_t real = 0;
    std::int16_t imag = 0;
};

inline Sample toSample(Sample sample)
{
    return sample;
}

inline Sample toSample(ShortSample codes)
{
    return Sample(codes.real, codes.imag) * 0x1p-15F;
}

/// A sample's position, or a count of samples.
using Index = std::int64_t;

template <typename Number>
constexpr double toDouble(Number value)
{
    return static_cast<double>(value);
}

template <typename Number>
constexpr float toFloat(Number value)
{
    return static_cast<float>(value);
}

template <typename Number>
constexpr int toInt(Number value)
{
    return static_cast<int>(value);
}

constexpr Index divideRoundingUp(Index dividend, Index divisor)
{
    return (dividend + divisor - 1) / divisor;
}

/// The half-open interval [begin, end) of samples, frames or bins.
struct Range {
    Index begin = 0;
    Index end = 0;

    Index size() const { return end - begin; }
    bool empty() const { return end <= begin; }
    Range widened(Index margin) const { return {begin - margin, end + margin}; }
    Range scaled(Index factor) const { return {begin * factor, end * factor}; }
    Range shifted(Index offset) const { return {begin + offset, end + offset}; }
    Range joined(Range other) const { return {std::min(begin, other.begin), std::max(end, other.end)}; }
    Range within(Range limit) const
    {
        const Index first = std::clamp(begin, limit.begin, limit.end);
        return {first, std::clamp(end, first, limit.end)};
    }
    /// Piece `index` of this range, when it is cut into pieces of `length`.
    Range piece(Index index, Index length) const
    {
        return Range{begin + index * length, begin + (index + 1) * length}.within(*this);
    }
    bool operator==(const Range&) const = default;
};

/// A stretch of time, in seconds from the start of the source.
struct TimeSpan {
    double startSeconds = 0;
    double endSeconds = 0;

    double durationSeconds() const { return endSeconds - startSeconds; }
    TimeSpan shifted(double seconds) const { return {startSeconds + seconds, endSeconds + seconds}; }
    bool operator==(const TimeSpan&) const = default;
};

/// A frequency band, as offsets from the source's centre.
struct Band {
    double lowHz = 0;
    double highHz = 0;

    static Band around(double centerHz, double widthHz)
    {
        return {centerHz - widthHz / 2, centerHz + widthHz / 2};
    }
    double widthHz() const { return highHz - lowHz; }
    double centerHz() const { return (lowHz + highHz) / 2; }
    bool contains(double offsetHz) const { return offsetHz >= lowHz && offsetHz <= highHz; }
    Band shifted(double offsetHz) const { return {lowHz + offsetHz, highHz + offsetHz}; }
    /// Negative when the bands lie apart.
    double overlapHz(Band other) const
    {
        return std::min(highHz, other.highHz) - std::max(lowHz, other.lowHz);
    }
    Band within(Band limit) const
    {
        const double low = std::clamp(lowHz, limit.lowHz, limit.highHz);
        return {low, std::clamp(highHz, low, limit.highHz)};
    }
    bool operator==(const Band&) const = default;
};

} // namespace fadescope

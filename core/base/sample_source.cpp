#include "core/base/sample_source.h"

#include <cmath>

namespace fadescope {

SampleFaults SampleSource::read(Index first, std::span<Sample> out) const
{
    const Range part = wholeRange().shifted(-first).within({0, std::ssize(out)});
    std::fill(out.begin(), out.begin() + part.begin, Sample{});
    std::fill(out.begin() + part.end, out.end(), Sample{});
    if (part.empty())
        return {};
    return readInside(first + part.begin, out.subspan(part.begin, part.size()));
}

TimeSpan SampleSource::timeOf(Range range) const
{
    return {toDouble(range.begin) / sampleRateHz(), toDouble(range.end) / sampleRateHz()};
}

Range SampleSource::rangeOf(TimeSpan span) const
{
    const auto position = [this](double seconds) -> Index {
        return std::llround(std::clamp(seconds * sampleRateHz(), 0.0, toDouble(sampleCount())));
    };
    return Range{position(span.startSeconds), position(span.endSeconds)}.within(wholeRange());
}

} // namespace fadescope

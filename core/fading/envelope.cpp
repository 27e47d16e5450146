#include "core/fading/envelope.h"

#include <cmath>

namespace fadescope::fading {
namespace {

struct Mean {
    double sum = 0;
    Index count = 0;

    void add(double value, int weight = 1)
    {
        if (std::isnan(value))
            return;
        sum += weight * value;
        count += weight;
    }
    double value() const { return count > 0 ? sum / toDouble(count) : NAN; }
};

} // namespace

Envelope Envelope::averaged(Index samples) const
{
    Envelope coarse{
        startSeconds + toDouble(samples - 1) / 2 / rateHz, rateHz / toDouble(samples), {}, {}, noisePower};
    for (Index first = 0; first + samples <= std::ssize(power); first += samples)
        coarse.power.push_back(toFloat(meanOf(std::span(power).subspan(first, samples))));
    return coarse;
}

double meanOf(std::span<const float> values)
{
    Mean mean;
    for (const float value : values)
        mean.add(value);
    return mean.value();
}

double varianceOf(std::span<const float> values)
{
    const double mean = meanOf(values);
    Mean squares;
    for (const float value : values)
        squares.add((value - mean) * (value - mean));
    return squares.value();
}

std::vector<float> logarithmsOf(std::span<const float> powers)
{
    std::vector<float> logarithms(powers.size());
    std::ranges::transform(powers, logarithms.begin(),
                           [](float power) { return std::log(std::max(power, 1e-37F)); });
    return logarithms;
}

double meanSquaredStep(std::span<const float> values, Index lag, Index stride)
{
    Mean squares;
    for (Index at = 0; at + lag < std::ssize(values); at += stride) {
        const double step = values[at + lag] - values[at];
        squares.add(step * step);
    }
    return squares.value();
}

std::vector<float> movingMean(std::span<const float> values, Index width)
{
    // Sums from each end of fixed blocks. One running sum would lose a deep shadow to rounding.
    const Index count = std::ssize(values);
    width = std::clamp<Index>(width, 1, count);
    std::vector<Mean> toBlockEnd(width);
    std::vector<float> means(count);
    for (Index block = 0; block + width <= count; block += width) {
        Mean tail;
        for (Index at = width - 1; at >= 0; --at) {
            tail.add(values[block + at]);
            toBlockEnd[at] = tail;
        }
        Mean head;
        for (Index at = 0; at < width && block + at + width <= count; ++at) {
            if (at > 0)
                head.add(values[block + width + at - 1]);
            means[block + at + width / 2] =
                toFloat(Mean{toBlockEnd[at].sum + head.sum, toBlockEnd[at].count + head.count}.value());
        }
    }
    // At the ends the window narrows to a half.
    Mean first;
    Mean last;
    for (Index at = 0; at < width; ++at) {
        first.add(values[at]);
        last.add(values[count - 1 - at]);
        if (const Index place = at - (width - 1) / 2; place >= 0 && place < width / 2) {
            means[place] = toFloat(first.value());
            means[count - 1 - place] = toFloat(last.value());
        }
    }
    return means;
}

Autocorrelation::Autocorrelation(std::vector<float> values, Index stride)
    : m_centered(std::move(values)), m_stride(std::max<Index>(stride, 1))
{
    const float mean = toFloat(meanOf(m_centered));
    for (float& value : m_centered)
        value -= mean;
    m_variance = 1;
    m_variance = at(0);
}

double Autocorrelation::at(Index lag) const
{
    Mean products;
    for (Index first = 0; first + lag < std::ssize(m_centered); first += m_stride)
        products.add(m_centered[first] * m_centered[first + lag]);
    return products.value() / m_variance;
}

double Autocorrelation::independentCount(double scale) const
{
    // A mean's variance goes with the sum of the correlations, and a variance's with that of their squares.
    double sum = 0;
    double sumOfSquares = 0;
    double mostSum = 1;
    double before = 1;
    const Index count = std::ssize(m_centered);
    for (Index lag = 0; lag < count / 4 && (toDouble(lag) < 10 * scale || before > 0.1);) {
        const Index step = std::max<Index>({1, Index(scale / 4), toDouble(lag) < 10 * scale ? 0 : lag / 8});
        const double now = at(lag += step);
        if (std::isnan(now))
            continue;
        sum += toDouble(step) * (before + now);
        sumOfSquares += toDouble(step) * (before * before + now * now);
        mostSum = std::max(mostSum, sum);
        before = now;
    }
    const auto known = std::ranges::count_if(m_centered, [](float value) { return !std::isnan(value); });
    return toDouble(known) / std::max(mostSum, sumOfSquares);
}

TimeScale TimeScale::of(std::span<const float> powers)
{
    constexpr std::size_t leastBlocks = 16;
    std::vector<double> variances;
    std::vector<double> scatters;
    for (std::vector<float> means = logarithmsOf(powers); means.size() >= leastBlocks;) {
        variances.push_back(meanSquaredStep(means, 1) / 2);
        scatters.push_back(1 / std::sqrt(toDouble(means.size())));
        for (std::size_t at = 0; 2 * at + 1 < means.size(); ++at)
            means[at] = (means[2 * at] + means[2 * at + 1]) / 2;
        means.resize(means.size() / 2);
    }
    std::size_t octave = 0;
    while (octave + 1 < variances.size() &&
           !(variances[octave + 1] > variances[octave] * (1.02 + 3 * scatters[octave + 1])))
        ++octave;
    if (octave + 1 >= variances.size())
        return {};
    // The steps of a smooth power grow with the square of the lag.
    const bool isNoisy = octave > 0 || meanSquaredStep(powers, 2) < 3.3 * meanSquaredStep(powers, 1);
    while (octave + 1 < variances.size() && variances[octave + 1] > variances[octave])
        ++octave;
    double place = toDouble(octave);
    if (octave + 1 < variances.size()) {
        const double rise = variances[octave] - variances[octave - 1];
        const double fall = variances[octave] - variances[octave + 1];
        place += (rise - fall) / (2 * (rise + fall));
    }
    return {std::exp2(place), variances.front() / variances[octave], isNoisy};
}

} // namespace fadescope::fading

#include "core/measure/waterfall.h"

#include "core/dsp/kernels.h"
#include "core/dsp/windowed_fft.h"
#include "core/measure/spectrum.h"

#include <limits>

namespace fadescope {
namespace {

int balancedFftSize(const WaterfallRequest& request, double sampleRateHz)
{
    const double sharpInFrequency = request.rows * sampleRateHz / request.band.widthHz();
    const double sharpInTime = toDouble(request.range.size()) / request.columns;
    const double size = std::min(sharpInFrequency, std::sqrt(sharpInFrequency * sharpInTime));
    return std::clamp(powerOfTwoAtLeast(size), 32, 65536);
}

} // namespace

Waterfall::Waterfall(TimeSpan timeSpan, Band frequencyBand, int columnCount, int binCount)
    : span(timeSpan), band(frequencyBand), columns(columnCount), bins(binCount),
      levelsDb(static_cast<std::size_t>(columnCount) * binCount, std::numeric_limits<float>::quiet_NaN())
{
}

void Waterfall::setColumn(int column, std::span<const double> powers)
{
    for (Index bin = 0; bin < bins; ++bin) {
        const Index first = bin * std::ssize(powers) / bins;
        const Index last = std::max(first + 1, (bin + 1) * std::ssize(powers) / bins);
        const double highest = *std::max_element(powers.begin() + first, powers.begin() + last);
        levelsDb[Index{column} * bins + bin] = 10 * std::log10(toFloat(std::max(highest, 1e-30)));
    }
}

Waterfall renderWaterfall(const SampleSource& source, const WaterfallRequest& request,
                          const Progress& progress)
{
    if (request.range.empty() || !(request.band.widthHz() > 0))
        return {};
    const int fftSize = balancedFftSize(request, source.sampleRateHz());
    const int frameLength = toInt(std::min<Index>(fftSize, source.sampleCount()));
    const std::vector<float> window = makeWindow(request.window, frameLength);
    WindowedFft fft(window, fftSize);

    Spectrum column{.sampleRateHz = source.sampleRateHz(), .average = std::vector<double>(fftSize)};
    const Range bins = column.binsIn(request.band).widened(1).within({0, fftSize});
    const Band band{column.offsetHzOf(toDouble(bins.begin) - 0.5),
                    column.offsetHzOf(toDouble(bins.end) - 0.5)};
    const int columns = toInt(std::min<Index>(request.columns, request.range.size()));
    Waterfall waterfall(source.timeOf(request.range), band, columns, toInt(bins.size()));
    waterfall.rbwHz = noiseBandwidthBins(window) * source.sampleRateHz() / frameLength;

    const double columnSamples = toDouble(request.range.size()) / columns;
    const Index framesToCover = Index(std::ceil(columnSamples / frameLength));
    const Index frames = std::clamp<Index>(request.sampleBudget / columns / frameLength, 1, framesToCover);
    // Frames that follow each other are read together.
    const Index framesPerRead = std::min<Index>(frames, std::max(1, 16384 / frameLength));
    const Index reads = divideRoundingUp(frames, framesPerRead);
    AlignedVector<Sample> samples(std::min(framesPerRead, source.sampleCount() / frameLength) * frameLength);
    AlignedVector<float> sum(fftSize);
    for (int index = 0; index < columns; ++index) {
        std::ranges::fill(sum, 0.0F);
        for (Index read = 0; read < reads; ++read) {
            progress.throwIfCancelled();
            const double middle = (index + (toDouble(read) + 0.5) / toDouble(reads)) * columnSamples;
            const Index first = request.range.begin + Index(middle) - std::ssize(samples) / 2;
            source.read(std::clamp<Index>(first, 0, source.sampleCount() - std::ssize(samples)), samples);
            for (Index at = 0; at < std::ssize(samples); at += frameLength)
                kernels::add(fft.powersOf(std::span(samples).subspan(at)), sum);
        }
        const double perFrame = frameLength / toDouble(reads * std::ssize(samples));
        std::ranges::transform(sum, column.average.begin(), [=](float power) { return power * perFrame; });
        waterfall.setColumn(index, std::span(column.average).subspan(bins.begin, bins.size()));
    }
    return waterfall;
}

} // namespace fadescope

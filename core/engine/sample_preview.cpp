#include "core/engine/sample_preview.h"

#include "core/engine/figures.h"
#include "core/measure/welch.h"

namespace fadescope {

SamplePreview::SamplePreview(std::span<const Sample> samples, std::optional<double> sampleRateHz)
{
    constexpr Index shownSamples = 120;
    constexpr int fftSize = 256;
    const double span = sampleRateHz.value_or(1000) / 1000;
    waveform = {tr("Samples"), {"sample", tr("Sample"), 0, shownSamples}, {"value", tr("Of full scale")}};
    spectrum = {
        tr("Spectrum"),
        {"offset", sampleRateHz ? tr("Offset (kHz)") : tr("Offset, of the rate"), -span / 2, span / 2},
        {"level_dbfs", tr("Level (dBFS)")}};
    if (std::ssize(samples) < fftSize) {
        waveform.message = spectrum.message =
            samples.empty() ? tr("Choose a sample type.") : tr("Too few samples to show.");
        return;
    }
    waveform.add("i", tr("I"), Ink::Main, Series::Style::Thin);
    waveform.add("q", tr("Q"), Ink::Second, Series::Style::Thin);
    for (Index at = 0; at <= shownSamples; ++at) {
        waveform.series[0].add(toDouble(at), samples[at].real());
        waveform.series[1].add(toDouble(at), samples[at].imag());
    }
    double peak = 0;
    double sum = 0;
    for (const Sample sample : samples) {
        peak = std::max<double>(peak, std::norm(sample));
        sum += std::norm(sample);
    }
    const double reach = 1.2 * std::abs(std::ranges::max(samples.first(shownSamples + 1), {},
                                                         [](Sample sample) { return std::norm(sample); }));
    waveform.y.high = reach > 0 ? reach : 1;
    waveform.y.low = -waveform.y.high;
    levels = tr("In the middle of the file, the mean is %1 and the peak %2.")
                 .arg(FigureText::levelOf(sum / toDouble(samples.size()), {}, 1),
                      FigureText::levelOf(peak, {}, 1));

    WelchAccumulator welch(WelchPlan({fftSize}, std::ssize(samples)), span);
    welch.add(samples);
    const Spectrum measured = welch.take();
    Series& trace = spectrum.add("level", {}, Ink::Main, Series::Style::Thin);
    for (int bin = 0; bin < measured.size(); ++bin)
        trace.add(measured.offsetHzOf(bin), toDbIfPositive(measured.average[bin]).value_or(-200));
    spectrum.fitHeight();
}

} // namespace fadescope

#include "core/engine/fading/fading_display.h"

#include "core/engine/fading/fading_charts.h"

namespace fadescope {

FadingDisplay::FadingDisplay(FadingReport measured)
    : report(std::move(measured)), headline(FadingText::headline(report)), groups(FadingText::groups(report))
{
    if (!report.statistics)
        return;
    using Charts = FadingCharts;
    envelope = Charts::envelope(report);
    const Chart rayleigh = Charts::rayleigh(report);
    const Chart spectrum = Charts::dopplerSpectrum(report);
    const Chart crossings = Charts::crossingRate(report);
    const Chart& second = report.delays                 ? Charts::delayProfile(report)
                          : spectrum.message.isEmpty()  ? spectrum
                          : crossings.message.isEmpty() ? crossings
                                                        : Charts::envelopeDensity(report);
    pages[Overview] = {rayleigh, second};
    pages[Distribution] = {rayleigh, Charts::envelopeDensity(report), Charts::powerDensity(report)};
    pages[Fades] = {crossings, Charts::fadeDuration(report)};
    pages[Doppler] = {spectrum, Charts::autocorrelation(report)};
    pages[Shadowing] = {Charts::localMean(report), Charts::shadowing(report)};
    pages[Delays] = {Charts::delayProfile(report)};
    if (report.delays)
        pages[Delays].insert(pages[Delays].end(),
                             {Charts::spreadDistribution(report), Charts::frequencyCorrelation(report),
                              Charts::timeAndFrequency(report)});
}

} // namespace fadescope

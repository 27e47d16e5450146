#pragma once

#include "core/engine/chart.h"
#include "core/engine/fading/fading_analysis.h"

#include <QCoreApplication>

namespace fadescope {

/// The plots of a fading report. One that the report cannot give holds the reason.
class FadingCharts {
    Q_DECLARE_TR_FUNCTIONS(FadingCharts)

public:
    static Chart envelope(const FadingReport& report);
    static Chart rayleigh(const FadingReport& report);
    static Chart envelopeDensity(const FadingReport& report);
    static Chart powerDensity(const FadingReport& report);
    static Chart crossingRate(const FadingReport& report);
    static Chart fadeDuration(const FadingReport& report);
    static Chart dopplerSpectrum(const FadingReport& report);
    static Chart autocorrelation(const FadingReport& report);
    static Chart localMean(const FadingReport& report);
    static Chart shadowing(const FadingReport& report);

    static Chart delayProfile(const FadingReport& report);
    static Chart spreadDistribution(const FadingReport& report);
    static Chart frequencyCorrelation(const FadingReport& report);
    static Chart timeAndFrequency(const FadingReport& report);

    /// The axes of a Rayleigh plot, and the measured curve of powers with a mean of 1.
    static Chart rayleighAxes();
    static Series measuredDistribution(std::span<const float> powers, const ChartAxis& levelsDb);
    static void addModel(Chart& chart, const fading::Distribution& model, const QString& name, Ink ink);

private:
    static Chart density(const FadingReport& report, bool isOfPower);
    static Chart rates(const FadingReport& report, bool isDuration);
    static QString whyNoDoppler(const FadingReport& report);
    /// The chart with its message, if the report has no delays.
    static bool lacksDelays(const FadingReport& report, Chart& chart);
};

} // namespace fadescope

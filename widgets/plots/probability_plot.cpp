#include "widgets/plots/probability_plot.h"

#include "core/engine/figures.h"
#include "core/engine/tables.h"

#include <QPen>

namespace fadescope {

ProbabilityPlot::ProbabilityPlot(Kind kind)
    : Plot(kind == Kind::Rayleigh ? "rayleigh" : "ccdf",
           kind == Kind::Rayleigh ? tr("Rayleigh plot of the samples") : tr("CCDF"), AxisKind::Decibels,
           AxisKind::Probability),
      m_kind(kind)
{
    const bool isRayleigh = kind == Kind::Rayleigh;
    xAxis().setLabel(isRayleigh ? tr("Envelope relative to its RMS level (dB)")
                                : tr("Power over the mean (dB)"));
    yAxis().setLabel(isRayleigh ? tr("Time below this level (%)") : tr("Time above this level (%)"));
    if (!isRayleigh)
        setMargins(4.6, 2, 1, 2.7);
}

const ProbabilityCurve& ProbabilityPlot::curve() const
{
    return m_kind == Kind::Rayleigh ? readout()->analysis->rayleigh : readout()->analysis->ccdf;
}

Table ProbabilityPlot::table() const
{
    return m_kind == Kind::Rayleigh ? ResultTables::rayleigh(*readout()) : ResultTables::ccdf(*readout());
}

void ProbabilityPlot::snapshotChanged(const Snapshot* previous)
{
    if (previous == nullptr)
        resetZoom();
    if (m_kind == Kind::Rayleigh) {
        xAxis().setLimits({-40, 15}, 1);
        yAxis().setLimits({-4, 0.08}, 1);
    } else if (readout() != nullptr) {
        xAxis().setLimits({0, std::clamp(std::ceil(readout()->paprDb().value_or(0) + 1), 12.0, 50.0)}, 1);
        yAxis().setLimits({-5, 0.08}, 1);
    }
    scheduleRedraw();
}

Plot::Caption ProbabilityPlot::refresh()
{
    if (!snapshot()->hasFigures())
        return {.message = waitingText()};
    if (curve().levelsDb.empty())
        return {.message = tr("Every sample is zero.")};
    const QVector<double> levelsDb(curve().levelsDb.begin(), curve().levelsDb.end());
    const auto draw = [&](const std::vector<double>& probabilities, const QPen& pen) {
        QVector<double> exponents;
        for (const double probability : probabilities)
            exponents.append(std::log10(std::max(probability, 1e-9)));
        addTrace(levelsDb, exponents, pen);
    };
    draw(curve().theory, QPen(theme().secondTrace, 2, Qt::DashLine));
    draw(curve().measured, QPen(theme().trace, 2, Qt::SolidLine, Qt::RoundCap));
    return {{{tr("Measured"), theme().trace},
             {m_kind == Kind::Rayleigh ? tr("Rayleigh: 1 − exp(−ρ²)") : tr("Noise"), theme().secondTrace}}};
}

QString ProbabilityPlot::cursorText(QPointF value) const
{
    if (readout() == nullptr)
        return {};
    const double levelDb = std::round(10 * value.x()) / 10;
    return (m_kind == Kind::Rayleigh ? tr("Below %1 for %2 of the time") : tr("Above %1 for %2 of the time"))
        .arg(FigureText::decibels(levelDb, "dB", 1), FigureText::percent(curve().probabilityAt(levelDb)));
}

} // namespace fadescope

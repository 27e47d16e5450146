#pragma once

#include "core/engine/readout.h"

#include <QCoreApplication>

namespace fadescope {

/// One result as people read it.
struct Figure {
    QString label;
    /// With its unit.
    QString value;
    /// How it was obtained.
    QString method;
};

using Figures = std::vector<Figure>;

struct FigureGroup {
    QString title;
    Figures figures;
};

Figures joined(Figures first, const Figures& second);

/// Words the results once, for the window and the command line alike.
class FigureText {
    Q_DECLARE_TR_FUNCTIONS(FigureText)

public:
    static Figures source(const Recording& recording);
    /// The selection and the channel, where there are any.
    static Figures scope(const Readout& readout);
    /// The main answers, RSSI first; and the same with no values, for while there are none.
    static Figures headline(const Readout& readout);
    static Figures headlineLabels();
    static Figures level(const Readout& readout);
    static Figures running(const Readout& readout);
    static Figures spectrum(const Readout& readout);
    static Figures cinr(const Readout& readout);
    static Figures bursts(const Readout& readout);
    static Figures envelope(const Readout& readout);
    static Figures ccdf(const Readout& readout);
    static Figures box(const Burst& box, const Readout& readout);
    static Figures markers(const Peak& marker, const std::optional<Peak>& delta, const Readout& readout);

    static QString cinrMethod(CinrMethod method);
    /// A dash for no value.
    static QString decibels(std::optional<double> value, const std::string& unit = "dB", int decimals = 2);
    static QString levelOf(double power, const Calibration& calibration, int decimals = 2);
    static QString quantity(double value, Unit unit, int digits = 4);
    /// The radio frequency where the centre is known, else the signed offset.
    static QString frequency(double offsetHz, const Recording& recording);
    static QString percent(std::optional<double> share);

private:
    static Figure cinrFigure(const Cinr& estimate);
    static QString reportCode(std::optional<int> code);
};

} // namespace fadescope

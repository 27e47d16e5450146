#pragma once

#include "core/engine/chart.h"
#include "core/engine/fading/fading_analysis.h"
#include "core/engine/figures.h"
#include "core/sim/scenario.h"

namespace fadescope {

/// A value to drag, in even steps.
struct SliderScale {
    QString label;
    double least = 0;
    double most = 1;
    double step = 1;
    double start = 0;
    std::function<QString(double)> text;
};

/// One run of a lesson's experiment.
struct LessonFrame {
    std::vector<Chart> charts;
    Figures figures;
};

struct Lesson {
    std::string name;
    QString title;
    QString text;
    QString question;
    QString answer;
    std::vector<SliderScale> sliders;
    /// With a value for each slider. The same values and frame give the same result.
    LessonFrame (*run)(std::span<const double> values, int frame);
    int frameMilliseconds = 1500;
};

class Lessons {
    Q_DECLARE_TR_FUNCTIONS(Lessons)

public:
    static const std::vector<Lesson>& all();

    // What the lessons share.

    /// A steady carrier at 900 MHz, drawn afresh for each frame, for this many samples a wavelength.
    static sim::Scenario scenarioOf(int frame, double dopplerHz, double perWavelength);
    static FadingReport simulateAndMeasure(const sim::Scenario& scenario, double seconds,
                                           const FadingSettings& settings = {});
    static std::function<QString(double)> inUnit(Unit unit, double scale = 1);
    static std::function<QString(double)> named(const QStringList& names);
    /// Such as "Crossing rate, theory 7.17 /s" over "7.2 /s".
    static Figure compared(const QString& label, std::optional<double> measured, double theory, Unit unit);

private:
    static Lesson threeScales();
    static Lesson rays();
    static Lesson lineOfSight();
    static Lesson speed();
    static Lesson delaySpread();
    static Lesson fadeMargin();
    static Lesson diversity();
    static Lesson lteLoad();
    static Lesson rssiMeter();
    static Lesson sounding();
};

} // namespace fadescope

#pragma once

#include "core/engine/fading/fading_analysis.h"
#include "core/engine/figures.h"
#include "core/io/export/table.h"

namespace fadescope {

/// The margin that keeps the fast fading above a threshold for a share of the time.
struct FadeMargin {
    double availability = 0;
    /// By the best model.
    double marginDb = 0;
    /// Counted, where the record holds enough such fades: without, and with, the shadowing.
    std::optional<double> measuredDb;
    std::optional<double> withShadowingDb;
};

/// For 90, 99 and 99.9 %. Empty with no model.
std::vector<FadeMargin> fadeMargins(const FadingReport& report);

/// Words a fading report once, for the window and the command line alike.
class FadingText {
    Q_DECLARE_TR_FUNCTIONS(FadingText)

public:
    /// One sentence.
    static QString verdict(const FadingReport& report);
    /// The reason for it, or what helps against what was found.
    static QString advice(const FadingReport& report);
    static Figures headline(const FadingReport& report);
    static Figures headlineLabels();
    /// Always the same groups. Those that do not apply are empty.
    static std::vector<FigureGroup> groups(const FadingReport& report);
    static Table levels(const FadingReport& report);
    static Figures truth(const sim::Truth& truth);
    static QString modelName(fading::Model model);
    /// "6.1 dB"; and for next to none, "−∞ dB".
    static QString kText(double k);

private:
    static QString shapeText(const fading::Fit& fit);
    static QString speedText(double metersPerSecond);
    static Figures besideTruth(const FadingReport& report);
    static Figures signal(const FadingReport& report);
    static Figures models(const FadingReport& report);
    static Figures pace(const FadingReport& report);
    static Figures margins(const FadingReport& report);
    static Figures delays(const FadingReport& report);
};

} // namespace fadescope

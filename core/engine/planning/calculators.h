#pragma once

#include "core/engine/planning/noise_capture.h"
#include "core/engine/planning/worksheet.h"

namespace fadescope {

/// The measurements that a calculation is held against.
struct Evidence {
    std::optional<Readout> readout;
    std::optional<NoiseCapture> hot;
    std::optional<NoiseCapture> cold;
};

/// One page of the Planning view, and one command of `calc`.
struct Calculator {
    std::string name;
    QString title;
    QString description;
    /// The options of a call that works.
    std::string example;
    radio::Uses (*uses)(const radio::Plan& plan);
    /// Fills a sheet whose plan has all that it uses.
    void (*fill)(Worksheet& sheet, const Evidence& evidence);
    bool takesMeasurement = false;

    /// Throws FieldFailure for what is missing or makes no sense.
    Worksheet calculate(const radio::Plan& plan, const Evidence& evidence = {}) const;
    /// What it uses under any of its choices.
    std::vector<radio::Field> allFields() const;
};

class Calculators {
    Q_DECLARE_TR_FUNCTIONS(Calculators)

public:
    static const std::vector<Calculator>& all();
    /// Something to start from, on which every calculator has an answer.
    static radio::Plan examplePlan();
    /// `subject` is what the range is of.
    static Notices rangeWarnings(const radio::Plan& plan, const radio::Uses& uses, const QString& subject);

private:
    static Calculator pathLoss();
    static Calculator linkBudget();
    static Calculator fadeMargin();
    static Calculator lte();
    static Calculator earfcn();
    static Calculator reportCodes();
    static Calculator doppler();
    static Calculator sensitivity();
    static Calculator noise();
    static Calculator check();
    static Calculator noiseFigure();
};

/// With the defaults filled in. Throws FieldFailure for an input that is needed and has none.
radio::Plan completed(const radio::Plan& given, const radio::Uses& uses);
/// The model and what it uses, or the known loss that takes their place.
radio::Uses pathUses(const radio::Plan& plan);
/// The loss that goes with pathUses().
radio::Term plannedLoss(const radio::Plan& plan);

} // namespace fadescope

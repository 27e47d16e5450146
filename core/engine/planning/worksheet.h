#pragma once

#include "core/engine/chart.h"
#include "core/engine/figures.h"
#include "core/radio/plan.h"
#include "core/radio/term.h"

namespace fadescope {

/// One result of a calculation.
struct Answer {
    enum class Verdict { None, Pass, Fail };

    /// In JSON.
    std::string key;
    TableCell value;
    Figure figure;
    std::vector<radio::Step> working;
    /// One of the few that stand large above the rest.
    bool isHeadline = false;
    Verdict verdict = Verdict::None;

    Answer& headline()
    {
        isHeadline = true;
        return *this;
    }
};

/// All that one calculation gives.
class Worksheet {
    Q_DECLARE_TR_FUNCTIONS(Worksheet)

public:
    /// `name` gets the unit behind it to make the key. The reference lasts until the next is added.
    Answer& add(const std::string& name, const QString& label, const radio::Term& term, Unit unit,
                const QString& method);
    Answer& addWords(const std::string& key, const QString& label, TableCell value, const QString& words,
                     const QString& method);
    /// For what cannot be calculated. `reason` says why.
    Answer& addMissing(const std::string& key, const QString& label, const QString& reason);
    /// The steps to `term` that no earlier answer has shown.
    std::vector<radio::Step> workingOf(const radio::Term& term) { return term.working(m_explained); }
    Figures figures() const;
    Figures headline() const;
    static QString textOf(double value, Unit unit);

    /// The inputs that count here: as they were given, and with the defaults filled in.
    radio::Plan given;
    radio::Plan plan;
    radio::Uses uses;
    std::vector<Answer> answers;
    Notices warnings;
    std::vector<Chart> charts;
    std::optional<Table> table;

private:
    std::set<std::string> m_explained;
};

} // namespace fadescope

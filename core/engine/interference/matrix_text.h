#pragma once

#include "core/engine/figures.h"
#include "core/engine/interference/matrix_report.h"
#include "core/io/export/table.h"

namespace fadescope::interference {

/// Words a matrix once, for the window and the command line alike. A table keeps its report alive.
class MatrixText {
    Q_DECLARE_TR_FUNCTIONS(MatrixText)

public:
    /// A square takes a place for every pair, observed or not.
    static constexpr Index mostSquareNodes = 10'000;

    static QString title(Measure measure);
    static QString title(Order order);
    /// With its threshold and its unit.
    static QString fullTitle(const Matrix& matrix, Measure measure);
    /// What the probabilities are shares of.
    static QString denominator(const Matrix& matrix);
    static TableColumn columnOf(const Matrix& matrix, Measure measure);
    static QString valueText(const Matrix& matrix, const Pair& pair, Measure measure);
    static QString pairTitle(const Matrix& matrix, const Pair& pair);
    /// Its two names, and its main values.
    static QString pairLine(const MatrixReport& report, const Pair& pair);

    /// With no report, the labels alone.
    static Figures headline(const MatrixReport* report);
    /// Every pair, the worst first, with all that is known of it.
    static Table pairs(const SharedMatrix& report);
    /// The same rows in fewer columns, as far as they are ranked.
    static Table worstPairs(const SharedMatrix& report);
    /// Throws Failure if it is too large.
    static Table square(const SharedMatrix& report);
    static Table conflicts(const SharedMatrix& report);

private:
    static QString title(ConflictKind kind);
};

} // namespace fadescope::interference

#pragma once

#include "core/radio/plan.h"
#include "core/radio/term.h"

namespace fadescope::radio {

/// What a terminal should measure of one LTE cell, all of whose resource elements have one power.
struct LteLevels {
    Term rsrp;
    Term rssi;
    Term rsrq;
    /// Empty with neither noise nor interference.
    std::optional<Term> sinr;
};

LteLevels lteLevels(const Plan& plan, const Term& pathLoss);

/// The report mappings of 3GPP TS 36.133, without their extended ranges.
struct ReportScale {
    /// Where code 1 starts.
    double firstEdge;
    double step;
    int topCode;

    int codeOf(double value) const;
    /// The values that a code stands for. The lower bound is inside; the end codes reach to infinity.
    Bounds valuesOf(int code) const;
};

inline constexpr ReportScale rsrpScale{-140, 1, 97};
inline constexpr ReportScale rsrqScale{-19.5, 0.5, 34};
inline constexpr ReportScale sinrScale{-23, 0.5, 127};

} // namespace fadescope::radio

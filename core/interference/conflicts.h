#pragma once

#include "core/interference/matrix.h"

namespace fadescope::interference {

enum class ConflictKind {
    /// Two cells that overlap have one code.
    Collision,
    /// Two neighbours of one cell have.
    Confusion,
    /// The reference signals of LTE lie on the same subcarriers: always, or with two ports or more.
    Mod6,
    Mod3,
};

inline constexpr std::array<Named<ConflictKind>, 4> conflictNames{{{ConflictKind::Collision, "collision"},
                                                                   {ConflictKind::Confusion, "confusion"},
                                                                   {ConflictKind::Mod6, "mod-6"},
                                                                   {ConflictKind::Mod3, "mod-3"}}};

struct Conflict {
    ConflictKind kind{};
    std::string first;
    std::string second;
    /// The samples in which both are strong; see Pair::overlap().
    double overlap = 0;
    /// The worse of its two pairs, if it has any.
    int pair = none;
};

/// The most overlap first. Cells that never overlap are in no conflict.
std::vector<Conflict> conflictsIn(const Matrix& matrix);

} // namespace fadescope::interference

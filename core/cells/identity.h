#pragma once

#include "core/base/named.h"
#include "core/cells/lte/frame.h"
#include "core/cells/wimax/preamble.h"

#include <variant>

namespace fadescope::cells {

enum class Standard { Lte, Wimax };

inline constexpr std::array<Named<Standard>, 2> standardNames{
    {{Standard::Lte, "lte"}, {Standard::Wimax, "wimax"}}};

/// A cell of any air interface, in the order of `Standard`.
struct Identity {
    std::variant<lte::Cell, wimax::Cell> cell;

    Standard standard() const { return Standard(cell.index()); }
    /// Null for the other.
    const lte::Cell* asLte() const { return std::get_if<lte::Cell>(&cell); }
    const wimax::Cell* asWimax() const { return std::get_if<wimax::Cell>(&cell); }
    /// What tells it from the others on its carrier: the physical cell identity, or the preamble's index.
    int number() const { return asLte() != nullptr ? asLte()->id : asWimax()->preamble.index; }
};

struct FoundCell {
    Identity identity;
    ClockFilter clock;
};

} // namespace fadescope::cells

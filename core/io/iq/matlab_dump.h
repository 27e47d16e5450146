#pragma once

#include <array>
#include <cstdint>

namespace fadescope {

/// What fadescope-mat writes for each numeric variable of a MAT file. Its real parts follow, column by
/// column, and then any imaginary ones.
struct MatlabVariable {
    /// With the names of the structs that it lies in before it, and a dot after each.
    std::array<char, 200> name{};
    std::int64_t rows = 0;
    std::int64_t columns = 0;
    /// 'f', 'i' or 'u'.
    char kind = 0;
    std::uint8_t valueBytes = 0;
    bool isComplex = false;
    std::array<char, 5> spare{};
};

} // namespace fadescope

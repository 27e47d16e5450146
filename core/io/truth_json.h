#pragma once

#include "core/io/json_file.h"
#include "core/sim/truth.h"

namespace fadescope {

/// Where a simulated recording's SigMF metadata keeps its true values.
inline constexpr const char* truthKey = "fadescope:simulation";

nlohmann::ordered_json truthJson(const sim::Truth& truth);
/// Empty for anything but an object. What is missing or no number stays empty.
std::optional<sim::Truth> truthFrom(const nlohmann::json& object);

} // namespace fadescope

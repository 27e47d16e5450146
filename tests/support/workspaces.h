#pragma once

#include <string>
#include <vector>

namespace fadescope::test {

/// Of a recording (tones.bin), of two logs (a.csv, b.csv), of a sounding and of a radio. They must never
/// change.
std::vector<std::string> workspacesOfVersionOne();

} // namespace fadescope::test

#pragma once

#include "core/interference/network.h"
#include "core/io/export/table.h"
#include "core/io/logs/document.h"

namespace fadescope::interference {

/// Stations with positions in metres, and a power, a kind or a parent.
bool isNetworkTable(const Document& document);

/// A relay with no parent gets the base station that reaches it best. Throws Failure.
Stations readNetwork(const Document& document);

/// As readNetwork() takes it.
Table networkTable(const Stations& network);

/// Throws a Failure that names `file` unless its size, names, places, powers and parents can be.
void checkNetwork(const Stations& network, const std::string& file);

} // namespace fadescope::interference

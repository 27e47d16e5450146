#pragma once

#include "core/io/logs/row_reader.h"

/// In some logs, what was measured at one moment is spread over several rows.
namespace fadescope::survey {

/// Whether most readings share their time with one of another cell.
bool hasRowForEachCell(const Survey& part);

/// Makes one reading of each scan: of the serving cell, or else of the best on each carrier, with each other
/// cell's best beam as a neighbour. `roles` may be empty. Returns whether no cell served.
bool joinScans(Builder& builder, std::span<const RowRole> roles);

/// For rows that hold only what has changed. A cell that is repeated holds for ten seconds, and a value that
/// comes within a second of a level joins it. No value is counted twice.
void joinUpdates(Builder& builder);

} // namespace fadescope::survey

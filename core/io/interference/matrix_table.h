#pragma once

#include "core/interference/matrix.h"
#include "core/io/logs/document.h"

namespace fadescope::interference {

/// A row for each pair; or a square with a victim in each row, with names or without.
bool isMatrixTable(const Document& document);

/// Throws Failure, or Cancelled.
Matrix readMatrixTable(const Document& document, Notices& warnings, const Progress& progress = {});

} // namespace fadescope::interference

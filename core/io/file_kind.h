#pragma once

#include "core/io/iq/recording.h"

namespace fadescope {

/// A log is any table that is neither of the others: of a drive, of levels, of sites or of pairs.
enum class FileKind { Recording, Log, Sweeps };

/// By its content first, and by its name second. What is no file is a recording, and so is one whose sample
/// type the user gives. Throws Failure.
FileKind kindOfFile(const Path& path, const SourceOverrides& overrides = {});

} // namespace fadescope

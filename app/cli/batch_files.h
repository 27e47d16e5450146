#pragma once

#include "core/io/input_file.h"

#include <vector>

namespace fadescope {

struct BatchFiles {
    /// A name that is no folder is taken as it is. A folder gives its files at any depth, in the order of
    /// their names, and a recording that lies in two files only once.
    explicit BatchFiles(std::span<const std::string> names);

    std::vector<Path> paths;
    /// Documents, pictures and workspaces in the folders.
    Index passedOver = 0;
};

} // namespace fadescope

#pragma once

#include "core/io/input_file.h"

#include <QFile>

namespace fadescope {

/// A file that gets each write at once, so that a crash loses nothing. Every fault is a Failure.
class GrowingFile {
public:
    enum class IfExists { Refuse, Replace, Append };

    GrowingFile(const Path& path, IfExists ifExists);

    /// Where the disk fills, the file keeps the whole items that fitted.
    void append(std::string_view bytes, Index itemBytes);
    Index size() const { return m_size; }

private:
    Path m_path;
    QFile m_file;
    Index m_size = 0;
};

} // namespace fadescope

#pragma once

#include "core/io/input_file.h"

namespace fadescope {

/// A temporary file with no name, for what has to be unpacked or converted before it can be read at any
/// place. It goes with the last InputFile of it. Faults are Failures that name the source.
class Spool {
public:
    static constexpr Index mostBytes = Index{64} << 30;
    /// Samples hardly compress. Past `trustedBytes`, what grows more than this is refused.
    static constexpr Index mostGrowth = 100;
    static constexpr Index trustedBytes = 256 << 20;

    /// Throws if so many bytes are too many to come of `sourceBytes`.
    static void checkGrowth(const Path& source, Index bytes, Index sourceBytes);

    explicit Spool(const Path& source);
    /// For a look at the start of something, which needs no folder to write to.
    static Spool inMemory(const Path& source);

    /// `sourceBytes` of the source have been read so far.
    void append(std::string_view bytes, Index sourceBytes);
    Index size() const { return m_file.size(); }
    /// All that has been appended so far.
    const InputFile& file() const { return m_file; }
    /// For a child process to read it by.
    int descriptor() const { return *m_file.m_descriptor; }

private:
    Spool(Path folder, InputFile file, Index roomBytes);

    Path m_folder;
    InputFile m_file;
    Index m_roomBytes;
};

} // namespace fadescope

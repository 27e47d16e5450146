#pragma once

#include "core/base/samples.h"

#include <filesystem>
#include <span>
#include <string>

namespace fadescope {

using Path = std::filesystem::path;

/// A regular file that any number of threads read at once. It is not mapped, since a mapped file that
/// shrinks kills the process. Every fault is a Failure that names the file.
class InputFile {
public:
    explicit InputFile(Path path);
    ~InputFile();
    InputFile(const InputFile&) = delete;
    InputFile& operator=(const InputFile&) = delete;

    const Path& path() const { return m_path; }
    /// As it was when the file was opened.
    Index size() const { return m_size; }
    void read(Index offset, std::span<std::byte> out) const;
    /// Fewer than `count` bytes where the file ends first.
    std::string bytesAt(Index offset, Index count) const;

private:
    Path m_path;
    int m_descriptor = -1;
    Index m_size = 0;
};

/// A whole text file as UTF-8, whichever encoding it was saved in.
std::string readTextFile(const Path& path, Index mostBytes);

/// The unsigned little-endian number in `size` bytes from `offset`. Missing bytes count as zero.
std::uint64_t littleEndianAt(std::string_view bytes, std::size_t offset, std::size_t size);

} // namespace fadescope

#pragma once

#include "core/base/samples.h"

#include <filesystem>
#include <memory>
#include <optional>
#include <span>
#include <string>

namespace fadescope {

using Path = std::filesystem::path;

/// A regular file, or a stretch of one, that any number of threads read at once. It is not mapped, since a
/// mapped file that shrinks kills the process. It stays readable when its name goes. Every fault is a Failure
/// that names it.
class InputFile {
public:
    explicit InputFile(const Path& path);
    /// These bytes of `whole`, as far as it has them, under another name.
    InputFile(Path name, const InputFile& whole, Range bytes);

    const Path& path() const { return m_path; }
    /// As it was when the file was opened.
    Index size() const { return m_size; }
    /// From its start to that of another stretch of the same file. Empty for another file.
    std::optional<Index> bytesTo(const InputFile& other) const
    {
        return m_descriptor == other.m_descriptor ? std::optional(other.m_start - m_start) : std::nullopt;
    }
    void read(Index offset, std::span<std::byte> out) const;
    /// Fewer than `count` bytes where the file ends first.
    std::string bytesAt(Index offset, Index count) const;

private:
    friend class Spool;

    InputFile(Path name, int descriptor);

    Path m_path;
    std::shared_ptr<const int> m_descriptor;
    Index m_start = 0;
    Index m_size = 0;
};

/// A whole text file as UTF-8, whichever encoding it was saved in.
std::string readTextFile(const InputFile& file, Index mostBytes);

/// The unsigned little-endian number in `size` bytes from `offset`. Missing bytes count as zero.
std::uint64_t littleEndianAt(std::string_view bytes, std::size_t offset, std::size_t size);

} // namespace fadescope

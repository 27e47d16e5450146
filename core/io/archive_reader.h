#pragma once

#include "core/io/gunzip.h"
#include "core/io/input_file.h"

#include <optional>

struct archive;

namespace fadescope {

/// Whether a file that starts so is a zip, a workbook, a tar, or compressed. A tar shows in its first 512
/// bytes.
bool isPacked(std::string_view start);

/// The regular files in one of those, one after another. No name in it is ever used as a path. Faults are
/// Failures.
class ArchiveReader {
public:
    static constexpr Index mostMembers = 10'000;

    /// `bytes` outlive it.
    ArchiveReader(std::string name, std::string_view bytes);
    explicit ArchiveReader(const InputFile& file);
    ArchiveReader(const ArchiveReader&) = delete;
    ArchiveReader& operator=(const ArchiveReader&) = delete;
    ~ArchiveReader();

    /// False at the end.
    bool next();
    /// Empty for what is only compressed.
    const std::string& name() const { return m_member; }
    /// Zero where it is not known.
    Index statedBytes() const { return m_statedBytes; }
    /// Where it lies in a tar that is not compressed, and so need not be read through this.
    std::optional<Range> plainBytes() const { return m_plainBytes; }
    /// The next of its bytes, which last until the next call. Empty at its end.
    std::string_view read();
    /// Of the packed file.
    Index bytesTaken() const;

private:
    explicit ArchiveReader(std::string name);
    void open();
    /// The next of the packed bytes. Empty at their end.
    std::string_view readPacked();
    Index packedBytes() const { return m_file ? m_file->size() : std::ssize(m_bytes); }
    void check(Index status) const;
    /// Reads what is left, so that damage shows.
    void checkGzip();

    std::string m_name;
    std::optional<InputFile> m_file;
    std::string_view m_bytes;
    std::optional<Gunzip> m_gunzip;
    Index m_offset = 0;
    std::string m_packed;
    std::string m_block;
    std::unique_ptr<archive, int (*)(archive*)> m_archive;
    Index m_members = 0;
    std::string m_member;
    Index m_statedBytes = 0;
    std::optional<Range> m_plainBytes;
};

} // namespace fadescope

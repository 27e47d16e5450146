#include "core/io/archive_reader.h"

#include "core/base/notice.h"
#include "core/io/text_encoding.h"

#include <archive.h>
#include <archive_entry.h>

#include <charconv>
#include <clocale>

namespace fadescope {
namespace {

constexpr Index archiveBlockBytes = 1 << 16;

/// libarchive gives the names of members in the thread's locale, and none where that cannot spell them.
class Utf8Locale {
public:
    Utf8Locale() : m_own(newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr)), m_before(uselocale(m_own)) {}
    ~Utf8Locale()
    {
        uselocale(m_before);
        if (m_own != nullptr)
            freelocale(m_own);
    }
    Utf8Locale(const Utf8Locale&) = delete;
    Utf8Locale& operator=(const Utf8Locale&) = delete;

private:
    locale_t m_own;
    locale_t m_before;
};

/// By its checksum, since instruments write the old kind, which has no signature.
bool startsWithTarHeader(std::string_view start)
{
    constexpr std::size_t headerBytes = 512;
    constexpr std::size_t checksumStart = 148;
    constexpr std::size_t checksumEnd = 156;
    if (start.size() < headerBytes)
        return false;
    unsigned sum = 0;
    for (std::size_t at = 0; at < headerBytes; ++at)
        sum += at >= checksumStart && at < checksumEnd ? ' ' : static_cast<unsigned char>(start[at]);
    unsigned stated = 0;
    std::from_chars(start.data() + std::min(start.find_first_not_of(' ', checksumStart), checksumEnd),
                    start.data() + checksumEnd, stated, 8);
    return stated == sum && start.substr(0, headerBytes).find('\0') != std::string_view::npos;
}

} // namespace

bool isPacked(std::string_view start)
{
    return start.starts_with("PK\3\4") || start.starts_with("\x1f\x8b\x08") ||
           start.starts_with("\x28\xb5\x2f\xfd") || start.starts_with("\x50\x2a\x4d\x18") ||
           start.starts_with("\3757zXZ") ||
           (start.size() >= 10 && start.starts_with("BZh") && start.substr(4, 6) == "1AY&SY") ||
           startsWithTarHeader(start);
}

ArchiveReader::ArchiveReader(std::string name)
    : m_name(std::move(name)), m_block(archiveBlockBytes, '\0'),
      m_archive(archive_read_new(), archive_read_free)
{
    for (const auto support :
         {archive_read_support_filter_gzip, archive_read_support_filter_bzip2, archive_read_support_filter_xz,
          archive_read_support_filter_zstd, archive_read_support_format_zip, archive_read_support_format_raw})
        support(m_archive.get());
}

ArchiveReader::ArchiveReader(std::string name, std::string_view bytes) : ArchiveReader(std::move(name))
{
    m_bytes = bytes;
    open();
}

ArchiveReader::ArchiveReader(const InputFile& file) : ArchiveReader(file.path().string())
{
    m_file = file;
    open();
}

std::string_view ArchiveReader::readPacked()
{
    m_packed =
        m_file ? m_file->bytesAt(m_offset, archiveBlockBytes) : m_bytes.substr(m_offset, archiveBlockBytes);
    m_offset += std::ssize(m_packed);
    return m_packed;
}

void ArchiveReader::open()
{
    constexpr Index peekedBytes = 1 << 20;
    const std::string head =
        m_file ? m_file->bytesAt(0, peekedBytes) : std::string(m_bytes.substr(0, peekedBytes));
    // Samples that start with 512 zeros would pass for an empty tar.
    const ArchiveReader peek(m_name);
    archive_entry* entry = nullptr;
    if (archive_read_open_memory(peek.m_archive.get(), head.data(), head.size()) != ARCHIVE_OK ||
        archive_read_next_header(peek.m_archive.get(), &entry) != ARCHIVE_OK ||
        archive_read_data(peek.m_archive.get(), m_block.data(), 1) != 1 || m_block.front() != '\0')
        archive_read_support_format_tar(m_archive.get());
    if (head.starts_with("\x1f\x8b"))
        m_gunzip.emplace([this] { return readPacked(); });

    archive_read_set_callback_data(m_archive.get(), this);
    archive_read_set_read_callback(
        m_archive.get(), [](archive* owner, void* data, const void** block) -> la_ssize_t {
            auto& self = *static_cast<ArchiveReader*>(data);
            try {
                const std::string_view bytes = self.m_gunzip ? self.m_gunzip->read() : self.readPacked();
                *block = bytes.data();
                return std::ssize(bytes);
            } catch (const Failure&) {
                archive_set_error(owner, EIO, "read error");
                return ARCHIVE_FATAL;
            }
        });
    if (!m_gunzip)
        archive_read_set_seek_callback(
            m_archive.get(), [](archive*, void* data, la_int64_t offset, int whence) -> la_int64_t {
                auto& self = *static_cast<ArchiveReader*>(data);
                const Index size = self.packedBytes();
                const Index from = whence == SEEK_END ? size : whence == SEEK_CUR ? self.m_offset : 0;
                return self.m_offset =
                           std::clamp<Index>(from + std::clamp<Index>(offset, -size, size), 0, size);
            });
    check(archive_read_open1(m_archive.get()));
}

void ArchiveReader::checkGzip()
{
    // Only padding follows the end of a tar.
    for (int block = 0; m_gunzip && block < 64 && !m_gunzip->read().empty();)
        ++block;
    if (m_gunzip && !m_gunzip->fault().empty())
        throw Failure(NoticeCode::BadArchive, {m_name, m_gunzip->fault()});
}

ArchiveReader::~ArchiveReader() = default;

void ArchiveReader::check(Index status) const
{
    if (status >= ARCHIVE_OK)
        return;
    const char* const cause = archive_error_string(m_archive.get());
    throw Failure(NoticeCode::BadArchive, {m_name, cause != nullptr ? cause : "?"});
}

bool ArchiveReader::next()
{
    const Utf8Locale locale;
    archive_entry* entry = nullptr;
    for (int status = 0; (status = archive_read_next_header(m_archive.get(), &entry)) != ARCHIVE_EOF;) {
        check(status == ARCHIVE_WARN ? ARCHIVE_OK : status);
        if (++m_members > mostMembers)
            throw Failure(NoticeCode::TooManyMembers, {m_name, std::to_string(mostMembers)});
        const char* const path = archive_entry_pathname(entry);
        const int format = archive_format(m_archive.get()) & ARCHIVE_FORMAT_BASE_MASK;
        const bool isCompressed = m_gunzip || archive_filter_count(m_archive.get()) > 1;
        if (format == ARCHIVE_FORMAT_RAW && !isCompressed)
            throw Failure(NoticeCode::BadArchive, {m_name, "header"});
        m_member = format == ARCHIVE_FORMAT_RAW ? ""
                   : path != nullptr            ? toUtf8(path)
                                                : std::to_string(m_members);
        // macOS packs a shadow of every file.
        if (archive_entry_filetype(entry) != AE_IFREG || m_member.starts_with("__MACOSX") ||
            Path(m_member).filename().string().starts_with("._") || m_member.ends_with(".DS_Store"))
            continue;
        m_statedBytes = std::clamp<Index>(archive_entry_size(entry), 0, Index{1} << 60);
        m_plainBytes.reset();
        if (format == ARCHIVE_FORMAT_TAR && !isCompressed && archive_entry_sparse_count(entry) == 0)
            m_plainBytes = Range{0, m_statedBytes}.shifted(bytesTaken());
        return true;
    }
    checkGzip();
    return false;
}

std::string_view ArchiveReader::read()
{
    const Index count = archive_read_data(m_archive.get(), m_block.data(), m_block.size());
    check(count);
    return std::string_view(m_block).substr(0, count);
}

Index ArchiveReader::bytesTaken() const
{
    return m_gunzip ? m_offset : archive_filter_bytes(m_archive.get(), -1);
}

} // namespace fadescope

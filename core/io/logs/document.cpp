#include "core/io/logs/document.h"

#include "core/base/notice.h"
#include "core/io/logs/workbook.h"
#include "core/io/text_encoding.h"

#include <QByteArrayView>

#include <archive.h>
#include <archive_entry.h>

#include <clocale>

namespace fadescope {
namespace {

bool isUtf8Throughout(const InputFile& file)
{
    constexpr Index blockBytes = 1 << 18;
    for (Index offset = 0; offset < file.size();) {
        std::string block = file.bytesAt(offset, blockBytes);
        // A character that the block cuts goes to the next.
        if (offset + blockBytes < file.size())
            for (int cut = 0; cut < 4 && (block.back() & 0x80) != 0; ++cut) {
                const bool isLead = (block.back() & 0x40) != 0;
                block.pop_back();
                if (isLead)
                    break;
            }
        if (!QByteArrayView(block).isValidUtf8())
            return false;
        offset += std::ssize(block);
    }
    return true;
}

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

class Unpacker {
public:
    Unpacker(std::string fileName, const Progress& progress)
        : m_fileName(std::move(fileName)), m_progress(progress)
    {
    }

    void unpack(const std::string& name, std::string bytes, int depth)
    {
        constexpr int deepest = 3;
        if (!isPacked(bytes) || depth == deepest) {
            documents.emplace_back(name, std::move(bytes));
            return;
        }
        PackedFiles members = membersOf(bytes);
        bytes = {};
        if (isWorkbook(members)) {
            PackedFiles sheets = sheetsAsText(name, members, m_progress);
            for (auto& [sheet, text] : sheets)
                documents.emplace_back(sheets.size() == 1 ? name : name + '/' += sheet, std::move(text));
            return;
        }
        for (auto& [member, content] : members)
            unpack(member.empty() ? name : name + '/' += member, std::move(content), depth + 1);
    }

    std::vector<Document> documents;

private:
    using Reader = std::unique_ptr<archive, int (*)(archive*)>;

    [[noreturn]] void fail(const Reader& reader) const
    {
        const char* const cause = archive_error_string(reader.get());
        throw Failure(NoticeCode::BadArchive, {m_fileName, cause != nullptr ? cause : "?"});
    }

    PackedFiles membersOf(std::string_view bytes)
    {
        constexpr std::size_t mostMembers = 10'000;
        const Utf8Locale locale;
        const Reader reader(archive_read_new(), archive_read_free);
        for (const auto support : {archive_read_support_filter_gzip, archive_read_support_filter_bzip2,
                                   archive_read_support_filter_xz, archive_read_support_filter_zstd,
                                   archive_read_support_format_zip, archive_read_support_format_tar,
                                   archive_read_support_format_raw})
            support(reader.get());
        if (archive_read_open_memory(reader.get(), bytes.data(), bytes.size()) != ARCHIVE_OK)
            fail(reader);
        PackedFiles members;
        archive_entry* entry = nullptr;
        for (int status = 0; (status = archive_read_next_header(reader.get(), &entry)) != ARCHIVE_EOF;) {
            if (status < ARCHIVE_WARN)
                fail(reader);
            const char* const path = archive_entry_pathname(entry);
            const bool isBare = archive_format(reader.get()) == ARCHIVE_FORMAT_RAW;
            const std::string name = isBare            ? ""
                                     : path != nullptr ? toUtf8(path)
                                                       : std::to_string(members.size() + 1);
            // macOS packs a shadow of every file.
            if (archive_entry_filetype(entry) != AE_IFREG || name.starts_with("__MACOSX") ||
                Path(name).filename().string().starts_with("._") || name.ends_with(".DS_Store"))
                continue;
            if (members.size() == mostMembers || archive_entry_size(entry) > m_bytesLeft)
                throw tooLarge();
            members.emplace_back(name, contentOf(reader, archive_entry_size(entry)));
        }
        return members;
    }

    std::string contentOf(const Reader& reader, Index expectedBytes)
    {
        std::string content;
        content.reserve(std::max<Index>(expectedBytes, 0));
        std::string block(1 << 18, '\0');
        for (Index count = 0; (count = archive_read_data(reader.get(), block.data(), block.size())) != 0;) {
            if (count < 0)
                fail(reader);
            m_bytesLeft -= count;
            if (m_bytesLeft < 0)
                throw tooLarge();
            m_progress.throwIfCancelled();
            content.append(block, 0, count);
        }
        return content;
    }

    Failure tooLarge() const
    {
        return Failure(NoticeCode::ArchiveTooLarge, {m_fileName, std::to_string(Document::mostBytes >> 20)});
    }

    std::string m_fileName;
    const Progress& m_progress;
    Index m_bytesLeft = Document::mostBytes;
};

} // namespace

Document::Document(std::string name, std::string bytes)
    : m_name(std::move(name)), m_text(std::make_shared<const std::string>(toUtf8(std::move(bytes))))
{
}

Document::Document(const Path& path) : m_name(path.string()), m_file(std::make_shared<const InputFile>(path))
{
    const std::string start = m_file->bytesAt(0, 4);
    if (isWideText(start) || !isUtf8Throughout(*m_file))
        *this = Document(m_name, m_file->bytesAt(0, m_file->size()));
    else if (start.starts_with("\xef\xbb\xbf"))
        m_start = 3;
}

std::string_view Document::view(Index offset, Index count, std::string& buffer) const
{
    if (!m_file)
        return std::string_view(*m_text).substr(std::min(offset, size()), count);
    buffer.resize(std::clamp<Index>(size() - offset, 0, count));
    m_file->read(m_start + offset, std::as_writable_bytes(std::span(buffer)));
    return buffer;
}

std::string Document::head(Index count) const
{
    std::string buffer;
    return std::string(view(0, count, buffer));
}

bool isPacked(std::string_view start)
{
    return start.starts_with("PK\3\4") || start.starts_with("\x1f\x8b\x08") ||
           start.starts_with("\x28\xb5\x2f\xfd") || start.starts_with("\3757zXZ") ||
           (start.size() >= 10 && start.starts_with("BZh") && start.substr(4, 6) == "1AY&SY");
}

std::vector<Document> documentsIn(const Path& path, const Progress& progress)
{
    const InputFile file(path);
    if (file.size() > Document::mostBytes)
        throw Failure(NoticeCode::LogTooLarge, {path.string(), std::to_string(Document::mostBytes >> 20)});
    const std::string start = file.bytesAt(0, 16);
    if (start.starts_with("\xd0\xcf\x11\xe0"))
        throw Failure(NoticeCode::OldWorkbook, {path.string()});
    if (!isPacked(start))
        return {Document(path)};
    Unpacker unpacker(path.string(), progress);
    unpacker.unpack(path.string(), file.bytesAt(0, file.size()), 0);
    std::erase_if(unpacker.documents, [](const Document& document) { return document.size() == 0; });
    if (unpacker.documents.empty())
        throw Failure(NoticeCode::FileEmpty, {path.string()});
    return std::move(unpacker.documents);
}

} // namespace fadescope

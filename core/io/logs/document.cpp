#include "core/io/logs/document.h"

#include "core/base/notice.h"
#include "core/io/logs/workbook.h"
#include "core/io/spool.h"
#include "core/io/text_encoding.h"

#include <QByteArrayView>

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

class Unpacker {
public:
    Unpacker(const InputFile& file, const Progress& progress)
        : m_fileName(file.path().string()), m_fileBytes(file.size()), m_progress(progress)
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
    PackedFiles membersOf(std::string_view bytes)
    {
        PackedFiles members;
        for (ArchiveReader reader(m_fileName, bytes); reader.next();) {
            if (reader.statedBytes() > m_bytesLeft)
                throw tooLarge();
            std::string& content = members.emplace_back(reader.name(), std::string()).second;
            content.reserve(reader.statedBytes());
            for (std::string_view block; !(block = reader.read()).empty();) {
                m_bytesLeft -= std::ssize(block);
                if (m_bytesLeft < 0)
                    throw tooLarge();
                Spool::checkGrowth(m_fileName, Document::mostBytes - m_bytesLeft, m_fileBytes);
                m_progress.throwIfCancelled();
                content += block;
            }
        }
        return members;
    }

    Failure tooLarge() const
    {
        return Failure(NoticeCode::ArchiveTooLarge, {m_fileName, std::to_string(Document::mostBytes >> 20)});
    }

    std::string m_fileName;
    Index m_fileBytes;
    const Progress& m_progress;
    Index m_bytesLeft = Document::mostBytes;
};

} // namespace

Document::Document(std::string name, std::string bytes)
    : m_name(std::move(name)), m_text(std::make_shared<const std::string>(toUtf8(std::move(bytes))))
{
}

Document::Document(const InputFile& file)
    : m_name(file.path().string()), m_file(std::make_shared<const InputFile>(file))
{
    if (file.size() > mostBytes)
        throw Failure(NoticeCode::LogTooLarge, {m_name, std::to_string(mostBytes >> 20)});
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

std::vector<Document> documentsIn(const Path& path, const Progress& progress)
{
    const InputFile file(path);
    if (file.size() > Document::mostBytes)
        throw Failure(NoticeCode::LogTooLarge, {path.string(), std::to_string(Document::mostBytes >> 20)});
    const std::string start = file.bytesAt(0, 512);
    if (start.starts_with("\xd0\xcf\x11\xe0"))
        throw Failure(NoticeCode::OldWorkbook, {path.string()});
    if (!isPacked(start))
        return {Document(file)};
    Unpacker unpacker(file, progress);
    unpacker.unpack(path.string(), file.bytesAt(0, file.size()), 0);
    std::erase_if(unpacker.documents, [](const Document& document) { return document.size() == 0; });
    if (unpacker.documents.empty())
        throw Failure(NoticeCode::FileEmpty, {path.string()});
    return std::move(unpacker.documents);
}

} // namespace fadescope

#include "core/io/input_file.h"

#include "core/base/notice.h"
#include "core/io/text_encoding.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace fadescope {
namespace {

Failure systemFailure(const Path& path, int error)
{
    if (error == ENOENT || error == ENOTDIR)
        return Failure(NoticeCode::FileMissing, {path.string()});
    return Failure(NoticeCode::FileUnreadable, {path.string(), std::generic_category().message(error)});
}

} // namespace

InputFile::InputFile(Path name, int descriptor)
    : m_path(std::move(name)), m_descriptor(new int(descriptor), [](const int* owned) {
          if (*owned >= 0)
              ::close(*owned);
          delete owned;
      })
{
}

InputFile::InputFile(const Path& path)
    // Without O_NONBLOCK, opening a named pipe would wait for a writer.
    : InputFile(path, ::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK))
{
    if (*m_descriptor < 0)
        throw systemFailure(m_path, errno);
    struct stat status {};
    const bool isRegular = ::fstat(*m_descriptor, &status) == 0 && S_ISREG(status.st_mode);
    m_size = status.st_size;
    if (!isRegular || m_size == 0)
        throw Failure(isRegular ? NoticeCode::FileEmpty : NoticeCode::NotAFile, {m_path.string()});
}

InputFile::InputFile(Path name, const InputFile& whole, Range bytes)
    : m_path(std::move(name)), m_descriptor(whole.m_descriptor),
      m_start(whole.m_start + bytes.within({0, whole.size()}).begin),
      m_size(bytes.within({0, whole.size()}).size())
{
}

void InputFile::read(Index offset, std::span<std::byte> out) const
{
    while (!out.empty()) {
        const ssize_t count = ::pread(*m_descriptor, out.data(), out.size(), m_start + offset);
        if (count == 0)
            throw Failure(NoticeCode::FileShrank, {m_path.string()});
        if (count < 0 && errno != EINTR)
            throw systemFailure(m_path, errno);
        if (count > 0) {
            offset += count;
            out = out.subspan(count);
        }
    }
}

std::string InputFile::bytesAt(Index offset, Index count) const
{
    std::string bytes(std::clamp<Index>(m_size - offset, 0, count), '\0');
    read(offset, std::as_writable_bytes(std::span(bytes)));
    return bytes;
}

std::string readTextFile(const InputFile& file, Index mostBytes)
{
    if (file.size() > mostBytes)
        throw Failure(NoticeCode::MetadataTooLarge, {file.path().string(), std::to_string(mostBytes >> 20)});
    return toUtf8(file.bytesAt(0, file.size()));
}

std::uint64_t littleEndianAt(std::string_view bytes, std::size_t offset, std::size_t size)
{
    std::uint64_t value = 0;
    for (std::size_t at = 0; at < size && offset + at < bytes.size(); ++at)
        value |= std::uint64_t{static_cast<unsigned char>(bytes[offset + at])} << 8 * at;
    return value;
}

} // namespace fadescope

#include "core/io/spool.h"

#include "core/base/notice.h"

#include <QtGlobal>

#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

namespace fadescope {
namespace {

/// /tmp may be held in memory.
Path spoolFolder()
{
    const Path chosen = qgetenv("TMPDIR").toStdString();
    return !chosen.empty() ? chosen : ::access("/var/tmp", W_OK) == 0 ? "/var/tmp" : "/tmp";
}

int openUnnamed(const Path& folder, const Path& source)
{
    std::string name = folder / "fadescope-XXXXXX";
    const int descriptor = ::mkostemp(name.data(), O_CLOEXEC);
    if (descriptor < 0)
        throw Failure(NoticeCode::NoScratchRoom,
                      {source.string(), folder.string(), std::generic_category().message(errno)});
    ::unlink(name.c_str());
    return descriptor;
}

/// A tenth is left to the rest of the machine.
Index usableBytesIn(const Path& folder)
{
    std::error_code error;
    const auto available = std::filesystem::space(folder, error).available;
    return error ? Spool::mostBytes : Index(available / 10 * 9);
}

} // namespace

void Spool::checkGrowth(const Path& source, Index bytes, Index sourceBytes)
{
    if (bytes > mostBytes || (bytes > trustedBytes && bytes / mostGrowth > sourceBytes))
        throw Failure(NoticeCode::UnpacksTooLarge,
                      {source.string(), std::to_string(mostBytes >> 30), std::to_string(trustedBytes >> 20),
                       std::to_string(mostGrowth)});
}

Spool::Spool(const Path& source)
    : m_folder(spoolFolder()), m_file(source, openUnnamed(m_folder, source)),
      m_roomBytes(usableBytesIn(m_folder))
{
}

Spool::Spool(Path folder, InputFile file, Index roomBytes)
    : m_folder(std::move(folder)), m_file(std::move(file)), m_roomBytes(roomBytes)
{
}

Spool Spool::inMemory(const Path& source)
{
    return {{}, InputFile(source, ::memfd_create("fadescope", MFD_CLOEXEC)), trustedBytes};
}

void Spool::append(std::string_view bytes, Index sourceBytes)
{
    const Index total = size() + std::ssize(bytes);
    checkGrowth(m_file.path(), total, sourceBytes);
    while (!bytes.empty()) {
        errno = ENOSPC;
        const ssize_t count = total > m_roomBytes ? -1 : ::write(descriptor(), bytes.data(), bytes.size());
        if (count < 0 && errno != EINTR)
            throw Failure(NoticeCode::NoScratchRoom, {m_file.path().string(), m_folder.string(),
                                                      std::generic_category().message(errno)});
        bytes.remove_prefix(std::max<ssize_t>(count, 0));
    }
    m_file.m_size = total;
}

} // namespace fadescope

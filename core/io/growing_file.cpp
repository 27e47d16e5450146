#include "core/io/growing_file.h"

#include "core/base/notice.h"
#include "core/io/output_file.h"

namespace fadescope {

GrowingFile::GrowingFile(const Path& path, IfExists ifExists) : m_path(path), m_file(toQString(path))
{
    const QIODevice::OpenMode mode = ifExists == IfExists::Refuse    ? QIODevice::NewOnly
                                     : ifExists == IfExists::Replace ? QIODevice::Truncate
                                                                     : QIODevice::Append;
    if (m_file.open(QIODevice::WriteOnly | QIODevice::Unbuffered | mode))
        m_size = m_file.size();
    else if (ifExists == IfExists::Refuse && m_file.exists())
        throw Failure(NoticeCode::OutputExists, {path.string()});
    else
        throw Failure(NoticeCode::WriteFailed, {path.string(), m_file.errorString().toStdString()});
}

void GrowingFile::append(std::string_view bytes, Index itemBytes)
{
    Index done = 0;
    while (done < std::ssize(bytes)) {
        const qint64 count = m_file.write(bytes.data() + done, std::ssize(bytes) - done);
        if (count <= 0) {
            const std::string reason = m_file.errorString().toStdString();
            m_size += done / itemBytes * itemBytes;
            m_file.resize(m_size);
            throw Failure(NoticeCode::WriteFailed, {m_path.string(), reason});
        }
        done += count;
    }
    m_size += done;
}

} // namespace fadescope

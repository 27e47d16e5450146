#include "core/io/output_file.h"

#include "core/base/notice.h"
#include "core/base/units.h"

#include <QFile>

#include <csignal>

namespace fadescope {

QString toQString(const Path& path)
{
    return QFile::decodeName(path.c_str());
}

Path toPath(const QString& name)
{
    return QFile::encodeName(name).toStdString();
}

OutputFile::OutputFile(const Path& path) : m_file(toQString(path))
{
    check(m_file.open(QIODevice::WriteOnly));
}

void OutputFile::write(std::string_view bytes)
{
    check(m_file.write(bytes.data(), std::ssize(bytes)) == std::ssize(bytes));
}

void OutputFile::commit()
{
    // commit() alone does not notice a full disk that the last buffered bytes run into.
    check(m_file.flush() && m_file.commit());
}

void OutputFile::check(bool succeeded) const
{
    if (!succeeded)
        throw Failure(NoticeCode::WriteFailed,
                      {m_file.fileName().toStdString(), m_file.errorString().toStdString()});
}

void writeFile(const Path& path, std::string_view bytes)
{
    OutputFile file(path);
    file.write(bytes);
    file.commit();
}

void refuseWithoutRoom(const Path& path, double bytes)
{
    std::error_code error;
    const auto room = std::filesystem::space(std::filesystem::absolute(path, error).parent_path(), error);
    if (!error && bytes > toDouble(room.available))
        throw Failure(NoticeCode::NoRoom, {path.string(), formatNumber(bytes / 1e9, 3),
                                           formatNumber(toDouble(room.available) / 1e9, 3)});
}

void surviveFileSizeLimit()
{
    std::signal(SIGXFSZ, SIG_IGN);
}

void refuseToOverwrite(const Path& output, std::span<const Path> inputs)
{
    std::error_code missing;
    for (const Path& input : inputs)
        if (std::filesystem::equivalent(output, input, missing))
            throw Failure(NoticeCode::WouldOverwriteSource, {output.string()});
}

} // namespace fadescope

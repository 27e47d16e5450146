#pragma once

#include "core/io/iq/recording.h"

#include <QProcess>
#include <QTemporaryDir>

#include <nlohmann/json_fwd.hpp>

namespace fadescope::test {

struct Run;

/// A temporary folder that goes when this does.
class Folder {
public:
    Path operator/(const std::string& name) const { return Path(m_folder.path().toStdString()) / name; }
    Path write(const std::string& name, std::string_view bytes) const;
    /// `bytes` at `offset` in a file of `size`, whose holes take no room on the disk.
    Path writeSparse(const std::string& name, Index size, Index offset, std::string_view bytes) const;

    /// The command line, with words parted by spaces. A word that starts with @ is a file in here.
    Run run(const QString& arguments) const;

private:
    QTemporaryDir m_folder;
};

std::string readFile(const Path& path);
std::string littleEndian(std::uint64_t value, int bytes);
/// As a recorder would store them: rounded, and clipped at the rails. `formatName` is SigMF's.
std::string stored(std::span<const Sample> samples, std::string_view formatName);

/// A finished run of one of the built programs.
struct Run {
    int status = -1;
    QString output;
    QString errors;

    nlohmann::json json() const;
};

Run runProgram(const QString& program, const std::vector<std::string>& arguments,
               const QProcessEnvironment& environment = QProcessEnvironment::systemEnvironment());
QString programPath(const QString& program);

} // namespace fadescope::test

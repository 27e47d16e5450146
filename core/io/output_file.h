#pragma once

#include "core/io/input_file.h"

#include <QSaveFile>

namespace fadescope {

QString toQString(const Path& path);
Path toPath(const QString& name);

/// Takes the place of `path` only on commit(), so a failure leaves what was there. Faults are Failures.
class OutputFile {
public:
    explicit OutputFile(const Path& path);

    void write(std::string_view bytes);
    void commit();

private:
    void check(bool succeeded) const;

    QSaveFile m_file;
};

void writeFile(const Path& path, std::string_view bytes);

/// Throws a Failure if the disk cannot take a file of this size.
void refuseWithoutRoom(const Path& path, double bytes);

/// Makes a write past the limit on file sizes fail as on a full disk, where it would end the program.
void surviveFileSizeLimit();

/// Throws a Failure if `output` is one of `inputs`, under any name.
void refuseToOverwrite(const Path& output, std::span<const Path> inputs);

} // namespace fadescope

#include "core/io/file_kind.h"

#include "core/io/archive_reader.h"
#include "core/io/iq/readers.h"
#include "core/io/logs/log_values.h"
#include "core/io/logs/survey_reader.h"
#include "core/io/logs/sweep_table.h"
#include "core/io/spool.h"

namespace fadescope {
namespace {

constexpr Index kindShowsInBytes = 1 << 15;

bool hasLogExtension(const Path& path)
{
    return path.has_extension() &&
           survey::isListed(extensionOf(path), ".csv .tsv .nmf .nmfs .xlsx .xls .fmt .gpx .nmea");
}

bool hasRecordingName(const Path& path)
{
    return extensionOf(path).starts_with(".sigmf") || (readFileName(path).format && !hasLogExtension(path));
}

/// Empty for binary data that says nothing of itself.
std::optional<FileKind> kindOfPlain(const InputFile& file)
{
    if (isContainer({file, [](const Path&) { return std::optional<InputFile>(); }, {}, {}}) ||
        hasRecordingName(file.path()))
        return FileKind::Recording;
    if (isSweepTable(file))
        return FileKind::Sweeps;
    if (hasLogExtension(file.path()) || looksLikeText(file.bytesAt(0, kindShowsInBytes)))
        return FileKind::Log;
    return std::nullopt;
}

/// By the start of its first members. To get past a large one, it would have to be unpacked.
FileKind kindOfPacked(const InputFile& file)
{
    constexpr int mostPeeked = 20;
    constexpr Index largestPassedBytes = 1 << 24;
    Spool starts = Spool::inMemory(file.path());
    FileKind kind = FileKind::Recording;
    ArchiveReader reader(file);
    for (int member = 0; member < mostPeeked && reader.next(); ++member) {
        if (reader.name().ends_with("[Content_Types].xml") || reader.name().starts_with("xl/"))
            return FileKind::Log;
        const Index first = starts.size();
        starts.append(reader.read(), 0);
        const InputFile start(reader.name().empty() ? file.path().stem() : Path(reader.name()), starts.file(),
                              {first, starts.size()});
        const auto own =
            start.size() == 0 ? std::nullopt
            : isPacked(start.bytesAt(0, 512))
                ? std::optional(hasRecordingName(start.path().stem()) ? FileKind::Recording : FileKind::Log)
                : kindOfPlain(start);
        if (own && own != FileKind::Log)
            return *own;
        kind = own.value_or(kind);
        if (reader.name().empty() || reader.statedBytes() > largestPassedBytes)
            return own.value_or(FileKind::Recording);
    }
    return kind;
}

} // namespace

FileKind kindOfFile(const Path& path, const SourceOverrides& overrides)
{
    if (path == survey::demoDriveName)
        return FileKind::Log;
    if (overrides.format)
        return FileKind::Recording;
    std::error_code error;
    if (!std::filesystem::is_regular_file(path, error) || std::filesystem::file_size(path, error) == 0)
        return hasLogExtension(path) ? FileKind::Log : FileKind::Recording;
    const InputFile file(path);
    if (!isPacked(file.bytesAt(0, 512)))
        return kindOfPlain(file).value_or(FileKind::Recording);
    if (hasRecordingName(path) || hasRecordingName(path.stem()))
        return FileKind::Recording;
    try {
        return kindOfPacked(file);
    } catch (const Failure&) {
        // Its reader will say what is wrong with it.
        return hasLogExtension(path) || hasLogExtension(path.stem()) ? FileKind::Log : FileKind::Recording;
    }
}

} // namespace fadescope

#pragma once

#include "core/io/iq/recording.h"

/// One pair of functions for each container. The table that lists them is in containers.cpp.
namespace fadescope {

/// A file that is to be described: on the disk, or in an archive.
struct Probe {
    static constexpr Index headBytes = 4096;
    using Finder = std::function<std::optional<InputFile>(const Path&)>;

    Probe(const InputFile& probed, Finder finder, const SourceOverrides& given, const Progress& line)
        : file(probed), head(file.bytesAt(0, headBytes)), beside(std::move(finder)), overrides(given),
          progress(line)
    {
    }

    /// Among so many streams, the one that is asked for; or the first, if it has no such.
    Index streamAmong(Index count) const
    {
        const int asked = overrides.samples.stream.value_or(0);
        return asked < count ? asked : 0;
    }

    InputFile file;
    std::string head;
    /// Another file of its folder or its archive. Empty if there is none.
    Finder beside;
    SourceOverrides overrides;
    Progress progress;
    /// It lies in an archive, so its name opens nothing.
    bool isMember = false;
};

bool isSigmf(const Probe& probe);
RecordingInfo describeSigmf(const Probe& probe);

bool isWav(const Probe& probe);
RecordingInfo describeWav(const Probe& probe);

bool isSdriq(const Probe& probe);
RecordingInfo describeSdriq(const Probe& probe);

bool isFileMeta(const Probe& probe);
RecordingInfo describeFileMeta(const Probe& probe);

/// The XML file in an .iq.tar.
bool isIqTar(const Probe& probe);
RecordingInfo describeIqTar(const Probe& probe);

bool isNumpy(const Probe& probe);
RecordingInfo describeNumpy(const Probe& probe);

/// Of a file that holds one real number, as the settings in an npz do.
std::optional<double> numpyScalarOf(const Probe& probe);

bool isMatlab(const Probe& probe);
RecordingInfo describeMatlab(const Probe& probe);

bool isIqTable(const Probe& probe);
RecordingInfo describeIqTable(const Probe& probe);

/// Takes any file. Refuses those that are recognisably something else, unless the user names a format.
RecordingInfo describeRaw(const Probe& probe);

/// Whether one of the readers above, but the last, recognises it.
bool isContainer(const Probe& probe);

inline constexpr int mostChannels = 1024;
/// Volts across 50 Ω: the level of a magnitude of 1.
inline constexpr double oneVoltDbm = 13.010299956639813;

/// For channels that take turns sample by sample: lists them, and picks the one that is asked for.
void takeChannels(const Probe& probe, Index channels, RecordingInfo& info);

/// Whether these first bytes of a file are lines of text with numbers in them.
bool looksLikeText(std::string head);

/// The format, rate and centre that a file's name gives, by the conventions of the common recorders.
SourceOverrides readFileName(const Path& path);
/// The same for the time, in ISO 8601. It has no zone where the recorder uses local time.
std::string startTimeInName(const Path& path);

/// With its dot, in lower case.
std::string extensionOf(const Path& path);
/// It leads to no other folder.
bool isPlainName(const std::string& name);

} // namespace fadescope

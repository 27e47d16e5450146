#pragma once

#include "core/io/iq/recording.h"

/// One pair of functions for each container. The table that lists them is in recording.cpp.
namespace fadescope {

/// `head` is the file's first 512 bytes, or all of a shorter file.
bool isWav(const Path& path, std::string_view head);
RecordingInfo describeWav(const Path& path, const SourceOverrides& overrides);

bool isSigmf(const Path& path, std::string_view head);
RecordingInfo describeSigmf(const Path& path, const SourceOverrides& overrides);

/// Takes any file. Refuses those that are recognisably something else, unless the user names a format.
RecordingInfo describeRaw(const Path& path, const SourceOverrides& overrides);

/// The format, rate and centre that a file's name gives, by the conventions of the common recorders.
SourceOverrides readFileName(const Path& path);

/// With its dot, in lower case.
std::string extensionOf(const Path& path);

} // namespace fadescope

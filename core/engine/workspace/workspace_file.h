#pragma once

#include "core/engine/workspace/open_request.h"
#include "core/radio/plan.h"

/// The format is in docs/formats.md.
namespace fadescope {

inline constexpr int workspaceFormatVersion = 1;
inline constexpr std::string_view workspaceSuffix = "fadescope";

struct SavedWorkspace {
    /// Its name is empty where nothing was open.
    OpenRequest request;
    Markers markers;
    /// As --view takes it, and the page within it.
    std::string view;
    std::string page;
    std::optional<radio::Plan> plan;
};

/// To a host or a radio, which a file from someone else must not do unasked.
bool reachesOut(const SavedWorkspace& workspace);

/// By its name, or by its first key.
bool isWorkspaceFile(const Path& path);

/// These throw Failure. The file's paths are relative to its folder.
SavedWorkspace readWorkspace(const Path& path);
void writeWorkspace(const Path& path, SavedWorkspace workspace);

} // namespace fadescope

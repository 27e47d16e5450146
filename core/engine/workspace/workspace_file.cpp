#include "core/engine/workspace/workspace_file.h"

#include "core/engine/planning/parameters.h"
#include "core/engine/workspace/stored_settings.h"
#include "core/io/iq/readers.h"
#include "core/io/output_file.h"

namespace fadescope {
namespace {

constexpr const char* workspaceVersionKey = "fadescope_workspace";

void storeMarkers(JsonFields& fields, Markers& markers)
{
    fields.number("marker_hz", markers.markerHz);
    fields.number("delta_hz", markers.deltaHz);
    fields.group("box", markers.box, [](JsonFields& box, Burst& edges) {
        storeSpan(box, edges.span);
        storeBand(box, edges.band);
    });
    fields.flag("max_hold", markers.showsMaxHold);
    fields.flag("min_hold", markers.showsMinHold);
}

/// Each input as it would be typed.
void storePlan(JsonFields& fields, radio::Plan& plan)
{
    for (const Parameter& parameter : Parameters::all()) {
        std::string text = !fields.isReading() || !(parameter.isNumber() || parameter.isSet())
                               ? parameter.textIn(plan)
                               : std::string();
        fields.text(parameter.option, text);
        try {
            parameter.read(text, plan);
        } catch (const FieldFailure&) {
            fields.reject(parameter.option);
        }
    }
}

void storeWorkspace(JsonFields& fields, SavedWorkspace& workspace)
{
    storeRequest(fields, workspace.request);
    fields.group("markers", [&](JsonFields& markers) { storeMarkers(markers, workspace.markers); });
    fields.text("view", workspace.view);
    fields.text("page", workspace.page);
    fields.group("planning", workspace.plan, storePlan);
}

} // namespace

bool reachesOut(const SavedWorkspace& workspace)
{
    const std::string& source = workspace.request.name;
    return isLiveSource(source) && !source.starts_with("demo:") && !source.starts_with(replayPrefix);
}

bool isWorkspaceFile(const Path& path)
{
    constexpr Index keyShowsInBytes = 64;
    std::error_code error;
    if (extensionOf(path) == '.' + std::string(workspaceSuffix))
        return true;
    return std::filesystem::is_regular_file(path, error) && std::filesystem::file_size(path, error) > 0 &&
           InputFile(path).bytesAt(0, keyShowsInBytes).find('"' + std::string(workspaceVersionKey) + '"') !=
               std::string::npos;
}

SavedWorkspace readWorkspace(const Path& path)
{
    const JsonFile file(path);
    const Index version = file.count(file.root(), workspaceVersionKey);
    if (version < 1)
        file.reject(workspaceVersionKey);
    if (version > workspaceFormatVersion)
        throw Failure(NoticeCode::NewerFormat, {path.string(), std::to_string(version)});
    SavedWorkspace workspace;
    JsonFields fields(file, path);
    storeWorkspace(fields, workspace);
    return workspace;
}

void writeWorkspace(const Path& path, SavedWorkspace workspace)
{
    nlohmann::ordered_json root{{workspaceVersionKey, workspaceFormatVersion}};
    JsonFields fields(root, path);
    storeWorkspace(fields, workspace);
    writeFile(path, toJsonText(root, 2) + '\n');
}

} // namespace fadescope

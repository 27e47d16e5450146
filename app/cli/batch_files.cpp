#include "app/cli/batch_files.h"

#include "core/io/iq/readers.h"
#include "core/io/logs/log_values.h"

namespace fadescope {
namespace {

namespace fs = std::filesystem;

bool belongsToAnother(const Path& file)
{
    std::error_code error;
    return (extensionOf(file) == ".sigmf-data" &&
            fs::exists(Path(file).replace_extension(".sigmf-meta"), error)) ||
           (extensionOf(file) == ".hdr" && fs::exists(Path(file).replace_extension(), error));
}

void gather(const Path& folder, BatchFiles& files)
{
    std::error_code error;
    std::vector<fs::directory_entry> entries;
    for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
         entry.increment(error))
        entries.push_back(*entry);
    // The command will say what is wrong with it.
    if (error)
        files.paths.push_back(folder);
    std::ranges::sort(entries);
    for (const fs::directory_entry& entry : entries) {
        const Path& path = entry.path();
        if (path.filename().string().starts_with('.') || belongsToAnother(path))
            continue;
        if (entry.is_directory(error)) {
            if (!entry.is_symlink(error))
                gather(path, files);
        } else if (path.has_extension() &&
                   survey::isListed(extensionOf(path),
                                    ".md .pdf .html .htm .png .jpg .jpeg .svg .fadescope")) {
            ++files.passedOver;
        } else {
            files.paths.push_back(path);
        }
    }
}

} // namespace

BatchFiles::BatchFiles(std::span<const std::string> names)
{
    for (const std::string& name : names) {
        std::error_code error;
        if (fs::is_directory(name, error))
            gather(name, *this);
        else
            paths.emplace_back(name);
    }
}

} // namespace fadescope

#pragma once

#include "core/base/progress.h"
#include "core/io/archive_reader.h"

#include <memory>
#include <vector>

namespace fadescope {

/// UTF-8 text that any number of threads read: a file, a member of an archive, or a sheet of a workbook.
class Document {
public:
    /// Of a file, and of all that is unpacked from one.
    static constexpr Index mostBytes = Index{1} << 30;

    /// `bytes` may be in any encoding.
    Document(std::string name, std::string bytes);
    /// A file in UTF-8 stays on the disk.
    explicit Document(const InputFile& file);

    const std::string& name() const { return m_name; }
    Index size() const { return m_file ? m_file->size() - m_start : std::ssize(*m_text); }
    /// Fewer than `count` bytes at the end. They may lie in `buffer`.
    std::string_view view(Index offset, Index count, std::string& buffer) const;
    std::string head(Index count) const;

private:
    std::string m_name;
    std::shared_ptr<const std::string> m_text;
    std::shared_ptr<const InputFile> m_file;
    /// Past a byte-order mark.
    Index m_start = 0;
};

/// The file itself, or what is packed in it. There is at least one. Throws Failure.
std::vector<Document> documentsIn(const Path& path, const Progress& progress = {});

} // namespace fadescope

#include "core/io/iq/packed_reader.h"

#include "core/io/archive_reader.h"
#include "core/io/logs/cells.h"

#include <map>
#include <set>

namespace fadescope {
namespace {

/// By their names, which start with the archive's own. What is cut short is kept, with a warning.
std::map<Path, InputFile> membersOf(const Probe& probe, Unpacking& unpacking, Notices& warnings)
{
    const Path& path = probe.file.path();
    ArchiveReader reader(probe.file);
    std::optional<Spool> spool;
    std::vector<std::tuple<Path, Range, bool>> found;
    try {
        while (reader.next()) {
            const Path name = reader.name().empty() ? Path(path).replace_extension()
                                                    : Path(path.string() + '/' + reader.name());
            if (const auto bytes = reader.plainBytes()) {
                found.emplace_back(name, *bytes, true);
                continue;
            }
            const Index start = (spool ? *spool : spool.emplace(path)).size();
            Range& bytes = std::get<Range>(found.emplace_back(name, Range{start, start}, false));
            for (std::string_view block; !(block = reader.read()).empty(); bytes.end = spool->size()) {
                probe.progress.throwIfCancelled();
                probe.progress.report(toDouble(reader.bytesTaken()) / toDouble(probe.file.size()));
                unpacking.add(std::ssize(block));
                spool->append(block, reader.bytesTaken());
            }
        }
    } catch (const Failure& failure) {
        if (failure.notice().code != NoticeCode::BadArchive || found.empty() ||
            std::get<Range>(found.front()).empty())
            throw;
        warnings.push_back({NoticeCode::ArchiveCutShort, failure.notice().values});
    }
    std::map<Path, InputFile> members;
    for (const auto& [name, bytes, isPlain] : found)
        if (const InputFile member(name, isPlain ? probe.file : spool->file(), bytes); member.size() > 0)
            members.insert_or_assign(name, member);
    if (members.empty())
        throw Failure(NoticeCode::FileEmpty, {path.string()});
    return members;
}

/// Containers, then raw files; and no notes that lie beside them.
std::vector<Probe> recordingsAmong(const std::map<Path, InputFile>& members, const Probe& packed)
{
    const auto beside = [&](const Path& name) {
        const auto found = members.find(name);
        if (found != members.end())
            return std::optional(found->second);
        // A file that is only compressed keeps its neighbours. A member's name never leads to the disk.
        return name.parent_path() == packed.file.path().parent_path() ? packed.beside(name) : std::nullopt;
    };
    std::vector<Probe> described;
    std::vector<Probe> raw;
    for (const auto& [name, member] : members) {
        packed.progress.throwIfCancelled();
        const Probe probe(member, beside, packed.overrides, packed.progress);
        if (extensionOf(name) == ".sigmf-data" && members.size() > 1 && isSigmf(probe))
            continue;
        if (extensionOf(name) != ".hdr" &&
            (isContainer(probe) || (isPacked(probe.head) && !readFileName(name).format)))
            described.push_back(probe);
        else if (readFileName(name).format || members.size() == 1)
            raw.push_back(probe);
    }
    if (described.empty() && raw.empty()) {
        const auto largest =
            std::ranges::max_element(members, {}, [](const auto& entry) { return entry.second.size(); });
        raw.emplace_back(largest->second, beside, packed.overrides, packed.progress);
    }
    std::ranges::copy(raw, std::back_inserter(described));
    return described;
}

/// Those that can be read. A file that another one names as its data is no recording of its own.
std::vector<DescribedMember> describeMembers(std::vector<Probe> recordings, Unpacking& unpacking, int depth,
                                             SourceOverrides& settings, Notices& warnings)
{
    std::vector<DescribedMember> described;
    std::set<Path> taken;
    std::optional<Notice> firstFault;
    for (Probe& probe : recordings) {
        probe.isMember = true;
        if (recordings.size() > 1)
            probe.overrides.samples.stream.reset();
        if (taken.contains(probe.file.path()) || (recordings.size() > 1 && takeNpzSetting(probe, settings)))
            continue;
        try {
            const RecordingInfo info = describeProbed(probe, unpacking, depth + 1);
            // A reader that converts its file may unpack it too.
            unpacking.add(info.container == "mat" ? info.data->size() : 0);
            taken.insert(info.files.begin(), info.files.end());
            described.push_back({probe, info});
        } catch (const Failure& failure) {
            const NoticeCode code = failure.notice().code;
            if (code == NoticeCode::UnpacksTooLarge || code == NoticeCode::NoScratchRoom)
                throw;
            firstFault = firstFault.value_or(failure.notice());
            warnings.push_back({NoticeCode::MemberPassedOver, {probe.file.path().string()}});
        }
    }
    if (described.empty())
        throw Failure(
            firstFault.value_or(Notice{NoticeCode::NoSamplesInside, {unpacking.file.path().string()}}));
    return described;
}

} // namespace

RecordingInfo describePacked(const Probe& packed, Unpacking& unpacking, int depth)
{
    Notices warnings;
    SourceOverrides settings;
    const std::map<Path, InputFile> members = membersOf(packed, unpacking, warnings);
    const std::vector<Probe> recordings = recordingsAmong(members, packed);
    std::vector<DescribedMember> described =
        describeMembers(recordings, unpacking, depth, settings, warnings);
    arrangeNpzArrays(described);

    RecordingInfo chosen = described.front().info;
    std::vector<std::string> streams;
    for (DescribedMember& member : described) {
        const int own = packed.overrides.samples.stream.value_or(0) - toInt(streams.size());
        const std::vector<std::string>& inner = member.info.streams;
        member.probe.overrides.samples.stream = own;
        if (recordings.size() > 1 && own >= 0 && own < std::max<Index>(1, std::ssize(inner)))
            chosen = own == 0 ? member.info : describeProbed(member.probe, unpacking, depth + 1);
        for (const std::string& stream : inner.empty() ? std::vector<std::string>(1) : inner)
            streams.push_back(described.size() == 1 ? stream
                              : stream.empty()      ? member.name()
                                                    : member.name() + ": " += stream);
    }
    complete(chosen, settings);
    chosen.streams = streams.size() > 1 ? streams : std::vector<std::string>();
    chosen.warnings.insert(chosen.warnings.end(), warnings.begin(), warnings.end());
    std::erase_if(chosen.files, [&](const Path& file) { return members.contains(file); });
    return chosen;
}

} // namespace fadescope

#include "core/io/archive_reader.h"
#include "core/io/iq/readers.h"
#include "core/io/iq/stored_array.h"
#include "core/io/logs/cells.h"
#include "core/io/logs/log_values.h"
#include "core/io/logs/sweep_table.h"
#include "core/io/spool.h"
#include "core/io/text_encoding.h"

#include <map>

namespace fadescope {
namespace {

struct Reader {
    bool (*recognises)(const Probe&);
    RecordingInfo (*describe)(const Probe&);
};

/// Those that know a file by its content come first.
constexpr std::array<Reader, 8> readers{{{isWav, describeWav},
                                         {isNumpy, describeNumpy},
                                         {isMatlab, describeMatlab},
                                         {isIqTar, describeIqTar},
                                         {isSigmf, describeSigmf},
                                         {isFileMeta, describeFileMeta},
                                         {isSdriq, describeSdriq},
                                         {isIqTable, describeIqTable}}};

/// What a file does not say, its name or its neighbours may.
void complete(RecordingInfo& info, const SourceOverrides& named)
{
    info.format = info.format ? info.format : named.format;
    info.sampleRateHz = info.sampleRateHz ? info.sampleRateHz : named.sampleRateHz;
    // A SigMF file with no centre is at baseband, whatever it is called.
    if (info.container != "sigmf")
        info.centerHz = info.centerHz ? info.centerHz : named.centerHz;
}

/// Archives may lie in archives, and all that comes of them counts against the one file on the disk.
struct Unpacking {
    void add(Index more) { Spool::checkGrowth(file.path(), bytes += more, file.size()); }

    InputFile file;
    Index bytes = 0;
};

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

RecordingInfo describeProbed(const Probe& probe, Unpacking& unpacking, int depth);

/// Those that are opened: not the data that one of them names, nor notes that lie beside them.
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
    return described.empty() ? raw : described;
}

struct DescribedMember {
    std::string name() const { return probe.file.path().stem().string(); }
    bool isNamed(const char* synonyms) const
    {
        return survey::isListed(survey::squashedName(name()), synonyms);
    }

    Probe probe;
    RecordingInfo info;
};

/// An npz may hold I beside Q, and times and the like beside its samples.
void arrangeArrays(std::vector<DescribedMember>& members)
{
    if (!std::ranges::all_of(members, [](const DescribedMember& member) { return isNumpy(member.probe); }))
        return;
    const auto named = [&](const char* synonyms) {
        return std::ranges::find_if(members, [&](const DescribedMember& member) {
            return member.info.format->isReal && member.info.streams.empty() && member.isNamed(synonyms);
        });
    };
    const auto inPhase = named(namesOfInPhase);
    const auto quadrature = named(namesOfQuadrature);
    if (inPhase != members.end() && quadrature != members.end() &&
        inPhase->info.format == quadrature->info.format &&
        inPhase->info.extents == quadrature->info.extents &&
        inPhase->info.data->bytesTo(*quadrature->info.data)) {
        inPhase->info.format->isReal = false;
        inPhase->info.layout.planeBytes = inPhase->info.data->bytesTo(*quadrature->info.data).value();
        members.erase(quadrature);
    }
    std::ranges::stable_sort(members, {}, [](const DescribedMember& member) {
        const RecordingInfo& info = member.info;
        return rankOfArray(*info.format, info.extents.front().size() / info.layout.frameBytes(*info.format));
    });
}

RecordingInfo describePacked(const Probe& packed, Unpacking& unpacking, int depth)
{
    Notices warnings;
    const std::map<Path, InputFile> members = membersOf(packed, unpacking, warnings);
    std::vector<Probe> recordings = recordingsAmong(members, packed);
    std::vector<DescribedMember> described;
    SourceOverrides settings;
    Notice firstFault{NoticeCode::NoSamplesInside, {packed.file.path().string()}};
    for (Probe& probe : recordings) {
        probe.isMember = true;
        if (recordings.size() > 1)
            probe.overrides.samples.stream.reset();
        DescribedMember member{probe};
        if (const auto scalar = recordings.size() > 1 ? numpyScalarOf(probe) : std::nullopt) {
            settings.sampleRateHz = member.isNamed(namesOfRates) ? scalar : settings.sampleRateHz;
            settings.centerHz =
                member.isNamed(namesOfCenters) && std::isfinite(*scalar) ? scalar : settings.centerHz;
            continue;
        }
        try {
            member.info = describeProbed(probe, unpacking, depth + 1);
            unpacking.add(member.info.container == "mat" ? member.info.data->size() : 0);
            described.push_back(std::move(member));
        } catch (const Failure& failure) {
            if (failure.notice().code == NoticeCode::UnpacksTooLarge)
                throw;
            firstFault = firstFault.code == NoticeCode::NoSamplesInside ? failure.notice() : firstFault;
            warnings.push_back({NoticeCode::MemberPassedOver, {probe.file.path().string()}});
        }
    }
    if (described.empty())
        throw Failure(firstFault);
    arrangeArrays(described);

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

RecordingInfo describeProbed(const Probe& probe, Unpacking& unpacking, int depth)
{
    constexpr int deepest = 3;
    const Path& path = probe.file.path();
    if (depth > deepest)
        throw Failure(NoticeCode::NoSamplesInside, {path.string()});
    const bool isArchive = isPacked(probe.head);
    const auto* const reader =
        std::ranges::find_if(readers, [&](const Reader& any) { return !isArchive && any.recognises(probe); });
    if (!isArchive && reader == readers.end() && !probe.overrides.format && isSweepTable(probe.file))
        throw Failure(NoticeCode::SweepsAreNoSamples, {path.string()});
    RecordingInfo info = isArchive                 ? describePacked(probe, unpacking, depth)
                         : reader != readers.end() ? reader->describe(probe)
                                                   : describeRaw(probe);
    complete(info, readFileName(path));
    if (info.startTime.empty())
        info.startTime = startTimeInName(path);
    if (std::ranges::count(info.files, path) == 0)
        info.files.push_back(path);
    return info;
}

std::optional<InputFile> fileOnDisk(const Path& path)
{
    std::error_code ignored;
    return std::filesystem::exists(path, ignored) ? std::optional(InputFile(path)) : std::nullopt;
}

} // namespace

bool isContainer(const Probe& probe)
{
    return std::ranges::any_of(readers, [&](const Reader& reader) { return reader.recognises(probe); });
}

void takeChannels(const Probe& probe, Index channels, RecordingInfo& info)
{
    if (channels > mostChannels)
        throw Failure(NoticeCode::TooManyChannels,
                      {probe.file.path().string(), std::to_string(channels), std::to_string(mostChannels)});
    info.layout = {toInt(channels), toInt(probe.streamAmong(channels))};
    info.streams.clear();
    for (int channel = 1; channel <= channels && channels > 1; ++channel)
        info.streams.push_back("ch" + std::to_string(channel));
}

bool looksLikeText(std::string head)
{
    if (isWideText(head))
        head = toUtf8(std::move(head));
    const auto shareOf = [&](auto isCounted) {
        return toDouble(std::ranges::count_if(head, isCounted)) / toDouble(head.size());
    };
    const auto isControl = [](char letter) {
        return (letter & 0xe0) == 0 && letter != '\n' && letter != '\r' && letter != '\t';
    };
    return shareOf(isControl) < 0.001 && shareOf([](char letter) { return (letter & 0x80) != 0; }) < 0.4 &&
           shareOf([](char letter) { return letter >= '0' && letter <= '9'; }) > 0.03 &&
           head.find_first_of("\r\n") != std::string::npos && !head.starts_with('{');
}

RecordingInfo describeFile(const Path& path, const SourceOverrides& overrides, const Progress& progress)
{
    // A SigMF pair also goes by its name without an extension.
    std::error_code ignored;
    const Path metaPath = path.string() + ".sigmf-meta";
    const bool isStem = !std::filesystem::exists(path, ignored) && std::filesystem::exists(metaPath, ignored);
    Unpacking unpacking{InputFile(isStem ? metaPath : path)};
    RecordingInfo info = describeProbed({unpacking.file, fileOnDisk, overrides, progress}, unpacking, 0);
    const Index count = std::max<Index>(1, std::ssize(info.streams));
    if (overrides.samples.stream >= count)
        throw Failure(NoticeCode::NoSuchStream,
                      {path.string(), std::to_string(*overrides.samples.stream + 1), std::to_string(count)});
    if (!overrides.samples.stream && count > 1)
        info.warnings.push_back(
            {NoticeCode::SeveralStreams, {std::to_string(count), listOfNames(info.streams)}});
    return info;
}

} // namespace fadescope

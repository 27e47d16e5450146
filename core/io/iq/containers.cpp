#include "core/io/archive_reader.h"
#include "core/io/iq/packed_reader.h"
#include "core/io/logs/cells.h"
#include "core/io/logs/sweep_table.h"
#include "core/io/text_encoding.h"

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

std::optional<InputFile> fileOnDisk(const Path& path)
{
    std::error_code ignored;
    return std::filesystem::exists(path, ignored) ? std::optional(InputFile(path)) : std::nullopt;
}

} // namespace

void complete(RecordingInfo& info, const SourceOverrides& named)
{
    info.format = info.format ? info.format : named.format;
    info.sampleRateHz = info.sampleRateHz ? info.sampleRateHz : named.sampleRateHz;
    // A SigMF file with no centre is at baseband, whatever it is called.
    if (info.container != "sigmf")
        info.centerHz = info.centerHz ? info.centerHz : named.centerHz;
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

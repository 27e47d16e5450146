#include "core/base/named.h"
#include "core/io/iq/readers.h"
#include "core/io/json_file.h"

#include <QXmlStreamReader>

namespace fadescope {
namespace {

/// The texts of Rohde & Schwarz's elements that matter here.
struct IqTarHeader {
    std::string dateTime, samples, clock, format, dataType, scalingFactor, channels, dataName, center;
};

IqTarHeader readIqTarHeader(const InputFile& file)
{
    using Text = std::string IqTarHeader::*;
    constexpr std::array<Named<Text>, 9> elements{{{&IqTarHeader::dateTime, "datetime"},
                                                   {&IqTarHeader::samples, "samples"},
                                                   {&IqTarHeader::clock, "clock"},
                                                   {&IqTarHeader::format, "format"},
                                                   {&IqTarHeader::dataType, "datatype"},
                                                   {&IqTarHeader::scalingFactor, "scalingfactor"},
                                                   {&IqTarHeader::channels, "numberofchannels"},
                                                   {&IqTarHeader::dataName, "datafilename"},
                                                   {&IqTarHeader::center, "centerfrequency"}}};
    QXmlStreamReader xml(QString::fromStdString(readTextFile(file, JsonFile::mostBytes)));
    IqTarHeader header;
    for (std::size_t depth = 0; !xml.atEnd();) {
        xml.readNext();
        depth += xml.isStartElement() ? 1 : 0;
        if (xml.isDTD() || depth > JsonFile::mostDepth)
            xml.raiseError(xml.isDTD() ? "DOCTYPE" : "depth");
        const auto text =
            xml.isStartElement() ? valueIn(elements, xml.name().toString().toStdString()) : std::nullopt;
        if (text && (header.**text).empty() && (depth == 2 || text == &IqTarHeader::center))
            header.** text = xml.readElementText(QXmlStreamReader::SkipChildElements).trimmed().toStdString();
        depth -= xml.isEndElement() ? 1 : 0;
    }
    if (xml.hasError())
        throw Failure(NoticeCode::MalformedMetadata,
                      {file.path().string(),
                       "line " + std::to_string(xml.lineNumber()) + ": " + xml.errorString().toStdString()});
    return header;
}

} // namespace

bool isIqTar(const Probe& probe)
{
    return probe.head.find("<RS_IQ_TAR_FileFormat") != std::string::npos &&
           extensionOf(probe.file.path()) != ".xslt";
}

RecordingInfo describeIqTar(const Probe& probe)
{
    using enum NumberKind;
    constexpr std::array<Named<SampleFormat>, 5> types{{{{Signed, 8}, "int8"},
                                                        {{Signed, 16}, "int16"},
                                                        {{Signed, 32}, "int32"},
                                                        {{Float, 32}, "float32"},
                                                        {{Float, 64}, "float64"}}};
    const Path& path = probe.file.path();
    const IqTarHeader header = readIqTarHeader(probe.file);
    const auto positive = [&](const std::string& text, const char* element) -> std::optional<double> {
        const auto value = parseQuantity(text, Unit::None);
        if (!text.empty() && !(value > 0 && value < 1e15))
            throw Failure(NoticeCode::MalformedMetadata, {path.string(), element});
        return value;
    };
    const std::string form = toLowerAscii(header.format);
    RecordingInfo info{.container = "iq-tar",
                       .format = valueIn(types, header.dataType),
                       .sampleRateHz = positive(header.clock, "Clock"),
                       .centerHz = parseQuantity(header.center, Unit::Hertz),
                       .startTime = header.dateTime,
                       .isPolar = form == "polar"};
    if (!info.format ||
        (form != "complex" && form != "real" && !(info.isPolar && info.format->kind == Float)))
        throw Failure(NoticeCode::UnsupportedEncoding,
                      {path.string(), header.format + ' ' + header.dataType});
    info.format->isReal = form == "real";
    const double fullScaleVolts = positive(header.scalingFactor, "ScalingFactor").value_or(1) *
                                  (info.format->kind == Float ? 1 : std::ldexp(1.0, info.format->bits - 1));
    info.fullScaleDbm = oneVoltDbm + 2 * toDb(fullScaleVolts);
    takeChannels(probe, Index(std::ceil(positive(header.channels, "NumberOfChannels").value_or(1))), info);

    if (header.dataName.empty() || !isPlainName(header.dataName))
        throw Failure(NoticeCode::DatasetOutsideFolder, {path.string(), header.dataName});
    info.data = probe.beside(path.parent_path() / header.dataName);
    if (!info.data)
        throw Failure(NoticeCode::DataFileMissing, {path.string(), header.dataName});
    info.files = {info.data->path()};
    const double statedBytes =
        positive(header.samples, "Samples").value_or(0) * toDouble(info.layout.frameBytes(*info.format));
    if (statedBytes > toDouble(info.data->size()))
        info.warnings.push_back(
            {NoticeCode::DataTruncated, {std::to_string(info.data->size()), formatNumber(statedBytes, 15)}});
    info.extents = {{0, statedBytes > 0 && statedBytes < toDouble(info.data->size()) ? Index(statedBytes)
                                                                                     : info.data->size()}};
    return info;
}

} // namespace fadescope

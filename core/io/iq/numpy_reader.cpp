#include "core/io/iq/readers.h"
#include "core/io/iq/stored_array.h"
#include "core/io/logs/log_values.h"

#include <QRegularExpression>

namespace fadescope {
namespace {

/// Such as "<c8" or "|i1".
std::optional<SampleFormat> formatOfDtype(const QString& dtype)
{
    const QRegularExpressionMatch match =
        QRegularExpression("^([<>|=]?)(c8|c16|f4|f8|[iu][124])$").match(dtype);
    if (!match.hasMatch())
        return std::nullopt;
    const QChar kind = match.captured(2).front();
    const int bits = match.captured(2).mid(1).toInt() * (kind == 'c' ? 4 : 8);
    return SampleFormat{kind == 'i'   ? NumberKind::Signed
                        : kind == 'u' ? NumberKind::Unsigned
                                      : NumberKind::Float,
                        bits, match.captured(1) == ">" && bits > 8, kind != 'c'};
}

} // namespace

bool isNumpy(const Probe& probe)
{
    return probe.head.starts_with("\x93NUMPY");
}

std::optional<double> numpyScalarOf(const Probe& probe)
{
    const auto match = QRegularExpression(R"('descr': '<([fiu])([48])'.*'shape': \((1,)?\))")
                           .match(QString::fromLatin1(probe.head));
    if (!isNumpy(probe) || !match.hasMatch())
        return std::nullopt;
    const int size = match.captured(2).toInt();
    return scalarAt(probe.file, probe.file.size() - size, match.captured(1) == "f", size);
}

RecordingInfo describeNumpy(const Probe& probe)
{
    constexpr Index longestHeaderBytes = 1 << 16;
    const std::string name = probe.file.path().string();
    const int lengthBytes = littleEndianAt(probe.head, 6, 1) > 1 ? 4 : 2;
    const auto headerBytes = Index(littleEndianAt(probe.head, 8, lengthBytes));
    StoredArray array{.firstByte = 8 + lengthBytes + headerBytes};
    if (array.firstByte > probe.file.size())
        throw Failure(NoticeCode::HeaderTruncated, {name});
    const QString header =
        QString::fromLatin1(probe.file.bytesAt(8 + lengthBytes, std::min(headerBytes, longestHeaderBytes)));
    const auto valueOf = [&](const char* key, const char* pattern) {
        const auto match =
            QRegularExpression(QString(R"(['"]%1['"]\s*:\s*%2)").arg(key, pattern)).match(header);
        if (!match.hasMatch())
            throw Failure(NoticeCode::MalformedMetadata, {name, key});
        return match.captured(1);
    };
    QString dtype = valueOf("descr", R"((\[[^\]]*\]|['"][^'"]*['"]))");
    // A record of two equal fields is an I and a Q.
    const auto record = QRegularExpression(R"(^\[\('(\w+)', '(.\w\d)'\), \('\w+', '\2'\)\]$)").match(dtype);
    dtype = record.hasMatch() ? record.captured(2) : dtype.mid(1).chopped(1);
    const auto format = formatOfDtype(dtype);
    if (!format || (record.hasMatch() && !format->isReal))
        throw Failure(NoticeCode::UnsupportedEncoding, {name, dtype.left(40).toStdString()});
    array.format = record.hasMatch() ? format->asComplex() : *format;

    const QString shape = valueOf("shape", R"(\(([\d\sL,]*)\))");
    std::vector<double> lengths;
    for (QString length : shape.split(','))
        if (!length.trimmed().isEmpty() && length.remove('L').toDouble() != 1)
            lengths.push_back(length.toDouble());
    if (valueOf("fortran_order", "(True|False)") == "True")
        std::ranges::reverse(lengths);
    if (lengths.size() > 2)
        throw Failure(NoticeCode::UnsupportedEncoding,
                      {name, dtype.toStdString() + " (" + shape.left(40).toStdString() + ')'});
    lengths.insert(lengths.begin(), 2 - lengths.size(), 1);
    if (std::max(lengths[0], 1.0) * std::max(lengths[1], 1.0) > 1e15)
        throw Failure(NoticeCode::MalformedMetadata, {name, "shape"});
    array.outer = Index(lengths[0]);
    array.inner = Index(lengths[1]);

    RecordingInfo info{"npy"};
    const std::vector<ArrayStream> streams = streamsOf(array);
    streams[probe.streamAmong(std::ssize(streams))].describe(probe.file, info);
    info.layout.swapsIq =
        record.hasMatch() && survey::isListed(record.captured(1).toLower().toStdString(), namesOfQuadrature);
    if (streams.size() > 1)
        std::ranges::transform(streams, std::back_inserter(info.streams), &ArrayStream::name);
    return info;
}

} // namespace fadescope

#include "core/io/iq/matlab_dump.h"
#include "core/io/iq/readers.h"
#include "core/io/iq/stored_array.h"
#include "core/io/logs/log_values.h"
#include "core/io/output_file.h"
#include "core/io/programs.h"
#include "core/io/spool.h"

#include <QProcess>

#include <set>
#include <unistd.h>

namespace fadescope {
namespace {

/// libmatio takes what a file of version 5 lacks for zeros, and says nothing.
void refuseCutVariables(const Probe& probe)
{
    constexpr Index headerBytes = 128;
    if (!probe.head.starts_with("MATLAB 5"))
        return;
    const bool isBigEndian = probe.head.size() >= headerBytes && probe.head[headerBytes - 1] == 'I';
    Index end = headerBytes;
    while (end + 8 <= probe.file.size()) {
        probe.progress.throwIfCancelled();
        std::string length = probe.file.bytesAt(end + 4, 4);
        if (isBigEndian)
            std::ranges::reverse(length);
        if (littleEndianAt(length, 0, 4) == 0)
            return;
        end += 8 + Index(littleEndianAt(length, 0, 4));
    }
    if (end > probe.file.size())
        throw Failure(NoticeCode::MatlabUnreadable,
                      {probe.file.path().string(),
                       std::to_string(probe.file.size()) + " / " + std::to_string(end) + " B"});
}

/// What the helper makes of the file.
InputFile dumpOf(const Probe& probe)
{
    constexpr Index blockBytes = 1 << 20;
    constexpr Index mostMemoryBytes = Index{5} << 30;
    const InputFile& file = probe.file;
    std::optional<Spool> copy;
    if (probe.isMember)
        for (copy.emplace(file.path()); copy->size() < file.size();)
            copy->append(file.bytesAt(copy->size(), blockBytes), file.size());
    const Path source =
        copy ? Path("/proc") / std::to_string(::getpid()) / "fd" / std::to_string(copy->descriptor())
             : file.path();

    QProcess helper;
    const Index memoryBytes =
        std::min(mostMemoryBytes, 2 * Spool::trustedBytes + Spool::mostGrowth * file.size());
    helper.start(toQString(pathOfProgram("fadescope-mat")),
                 {toQString(source), QString::number(memoryBytes)});
    if (!helper.waitForStarted())
        throw Failure(NoticeCode::MatlabUnreadable,
                      {file.path().string(), "fadescope-mat: " + helper.errorString().toStdString()});
    Spool dump(file.path());
    try {
        while (helper.state() != QProcess::NotRunning || helper.bytesAvailable() > 0) {
            probe.progress.throwIfCancelled();
            helper.waitForReadyRead(50);
            const QByteArray bytes = helper.readAll();
            dump.append({bytes.data(), std::size_t(bytes.size())}, file.size());
        }
    } catch (...) {
        helper.kill();
        helper.waitForFinished();
        throw;
    }
    if (helper.exitStatus() != QProcess::NormalExit || helper.exitCode() != 0) {
        const std::string cause = helper.readAllStandardError().left(200).simplified().toStdString();
        throw Failure(NoticeCode::MatlabUnreadable,
                      {file.path().string(), cause.empty() ? "libmatio" : cause});
    }
    return dump.file();
}

struct MatlabContent {
    explicit MatlabContent(const InputFile& dump)
    {
        constexpr std::size_t mostVariables = 10'000;
        for (Index offset = 0; offset + Index(sizeof(MatlabVariable)) <= dump.size() &&
                               arrays.size() + scalars.size() < mostVariables;) {
            MatlabVariable variable;
            dump.read(offset, std::as_writable_bytes(std::span(&variable, 1)));
            offset += Index(sizeof variable);
            const double planeBytes =
                toDouble(variable.rows) * toDouble(variable.columns) * variable.valueBytes;
            if (!(planeBytes > 0) || variable.rows < 0 || planeBytes > toDouble(dump.size() - offset))
                return;
            const std::string name(variable.name.begin(), std::ranges::find(variable.name, '\0'));
            const NumberKind kind = variable.kind == 'f'   ? NumberKind::Float
                                    : variable.kind == 'i' ? NumberKind::Signed
                                                           : NumberKind::Unsigned;
            if (planeBytes == variable.valueBytes && !variable.isComplex)
                scalars.emplace_back(name,
                                     scalarAt(dump, offset, kind == NumberKind::Float, variable.valueBytes));
            else if (kind == NumberKind::Float || variable.valueBytes < 8)
                arrays.push_back({name,
                                  {kind, 8 * variable.valueBytes, false, !variable.isComplex},
                                  offset,
                                  variable.rows,
                                  variable.columns,
                                  variable.isComplex ? Index(planeBytes) : 0});
            offset += Index(planeBytes) * (variable.isComplex ? 2 : 1);
        }
    }

    static bool isNamed(const std::string& name, std::string_view synonyms)
    {
        return survey::isListed(survey::squashedName(name.substr(name.rfind('.') + 1)), synonyms);
    }

    /// That in the struct of `array`; or else the only one there is.
    std::optional<double> scalarNamed(std::string_view synonyms, const std::string& array) const
    {
        const auto structOf = [](const std::string& name) { return name.substr(0, name.rfind('.') + 1); };
        std::set<double> others;
        for (const auto& [name, value] : scalars) {
            if (!isNamed(name, synonyms) || !std::isfinite(value))
                continue;
            if (structOf(name) == structOf(array))
                return value;
            others.insert(value);
        }
        return others.size() == 1 ? std::optional(*others.begin()) : std::nullopt;
    }

    /// Complex ones first, and then the longest.
    std::vector<ArrayStream> streams() const
    {
        const auto named = [&](std::string_view synonyms) {
            return std::ranges::find_if(arrays, [&](const StoredArray& array) {
                return array.format.isReal && std::min(array.inner, array.outer) == 1 &&
                       isNamed(array.name, synonyms);
            });
        };
        const auto inPhase = named(namesOfInPhase);
        const auto quadrature = named(namesOfQuadrature);
        const bool arePaired = inPhase != arrays.end() && quadrature != arrays.end() &&
                               inPhase->format == quadrature->format &&
                               inPhase->inner * inPhase->outer == quadrature->inner * quadrature->outer;
        std::vector<ArrayStream> all;
        for (auto array = arrays.begin(); array != arrays.end() && all.size() < mostChannels; ++array) {
            if (arePaired && array == inPhase)
                all.push_back(streamsOf({array->name + ", " + quadrature->name, array->format.asComplex(),
                                         array->firstByte, array->inner, array->outer,
                                         quadrature->firstByte - array->firstByte})
                                  .front());
            else if ((!arePaired || array != quadrature) && !isNamed(array->name, "t time"))
                std::ranges::move(streamsOf(*array), std::back_inserter(all));
        }
        std::ranges::stable_sort(all, {}, [](const ArrayStream& stream) {
            return rankOfArray(stream.format, stream.extent.size() / stream.layout.frameBytes(stream.format));
        });
        return all;
    }

    std::vector<StoredArray> arrays;
    std::vector<std::pair<std::string, double>> scalars;
};

} // namespace

bool isMatlab(const Probe& probe)
{
    // Version 4 has no signature.
    return probe.head.starts_with("MATLAB ") ||
           (extensionOf(probe.file.path()) == ".mat" && !probe.overrides.format);
}

RecordingInfo describeMatlab(const Probe& probe)
{
    refuseCutVariables(probe);
    const InputFile dump = dumpOf(probe);
    const MatlabContent content(dump);
    const std::vector<ArrayStream> streams = content.streams();
    if (streams.empty())
        throw Failure(NoticeCode::NoSamplesInside, {probe.file.path().string()});
    const ArrayStream& chosen = streams[probe.streamAmong(std::ssize(streams))];
    RecordingInfo info{"mat"};
    chosen.describe(dump, info);
    if (streams.size() > 1)
        std::ranges::transform(streams, std::back_inserter(info.streams), &ArrayStream::name);

    const auto settingNamed = [&](const std::string& synonyms) {
        return content.scalarNamed(synonyms, chosen.name.substr(0, chosen.name.find(',')));
    };
    // Rohde & Schwarz's exports are in volts, with Ch1_Clock_Hz beside Ch1_Data.
    const std::string channel = survey::squashedName(chosen.name.substr(0, chosen.name.find("_Data")));
    info.sampleRateHz = settingNamed(channel + "clockhz");
    if (info.sampleRateHz && chosen.format.kind == NumberKind::Float)
        info.fullScaleDbm = oneVoltDbm;
    if (!info.sampleRateHz)
        info.sampleRateHz = settingNamed(namesOfRates);
    if (const auto seconds = settingNamed("xdelta"); !info.sampleRateHz && seconds > 0)
        info.sampleRateHz = 1 / *seconds;
    info.centerHz = settingNamed(channel + "cfrequencyhz " + namesOfCenters);
    return info;
}

} // namespace fadescope

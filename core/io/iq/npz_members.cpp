#include "core/io/iq/packed_reader.h"
#include "core/io/iq/stored_array.h"
#include "core/io/logs/log_values.h"

namespace fadescope {
namespace {

bool isMemberNamed(const Probe& member, const char* synonyms)
{
    return survey::isListed(survey::squashedName(member.file.path().stem().string()), synonyms);
}

} // namespace

bool takeNpzSetting(const Probe& member, SourceOverrides& settings)
{
    const std::optional<double> scalar = numpyScalarOf(member);
    if (scalar && isMemberNamed(member, namesOfRates))
        settings.sampleRateHz = scalar;
    if (scalar && std::isfinite(*scalar) && isMemberNamed(member, namesOfCenters))
        settings.centerHz = scalar;
    return scalar.has_value();
}

void arrangeNpzArrays(std::vector<DescribedMember>& members)
{
    if (!std::ranges::all_of(members, [](const DescribedMember& member) { return isNumpy(member.probe); }))
        return;
    const auto named = [&](const char* synonyms) {
        return std::ranges::find_if(members, [&](const DescribedMember& member) {
            return member.info.format->isReal && member.info.streams.empty() &&
                   isMemberNamed(member.probe, synonyms);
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

} // namespace fadescope

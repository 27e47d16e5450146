#include "core/io/truth_json.h"

namespace fadescope {
namespace {

using TruthNumber = std::optional<double> sim::Truth::*;

constexpr std::array<std::pair<const char*, TruthNumber>, 7> truthNumbers{
    {{"k_factor", &sim::Truth::k},
     {"max_doppler_hz", &sim::Truth::maxDopplerHz},
     {"speed_m_per_s", &sim::Truth::speedMetersPerSecond},
     {"shadowing_db", &sim::Truth::shadowingDb},
     {"rms_delay_spread_s", &sim::Truth::rmsDelaySpreadSeconds},
     {"snr_db", &sim::Truth::snrDb},
     {"offset_hz", &sim::Truth::offsetHz}}};

} // namespace

nlohmann::ordered_json truthJson(const sim::Truth& truth)
{
    nlohmann::ordered_json object{{"fading", truth.fading}};
    for (const auto& [key, member] : truthNumbers)
        object[key] = truth.*member ? nlohmann::ordered_json(*(truth.*member)) : nullptr;
    if (!truth.reference.empty())
        object["reference"] = truth.reference;
    for (const sim::CellTruth& cell : truth.cells)
        object["cells"].push_back({{"number", cell.number}, {"level_dbfs", cell.levelDbfs}});
    return object;
}

std::optional<sim::Truth> truthFrom(const nlohmann::json& object)
{
    if (!object.is_object())
        return std::nullopt;
    sim::Truth truth{.fading = textOf(object, "fading"), .reference = textOf(object, "reference")};
    for (const auto& [key, member] : truthNumbers)
        truth.*member = numberOf(object, key);
    return truth;
}

} // namespace fadescope

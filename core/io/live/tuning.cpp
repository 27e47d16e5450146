#include "core/io/live/tuning.h"

#include "core/base/units.h"

#include <algorithm>
#include <functional>

namespace fadescope {
namespace {

void checkValue(const RadioInfo& radio, const std::string& setting, std::optional<double> value,
                const ValueRanges& ranges, Unit unit)
{
    if (!value)
        return;
    if (ranges.empty())
        throw Failure(NoticeCode::NoSuchSetting, {radio.name, setting});
    const auto text = [=](double number) {
        return unit == Unit::Decibels ? formatNumber(number) + " dB" : formatQuantity(number, unit, 10);
    };
    if (*value < ranges.front().lowest || *value > ranges.back().highest)
        throw Failure(
            NoticeCode::ValueNotOffered,
            {radio.name, text(*value), text(ranges.front().lowest) + " … " + text(ranges.back().highest)});
}

template <typename Item, typename NameOf>
const Item& itemNamed(const RadioInfo& radio, const std::vector<Item>& items, const std::string& name,
                      NameOf nameOf)
{
    std::string names;
    for (const Item& item : items) {
        if (toLowerAscii(std::invoke(nameOf, item)) == toLowerAscii(name))
            return item;
        names += (names.empty() ? "" : ", ") + std::invoke(nameOf, item);
    }
    if (items.empty())
        throw Failure(NoticeCode::NoSuchSetting, {radio.name, name});
    throw Failure(NoticeCode::ValueNotOffered, {radio.name, name, names});
}

} // namespace

Tuning Tuning::with(const Tuning& change) const
{
    Tuning result = *this;
    for (const auto value :
         {&Tuning::centerHz, &Tuning::sampleRateHz, &Tuning::bandwidthHz, &Tuning::gainDb, &Tuning::ppm})
        result.*value = change.*value ? change.*value : this->*value;
    result.antenna = change.antenna ? change.antenna : antenna;
    if (change.gainDb)
        result.stageGains.clear();
    for (const StageGain& stage : change.stageGains) {
        std::erase_if(result.stageGains, [&](const StageGain& old) { return old.name == stage.name; });
        result.stageGains.push_back(stage);
    }
    if (change.agc || change.gainDb || !change.stageGains.empty())
        result.agc = change.agc.value_or(false);
    return result;
}

bool holds(const ValueRanges& ranges, double value)
{
    return nearestIn(ranges, value) == value;
}

double nearestIn(const ValueRanges& ranges, double value)
{
    std::optional<double> nearest;
    for (const ValueRange range : ranges) {
        const double inside = std::max(range.lowest, std::min(value, range.highest));
        if (!nearest || std::abs(inside - value) < std::abs(*nearest - value))
            nearest = inside;
    }
    return nearest.value_or(value);
}

Tuning checkedChange(const RadioInfo& radio, Tuning change)
{
    const RadioAbilities offered = radio.abilities.value_or(RadioAbilities{});
    if (change.sampleRateHz && !(*change.sampleRateHz >= 1 && *change.sampleRateHz <= 1e11))
        throw Failure(NoticeCode::BadRate, {radio.name, formatNumber(*change.sampleRateHz)});
    if (radio.abilities) {
        // A driver that lists no centres or rates may still take them.
        if (!offered.centerHz.empty())
            checkValue(radio, "center", change.centerHz, offered.centerHz, Unit::Hertz);
        if (!offered.sampleRateHz.empty())
            checkValue(radio, "rate", change.sampleRateHz, offered.sampleRateHz, Unit::SamplesPerSecond);
        checkValue(radio, "gain", change.gainDb, offered.gainDb, Unit::Decibels);
        if (change.agc == true && !offered.hasAgc)
            throw Failure(NoticeCode::NoSuchSetting, {radio.name, "agc"});
    }
    checkValue(radio, "bandwidth", change.bandwidthHz, offered.bandwidthHz, Unit::Hertz);
    checkValue(radio, "ppm", change.ppm, offered.hasPpm ? ValueRanges{{-1000, 1000}} : ValueRanges{},
               Unit::None);
    if (change.antenna)
        change.antenna = itemNamed(radio, offered.antennas, *change.antenna, std::identity());
    for (StageGain& gain : change.stageGains) {
        const GainStage& stage = itemNamed(radio, offered.stages, gain.name, &GainStage::name);
        checkValue(radio, stage.name, gain.gainDb, {stage.rangeDb}, Unit::Decibels);
        gain.name = stage.name;
    }
    return Tuning().with(change);
}

} // namespace fadescope

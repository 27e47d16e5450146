#pragma once

#include "core/base/notice.h"
#include "core/io/iq/sample_format.h"

#include <chrono>
#include <filesystem>
#include <vector>

namespace fadescope {

using WallTime = std::chrono::system_clock::time_point;

struct StageGain {
    std::string name;
    double gainDb = 0;

    bool operator==(const StageGain&) const = default;
};

/// A radio's settings, where what is empty is unknown; or a change, where what is empty stays.
struct Tuning {
    std::optional<double> centerHz;
    std::optional<double> sampleRateHz;
    std::optional<double> bandwidthHz;
    /// Of all stages together.
    std::optional<double> gainDb;
    std::vector<StageGain> stageGains;
    std::optional<bool> agc;
    std::optional<double> ppm;
    std::optional<std::string> antenna;

    /// A gain turns the AGC off, and one for all stages replaces theirs.
    Tuning with(const Tuning& change) const;
    bool operator==(const Tuning&) const = default;
};

/// One value, where both ends are the same.
struct ValueRange {
    double lowest = 0;
    double highest = 0;

    bool operator==(const ValueRange&) const = default;
};

/// In rising order. Empty for a setting that the radio does not have.
using ValueRanges = std::vector<ValueRange>;

struct GainStage {
    std::string name;
    ValueRange rangeDb;

    bool operator==(const GainStage&) const = default;
};

struct RadioAbilities {
    ValueRanges centerHz;
    ValueRanges sampleRateHz;
    ValueRanges bandwidthHz;
    ValueRanges gainDb;
    std::vector<GainStage> stages;
    std::vector<std::string> antennas;
    bool hasAgc = false;
    bool hasPpm = false;

    bool operator==(const RadioAbilities&) const = default;
};

/// What a live source is, and how it is set.
struct RadioInfo {
    /// As the user gave it.
    std::string name;
    /// "soapy", "rtl_tcp", "zmq", "stdin", "replay" or "demo".
    std::string kind;
    /// Tells one receiver from another, for its calibration.
    std::string device;
    SampleFormat format;
    /// Empty for a stream that is tuned elsewhere, whose tuning is only what the user says it is.
    std::optional<RadioAbilities> abilities;
    /// Its rate is always known.
    Tuning tuning;
    Notices warnings;

    /// A source that waits for a slow reader, where a radio would lose samples.
    bool canWait = false;
    /// False for a file that is read as fast as it can be.
    bool followsTheClock = true;
    /// What a replayed file says of itself.
    std::optional<double> fullScaleDbm;
    std::optional<WallTime> startTime;
    /// What it is read from, and no output may replace.
    std::vector<std::filesystem::path> files;

    double sampleRateHz() const { return tuning.sampleRateHz.value(); }
};

bool holds(const ValueRanges& ranges, double value);
double nearestIn(const ValueRanges& ranges, double value);

/// Throws a Failure that says what the radio offers, unless it has every setting in `change`, and each value
/// lies between its lowest and its highest. Returns the change with names spelt as the radio spells them.
Tuning checkedChange(const RadioInfo& radio, Tuning change);

} // namespace fadescope

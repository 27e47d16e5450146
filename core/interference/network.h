#pragma once

#include "core/base/named.h"
#include "core/interference/zone.h"

#include <string>

namespace fadescope::interference {

inline constexpr int mostStations = 1000;
inline constexpr double farthestStationMeters = 1e6;

/// A relay, or one sector of a base station.
struct Station {
    static constexpr int noParent = -1;

    std::string name;
    double eastMeters = 0;
    double northMeters = 0;
    /// All of it goes into its band when it sounds.
    double powerDbm = 30;
    /// Empty for one that sends all round.
    std::optional<double> azimuthDegrees;
    /// The station that serves a relay.
    int parent = noParent;

    bool isBase() const { return parent == noParent; }
    double metersTo(const Station& other) const
    {
        return std::hypot(other.eastMeters - eastMeters, other.northMeters - northMeters);
    }
    /// Against the main beam. A sector is 70° wide, and 20 dB down behind.
    double patternDbTowards(const Station& other) const;
    bool operator==(const Station&) const = default;
};

using Stations = std::vector<Station>;

enum class Preset {
    /// Three sectors, and 21 relays.
    Cell,
    /// 19 cells, each with a base station and six relays: 133 stations.
    Cluster,
};

inline constexpr std::array<Named<Preset>, 2> presetNames{
    {{Preset::Cell, "cell"}, {Preset::Cluster, "cluster"}}};

Stations networkOf(Preset preset);

/// All that a measurement knows beside the recordings.
struct SoundingPlan {
    /// A report period is given in one byte.
    static constexpr int mostPeriodFrames = 255;

    Stations stations;
    Zone zone = zones.front();
    Reciprocity reciprocity = Reciprocity::Assumed;
    Schedule schedule;
    /// How often the schedule runs in the report period.
    int rounds = 8;
    double alpha = 0.25;
    double frequencyHz = 3.5e9;

    /// Makes the schedule. Throws Failure if the period is too long.
    void complete();
    int symbols() const { return toInt(schedule.size()); }
    int periodFrames() const { return rounds * framesFor(symbols()); }
    /// Where a slot starts, in samples from the start of the first.
    Index slotStart(int round, int symbol) const;
    bool sends(int station, int symbol) const { return std::ranges::count(schedule[symbol], station) > 0; }
    bool operator==(const SoundingPlan&) const = default;
};

/// One sounding signal as one listener has it.
struct Signal {
    int sender = 0;
    int symbol = 0;
    int band = 0;
};

/// All that a station is silent for, by symbol and then by band, which is the order of its report.
std::vector<Signal> signalsHeardBy(const SoundingPlan& plan, int listener);

} // namespace fadescope::interference

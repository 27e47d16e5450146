#pragma once

#include "core/fading/doppler_shape.h"

#include <optional>
#include <set>
#include <variant>
#include <vector>

namespace fadescope::radio {

enum class PathModel {
    FreeSpace,
    TwoRay,
    LogDistance,
    Microcell,
    Hata,
    Cost231,
    Erceg,
    MultiFloor,
    Jtc,
    Partitions,
    Femtocell,
};
enum class Environment { Urban, LargeCity, Suburban, Open };
enum class Terrain { Hilly, Intermediate, Flat };
enum class Building { Residential, Office, Commercial };
enum class FemtocellSite {
    OfficeInSight,
    OfficeHidden,
    MeetingRoomInSight,
    MeetingRoomHidden,
    HomeInSight,
    HomeHidden,
    HomeRoomAbove,
    HomeUpstairs,
};
/// Where a reliability is asked for.
enum class CoverageGoal { Edge, Area };
enum class ReceiverPreset {
    None,
    WranBase,
    WranCustomer,
    Wimax2,
    MobileWimax,
    MbwaBase,
    MbwaMobile,
    CoexistenceBase,
    CoexistenceMobile,
};
enum class ChannelWidth { Other, Six, Seven, Eight };
enum class Modulation { Cdma, Qpsk, Qam16, Qam64 };
enum class CodeRate { Half, TwoThirds, ThreeQuarters, FiveSixths };
enum class Propagation { Awgn, Multipath };
enum class NoiseMethod { Calibrated, YFactor };

/// Empty until the user, or a model's default, gives it.
using Input = std::optional<double>;

/// Every input of every planning calculation. One that several need is typed once.
struct Plan {
    PathModel model = PathModel::FreeSpace;
    std::set<PathModel> comparedModels;
    Environment environment = Environment::Urban;
    Terrain terrain = Terrain::Intermediate;
    Building building = Building::Office;
    FemtocellSite site = FemtocellSite::OfficeInSight;
    Input frequencyHz, distanceMeters, baseHeightMeters, mobileHeightMeters;
    Input lossAtOneMeterDb, exponent, farExponent, floors, floorLossDb;
    Input softPartitions, hardPartitions, plywoodWalls, concreteWalls, brickWindows, glassWalls, officeWalls;
    Input officeDoors, cinderWalls, brickDoors, brickWalls;

    CoverageGoal goal = CoverageGoal::Edge;
    Input shadowingDb, reliability, fadeMarginDb;
    Input powerWatts, transmitGainDbi, transmitLossDb, pathLossDb, receiveGainDbi, feederLossDb;
    Input thresholdDbm, noiseDbm;

    ReceiverPreset preset = ReceiverPreset::None;
    ChannelWidth channelWidth = ChannelWidth::Other;
    Modulation modulation = Modulation::Qpsk;
    CodeRate codeRate = CodeRate::Half;
    Propagation propagation = Propagation::Awgn;
    Input noiseFigureDb, bandwidthHz, requiredSnrDb, implementationMarginDb, allowanceDb;
    Input rejectionDb, blockingDbm, antennaKelvin, cinrDb;

    NoiseMethod noiseMethod = NoiseMethod::Calibrated;
    Input excessNoiseDb, hotKelvin, coldKelvin;

    Input resourceBlocks, ports, load, interferenceDbm, earfcn;
    Input rsrpDbm, rsrqDb, sinrDb, rsrpCode, rsrqCode, sinrCode;

    DopplerShape dopplerShape = DopplerShape::Classical;
    Input speedMetersPerSecond, maxDopplerHz, fadeLevelDb, delaySpreadSeconds, signalBandwidthHz;
    Input symbolSeconds;
};

/// Names one input.
using Field = std::variant<Input Plan::*, std::set<PathModel> Plan::*, PathModel Plan::*, Environment Plan::*,
                           Terrain Plan::*, Building Plan::*, FemtocellSite Plan::*, CoverageGoal Plan::*,
                           ReceiverPreset Plan::*, ChannelWidth Plan::*, Modulation Plan::*, CodeRate Plan::*,
                           Propagation Plan::*, NoiseMethod Plan::*, DopplerShape Plan::*>;

struct Bounds {
    double least = 0;
    double most = 0;

    /// A hair's breadth outside is inside: 1.5 GHz may be typed as 1500 MHz.
    bool hold(double value) const
    {
        constexpr double slack = 1e-12;
        return value >= least - slack * std::abs(least) && value <= most + slack * std::abs(most);
    }
};

/// How one calculation takes one input.
struct Use {
    Field field;
    /// Stands in for an input that is not given.
    Input fallback;
    /// Where the model was fitted. Outside, it answers with a warning.
    std::optional<Bounds> valid;
    /// With no value and no fallback, the answers that need it are left out.
    bool isOptional = false;
};

using Uses = std::vector<Use>;

inline Use optionalUse(Input Plan::*field, Input fallback = {})
{
    return {.field = field, .fallback = fallback, .isOptional = true};
}

/// `uses`, then those of `more` that are of other inputs.
Uses operator+(Uses uses, const Uses& more);
Plan withFallbacks(Plan plan, const Uses& uses);
/// The uses whose inputs lie outside their valid ranges.
Uses usesOutOfRange(const Plan& plan, const Uses& uses);

} // namespace fadescope::radio

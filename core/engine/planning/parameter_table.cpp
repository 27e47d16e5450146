#include "core/base/samples.h"
#include "core/engine/planning/parameters.h"
#include "core/radio/path_loss.h"

namespace fadescope {
namespace {

using radio::Plan;
using Group = Parameter::Group;

constexpr Limits anyFrequency{{1, 3e12}};
constexpr Limits anyHeight{{0.01, 1e5}};
constexpr Limits anyLoss{{0, 400}};
constexpr Limits anyGain{{-100, 100}};
constexpr Limits anyLevel{{-300, 150}};
constexpr Limits anyRatio{{-100, 200}};
constexpr Limits anyExponent{{0.5, 12}};
constexpr Limits anyTemperature{{0, 1e9}};

constexpr Limits wholeNumbers(double least, double most)
{
    return {{least, most}, Limits::Kind::Whole};
}

/// Makes the rows of one group. A key is the option's name with the unit behind it.
struct Rows {
    Group group;
    std::vector<Parameter> rows;

    void number(radio::Input Plan::*field, const std::string& option, Unit unit, Limits limits,
                const QString& label, const QString& help)
    {
        const std::string suffix(keySuffixOf(unit));
        const std::string key = keyOf(option);
        rows.push_back(
            {field, option, key.ends_with(suffix) ? key : key + suffix, group, label, help, unit, limits});
    }
    void choice(const radio::Field& field, const std::string& option, const QString& label,
                const QString& help, std::vector<Choice> choices)
    {
        rows.push_back({field, option, keyOf(option), group, label, help, {}, {}, std::move(choices)});
    }
    static std::string keyOf(std::string option)
    {
        std::ranges::replace(option, '-', '_');
        return option;
    }
};

} // namespace

QString Parameters::modelTitle(radio::PathModel model)
{
    const QStringList titles{tr("Free space"),   tr("Two rays"),   tr("Log-distance"), tr("Microcell"),
                             tr("Okumura-Hata"), tr("COST-231"),   tr("Erceg (SUI)"),  tr("Multi-floor"),
                             tr("JTC indoor"),   tr("Partitions"), tr("Femtocell")};
    return titles.at(toInt(model));
}

std::vector<Choice> Parameters::modelChoices()
{
    std::vector<Choice> choices;
    for (const radio::PathModelRow& row : radio::pathModels())
        choices.push_back({std::string(row.name), modelTitle(row.value)});
    return choices;
}

std::vector<Parameter> Parameters::ofPath()
{
    Rows path{Group::Propagation};
    path.choice(&Plan::model, "model", tr("Model"), tr("The path-loss model"), modelChoices());
    path.choice(&Plan::comparedModels, "compare", tr("Compare with"),
                tr("Further models for the curves against distance"), modelChoices());
    path.number(&Plan::frequencyHz, "frequency", Unit::Hertz, anyFrequency, tr("Frequency"),
                tr("The carrier’s frequency"));
    path.number(&Plan::distanceMeters, "distance", Unit::Meters, {{0.01, 1e13}}, tr("Distance"),
                tr("From the transmitter to the receiver"));
    path.number(&Plan::baseHeightMeters, "base-height", Unit::Meters, anyHeight, tr("Base height"),
                tr("Of the base station’s antenna, over the ground"));
    path.number(&Plan::mobileHeightMeters, "mobile-height", Unit::Meters, anyHeight, tr("Mobile height"),
                tr("Of the mobile’s antenna, over the ground"));
    path.choice(&Plan::environment, "environment", tr("Environment"),
                tr("Urban is a small or medium city. For COST-231, a large city is a metropolitan centre"),
                {{"urban", tr("Urban")},
                 {"large-city", tr("Large city")},
                 {"suburban", tr("Suburban")},
                 {"open", tr("Open")}});
    path.choice(&Plan::terrain, "terrain", tr("Terrain"),
                tr("A: hills and trees. B: in between. C: flat, with few trees"),
                {{"A", tr("A: hilly")}, {"B", tr("B: in between")}, {"C", tr("C: flat")}});
    path.choice(
        &Plan::building, "building", tr("Building"), tr("The kind of building"),
        {{"residential", tr("Residential")}, {"office", tr("Office")}, {"commercial", tr("Commercial")}});
    path.choice(&Plan::site, "site", tr("Site"),
                tr("The office was measured at 2.4 GHz, the meeting room at 5.1 GHz and the home at 5.2 GHz"),
                {{"office-in-sight", tr("Office, in sight")},
                 {"office-hidden", tr("Office, hidden")},
                 {"meeting-in-sight", tr("Meeting room, in sight")},
                 {"meeting-hidden", tr("Meeting room, hidden")},
                 {"home-in-sight", tr("Home, in sight")},
                 {"home-hidden", tr("Home, hidden")},
                 {"home-above", tr("Home, room above")},
                 {"home-upstairs", tr("Home, other room upstairs")}});
    path.number(&Plan::lossAtOneMeterDb, "loss-at-1m", Unit::Decibels, anyLoss, tr("Loss at 1 m"),
                tr("Without it, that of free space"));
    path.number(&Plan::exponent, "exponent", Unit::None, anyExponent, tr("Exponent"),
                tr("n: the loss grows by 10·n dB for each tenfold distance"));
    path.number(&Plan::farExponent, "far-exponent", Unit::None, anyExponent, tr("Far exponent"),
                tr("The exponent beyond the break"));
    path.number(&Plan::floors, "floors", Unit::None, wholeNumbers(0, 200), tr("Floors"),
                tr("The floors between the antennas"));
    path.number(&Plan::floorLossDb, "floor-loss", Unit::Decibels, {{0, 100}}, tr("Loss a floor"),
                tr("Without it, from 10 dB at 900 MHz to 16 dB at 1.7 GHz"));
    path.number(&Plan::pathLossDb, "path-loss", Unit::Decibels, anyLoss, tr("Path loss"),
                tr("A known loss, in place of a model"));
    return path.rows;
}

std::vector<Parameter> Parameters::ofWalls()
{
    Rows walls{Group::Walls};
    const auto add = [&](radio::Input Plan::*count, const std::string& option, const QString& label,
                         const QString& kind) {
        walls.number(count, option, Unit::None, wholeNumbers(0, 100), label,
                     tr("The number of %1").arg(kind));
    };
    add(&Plan::softPartitions, "soft-partitions", tr("Soft"), tr("soft partitions"));
    add(&Plan::hardPartitions, "hard-partitions", tr("Hard"), tr("hard partitions"));
    add(&Plan::plywoodWalls, "plywood-walls", tr("Plywood"), tr("walls of dry plywood"));
    add(&Plan::concreteWalls, "concrete-walls", tr("Concrete"), tr("concrete walls"));
    add(&Plan::brickWindows, "brick-windows", tr("Window"), tr("windows in brick walls"));
    add(&Plan::glassWalls, "glass-walls", tr("Glass"), tr("glass walls with metal frames"));
    add(&Plan::officeWalls, "office-walls", tr("Office wall"), tr("office walls"));
    add(&Plan::officeDoors, "office-doors", tr("Office door"), tr("metal doors in office walls"));
    add(&Plan::cinderWalls, "cinder-walls", tr("Cinder"), tr("cinder walls"));
    add(&Plan::brickDoors, "brick-doors", tr("Door in brick"), tr("metal doors in brick walls"));
    add(&Plan::brickWalls, "brick-walls", tr("Brick"), tr("brick walls beside a metal door"));
    return walls.rows;
}

std::vector<Parameter> Parameters::ofLink()
{
    Rows link{Group::Coverage};
    link.number(&Plan::shadowingDb, "sigma", Unit::Decibels, {{0, 40}}, tr("Shadowing σ"),
                tr("The standard deviation of the local mean: about 8 dB outdoors and 4 dB indoors"));
    link.number(&Plan::reliability, "reliability", Unit::Fraction, {{0, 1}, Limits::Kind::Open},
                tr("Reliability"), tr("The share of places that is to be served"));
    link.choice(&Plan::goal, "over", tr("Counted"), tr("Where the reliability is counted"),
                {{"edge", tr("At the edge")}, {"area", tr("Over the area")}});
    link.number(&Plan::fadeMarginDb, "fade-margin", Unit::Decibels, anyRatio, tr("Fade margin"),
                tr("A known margin at the edge, in place of a reliability"));

    link.group = Group::Transmitter;
    link.number(&Plan::powerWatts, "power-watts", Unit::Watts, {{1e-15, 1e9}}, tr("Power"),
                tr("The transmitter’s whole output, in W or dBm"));
    link.number(&Plan::transmitLossDb, "cable-loss", Unit::Decibels, {{0, 100}}, tr("Cable loss"),
                tr("Between the transmitter and its antenna"));
    link.number(&Plan::transmitGainDbi, "antenna-gain", Unit::Dbi, anyGain, tr("Antenna gain"),
                tr("Of the transmitter’s antenna, in dBi or dBd"));

    link.group = Group::Receiver;
    link.number(&Plan::receiveGainDbi, "receive-gain", Unit::Dbi, anyGain, tr("Receive gain"),
                tr("Of the receiver’s antenna, in dBi or dBd"));
    link.number(&Plan::feederLossDb, "feeder-loss", Unit::Decibels, {{0, 100}}, tr("Feeder loss"),
                tr("Between the antenna and the receiver. The feeder is at 290 K"));
    link.number(&Plan::thresholdDbm, "threshold", Unit::Dbm, anyLevel, tr("Threshold"),
                tr("The least level that the receiver can use"));
    link.number(&Plan::noiseDbm, "noise", Unit::Dbm, anyLevel, tr("Noise power"),
                tr("A known noise power, in place of a noise figure and a bandwidth"));
    return link.rows;
}

std::vector<Parameter> Parameters::ofReceiver()
{
    Rows receiver{Group::Receiver};
    receiver.choice(&Plan::preset, "preset", tr("Preset"), tr("A standard’s figures, for what is not given"),
                    {{"none", tr("None")},
                     {"802.22-base", tr("802.22 base")},
                     {"802.22-customer", tr("802.22 CPE")},
                     {"802.16m", tr("802.16m")},
                     {"802.16e", tr("802.16e")},
                     {"802.20-base", tr("802.20 base")},
                     {"802.20-mobile", tr("802.20 mobile")},
                     {"802.16h-base", tr("802.16h base")},
                     {"802.16h-mobile", tr("802.16h mobile")}});
    receiver.number(&Plan::noiseFigureDb, "noise-figure", Unit::Decibels, {{0, 100}}, tr("Noise figure"),
                    tr("Of the receiver alone"));
    receiver.choice(&Plan::channelWidth, "channel-width", tr("Channel"),
                    tr("802.22’s channels occupy 5.625, 6.566 and 7.504 MHz"),
                    {{"other", tr("Other")}, {"6M", tr("6 MHz")}, {"7M", tr("7 MHz")}, {"8M", tr("8 MHz")}});
    receiver.number(&Plan::bandwidthHz, "bandwidth", Unit::Hertz, anyFrequency, tr("Bandwidth"),
                    tr("The noise bandwidth: what the signal occupies, not the channel’s width"));
    receiver.number(&Plan::requiredSnrDb, "snr", Unit::Decibels, anyRatio, tr("Required SNR"),
                    tr("Without it, that of the modulation, for a bit error rate of 2·10⁻⁴"));
    receiver.choice(
        &Plan::modulation, "modulation", tr("Modulation"), tr("It sets the required SNR"),
        {{"cdma", tr("CDMA code")}, {"qpsk", tr("QPSK")}, {"16qam", tr("16-QAM")}, {"64qam", tr("64-QAM")}});
    receiver.choice(&Plan::codeRate, "code-rate", tr("Code rate"), tr("It sets the required SNR"),
                    {{"1/2", tr("1/2")}, {"2/3", tr("2/3")}, {"3/4", tr("3/4")}, {"5/6", tr("5/6")}});
    receiver.choice(&Plan::propagation, "propagation", tr("Propagation"),
                    tr("Noise alone, or 802.22’s multipath profile B"),
                    {{"awgn", tr("AWGN")}, {"multipath", tr("Multipath")}});
    receiver.number(&Plan::implementationMarginDb, "margin", Unit::Decibels, {{0, 100}}, tr("Impl. margin"),
                    tr("The implementation margin: what a real demodulator needs beyond an ideal one"));
    receiver.number(&Plan::allowanceDb, "allowance", Unit::Decibels, {{0, 100}}, tr("Allowance"),
                    tr("By how much interference may raise the noise"));
    receiver.number(&Plan::rejectionDb, "rejection", Unit::Decibels, {{0, 200}}, tr("Rejection"),
                    tr("By how much the receiver suppresses the adjacent channel"));
    receiver.number(&Plan::blockingDbm, "blocking", Unit::Dbm, anyLevel, tr("Blocking level"),
                    tr("The most that it stands beyond the adjacent channels"));
    return receiver.rows;
}

std::vector<Parameter> Parameters::ofNoise()
{
    Rows source{Group::Source};
    source.number(&Plan::cinrDb, "cinr", Unit::Decibels, anyRatio, tr("CINR"),
                  tr("A known CINR, in place of the measured one"));
    source.choice(&Plan::noiseMethod, "method", tr("Method"),
                  tr("One calibrated capture of a matched load; or a hot and a cold one, at one gain"),
                  {{"calibrated", tr("Calibrated")}, {"y-factor", tr("Y-factor")}});
    source.number(&Plan::excessNoiseDb, "enr", Unit::Decibels, {{-20, 60}}, tr("ENR"),
                  tr("The noise source’s excess noise ratio, less any loss behind it"));
    source.number(&Plan::hotKelvin, "hot-temperature", Unit::Kelvin, anyTemperature, tr("Hot source"),
                  tr("The hot source’s temperature, in place of an ENR"));
    source.number(&Plan::coldKelvin, "cold-temperature", Unit::Kelvin, anyTemperature, tr("Cold source"),
                  tr("The temperature of the load, or of the noise source while it is off"));
    source.group = Group::Receiver;
    source.number(
        &Plan::antennaKelvin, "antenna-temperature", Unit::Kelvin, anyTemperature, tr("Antenna temp."),
        tr("The antenna’s noise temperature: 290 K towards the ground, nearer 90 K towards the sky"));
    return source.rows;
}

std::vector<Parameter> Parameters::ofLte()
{
    Rows lte{Group::Cell};
    lte.number(&Plan::resourceBlocks, "resource-blocks", Unit::None, wholeNumbers(1, 275), tr("Blocks"),
               tr("Resource blocks: 6, 15, 25, 50, 75 or 100 for 1.4, 3, 5, 10, 15 or 20 MHz"));
    lte.number(&Plan::ports, "ports", Unit::None, wholeNumbers(1, 4), tr("Ports"),
               tr("Antenna ports: 1, 2 or 4"));
    lte.number(&Plan::load, "load", Unit::Fraction, {{0, 1}}, tr("Load"),
               tr("The share of the data elements that is in use"));
    lte.number(&Plan::interferenceDbm, "interference", Unit::Dbm, anyLevel, tr("Interference"),
               tr("The power of all other cells, over the same blocks"));
    lte.number(&Plan::earfcn, "earfcn", Unit::None, wholeNumbers(0, 262143), tr("EARFCN"),
               tr("The channel number, of the downlink or the uplink"));

    lte.group = Group::Report;
    const QString toCode = tr("A value, for its report code");
    const QString toValue = tr("A report code, for the values that it stands for");
    lte.number(&Plan::rsrpDbm, "rsrp", Unit::Dbm, anyLevel, tr("RSRP"), toCode);
    lte.number(&Plan::rsrqDb, "rsrq", Unit::Decibels, anyRatio, tr("RSRQ"), toCode);
    lte.number(&Plan::sinrDb, "sinr", Unit::Decibels, anyRatio, tr("SINR"), toCode);
    lte.number(&Plan::rsrpCode, "rsrp-code", Unit::None, wholeNumbers(0, 97), tr("RSRP code"), toValue);
    lte.number(&Plan::rsrqCode, "rsrq-code", Unit::None, wholeNumbers(0, 34), tr("RSRQ code"), toValue);
    lte.number(&Plan::sinrCode, "sinr-code", Unit::None, wholeNumbers(0, 127), tr("SINR code"), toValue);
    return lte.rows;
}

std::vector<Parameter> Parameters::ofChannel()
{
    Rows channel{Group::Mobility};
    channel.number(&Plan::speedMetersPerSecond, "speed", Unit::MetersPerSecond, {{0, 1e5}}, tr("Speed"),
                   tr("In m/s, km/h, mph or kn"));
    channel.number(&Plan::maxDopplerHz, "doppler", Unit::Hertz, {{0, 1e9}}, tr("Max. Doppler"),
                   tr("A known maximum Doppler shift, in place of a speed and a frequency"));
    channel.choice(&Plan::dopplerShape, "spectrum", tr("Spectrum"),
                   tr("The Doppler spectrum: classical outdoors, flat indoors"),
                   {{"classical", tr("Classical")}, {"flat", tr("Flat")}});
    channel.number(&Plan::fadeLevelDb, "fade-level", Unit::Decibels, {{-60, 12}}, tr("Fade level"),
                   tr("The level, relative to the RMS level, below which the signal is in a fade"));
    channel.number(&Plan::delaySpreadSeconds, "delay-spread", Unit::Seconds, {{1e-12, 1}}, tr("Delay spread"),
                   tr("RMS: 10 to 250 ns indoors, 0.25 to 2 µs in suburbs, 1 to 3 µs in cities"));
    channel.number(&Plan::signalBandwidthHz, "signal-bandwidth", Unit::Hertz, anyFrequency,
                   tr("Signal width"), tr("The signal’s bandwidth"));
    channel.number(&Plan::symbolSeconds, "symbol-time", Unit::Seconds, {{1e-13, 1e4}}, tr("Symbol time"),
                   tr("Without it, one over the signal’s bandwidth. An OFDM symbol is far longer"));
    return channel.rows;
}

const std::vector<Parameter>& Parameters::all()
{
    static const std::vector<Parameter> table = [] {
        std::vector<Parameter> rows;
        for (const auto part : {ofPath, ofWalls, ofLink, ofReceiver, ofNoise, ofLte, ofChannel})
            std::ranges::move(part(), std::back_inserter(rows));
        std::ranges::stable_sort(rows, {}, &Parameter::group);
        return rows;
    }();
    return table;
}

const Parameter& Parameters::of(const radio::Field& field)
{
    return *std::ranges::find(all(), field, &Parameter::field);
}

QString Parameters::groupTitle(Parameter::Group group)
{
    const QStringList titles{tr("Measurement"), tr("Cell"),     tr("Reports"),     tr("Channel"), tr("Path"),
                             tr("Walls"),       tr("Coverage"), tr("Transmitter"), tr("Receiver")};
    return titles.at(toInt(group));
}

} // namespace fadescope

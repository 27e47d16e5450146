#include "core/survey/metric.h"

namespace fadescope::survey {
namespace {

constexpr unsigned bitOf(Technology technology)
{
    return 1U << toInt(technology);
}

constexpr unsigned ofGsm = bitOf(Technology::Gsm);
constexpr unsigned ofUmts = bitOf(Technology::Umts);
constexpr unsigned ofOfdm = bitOf(Technology::Lte) | bitOf(Technology::Nr);
constexpr unsigned ofWifi = bitOf(Technology::Wifi);
constexpr unsigned ofLora = bitOf(Technology::Lora);
constexpr unsigned ofUnknown = bitOf(Technology::Unknown);
constexpr unsigned ofAny = ~0U;

using Steps = std::array<float, 5>;

constexpr std::array<MetricRow, 15> allMetricRows{{
    {Metric::Rsrp, "rsrp", "dBm", &Reading::level, ofOfdm, Scale::Dbm, Steps{-110, -100, -90, -80, -70},
     -110},
    {Metric::Rscp, "rscp", "dBm", &Reading::level, ofUmts, Scale::Dbm, Steps{-100, -90, -80, -70, -60}, -100},
    {Metric::RxLev, "rxlev", "dBm", &Reading::level, ofGsm, Scale::Dbm, Steps{-100, -90, -80, -70, -60},
     -100},
    {Metric::WifiRssi, "wifi_rssi", "dBm", &Reading::level, ofWifi, Scale::Dbm,
     Steps{-90, -80, -70, -60, -50}, -80},
    {Metric::LoraRssi, "lora_rssi", "dBm", &Reading::level, ofLora, Scale::Dbm,
     Steps{-120, -110, -100, -90, -80}, -120},
    {Metric::Rssi, "rssi", "dBm", &Reading::rssi, ofOfdm | ofUnknown, Scale::Dbm,
     Steps{-100, -90, -80, -70, -60}, -100},
    {Metric::RssiDbfs, "rssi_dbfs", "dBFS", &Reading::level, ofAny, Scale::Dbfs, {}, noValue},
    {Metric::RelativeLevel, "level", "dB", &Reading::level, ofAny, Scale::Relative, {}, noValue},
    {Metric::PathLoss, "path_loss", "dB", &Reading::level, ofAny, Scale::Loss, {}, noValue},
    {Metric::UmtsRssi, "umts_rssi", "dBm", &Reading::rssi, ofUmts, Scale::Dbm, Steps{-90, -80, -70, -60, -50},
     noValue},
    {Metric::Rsrq, "rsrq", "dB", &Reading::quality, ofOfdm, {}, Steps{-20, -15, -12, -10, -8}, -15},
    {Metric::EcNo, "ecno", "dB", &Reading::quality, ofUmts, {}, Steps{-18, -14, -11, -8, -5}, -14},
    {Metric::RxQual, "rxqual", "", &Reading::quality, ofGsm, {}, Steps{1, 2, 3, 5, 6}, 4},
    {Metric::Sinr, "sinr", "dB", &Reading::sinr, ofOfdm | ofUnknown, {}, Steps{-5, 0, 5, 10, 20}, 0},
    {Metric::Snr, "snr", "dB", &Reading::sinr, ofWifi | ofLora, {}, Steps{-10, 0, 10, 20, 30}, 0},
}};

} // namespace

std::span<const MetricRow> metricRows()
{
    return allMetricRows;
}

const MetricRow& rowOf(Metric metric)
{
    return allMetricRows[toInt(metric)];
}

const MetricRow* metricOf(const Reading& reading, float Reading::*slot)
{
    // Of an unknown technology, the level is the RSSI.
    const bool isRssi =
        slot == &Reading::level && reading.technology == Technology::Unknown && reading.scale == Scale::Dbm;
    for (const MetricRow& row : allMetricRows)
        if (row.slot == (isRssi ? &Reading::rssi : slot) && row.covers(reading))
            return &row;
    return nullptr;
}

} // namespace fadescope::survey

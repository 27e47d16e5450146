#include "core/sim/demo_drive.h"

#include "core/base/samples.h"
#include "core/base/units.h"

#include <array>
#include <numbers>
#include <numeric>
#include <random>
#include <span>
#include <vector>

namespace fadescope::sim {
namespace {

/// Metres east and north.
using Ground = std::complex<double>;

constexpr std::array<Ground, 7> demoMasts{
    {{0, 0}, {1150, 250}, {450, 1150}, {-750, 850}, {-1100, -350}, {250, -1100}, {1500, -850}}};
constexpr std::array<Ground, 17> demoStreets{{{-300, -150},
                                              {700, -150},
                                              {700, 520},
                                              {1500, 600},
                                              {2300, 1350},
                                              {1900, 1850},
                                              {800, 1500},
                                              {150, 1400},
                                              {150, 600},
                                              {-450, 480},
                                              {-1250, 600},
                                              {-1400, -100},
                                              {-650, -600},
                                              {-200, -850},
                                              {750, -750},
                                              {1250, -500},
                                              {1250, -50}}};
constexpr int demoSectors = 3;
constexpr int demoCells = demoSectors * demoMasts.size();

std::string demoPosition(Ground ground)
{
    return formatFixed(48.15 + ground.imag() / 111'200, 6) + ',' +
           formatFixed(11.2 + ground.real() / 74'400, 6);
}

int demoAzimuth(int cell)
{
    return 120 * (cell % demoSectors) + 20 + 13 * (cell / demoSectors);
}

class DemoPhone {
public:
    std::string rowAt(Ground ground, double stepMeters, int second)
    {
        const std::vector<double> levels = levelsAt(ground, stepMeters);
        std::vector<int> order(demoCells);
        std::iota(order.begin(), order.end(), 0);
        std::ranges::sort(order, std::greater(), [&](int cell) { return levels[cell]; });
        constexpr double hysteresisDb = 2.5;
        m_serving = levels[order[0]] > levels[m_serving] + hysteresisDb ? order[0] : m_serving;
        std::erase(order, m_serving);
        // Per resource element, with the other cells at 40 % load.
        double others = fromDb(-124);
        for (const int cell : order)
            others += 0.4 * fromDb(levels[cell]);
        const double own = fromDb(levels[m_serving]);
        const double rssi = toDb(50 * 12 * (0.5 * own + others));
        const auto twoDigits = [](int number) { return std::to_string(100 + number).substr(1); };
        std::string row = "2026-05-12 10:" + twoDigits(second / 60) + ':' + twoDigits(second % 60) + ',' +
                          demoPosition(ground) + ",1300," + std::to_string(100 + m_serving);
        for (const double value :
             {toDb(own), toDb(50 * own) - rssi, std::min(30.0, toDb(own / others)), rssi})
            row += ',' + formatFixed(value, 1);
        for (const int cell : std::span(order).first(3))
            row += ',' + std::to_string(100 + cell) + ',' + formatFixed(levels[cell], 1);
        return row + '\n';
    }

private:
    std::vector<double> levelsAt(Ground ground, double stepMeters)
    {
        const double kept = std::exp(-stepMeters / 120);
        for (double& shadowDb : m_shadowsDb)
            shadowDb = kept * shadowDb + 5 * std::sqrt(1 - kept * kept) * m_normal(m_random);
        std::vector<double> levels;
        for (int cell = 0; cell < demoCells; ++cell) {
            const Ground way = ground - demoMasts.at(cell / demoSectors);
            const double offDegrees =
                std::remainder(90 - std::arg(way) * 180 / std::numbers::pi - demoAzimuth(cell), 360);
            levels.push_back(4 - DemoDrive::exponent * toDb(std::abs(way)) -
                             std::min(12 * std::pow(offDegrees / 70, 2), 20.0) +
                             m_shadowsDb.at(cell / demoSectors) + 0.7 * m_normal(m_random));
        }
        return levels;
    }

    std::mt19937 m_random{3};
    std::normal_distribution<double> m_normal;
    std::array<double, demoMasts.size()> m_shadowsDb{};
    int m_serving = 0;
};

} // namespace

DemoDrive demoDrive()
{
    constexpr double metersPerSecond = 11;
    constexpr int redLightSeconds = 25;
    DemoDrive demo{"time,latitude,longitude,earfcn,pci,rsrp,rsrq,sinr,rssi,n1_pci,n1_rsrp,n2_pci,n2_rsrp,n3_"
                   "pci,n3_rsrp\n",
                   "cell_name,latitude,longitude,azimuth,height,earfcn,pci\n"};
    for (int cell = 0; cell < demoCells; ++cell)
        demo.sites += std::string{char('A' + cell / demoSectors), char('1' + cell % demoSectors), ','} +
                      demoPosition(demoMasts.at(cell / demoSectors)) + ',' +
                      std::to_string(demoAzimuth(cell)) + ",30,1300," + std::to_string(100 + cell) + '\n';
    DemoPhone phone;
    int second = 0;
    for (std::size_t corner = 1; corner < demoStreets.size(); ++corner) {
        const Ground street = demoStreets.at(corner) - demoStreets.at(corner - 1);
        const int steps = toInt(std::abs(street) / metersPerSecond);
        for (int step = 0; step < steps + (corner % 4 == 1 ? redLightSeconds : 0); ++step)
            demo.log +=
                phone.rowAt(demoStreets.at(corner - 1) + street * std::min(1.0, toDouble(step) / steps),
                            step <= steps ? metersPerSecond : 0, second++);
    }
    return demo;
}

} // namespace fadescope::sim

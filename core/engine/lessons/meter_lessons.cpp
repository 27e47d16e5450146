#include "core/base/memory_source.h"
#include "core/engine/lessons/lesson.h"
#include "core/measure/power_sums.h"
#include "core/radio/lte_levels.h"
#include "core/sim/gaussian.h"
#include "core/sim/simulator.h"

#include <numbers>

namespace fadescope {
namespace {

PowerSums sumsOf(std::span<const Sample> samples)
{
    PowerSums sums;
    std::vector<float> powers(samples.size());
    sums.add(samples, powers);
    return sums;
}

/// The symbols of a 5 MHz LTE cell that carry its reference signal, sent through the simulator and measured.
class LteSymbols {
public:
    static constexpr int blocks = 25;
    static constexpr double rsrpDbm = -90;

    LteSymbols(double load, double neighbourDb, double noiseDb, int frame)
        : m_random(sim::randomStream(frame, toInt(100 * load)))
    {
        sim::Waveform sent;
        Fft inverse(size, FftDirection::Inverse);
        for (int symbol = 0; symbol < symbols; ++symbol) {
            std::ranges::fill(inverse.input(), Sample());
            for (int element = 0; element < 12 * blocks; ++element) {
                const bool isReference = element % 6 == 0;
                const Sample own =
                    isReference || std::bernoulli_distribution(load)(m_random) ? nextSymbol() : Sample();
                if (isReference)
                    m_references.push_back(own);
                inverse.input()[element] =
                    (own + toFloat(std::sqrt(fromDb(neighbourDb))) * nextSymbol()) / std::sqrt(toFloat(size));
            }
            std::ranges::copy(inverse.run(), std::back_inserter(sent));
        }
        sim::Scenario scenario{
            .sampleRateHz = 7.68e6, .seed = m_random(), .signal = sim::SignalKind::Recording};
        scenario.levelDbfs = toDb(sumsOf(sent).meanPower());
        scenario.knobs.snrDb = scenario.levelDbfs - noiseDb;
        scenario.waveform = std::make_shared<MemorySource>(sent, scenario.sampleRateHz);
        measure(sim::Simulator(scenario).next(std::ssize(sent)));
    }

    double rsrp() const { return rsrpDbm + toDb(std::norm(m_gain)); }
    double rssi() const { return rsrpDbm + toDb(m_total); }
    double rsrq() const { return toDb(blocks) + rsrp() - rssi(); }
    double sinr() const { return toDb(std::norm(m_gain) / (m_onReferences - std::norm(m_gain))); }

private:
    static constexpr int size = 512;
    static constexpr int symbols = 40;

    Sample nextSymbol() { return std::polar(1.0F, std::numbers::pi_v<float> / 2 * toFloat(m_random() % 4)); }

    void measure(const sim::Waveform& received)
    {
        Fft forward(size);
        const double count = toDouble(m_references.size());
        auto reference = m_references.begin();
        for (int symbol = 0; symbol < symbols; ++symbol) {
            std::copy_n(received.begin() + symbol * size, size, forward.input().begin());
            const std::span<const Sample> bins = forward.run();
            for (int element = 0; element < 12 * blocks; ++element) {
                const std::complex<double> value = bins[element] / std::sqrt(toFloat(size));
                m_total += std::norm(value) / symbols;
                if (element % 6 != 0)
                    continue;
                m_gain += value * std::conj(std::complex<double>(*reference++)) / count;
                m_onReferences += std::norm(value) / count;
            }
        }
    }

    sim::Random m_random;
    std::vector<Sample> m_references;
    std::complex<double> m_gain;
    double m_onReferences = 0;
    double m_total = 0;
};

class MeterLessons {
    Q_DECLARE_TR_FUNCTIONS(MeterLessons)

public:
    static LessonFrame lteLoad(std::span<const double> values, int frame)
    {
        const double elementsDb = toDb(12 * LteSymbols::blocks);
        const auto theoryAt = [&](double percent) {
            radio::Plan plan{.powerWatts = fromDb(LteSymbols::rsrpDbm + elementsDb - 30),
                             .transmitGainDbi = 0,
                             .transmitLossDb = 0,
                             .receiveGainDbi = 0,
                             .feederLossDb = 0,
                             .resourceBlocks = LteSymbols::blocks,
                             .ports = 1,
                             .load = percent / 100};
            plan.interferenceDbm =
                LteSymbols::rsrpDbm + elementsDb + toDb(fromDb(values[1]) + fromDb(values[2]));
            return lteLevels(plan, 0);
        };
        const ChartAxis loads{"load_percent", tr("Load of the own cell (%); dots: measured"), -2, 102};
        LessonFrame result{{{tr("Levels"), loads, {"dbm", tr("Level (dBm)"), -95, -50, {}, Unit::Dbm}},
                            {tr("Quality"), loads, {"db", tr("Ratio (dB)"), -24, 30, {}, Unit::Decibels}}}};
        std::vector<LteSymbols> runs;
        for (int tenth = 0; tenth <= 10; ++tenth)
            runs.emplace_back(tenth / 10.0, values[1], values[2], frame);
        const auto add = [&](const std::string& key, const QString& name,
                             double (LteSymbols::*measured)() const,
                             const std::function<double(const radio::LteLevels&)>& theory) {
            const std::size_t place = result.figures.size();
            Chart& chart = result.charts[place / 2];
            const Ink ink = static_cast<Ink>(place);
            chart.add(key + "_theory", name, ink, Series::Style::Dashed)
                .sample(evenlySpaced(0, 100, 51), [&](double at) { return theory(theoryAt(at)); });
            chart.add(key, {}, ink, Series::Style::Dots).sample(evenlySpaced(0, 100, 11), [&](double at) {
                return (runs[qRound(at / 10)].*measured)();
            });
            chart.marks = {{ChartMark::Direction::Upright, values[0], {}, Ink::Muted}};
            result.figures.push_back(Lessons::compared(name, (runs[qRound(values[0] / 10)].*measured)(),
                                                       theory(theoryAt(values[0])),
                                                       place < 2 ? Unit::Dbm : Unit::Decibels));
        };
        add("rsrp", tr("RSRP"), &LteSymbols::rsrp,
            [](const radio::LteLevels& levels) { return levels.rsrp.value(); });
        add("rssi", tr("RSSI"), &LteSymbols::rssi,
            [](const radio::LteLevels& levels) { return levels.rssi.value(); });
        add("rsrq", tr("RSRQ"), &LteSymbols::rsrq,
            [](const radio::LteLevels& levels) { return levels.rsrq.value(); });
        add("sinr", tr("SINR"), &LteSymbols::sinr,
            [](const radio::LteLevels& levels) { return levels.sinr.value().value(); });
        return result;
    }

    static LessonFrame rssiMeter(std::span<const double> values, int frame)
    {
        constexpr double noiseDbm = -100;
        constexpr Index length = 20'000;
        const auto samplesAt = [&](double levelDbm) {
            sim::Scenario scenario{.seed = std::uint64_t(frame),
                                   .signal = sim::signalNames.at(toInt(values[0])).value,
                                   .levelDbfs = levelDbm - noiseDbm,
                                   .offsetHz = 1234};
            scenario.knobs.snrDb = levelDbm - noiseDbm;
            if (values[2] > -120)
                scenario.interferer = {levelDbm - values[2], -20e3, sim::SignalKind::Ofdm};
            return sim::Simulator(scenario).next(length);
        };
        const auto allDbm = [&](double levelDbm) {
            return toDb(fromDb(levelDbm) + fromDb(noiseDbm) + (values[2] > -120 ? fromDb(values[2]) : 0));
        };
        Chart readings{tr("What the meter reads"),
                       {"signal_dbm", tr("The signal’s true level (dBm)"), -121, -74, {}, Unit::Dbm},
                       {"dbm", tr("Reading (dBm)"), -112, -70, {}, Unit::Dbm}};
        readings.add("signal", tr("The signal alone"), Ink::Muted, Series::Style::Dotted)
            .add(-121, -121)
            .add(-70, -70);
        readings.add("theory", tr("Theory"), Ink::Second, Series::Style::Dashed)
            .sample(evenlySpaced(-121, -74, 95), allDbm);
        Series exact{"exact", tr("Mean power"), Ink::Main, Series::Style::Dots};
        Series cheap{"abs_mean", tr("Absolute mean"), Ink::Third, Series::Style::Dots};
        for (const double levelDbm : evenlySpaced(-120, -75, 10)) {
            const PowerSums sums = sumsOf(samplesAt(levelDbm));
            exact.add(levelDbm, noiseDbm + toDb(sums.meanPower()));
            cheap.add(levelDbm, noiseDbm + toDb(sums.absoluteMeanPower()));
        }
        readings.series.insert(readings.series.end(), {exact, cheap});
        readings.marks = {{ChartMark::Direction::Upright, values[1]}};

        const sim::Waveform samples = samplesAt(values[1]);
        const PowerSums sums = sumsOf(samples);
        const double exactDbm = noiseDbm + toDb(sums.meanPower());
        return {{readings, branchDensity(samples, sums.meanPower())},
                {Lessons::compared(tr("RSSI"), exactDbm, allDbm(values[1]), Unit::Dbm),
                 {tr("Over the signal by"), FigureText::decibels(exactDbm - values[1], "dB", 1)},
                 {tr("The absolute mean reads higher by"),
                  FigureText::decibels(toDb(sums.absoluteMeanPower() / sums.meanPower()))}}};
    }

private:
    static Chart branchDensity(const sim::Waveform& samples, double meanPower)
    {
        constexpr int bins = 60;
        constexpr double reach = 3;
        Chart chart{tr("The values of one branch"),
                    {"value_ratio", tr("I, over its RMS value"), -reach, reach},
                    {"density", tr("Density")}};
        Series measured{"measured",
                        tr("Measured"),
                        Ink::Main,
                        Series::Style::Stems,
                        evenlySpaced(-reach + reach / bins, reach - reach / bins, bins),
                        std::vector<double>(bins)};
        for (const Sample sample : samples)
            if (const double place = (sample.real() / std::sqrt(meanPower / 2) / reach + 1) * bins / 2;
                place >= 0 && place < bins)
                measured.y[std::size_t(place)] += bins / (2 * reach * toDouble(samples.size()));
        chart.series.push_back(measured);
        chart.add("gaussian", tr("What the absolute mean assumes"), Ink::Second, Series::Style::Dashed)
            .sample(evenlySpaced(-reach, reach, 121),
                    [](double at) { return std::exp(-at * at / 2) / std::sqrt(2 * std::numbers::pi); });
        chart.fitHeight();
        chart.y.low = 0;
        return chart;
    }
};

} // namespace

Lesson Lessons::lteLoad()
{
    return {"lte-load",
            tr("LTE under load"),
            tr("RSRP is the power of one reference element, which is always sent. RSSI is all power in the "
               "band. RSRQ is their "
               "ratio, and SINR sets RSRP against what disturbs it. The neighbour and the noise are relative "
               "to RSRP."),
            tr("RSRQ has fallen from −3 to −11 dB. Has the link become worse?"),
            tr("Not if the cell only got busy: its own data raise the RSSI and leave the SINR alone. A "
               "neighbour lowers both."),
            {{tr("Load"), 0, 100, 10, 50, inUnit(Unit::Fraction, 0.01)},
             {tr("Neighbour"), -30, 10, 1, -30, inUnit(Unit::Decibels)},
             {tr("Noise"), -30, 10, 1, -25, inUnit(Unit::Decibels)}},
            MeterLessons::lteLoad};
}

Lesson Lessons::rssiMeter()
{
    return {"rssi-meter",
            tr("What an RSSI meter measures"),
            tr("A meter reads all that is in its band: the signal, the noise at −100 dBm, and any "
               "interferer. A cheap one "
               "averages absolute values in place of squares, and assumes that they are Gaussian."),
            tr("What does it read of a signal as strong as the noise? Which signal does the cheap meter get "
               "right?"),
            tr("3 dB too much; and it never reads under the noise. OFDM, which is Gaussian. A tone reads "
               "1.05 dB high."),
            {{tr("Signal"), 0, 2, 1, 0, named({tr("tone"), tr("QPSK"), tr("OFDM")})},
             {tr("Its level"), -120, -75, 1, -80, inUnit(Unit::Dbm)},
             {tr("Interferer"), -120, -75, 5, -120,
              [](double dbm) { return dbm > -120 ? inUnit(Unit::Dbm)(dbm) : tr("none"); }}},
            MeterLessons::rssiMeter};
}

} // namespace fadescope

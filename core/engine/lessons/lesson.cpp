#include "core/engine/lessons/lesson.h"

#include "core/base/memory_source.h"
#include "core/sim/simulator.h"

namespace fadescope {

const std::vector<Lesson>& Lessons::all()
{
    static const std::vector<Lesson> lessons{threeScales(), rays(),       lineOfSight(), speed(),
                                             delaySpread(), fadeMargin(), diversity(),   lteLoad(),
                                             rssiMeter(),   sounding()};
    return lessons;
}

sim::Scenario Lessons::scenarioOf(int frame, double dopplerHz, double perWavelength)
{
    sim::Scenario scenario{
        .sampleRateHz = dopplerHz * perWavelength, .seed = std::uint64_t(frame), .levelDbfs = 0};
    scenario.knobs.speedMetersPerSecond = dopplerHz * scenario.knobs.wavelengthMeters();
    return scenario;
}

FadingReport Lessons::simulateAndMeasure(const sim::Scenario& scenario, double seconds,
                                         const FadingSettings& settings)
{
    const Recording recording{
        .samples = std::make_shared<MemorySource>(
            sim::Simulator(scenario).next(Index(seconds * scenario.sampleRateHz)), scenario.sampleRateHz)};
    return analyzeFading(recording, {.fading = settings});
}

std::function<QString(double)> Lessons::inUnit(Unit unit, double scale)
{
    return [=](double value) { return FigureText::quantity(value * scale, unit, 3).trimmed(); };
}

std::function<QString(double)> Lessons::named(const QStringList& names)
{
    return [names](double value) { return names.at(qRound(value)); };
}

Figure Lessons::compared(const QString& label, std::optional<double> measured, double theory, Unit unit)
{
    const auto text = [unit](double value) {
        return unit == Unit::Decibels || unit == Unit::Dbm
                   ? FigureText::decibels(value, unit == Unit::Dbm ? "dBm" : "dB", 1)
                   : FigureText::quantity(value, unit, 3).trimmed();
    };
    return {tr("%1 (theory: %2)").arg(label, text(theory)),
            measured ? text(*measured) : FigureText::decibels(std::nullopt),
            tr("Measured on this run of the simulator.")};
}

} // namespace fadescope

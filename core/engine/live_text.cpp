#include "core/engine/live_text.h"

namespace fadescope {

QString LiveText::link(const LiveStatus& status)
{
    switch (status.link) {
    case LiveStatus::Link::Connecting:
        return tr("Connecting");
    case LiveStatus::Link::Running:
        return tr("Live");
    case LiveStatus::Link::Stalled:
        return tr("Stalled");
    case LiveStatus::Link::Lost:
        return status.radio ? tr("Radio lost") : tr("Not connected");
    case LiveStatus::Link::Ended:
        break;
    }
    return tr("Ended");
}

QString LiveText::size(Index bytes)
{
    return bytes < 1'000'000'000
               ? tr("%1 MB").arg(QString::fromStdString(formatFixed(toDouble(bytes) / 1e6, 1)))
               : tr("%1 GB").arg(QString::fromStdString(formatFixed(toDouble(bytes) / 1e9, 2)));
}

QString LiveText::recording(const RecordStatus& status)
{
    const QString held =
        tr("%1 s, %2").arg(QString::fromStdString(formatFixed(status.seconds, 1)), size(status.bytes));
    if (status.phase == RecordStatus::Phase::Off)
        return {};
    if (status.phase == RecordStatus::Phase::Armed)
        return status.events == 0 ? tr("Waiting for the trigger") : tr("Waiting (%1)").arg(held);
    return tr("Recording (%1)").arg(held);
}

QString LiveText::log(const LogStatus& status)
{
    if (!status.path)
        return {};
    return (status.hasPosition ? tr("Log row %1, with position") : tr("Log row %1, no position"))
        .arg(status.rows);
}

QString LiveText::losses(const Losses& lost)
{
    if (lost.samples == 0)
        return {};
    return (lost.isEstimate ? tr("About %1 samples lost") : tr("%1 samples lost")).arg(lost.samples);
}

Figures LiveText::radio(const RadioInfo& radio)
{
    const Tuning& tuning = radio.tuning;
    Figures figures;
    if (!radio.device.empty())
        figures.push_back({tr("Device"), QString::fromStdString(radio.device)});
    if (tuning.agc == true || tuning.gainDb)
        figures.push_back({tr("Gain"), tuning.agc == true ? tr("automatic")
                                                          : FigureText::decibels(tuning.gainDb, "dB", 1)});
    if (tuning.antenna)
        figures.push_back({tr("Antenna"), QString::fromStdString(*tuning.antenna)});
    if (!radio.abilities)
        return figures;
    const RadioAbilities& offered = *radio.abilities;
    QStringList antennas;
    for (const std::string& antenna : offered.antennas)
        antennas.append(QString::fromStdString(antenna));
    Figures offers{{tr("Centres"), ranges(offered.centerHz, Unit::Hertz)},
                   {tr("Sample rates"), ranges(offered.sampleRateHz, Unit::SamplesPerSecond)},
                   {tr("Bandwidths"), ranges(offered.bandwidthHz, Unit::Hertz)},
                   {tr("Gains"), ranges(offered.gainDb, Unit::Decibels)}};
    for (const GainStage& stage : offered.stages)
        offers.push_back({tr("Stage %1").arg(QString::fromStdString(stage.name)),
                          ranges({stage.rangeDb}, Unit::Decibels)});
    offers.push_back({tr("Antennas"), antennas.join(", ")});
    std::ranges::copy_if(offers, std::back_inserter(figures),
                         [](const Figure& offer) { return !offer.value.isEmpty(); });
    return figures;
}

QString LiveText::ranges(const ValueRanges& offered, Unit unit)
{
    constexpr std::size_t mostListed = 3;
    const auto text = [=](double value) {
        return unit == Unit::Decibels ? FigureText::decibels(value, "dB", 1)
                                      : FigureText::quantity(value, unit, 7);
    };
    QStringList parts;
    for (const ValueRange range : offered.size() > mostListed
                                      ? ValueRanges{{offered.front().lowest, offered.back().highest}}
                                      : offered)
        parts.append(range.lowest == range.highest
                         ? text(range.lowest)
                         : tr("%1 to %2").arg(text(range.lowest), text(range.highest)));
    return parts.join(", ");
}

Figures LiveText::tone(const ToneCalibration& calibration)
{
    const CalibrationPoint& point = calibration.point;
    return {{tr("Tone at"),
             FigureText::quantity(std::round(point.frequencyHz + calibration.offsetHz), Unit::Hertz, 7)},
            {tr("Tone reads"), FigureText::decibels(calibration.levelDbfs, "dBFS")},
            {tr("Centre"), FigureText::quantity(point.frequencyHz, Unit::Hertz, 11)},
            {tr("Gain"), FigureText::decibels(point.gainDb, "dB", 1)},
            {tr("0 dBFS is"), FigureText::decibels(point.fullScaleDbm, "dBm")}};
}

} // namespace fadescope

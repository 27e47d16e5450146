#include "core/engine/figures.h"

#include "core/engine/notice_text.h"
#include "core/fading/rayleigh_plot.h"
#include "core/io/logs/cells.h"

#include <QDateTime>

namespace fadescope {
namespace {

const QString nothing = QStringLiteral("–");

QString shortTime(const QString& isoTime)
{
    const QDateTime time = QDateTime::fromString(isoTime, Qt::ISODateWithMs);
    if (!time.isValid())
        return isoTime;
    const bool namesItsZone = time.timeSpec() != Qt::LocalTime;
    return namesItsZone ? time.toUTC().toString("yyyy-MM-dd hh:mm'Z'") : time.toString("yyyy-MM-dd hh:mm");
}

} // namespace

Figures joined(Figures first, const Figures& second)
{
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

QString FigureText::decibels(std::optional<double> value, const std::string& unit, int decimals)
{
    return value ? QString::fromStdString(formatFixed(*value, decimals) + ' ' + unit) : nothing;
}

QString FigureText::levelOf(double power, const Calibration& calibration, int decimals)
{
    return decibels(calibration.level(power), calibration.unit(), decimals);
}

QString FigureText::quantity(double value, Unit unit, int digits)
{
    return QString::fromStdString(formatQuantity(value, unit, digits));
}

QString FigureText::frequency(double offsetHz, const Recording& recording)
{
    // To about a hundred-thousandth of the sample rate.
    const double stepHz = std::pow(10.0, std::floor(std::log10(recording.samples->sampleRateHz())) - 5);
    const double frequencyHz = std::round((recording.info.centerHz.value_or(0) + offsetHz) / stepHz) * stepHz;
    return (!recording.info.centerHz && frequencyHz > 0 ? "+" : "") + quantity(frequencyHz, Unit::Hertz, 11);
}

QString FigureText::percent(std::optional<double> share)
{
    if (!share)
        return nothing;
    return tr("%1 %").arg(
        QString::fromStdString(*share < 1e-6 ? formatFixed(100 * *share, 0) : formatNumber(100 * *share, 3)));
}

QString FigureText::reportCode(std::optional<int> code)
{
    return code ? "0x" + QString::number(*code, 16).toUpper().rightJustified(2, '0') : nothing;
}

QString FigureText::cinrMethod(CinrMethod method)
{
    switch (method) {
    case CinrMethod::Burst:
        return tr("(Power in the bursts − floor) / floor, with the floor taken in the same band while it is "
                  "idle. It is blind to interference that is present only during a burst.");
    case CinrMethod::Spectral:
        return tr("(Power in the signal’s band − floor) / floor, with the floor taken beside it. For a "
                  "carrier, the noise is that of the whole channel. It is blind to co-channel interference.");
    case CinrMethod::Moments:
        break;
    }
    return tr("From the second and fourth moments (M2M4), with the noise of the whole channel. It needs a "
              "constant envelope and a steady level.");
}

Figures FigureText::source(const Recording& recording)
{
    const RecordingInfo& info = recording.info;
    const SampleSource& samples = *recording.samples;
    Figures figures{
        {tr("Format"), QString::fromStdString(info.format->name() + " (" + info.container + ')'),
         tr("The sample type by its SigMF name, and the kind of file.")},
        {tr("Sample rate"), quantity(samples.sampleRateHz(), Unit::SamplesPerSecond, 10),
         tr("From the file, its name, or you.")},
        {tr("Centre"), info.centerHz ? quantity(*info.centerHz, Unit::Hertz, 11) : tr("unknown"),
         tr("From the file, its name, or you. Without it, frequencies are offsets.")},
        {tr("Samples"), QString::number(samples.sampleCount()), tr("Whole IQ samples in the file.")},
        {tr("Duration"), quantity(samples.timeOf(samples.wholeRange()).durationSeconds(), Unit::Seconds, 6),
         tr("Samples divided by the sample rate.")}};
    // A radio has no length.
    if (samples.sampleCount() == 0)
        figures.resize(figures.size() - 2);
    if (info.losses.samples > 0)
        figures.push_back({tr("Lost samples"), QString::number(info.losses.samples),
                           tr("Missing from the stream, and left out of every figure.")});

    if (!info.startTime.empty())
        figures.push_back({tr("Recorded"), shortTime(QString::fromStdString(info.startTime)),
                           tr("The file gives %1.").arg(QString::fromStdString(info.startTime))});
    if (info.streams.size() > 1)
        figures.push_back({tr("Streams"), QString::number(info.streams.size()),
                           QString::fromStdString(listOfNames(info.streams))});
    if (!info.captures.empty())
        figures.push_back({tr("Retunes"), QString::number(info.captures.size() - 1),
                           tr("The centre is that at the start of the selection.")});
    if (info.place)
        figures.push_back({tr("Place"),
                           tr("%1, %2")
                               .arg(info.place->latitudeDegrees, 0, 'f', 4)
                               .arg(info.place->longitudeDegrees, 0, 'f', 4),
                           tr("Latitude and longitude, as the file gives them.")});
    if (!info.annotations.empty())
        figures.push_back({tr("Annotations"), QString::number(info.annotations.size()),
                           tr("Boxes that the file’s author marked.")});
    return figures;
}

Figures FigureText::scope(const Readout& readout)
{
    const Analysis& analysis = *readout.analysis;
    Figures figures;
    if (analysis.settings.selection)
        figures.push_back({tr("Selection"), tr("%1 to %2")
                                                .arg(quantity(analysis.span.startSeconds, Unit::Seconds, 6),
                                                     quantity(analysis.span.endSeconds, Unit::Seconds, 6))});
    if (analysis.settings.channel)
        figures.push_back({tr("Channel"), tr("%1, %2 wide")
                                              .arg(frequency(analysis.band.centerHz(), *readout.recording),
                                                   quantity(analysis.band.widthHz(), Unit::Hertz))});
    return figures;
}

Figures FigureText::headlineLabels()
{
    return {{tr("RSSI")}, {tr("CINR")}, {tr("Bursts")}, {tr("Noise density")}, {tr("Spectrum peak")}};
}

Figures FigureText::headline(const Readout& readout)
{
    const bool isExact = readout.settings.rssiMethod == RssiMethod::Exact;
    Figure rssi = level(readout)[isExact ? 0 : 1];
    rssi.label = isExact ? tr("RSSI") : rssi.label;
    if (readout.analysis->settings.channel)
        rssi.label = tr("%1 in the channel").arg(rssi.label);
    Figure ratio = cinrFigure(readout.cinr());
    if (!readout.cinr().db && !readout.settings.cinrMethod)
        ratio = {tr("CINR"), ratio.value, tr("Not measurable: %1.").arg(noticeText({readout.cinr().reason}))};
    else if (readout.cinr().db && readout.cinr().method != CinrMethod::Burst)
        ratio.label = tr("%1, in %2").arg(ratio.label, quantity(readout.cinr().bandwidthHz, Unit::Hertz, 3));
    const Figures spectral = spectrum(readout);
    return {rssi,
            ratio,
            {tr("Bursts"),
             QString::number(readout.analysis->forgottenBursts + std::ssize(readout.analysis->bursts)),
             tr("Transmissions that start or stop, found in time and frequency above the idle floor.")},
            spectral[0],
            spectral[1]};
}

Figures FigureText::level(const Readout& readout)
{
    const PowerSums& power = readout.analysis->power;
    const std::string unit = readout.settings.calibration.unit();
    return {{tr("RSSI, exact"), decibels(readout.level(power.meanPower()), unit),
             tr("Mean |x|² over the selection and the channel, averaged in linear power.")},
            {tr("RSSI, abs-mean"), decibels(readout.level(power.absoluteMeanPower()), unit),
             tr("IEEE 802.16’s estimate from the mean absolute value of I and Q. It is true for Gaussian "
                "signals only.")},
            {tr("Difference"), decibels(readout.absoluteMeanErrorDb()),
             tr("Abs-mean less exact: 0 dB for noise and OFDM, +1.05 dB for a tone.")},
            {tr("Peak sample"), decibels(readout.level(power.peakPower()), unit),
             tr("The power of the strongest single sample.")},
            {tr("Peak to average"), decibels(readout.paprDb()), tr("The peak over the exact RSSI.")}};
}

Figures FigureText::running(const Readout& readout)
{
    const std::string unit = readout.settings.calibration.unit();
    const QString method = tr("IEEE 802.16’s recursion in linear power, with α = %1/16, over reports of %2.")
                               .arg(std::lround(16 * readout.settings.alpha))
                               .arg(quantity(readout.reportSeconds, Unit::Seconds));
    Figures figures{{tr("Running mean"), decibels(readout.runningRssi.mean, unit),
                     method + ' ' + tr("This is its last value.")},
                    {tr("Running deviation"), decibels(readout.runningRssi.deviation, unit),
                     method + ' ' + tr("This is the linear deviation, given as a level.")}};
    if (readout.runningRssi.code)
        figures.push_back({tr("Report code"), reportCode(readout.runningRssi.code),
                           tr("The running mean in 1 dB steps, from -123 dBm (0x00) to -40 dBm (0x53).")});
    return figures;
}

Figures FigureText::spectrum(const Readout& readout)
{
    const Analysis& analysis = *readout.analysis;
    const Spectrum& spectrum = analysis.spectrum;
    const std::string unit = readout.settings.calibration.unit();
    const auto& peak = analysis.peak;
    Figures figures{
        {tr("Noise density"), decibels(readout.level(analysis.noiseDensity), unit + "/Hz", 1),
         tr("The lowest level that a tenth of the band sits at, in the average spectrum or between the "
            "bursts.")},
        {tr("Spectrum peak"), decibels(peak ? readout.level(peak->power) : std::nullopt, unit),
         tr("Of the average spectrum, corrected for a tone that lies between bins.")},
        {tr("Peak frequency"), peak ? frequency(peak->offsetHz, *readout.recording) : nothing,
         tr("Interpolated between bins.")},
        {tr("Occupied width"),
         analysis.occupiedBand ? quantity(analysis.occupiedBand->widthHz(), Unit::Hertz) : nothing,
         tr("The bandwidth that holds 99 % of the channel’s power, noise included.")},
        {tr("Resolution"), quantity(spectrum.rbwHz, Unit::Hertz),
         tr("The resolution bandwidth: the noise bandwidth of one bin. FFT %1, %2 window, %3 frames "
            "averaged.")
             .arg(spectrum.size())
             .arg(QString::fromStdString(nameIn(windowNames, spectrum.window)))
             .arg(spectrum.frames)}};
    if (analysis.settings.channel) {
        const QString method = tr("The power in a neighbour of the same width, relative to the channel’s.");
        figures.push_back({tr("Channel power"),
                           decibels(readout.level(spectrum.powerIn(analysis.band)), unit),
                           tr("The average spectrum’s density, integrated over the channel.")});
        figures.push_back({tr("Lower adjacent"), decibels(analysis.adjacent.lowerDb, "dBc"), method});
        figures.push_back({tr("Upper adjacent"), decibels(analysis.adjacent.upperDb, "dBc"), method});
    }
    return figures;
}

Figure FigureText::cinrFigure(const Cinr& estimate)
{
    const QString detail =
        estimate.db ? tr("The noise is counted over %1.").arg(quantity(estimate.bandwidthHz, Unit::Hertz))
                    : tr("Not measurable: %1.").arg(noticeText({estimate.reason}));
    return {estimate.method == CinrMethod::Burst      ? tr("CINR, burst")
            : estimate.method == CinrMethod::Spectral ? tr("CINR, spectral")
                                                      : tr("CINR, moments"),
            estimate.db ? decibels(estimate.db, "dB", 1) : tr("not measurable"),
            cinrMethod(estimate.method) + ' ' + detail};
}

Figures FigureText::cinr(const Readout& readout)
{
    const CinrEstimates& estimates = readout.analysis->cinr;
    return {cinrFigure(estimates.burst), cinrFigure(estimates.spectral), cinrFigure(estimates.moments)};
}

Figures FigureText::bursts(const Readout& readout)
{
    const std::string unit = readout.settings.calibration.unit();
    const QString mean =
        tr("IEEE 802.16’s running mean over the bursts in order of time, in linear units, with α = %1/16.")
            .arg(std::lround(16 * readout.settings.alpha));
    const QString deviation = tr("The linear deviation that goes with the running mean, in decibels.");
    Figures figures{{tr("Mean RSSI"), decibels(readout.runningBurstRssi.mean, unit), mean},
                    {tr("RSSI deviation"), decibels(readout.runningBurstRssi.deviation, unit), deviation},
                    {tr("Mean CINR"), decibels(readout.runningBurstCinr.mean), mean},
                    {tr("CINR deviation"), decibels(readout.runningBurstCinr.deviation), deviation},
                    {tr("CINR code"), reportCode(readout.runningBurstCinr.code),
                     tr("The running mean in 1 dB steps, from -10 dB (0x00) to 53 dB (0x3F).")}};
    if (readout.runningBurstRssi.code)
        figures.push_back({tr("RSSI code"), reportCode(readout.runningBurstRssi.code),
                           tr("The running mean in 1 dB steps, from -123 dBm (0x00) to -20 dBm (0x67).")});
    return figures;
}

Figures FigureText::envelope(const Readout& readout)
{
    Figures figures;
    for (const double levelDb : quotedFadeLevelsDb)
        figures.push_back({tr("Below %1").arg(decibels(levelDb, "dB", 0)),
                           tr("%1 (Rayleigh %2)")
                               .arg(percent(readout.analysis->rayleigh.probabilityAt(levelDb)),
                                    percent(rayleighProbability(levelDb))),
                           tr("The share of the time that the envelope spends this far below its RMS level, "
                              "and what Rayleigh fading gives.")});
    return figures;
}

Figures FigureText::ccdf(const Readout& readout)
{
    Figures figures;
    for (const double probability : quotedPeakProbabilities)
        figures.push_back({tr("Exceeded %1").arg(percent(probability)),
                           decibels(readout.analysis->ccdf.levelDbAt(probability)),
                           tr("The power over the mean that this share of the samples exceeds. It needs ten "
                              "such samples.")});
    return figures;
}

Figures FigureText::markers(const Peak& marker, const std::optional<Peak>& delta, const Readout& readout)
{
    const QString method =
        tr("Of the average spectrum. On a peak it is corrected for a tone that lies between bins.");
    Figures figures{{tr("Frequency"), frequency(marker.offsetHz, *readout.recording), method},
                    {tr("Level"), levelOf(marker.power, readout.settings.calibration), method}};
    const QString difference = tr("The delta marker less the marker. Shift+click on the spectrum places it.");
    figures.push_back(
        {tr("Δ frequency"),
         delta ? quantity(delta->offsetHz - marker.offsetHz, Unit::Hertz, 5) : tr("Shift+click"),
         difference});
    if (delta)
        figures.push_back({tr("Δ level"), decibels(toDbIfPositive(delta->power / marker.power)), difference});
    return figures;
}

Figures FigureText::box(const Burst& box, const Readout& readout)
{
    const QString edges = tr("From the edges of the box.");
    return {{tr("Burst RSSI"), decibels(readout.level(box.power), readout.settings.calibration.unit()),
             box.pulseCount > 1 ? tr("The mean power inside the box during its pulses, noise included.")
                                : tr("The mean power inside the box, noise included.")},
            {tr("CINR"), box.cinrDb() ? decibels(box.cinrDb(), "dB", 1) : tr("not measurable"),
             cinrMethod(CinrMethod::Burst)},
            {tr("Start"), quantity(box.span.startSeconds, Unit::Seconds, 6), edges},
            {tr("Duration"), quantity(box.span.durationSeconds(), Unit::Seconds), edges},
            {tr("Frequency"), frequency(box.band.centerHz(), *readout.recording), edges},
            {tr("Bandwidth"), quantity(box.band.widthHz(), Unit::Hertz), edges}};
}

} // namespace fadescope

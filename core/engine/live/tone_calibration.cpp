#include "core/engine/live/tone_calibration.h"

#include "core/engine/scan.h"
#include "core/measure/peaks.h"

namespace fadescope {
namespace {

/// The flat-top window's main lobe reaches five bins to each side.
constexpr Index toneLobeBins = 6;

/// The mean of the bins on both sides of a lobe, which hold noise, or a modulated signal's sidebands.
double powerBeside(const Spectrum& spectrum, Index bin)
{
    const Index dcBin = spectrum.size() / 2;
    double sum = 0;
    double count = 0;
    const Range near = Range{bin, bin + 1}.widened(4 * toneLobeBins).within({0, spectrum.size()});
    for (Index at = near.begin; at < near.end; ++at) {
        if (std::abs(at - bin) > toneLobeBins && std::abs(at - dcBin) > toneLobeBins) {
            sum += spectrum.average[at];
            ++count;
        }
    }
    return sum / count;
}

} // namespace

ToneCalibration calibrateOnTone(const Recording& stretch, std::optional<Band> channel, double levelDbm)
{
    const Tuning& tuning = stretch.info.radio->tuning;
    if (!tuning.centerHz || !tuning.gainDb || tuning.agc == true)
        throw Failure(NoticeCode::CalibrationNeedsTuning);
    // The longest part without a gap, since the step at a gap would look like modulation.
    Range range;
    Index begin = 0;
    const auto consider = [&](Index end) {
        range = end - begin > range.size() ? Range{begin, end} : range;
        begin = end;
    };
    for (const Gap& gap : stretch.info.gaps)
        consider(gap.position);
    consider(stretch.samples->sampleCount());
    const Scan scan = scanRange(*stretch.samples,
                                {.range = range, .welch = WelchSettings{.window = WindowKind::FlatTop}}, {});
    if (scan.faults.clipped > 0)
        throw Failure(NoticeCode::ToneClipped);

    // The line at the centre is the receiver's own.
    const Spectrum& spectrum = scan.spectrum;
    const Range searched = spectrum.binsIn(channel.value_or(spectrum.wholeBand()));
    std::optional<Index> top;
    for (Index bin = searched.begin; bin < searched.end; ++bin)
        if (std::abs(bin - spectrum.size() / 2) > toneLobeBins &&
            (!top || spectrum.average[bin] > spectrum.average[*top]))
            top = bin;
    const double noise = top ? powerBeside(spectrum, *top) : 0;
    if (!top || spectrum.frames < 8 || !(spectrum.average[*top] > 100 * noise))
        throw Failure(NoticeCode::NoTone);

    // Noise moves a single frame's amplitude by up to four of its deviations.
    const double reach = 4 * std::sqrt(noise / spectrum.average[*top]);
    const double swingDb = toDb(spectrum.maxHold[*top] / std::max(spectrum.minHold[*top], 1e-30F));
    if (swingDb > 1 + 2 * toDb((1 + reach) / (1 - reach)))
        throw Failure(NoticeCode::ToneUnsteady, {formatFixed(std::min(swingDb, 99.0), 1)});

    const Peak tone = peakAtBin(spectrum, *top);
    const double levelDbfs = toDb(tone.power - noise);
    return {tone.offsetHz, levelDbfs, {*tuning.centerHz, *tuning.gainDb, levelDbm - levelDbfs}};
}

} // namespace fadescope

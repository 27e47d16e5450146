#include "core/engine/planning/noise_capture.h"

#include "core/measure/continuous_signal.h"

namespace fadescope {

NoiseCapture NoiseCapture::of(const Readout& readout)
{
    const Analysis& analysis = *readout.analysis;
    const Recording& recording = *readout.recording;
    const double rateHz = recording.samples->sampleRateHz();
    const Band band = analysis.settings.channel.value_or(Band::around(0, 0.8 * rateHz));
    NoiseCapture capture{recording.name,
                         noiseLevel(analysis.spectrum, band),
                         readout.settings.calibration,
                         recording.info.centerHz,
                         rateHz,
                         recording.info.radio ? recording.info.radio->tuning.gainDb : std::nullopt,
                         readout.warnings};
    // Lines are left out of the level, and a hump over half of the band is the receiver's own passband.
    const auto found = findContinuousSignal(analysis.spectrum, band);
    const auto* const signal = std::get_if<ContinuousSignal>(&found);
    const bool holdsBroadSignal = signal != nullptr && signal->band.widthHz() < rateHz / 2 &&
                                  signal->band.overlapHz(band) > 0.3 * band.widthHz();
    if (!analysis.bursts.empty() || holdsBroadSignal)
        capture.warnings.push_back({NoticeCode::NotOnlyNoise, {recording.name}});
    return capture;
}

} // namespace fadescope

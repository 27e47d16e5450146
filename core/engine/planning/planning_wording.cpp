#include "core/engine/notice_wording.h"

namespace fadescope {

std::optional<Wording> NoticeWording::ofPlanning(NoticeCode code)
{
    using enum NoticeCode;
    switch (code) {
    case FieldMissing:
        return {{"missing-input", tr("%1: a value is needed.")}};
    case FieldUnreadable:
        return {{"bad-input", tr("%1: “%2” is not a value such as %3.")}};
    case FieldNotPositive:
        return {{"bad-input", tr("%1: “%2” must be above zero.")}};
    case FieldNotWhole:
        return {{"bad-input", tr("%1: “%2” must be a whole number.")}};
    case FieldNotBetween:
        return {{"bad-input", tr("%1: %2 must be above %3 and below %4.")}};
    case FieldOutOfLimits:
        return {{"bad-input", tr("%1: %2 must be from %3 to %4.")}};
    case FieldNotAChoice:
        return {{"bad-input", tr("%1: “%2” is not one of %3.")}};
    case UnknownEarfcn:
        return {{"bad-input", tr("EARFCN: %1 lies in none of the bands that Fadescope knows.")}};
    case ColdNotColder:
        return {{"bad-input", tr("%1: it must be colder than the hot source.")}};
    case NeedsMeasurement:
        return {{"needs-source", tr("Open a recording or a live radio, or give a CINR.")}};
    case NeedsNoiseCapture:
        return {{"needs-source", tr("Open a capture of the receiver with a matched load on its input.")}};
    case NeedsHotAndCold:
        return {{"needs-source", tr("The Y-factor needs two captures at one gain: one with the noise source "
                                    "on, and one with it off.")}};
    case NeedsCalibration:
        return {
            {"needs-calibration", tr("%1 has no calibration, so its noise is known only in dBFS. Give the "
                                     "level of full scale, or measure by Y-factor.")}};
    case NoNoise:
        return {{"no-noise", tr("%1 holds no noise to measure. Raise the gain, or record for longer.")}};
    case HotNotHotter:
        return {{"bad-input", tr("The hot capture %1 is not clearly above the cold one %2: the difference is "
                                 "%3 dB. Check their order, the noise source, and that the AGC is off.")}};
    case BelowThermalNoise:
        return {{"bad-input", tr("There is less noise than the source alone gives, which no receiver can do. "
                                 "Check the calibration, or the source’s ENR and temperature.")}};
    case OutsideModel:
        return {{"out-of-range", tr("%1 is %2, and %3 holds %4. The answer is extrapolated.")}};
    case RangeOutsideModel:
        return {{"out-of-range", tr("%1: %2 lies outside the distances for which %3 holds.")}};
    case HataGap:
        return {{"out-of-range", tr("Hata gives no large-city correction between 200 and 400 MHz. The nearer "
                                    "one is used.")}};
    case NoOpenAreaFit:
        return {{"out-of-range", tr("COST-231 has no form for open areas. The answer is for a medium city, "
                                    "and so too high.")}};
    case NearField:
        return {{"out-of-range",
                 tr("The antennas are too close for the model, which holds only in the far field.")}};
    case OtherBandwidth:
        return {{"other-bandwidth", tr("The sensitivity is for %1, and the signal was measured over %2.")}};
    case NotOnlyNoise:
        return {
            {"not-noise", tr("%1 holds a signal as well as noise, which may raise the noise figure. Choose "
                             "a quiet channel and stretch.")}};
    case CapturesDiffer:
        return {
            {"captures-differ", tr("The hot and the cold capture differ in frequency, rate or gain, so the "
                                   "Y-factor may be wrong.")}};
    case NoiseFigureRough:
        return {{"short", tr("The noise figure scatters by ±%1 dB. A longer capture, or a hotter source, "
                             "makes it firmer.")}};
    default:
        return std::nullopt;
    }
}

} // namespace fadescope

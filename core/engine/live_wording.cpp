#include "core/engine/notice_wording.h"

namespace fadescope {

std::optional<Wording> NoticeWording::ofLiveError(NoticeCode code)
{
    using enum NoticeCode;
    switch (code) {
    case BadAddress:
        return {{"bad-address", tr("%1 is no address. Write it as HOST:PORT, such as 127.0.0.1:1234.")}};
    case ConnectionFailed:
        return {{"connection-failed",
                 tr("%1 cannot be reached: %2. Check that the server runs, and its address and port.")}};
    case NobodyListens:
        return {{"connection-failed", tr("%1 cannot be reached: the connection is refused or gets no answer. "
                                         "Start the flowgraph first, and check its address and port.")}};
    case WrongGreeting:
        return {{"wrong-greeting", tr("%1 gave a wrong greeting: it is no %2 server. Check the port.")}};
    case NoGreeting:
        return {{"wrong-greeting",
                 tr("%1 gave no greeting. It is no %2 server, or another program is using it.")}};
    case ServerClosed:
        return {{"radio-lost", tr("Radio lost: %1 closed the connection. Check the server and its radio.")}};
    case BadMessage:
        return {{"wrong-format", tr("%1 sent a message of %2 bytes that does not hold whole %3 samples. Give "
                                    "the sample format that it sends.")}};
    case InputIsTerminal:
        return {{"missing", tr("Standard input is a terminal. Pipe samples into it, as from “rtl_sdr -”.")}};
    case StreamNeedsFormat:
        return {{"unknown-format", tr("Standard input does not say its sample format, so it has to be given: "
                                      "cu8 from rtl_sdr, cs8 from hackrf_transfer.")}};
    case StreamNeedsRate:
        return {{"unknown-rate", tr("%1: the stream does not say its sample rate, so it has to be given.")}};
    case StreamEmpty:
        return {{"empty", tr("%1 ended before it gave any samples to use.")}};
    case RadioNotFound:
        return {{"missing", tr("%1: no such radio was found. Check its cable, that its SoapySDR module is "
                               "installed, and that no other program is using it.")}};
    case RadioNotOpened:
        return {{"unreadable", tr("%1 cannot be opened: %2. Check that no other program is using it.")}};
    case RadioFailed:
        return {{"radio-lost", tr("Radio lost: %1 failed (%2). Check its cable and its power.")}};
    case RadioSilent:
        return {{"radio-lost",
                 tr("Radio lost: %1 has stalled, and sent nothing for %2. Check its cable, or its server.")}};
    case NoSuchSetting:
        return {{"bad-setting", tr("%1 has no setting “%2”.")}};
    case ValueNotOffered:
        return {{"out-of-range", tr("%1 cannot be set to %2. It offers %3.")}};
    case SettingRefused:
        return {{"bad-setting", tr("%1 refused the setting: %2.")}};
    case FormatIsFixed:
        return {{"bad-setting", tr("%1 sends %2 samples, and no other format can be chosen.")}};
    case NeverTriggered:
        return {{"empty", tr("The level never reached the trigger, so nothing was recorded. The highest, "
                             "over 64 samples, was %1.")}};
    case PreTriggerTooLong:
        return {{"out-of-range", tr("At this sample rate, at most %1 can be kept from before the trigger.")}};
    case OtherLog:
        return {{"write-failed",
                 tr("%1 exists, and is not a log that this one can be added to. Choose another name.")}};
    case CalibrationNeedsTuning:
        return {{"bad-calibration",
                 tr("A calibration needs a known centre and a fixed gain. Set both, with the AGC off.")}};
    case NoTone:
        return {{"bad-calibration", tr("No tone stands 20 dB above all else near it. Feed a plain carrier a "
                                       "little to one side of the centre.")}};
    case ToneUnsteady:
        return {{"bad-calibration",
                 tr("The tone’s level varies by %1 dB. Feed it by cable, with no modulation.")}};
    case ToneClipped:
        return {
            {"bad-calibration", tr("The tone is clipping, so it reads low. Reduce its level or the gain.")}};
    default:
        return std::nullopt;
    }
}

std::optional<Wording> NoticeWording::ofLiveWarning(NoticeCode code)
{
    using enum NoticeCode;
    switch (code) {
    case SamplesLost:
        return {{"dropped-samples", tr("%1 samples were lost (gaps: %2). The figures leave the gaps out. A "
                                       "lower sample rate may help.")}};
    case SamplesLostRoughly:
        return {{"dropped-samples",
                 tr("About %1 samples were lost, by the clock (gaps: %2). The figures leave the gaps out.")}};
    case BehindTheClock:
        return {{"behind-clock",
                 tr("The stream is %1 behind the clock. Samples are held up or lost on the way, in places "
                    "that the source does not tell; or its sample rate is lower than stated.")}};
    case AheadOfTheClock:
        return {
            {"ahead-of-clock", tr("The stream is %1 ahead of the clock. If it comes from a radio, its sample "
                                  "rate is higher than stated, and times and frequencies are wrong.")}};
    case StreamRetuned:
        return {{"retuned",
                 tr("The sender changed its tuning (changes: %1). The figures are of the last one alone.")}};
    case AgcOn:
        return {{"agc", tr("The AGC is on, so the gain follows the signal and levels cannot be compared or "
                           "calibrated. Set a gain.")}};
    case OtherDevice:
        return {{"other-device", tr("The calibration table is for “%1”, and this radio is “%2”.")}};
    case OtherValueSet:
        return {{"out-of-range", tr("The radio runs at %1, where %2 was asked for.")}};
    case OutsideTuner:
        return {{"out-of-range",
                 tr("%1 lies outside the tuner’s range. The server does not say whether it got there.")}};
    case BurstSearchSkipped:
        return {
            {"bursts-skipped", tr("The burst search could not keep up, and left out %1. All other figures "
                                  "hold every sample. Choose a channel, or a lower sample rate.")}};
    case BurstsForgotten:
        return {{"too-many-bursts", tr("Only the last %1 bursts are listed.")}};
    case NoPosition:
        return {{"no-position", tr("gpsd at %1 gives no position, so those columns are empty.")}};
    default:
        return std::nullopt;
    }
}

} // namespace fadescope

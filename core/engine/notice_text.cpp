#include "core/engine/notice_text.h"

#include "core/engine/notice_wording.h"

namespace fadescope {
using enum NoticeCode;

std::optional<Wording> NoticeWording::ofSource(NoticeCode code)
{
    switch (code) {
    case FileMissing:
        return {{"missing", tr("%1: no such file. Check the name and the folder.")}};
    case FileUnreadable:
        return {{"unreadable", tr("%1 cannot be read: %2. Check its permissions and its disk.")}};
    case NotAFile:
        return {{"not-a-file", tr("%1 is a folder or a device, not a file. Choose a recording.")}};
    case FileEmpty:
        return {{"empty", tr("%1 is empty (0 bytes). Record or copy it again.")}};
    case NoWholeSample:
        return {
            {"truncated", tr("%1 is truncated: it holds not one whole %2 sample. Record or copy it again.")}};
    case HeaderTruncated:
        return {
            {"truncated",
             tr("%1 is truncated: it ends inside its header, before any samples. Record or copy it again.")}};
    case FileShrank:
        return {{"truncated", tr("%1 became shorter while it was open. Open it again.")}};
    case UnknownFormat:
        return {
            {"unknown-format", tr("%1: unknown format. It has no known header, and its name gives no sample "
                                  "type. If it holds raw IQ, give the format: cf32, cs16, cs8 or cu8.")}};
    case UnknownFormatLike:
        return {{"unknown-format", tr("%1: unknown format. It has no known header, and its name gives no "
                                      "sample type. Its bytes look like raw %2; if so, give that format.")}};
    case UnsupportedContainer:
        return {
            {"unknown-format",
             tr("%1 is in %2 format, which Fadescope does not read. Convert it to SigMF, WAV or raw IQ.")}};
    case UnsupportedEncoding:
        return {{"unknown-format", tr("%1 holds samples of type %2, which Fadescope does not read. It takes "
                                      "integers of up to 32 bits, and floats of 32 or 64.")}};
    case UnknownRate:
        return {{"unknown-rate", tr("%1: the sample rate is unknown. Neither the file nor its name gives it, "
                                    "so it has to be given.")}};
    case UnknownDemo:
        return {{"missing", tr("There is no demo named “%1”. The demos are: %2.")}};
    case MalformedMetadata:
        return {{"malformed", tr("%1 is damaged or incomplete, at: %2. Correct it, or copy it again.")}};
    case MetadataTooLarge:
        return {{"too-large",
                 tr("%1 is larger than %2 MiB, the limit for metadata. Check that it is the right file.")}};
    case DataFileMissing:
        return {{"missing",
                 tr("%1: its samples should be in %2, which is missing. Keep both files in one folder.")}};
    case MetadataOnly:
        return {{"missing", tr("%1 is metadata only: it comes with no samples to measure.")}};
    case DatasetOutsideFolder:
        return {{"malformed", tr("%1 names the data file “%2”, which is outside its folder. Only a plain "
                                 "file name is allowed there.")}};
    case NotIq:
        return {{"not-iq", tr("%1 does not look like IQ: its channel count is %2, and IQ needs two. Record "
                              "the baseband, not the demodulated audio.")}};
    case NewerFormat:
        return {{"newer-format",
                 tr("%1 has format version %2, which is newer than this Fadescope. Update Fadescope.")}};
    default:
        return std::nullopt;
    }
}

std::optional<Wording> NoticeWording::ofSettings(NoticeCode code)
{
    switch (code) {
    case BadRate:
        return {
            {"bad-setting", tr("%1: %2 samples a second is not a possible sample rate. Give the true one.")}};
    case BadFftSize:
        return {{"bad-setting", tr("The FFT size must be an even number from %2 to %3, not %1.")}};
    case BadOverlap:
        return {{"bad-setting", tr("The overlap must be a fraction from 0 to 0.95, not %1.")}};
    case BadAlpha:
        return {{"bad-setting", tr("α must be one of 1/16, 2/16 … 16/16, not %1.")}};
    case BadAdc:
        return {{"bad-setting",
                 tr("The ADC needs 1 to 32 bits, and a clip voltage and a resistance above zero.")}};
    case BadGap:
        return {{"bad-setting", tr("The gap that ends a burst cannot be negative.")}};
    case EmptyCalibration:
        return {{"bad-calibration", tr("The calibration table has no points.")}};
    case CalibrationNeedsCenter:
        return {{"bad-calibration", tr("The calibration table depends on frequency, and the recording’s "
                                       "centre is unknown. Give the centre frequency.")}};
    case CalibrationNeedsGain:
        return {
            {"bad-calibration",
             tr("The calibration table depends on gain. Give the gain that the recording was made with.")}};
    case BadChannel:
        return {
            {"out-of-range", tr("The channel from %1 to %2 does not fit the recording, which reaches %3 to "
                                "each side of its centre. Give the channel as an offset and a width.")}};
    case ChannelTooNarrow:
        return {{"out-of-range", tr("A channel of %1 cannot be filtered out of a recording only %2 long. "
                                    "Widen it to %3 or more.")}};
    case EmptySelection:
        return {{"out-of-range",
                 tr("The selection that starts at %1 holds no samples. The recording is %2 long.")}};
    case WriteFailed:
        return {{"write-failed", tr("%1 cannot be written: %2. Check the folder and the free space.")}};
    case WouldOverwriteSource:
        return {{"write-failed",
                 tr("%1 is part of the open recording, and was not overwritten. Choose another name.")}};
    case OutputExists:
        return {{"write-failed", tr("%1 exists, and was not overwritten. Choose another name.")}};
    case OutOfMemory:
        return {
            {"out-of-memory", tr("There is not enough memory. Close other programs, or use fewer threads.")}};
    case Unexpected:
        return {{"unexpected", tr("Something unexpected went wrong: %1")}};
    default:
        return std::nullopt;
    }
}

std::optional<Wording> NoticeWording::ofWarning(NoticeCode code)
{
    switch (code) {
    case Clipping:
        return {{"clipping", tr("Clipping: %1 samples (%2 %) are at the converter’s limit, so levels read "
                                "low. Reduce the receiver’s gain.")}};
    case NonFinite:
        return {{"non-finite",
                 tr("Samples that are not a number, infinite or absurdly large were left out: %1.")}};
    case PartialSample:
        return {{"truncated",
                 tr("The file ends in the middle of a sample, so it may be truncated. Bytes left out: %1.")}};
    case DataTruncated:
        return {{"truncated", tr("The file is truncated: it holds %1 bytes of samples where it promises %2. "
                                 "What is there was measured.")}};
    case WrongHeaderSize:
        return {{"wrong-header",
                 tr("The length in the file’s header is wrong. All of the samples in the file were read.")}};
    case EqualChannels:
        return {{"not-iq",
                 tr("This does not look like IQ: both channels hold the same signal, as in mono audio.")}};
    case DroppedSamples:
        return {{"dropped-samples",
                 tr("The recorder lost %1 samples. Times after a gap are early by that much.")}};
    case Retuned:
        return {{"retuned", tr("The receiver’s centre, gain or antenna changed (changes: %1, the first at "
                               "%2). All is measured as one, at the first centre. Select a stretch between "
                               "changes to measure it at its own.")}};
    case AnnotationsSkipped:
        return {{"rows-skipped",
                 tr("Annotations that are malformed or lie outside the recording were left out: %1.")}};
    case ImplausibleSamples:
        return {{"wrong-format", tr("%1 % of the samples are impossible values. The file is probably not %2, "
                                    "and these figures then mean nothing.")}};
    case NotGaussian:
        return {
            {"not-gaussian",
             tr("The absolute-mean RSSI holds for Gaussian signals only. On this one it is off by %1 dB.")}};
    case ShorterThanFft:
        return {
            {"short",
             tr("The samples (%1) are fewer than the FFT size (%2), so the resolution bandwidth is wider.")}};
    case CoarseResolution:
        return {{"coarse-resolution",
                 tr("A resolution bandwidth of %1 blurs this channel’s edges. RSSI holds, but channel power "
                    "and the adjacent ratios may not. Use a larger FFT or a longer selection.")}};
    case RoundingFloor:
        return {
            {"rounding-floor",
             tr("The spectrum’s floor is only the rounding of the samples, as beside a receiver’s filter. "
                "The noise density and the spectral CINR refer to it, not to the noise in the passband.")}};
    case SelectionCut:
        return {{"out-of-range", tr("The selection was cut at the end of the recording, at %1.")}};
    case TooManyBursts:
        return {{"too-many-bursts", tr("The burst search stopped at its limit of %1 pulses, at %2. Select a "
                                       "later stretch to see the rest.")}};
    case TriggeredRecording:
        return {{"triggered", tr("The recording holds only the stretches that a trigger caught, end to end. "
                                 "Its times and its mean level leave out what lay between them.")}};
    case OutsideCalibration:
        return {
            {"out-of-range",
             tr("%1 at a gain of %2 dB lies outside the calibration table, so levels are extrapolated.")}};
    default:
        return std::nullopt;
    }
}

std::optional<Wording> NoticeWording::ofReason(NoticeCode code)
{
    switch (code) {
    case NoSignal:
        return {{"no-signal",
                 tr("nothing stands above the floor: noise alone, or a signal that fills the band")}};
    case NoBursts:
        return {{"no-bursts", tr("there are no bursts")}};
    case NoIdleFloor:
        return {{"no-floor", tr("there is no noise between the bursts to compare them with")}};
    case FillsBand:
        return {{"fills-band", tr("the signal fills the band, and leaves no floor beside it")}};
    case NotConstantEnvelope:
        return {{"not-constant-envelope", tr("there is no signal of constant envelope and steady level")}};
    case NoiseTooSmall:
        return {{"no-noise", tr("the noise is too small to measure")}};
    case TooFewSamples:
        return {{"too-few-samples", tr("there are too few samples")}};
    default:
        return std::nullopt;
    }
}

namespace {

Wording wordingOf(NoticeCode code)
{
    for (const auto group : {NoticeWording::ofSource, NoticeWording::ofContainer, NoticeWording::ofSettings,
                             NoticeWording::ofWarning, NoticeWording::ofReason, NoticeWording::ofLiveError,
                             NoticeWording::ofLiveWarning, NoticeWording::ofPlanning, NoticeWording::ofFading,
                             NoticeWording::ofSimulation, NoticeWording::ofCells, NoticeWording::ofLog,
                             NoticeWording::ofSurveyError, NoticeWording::ofSurveyWarning,
                             NoticeWording::ofSkippedRow, NoticeWording::ofMatrix, NoticeWording::ofSounding,
                             NoticeWording::ofMessage, NoticeWording::ofWorkflow})
        if (auto wording = group(code))
            return std::move(*wording);
    return {"", {}};
}

} // namespace

QString noticeText(const Notice& notice)
{
    // One pass, so that a "%2" in a file's name is not taken for a placeholder.
    const QString sentence = wordingOf(notice.code).sentence;
    QString text = notice.place.empty() ? QString() : QString::fromStdString(notice.place + ": ");
    for (qsizetype at = 0; at < sentence.size(); ++at) {
        const int number =
            sentence[at] == '%' && at + 1 < sentence.size() ? sentence[at + 1].digitValue() : 0;
        const bool isPlaceholder = number >= 1 && number <= std::ssize(notice.values);
        text += isPlaceholder ? QString::fromStdString(notice.values[number - 1]) : sentence.mid(at, 1);
        at += isPlaceholder ? 1 : 0;
    }
    return text;
}

QString noticeLines(const Notices& notices)
{
    QStringList lines;
    std::ranges::transform(notices, std::back_inserter(lines), noticeText);
    return lines.join('\n');
}

std::string noticeKey(NoticeCode code)
{
    return wordingOf(code).key;
}

Notice currentFailure()
{
    try {
        throw;
    } catch (const Failure& failure) {
        return failure.notice();
    } catch (const std::bad_alloc&) {
        return {OutOfMemory};
    } catch (const std::exception& error) {
        return {Unexpected, {error.what()}};
    }
}

} // namespace fadescope

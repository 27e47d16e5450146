#pragma once

#include <exception>
#include <string>
#include <utility>
#include <vector>

namespace fadescope {

/// What core has to say. The sentences, and the meaning of each value, are in engine/notice_text.cpp and
/// the files *_wording.cpp.
enum class NoticeCode {
    // Errors of a source
    FileMissing,
    FileUnreadable,
    NotAFile,
    FileEmpty,
    NoWholeSample,
    HeaderTruncated,
    FileShrank,
    UnknownFormat,
    UnsupportedContainer,
    UnsupportedEncoding,
    UnknownRate,
    UnknownDemo,
    MalformedMetadata,
    MetadataTooLarge,
    DataFileMissing,
    MetadataOnly,
    DatasetOutsideFolder,
    NotIq,
    NewerFormat,
    // Errors of a live source
    BadAddress,
    ConnectionFailed,
    NobodyListens,
    WrongGreeting,
    NoGreeting,
    ServerClosed,
    BadMessage,
    InputIsTerminal,
    StreamNeedsFormat,
    StreamNeedsRate,
    StreamEmpty,
    RadioNotFound,
    RadioNotOpened,
    RadioFailed,
    RadioSilent,
    NoSuchSetting,
    ValueNotOffered,
    SettingRefused,
    FormatIsFixed,
    NeverTriggered,
    PreTriggerTooLong,
    OtherLog,
    CalibrationNeedsTuning,
    NoTone,
    ToneUnsteady,
    ToneClipped,
    // Errors of settings and output
    BadRate,
    BadFftSize,
    BadOverlap,
    BadAlpha,
    BadAdc,
    BadGap,
    EmptyCalibration,
    CalibrationNeedsCenter,
    CalibrationNeedsGain,
    BadChannel,
    ChannelTooNarrow,
    EmptySelection,
    WriteFailed,
    WouldOverwriteSource,
    OutputExists,
    OutOfMemory,
    Unexpected,
    // Warnings
    Clipping,
    NonFinite,
    PartialSample,
    DataTruncated,
    WrongHeaderSize,
    EqualChannels,
    DroppedSamples,
    Retuned,
    AnnotationsSkipped,
    ImplausibleSamples,
    NotGaussian,
    ShorterThanFft,
    CoarseResolution,
    RoundingFloor,
    SelectionCut,
    TooManyBursts,
    OutsideCalibration,
    TriggeredRecording,
    // Warnings of a live source
    SamplesLost,
    SamplesLostRoughly,
    BehindTheClock,
    AheadOfTheClock,
    StreamRetuned,
    AgcOn,
    OtherDevice,
    OtherValueSet,
    OutsideTuner,
    BurstSearchSkipped,
    BurstsForgotten,
    NoPosition,
    // Errors and warnings of planning
    FieldMissing,
    FieldUnreadable,
    FieldNotPositive,
    FieldNotWhole,
    FieldNotBetween,
    FieldOutOfLimits,
    FieldNotAChoice,
    UnknownEarfcn,
    ColdNotColder,
    NeedsMeasurement,
    NeedsNoiseCapture,
    NeedsHotAndCold,
    NeedsCalibration,
    NoNoise,
    HotNotHotter,
    BelowThermalNoise,
    OutsideModel,
    RangeOutsideModel,
    HataGap,
    NoOpenAreaFit,
    NearField,
    OtherBandwidth,
    NotOnlyNoise,
    CapturesDiffer,
    NoiseFigureRough,
    // Errors, warnings and verdicts of fading
    FadingNeedsSamples,
    FadingNeedsBursts,
    FadingTooShort,
    FadingTooSlow,
    FadingUneven,
    NoTimes,
    PoorFit,
    FadingInNoise,
    FadingPartial,
    BurstsAsFading,
    IsNoise,
    IsTooWeak,
    IsWide,
    IsConstantEnvelope,
    IsKeyed,
    HasSymbols,
    IsFewBursts,
    IsUnlikeBursts,
    BadReference,
    BadRoot,
    ReferenceRate,
    ReferenceTooLong,
    ReferenceTooNarrow,
    ReferenceNotFound,
    ReferenceTooShort,
    FewPeriods,
    FadingOfLast,
    // Of the simulator
    RateTooLow,
    SignalTooNarrow,
    BadBurstTiming,
    DelayTooLong,
    BadTaps,
    UnknownProfile,
    NeedsInput,
    FadingConflict,
    CannotWriteType,
    NoRoom,
    SimulationClips,
    // Of logs
    LogTooLarge,
    NoLevels,
    WhichColumn,
    NoSuchColumn,
    LevelsSkipped,
    AssumedLinear,
    AssumedDecibels,
    // Why a CINR is not measurable
    NoSignal,
    NoBursts,
    NoIdleFloor,
    FillsBand,
    NotConstantEnvelope,
    NoiseTooSmall,
    TooFewSamples,
};

/// A code with the values that go into its sentence, so that the window can translate it.
struct Notice {
    NoticeCode code{};
    std::vector<std::string> values;
};

using Notices = std::vector<Notice>;

/// Bad input or a failed source.
class Failure : public std::exception {
public:
    explicit Failure(NoticeCode code, std::vector<std::string> values = {})
        : m_notice{code, std::move(values)}
    {
    }
    const Notice& notice() const { return m_notice; }
    const char* what() const noexcept override { return "fadescope::Failure"; }

private:
    Notice m_notice;
};

} // namespace fadescope

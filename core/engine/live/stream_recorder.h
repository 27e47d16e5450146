#pragma once

#include "core/engine/live/tape.h"
#include "core/io/export/sigmf_recorder.h"
#include "core/measure/calibration.h"

namespace fadescope {

struct Trigger {
    /// Of the whole band, in the unit that levels have when it is armed.
    double level = 0;
    /// What is recorded before the level is reached, and after it was last reached.
    double preSeconds = 0.1;
    double postSeconds = 0.5;
    /// The recording ends after so many events. Empty: it goes on.
    std::optional<Index> events;
};

struct RecordPlan {
    Path path;
    bool mayOverwrite = false;
    std::optional<Trigger> trigger;
    /// It ends when it holds this much.
    std::optional<double> seconds;
};

struct RecordStatus {
    enum class Phase { Off, Armed, Writing };

    Phase phase = Phase::Off;
    /// The metadata files. A SigMF pair has one sample rate, so a new rate starts a new one.
    std::vector<Path> files;
    Index samples = 0;
    SampleFaults faults;
    Index bytes = 0;
    double seconds = 0;
    Index events = 0;
    Losses losses;
};

/// Records a stream, all of it or what a trigger catches. No file is made before there is a sample for it.
class StreamRecorder {
public:
    static constexpr Index mostPreTriggerBytes = 512 << 20;

    /// Each throws Failure, and leaves a recording that opens.
    explicit StreamRecorder(RecordPlan plan);
    void add(const Piece& piece, const Calibration& calibration);
    /// The Failure may also be that the trigger never came.
    void finish();

    /// Off once the plan is fulfilled.
    const RecordStatus& status() const { return m_status; }

private:
    void watch(const Piece& piece);
    void follow(Range window, bool isReached, double sampleRateHz);
    /// The part of it that is not written yet.
    void write(Range range);
    void write(const Piece& whole);
    Path nextPath() const;

    RecordPlan m_plan;
    RecordStatus m_status;
    Calibration m_calibration;
    std::optional<SigmfRecorder> m_file;
    Piece m_lastWritten;
    Calibration m_writtenCalibration;

    KeptStretch m_recent;
    /// Too few yet for a window.
    AlignedVector<Sample> m_unwatched;
    /// The calibration that the trigger's level is meant for.
    std::optional<Calibration> m_levelScale;
    double m_highestPower = 0;
    /// Where the present event ends. Empty between events.
    std::optional<Index> m_eventEnd;
    /// The next piece that is written starts an event.
    bool m_isNewEvent = false;
};

} // namespace fadescope

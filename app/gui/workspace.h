#pragma once

#include "app/gui/job_lane.h"
#include "core/engine/calibration_choice.h"
#include "core/engine/snapshot.h"

#include <QTimer>

namespace fadescope {

/// A source, and the settings to open it with.
struct OpenRequest {
    std::string name;
    SourceOverrides overrides;
    CalibrationChoice calibration;
    AnalysisSettings analysis;
    ReadoutSettings readout;
};

/// What is open, and what is known of it. Every change comes out as a new snapshot.
class Workspace : public QObject {
    Q_OBJECT

public:
    Workspace();

    /// Null until a source is open.
    const SharedSnapshot& snapshot() const { return m_shown; }
    /// What would open the present state again.
    const OpenRequest& request() const { return m_request; }
    JobLane& openingLane() { return m_opening; }
    JobLane& measuringLane() { return m_measuring; }
    JobLane& timelineLane() { return m_timelineScan; }

    /// What was open stays open until this has succeeded.
    void open(const OpenRequest& request);
    void editAnalysis(const std::function<void(AnalysisSettings&)>& edit);
    void editReadout(const std::function<void(ReadoutSettings&)>& edit);
    void calibrate(const CalibrationChoice& choice);
    /// Starts again after a measurement was cancelled.
    void measure();

signals:
    void snapshotChanged(const fadescope::SharedSnapshot& snapshot);
    void opened();
    /// The file's format or rate has to come from the user.
    void descriptionNeeded(const fadescope::OpenRequest& request, const fadescope::RecordingInfo& known);
    void failed(const fadescope::Notice& failure);

private:
    void takeRecording(const OpenRequest& request, std::shared_ptr<const Recording> recording,
                       Notices calibrationWarnings);
    void takePreview(std::shared_ptr<const Scan> preview);
    void takeAnalysis(std::shared_ptr<const Analysis> analysis);
    /// Goes back to the last settings that gave a result.
    void abandonMeasurement();
    void scanTimeline();
    bool measuresEverything() const;
    void publish();

    OpenRequest m_request;
    std::shared_ptr<const Recording> m_recording;
    /// The last one that was completed, whatever the settings are now.
    std::shared_ptr<const Analysis> m_analysis;
    std::shared_ptr<const Scan> m_preview;
    std::shared_ptr<const PowerHistory> m_timeline;
    bool m_isTimelineWhole = false;
    bool m_isMeasuring = false;
    Notices m_calibrationWarnings;
    SharedSnapshot m_shown;
    /// While it runs, the old results stay up, so that a quick measurement does not flicker.
    QTimer m_grace;

    JobLane m_opening{this};
    JobLane m_measuring{this};
    JobLane m_timelineScan{this};
    JobLane m_calibrating{this};
};

} // namespace fadescope

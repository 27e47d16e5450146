#pragma once

#include "app/gui/job_lane.h"
#include "core/engine/workspace/workspace_file.h"
#include "core/io/iq/format_guess.h"

#include <QElapsedTimer>
#include <QTimer>

namespace fadescope {

/// What is open, and what is known of it. Every change comes out as a new snapshot.
class Workspace : public QObject {
    Q_OBJECT

public:
    Workspace();

    /// Null until a source is open.
    const SharedSnapshot& snapshot() const { return m_shown; }
    /// What would open the present state again.
    const OpenRequest& request() const { return m_request; }
    const Notices& calibrationWarnings() const { return m_calibrationWarnings; }
    JobLane& openingLane() { return m_opening; }
    JobLane& measuringLane() { return m_measuring; }
    JobLane& timelineLane() { return m_timelineScan; }

    /// What was open stays open until this has succeeded. With `asks`, a file's description is asked for in
    /// any case.
    void open(const OpenRequest& request, bool asks = false);
    /// For something that is no recording to take its place.
    void close();
    void editAnalysis(const std::function<void(AnalysisSettings&)>& edit);
    void editReadout(const std::function<void(ReadoutSettings&)>& edit);
    void calibrate(const CalibrationChoice& choice);
    /// The same for a choice that the user did not make in the side bar.
    void imposeCalibration(const CalibrationChoice& choice);
    /// Starts again after a measurement was cancelled.
    void measure();

    /// Takes on the settings of a live source whose first samples have come.
    void beginLive(const OpenRequest& request);
    void showLive(const LiveResult& result, bool isCurrent);
    /// Opens a stretch of the live source as a recording.
    void showStretch(Recording stretch);
    void editWatch(const WatchSettings& settings);
    void setLiveCalibration(const LiveCalibration& calibration);

signals:
    void snapshotChanged(const fadescope::SharedSnapshot& snapshot);
    /// Also when a live source is paused or resumed.
    void opened();
    void closed();
    /// The file is a log, and no recording. What was open stays so far.
    void logFound(const fadescope::OpenRequest& request);
    /// The same for a matrix, a network or a sounding, which is the request's name.
    void matrixFound(const fadescope::OpenRequest& request);
    void sweepsFound(const fadescope::OpenRequest& request);
    void workspaceFound(const fadescope::Path& path, const fadescope::SavedWorkspace& saved);
    void calibrationImposed();
    void liveCalibrationChosen(const fadescope::LiveCalibration& calibration);
    /// The file's format or rate has to come from the user.
    void descriptionNeeded(const fadescope::OpenRequest& request, const fadescope::FileDescription& file);
    void failed(const fadescope::Notice& failure);

private:
    void takeRecording(const OpenRequest& request, std::shared_ptr<const Recording> recording,
                       Notices calibrationWarnings);
    void takePreview(std::shared_ptr<const Scan> preview);
    void takeAnalysis(std::shared_ptr<const Analysis> analysis);
    /// Goes back to the last settings that gave a result.
    void abandonMeasurement();
    /// A recording with retunes takes the centre that its selection has.
    void followSelection();
    void scanTimeline();
    bool measuresEverything() const;
    void publish(bool renewsFigures = true);

    OpenRequest m_request;
    std::shared_ptr<const Recording> m_recording;
    /// The last one that was completed, whatever the settings are now.
    std::shared_ptr<const Analysis> m_analysis;
    std::shared_ptr<const Scan> m_preview;
    std::shared_ptr<const PowerHistory> m_timeline;
    bool m_isTimelineWhole = false;
    bool m_isMeasuring = false;
    Notices m_calibrationWarnings;
    LiveCalibration m_liveCalibration;
    /// Set while a stream is shown as it runs.
    std::optional<LiveFrame> m_live;
    QElapsedTimer m_sinceFigures;
    SharedSnapshot m_shown;
    /// While it runs, the old results stay up, so that a quick measurement does not flicker.
    QTimer m_grace;

    JobLane m_opening{this};
    JobLane m_measuring{this};
    JobLane m_timelineScan{this};
    JobLane m_calibrating{this};
};

} // namespace fadescope

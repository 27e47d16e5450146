#pragma once

#include "app/gui/live_control.h"
#include "widgets/map/map_scene.h"

namespace fadescope {

class FadingView;

/// Measures the fading of what is open while its view is showing: a recording, a stream's last stretch, or a
/// log.
class FadingFeed : public QObject {
    Q_OBJECT

public:
    FadingFeed(Workspace& workspace, const LiveControl& live, FadingView& view, const CellSettings& cells,
               QObject* parent);

    JobLane& lane() { return m_lane; }
    /// A stream has yet to give its first result.
    bool isWaiting() const { return m_isLiveResultDue; }
    /// What has come so far was simulated with other values.
    void forgetLiveSamples();
    /// A table of times and levels.
    void openLog(const OpenRequest& request);
    /// Drive-test logs are opened, whose levels will come with takeSurvey().
    void beginSurvey(const FadingSettings& settings);
    /// What has been opened has no fading.
    void close();
    void takeSurvey(const SharedSurvey& display);
    void chooseColumn(const std::string& column);

signals:
    /// It has been read, and takes the place of what was open.
    void logOpened(const fadescope::OpenRequest& request);
    void failed(const fadescope::Notice& failure);

private:
    /// What a result is of.
    struct Subject {
        std::shared_ptr<const Recording> recording;
        AnalysisSettings analysis;
        Calibration calibration;
        FadingSettings settings;
        CellSettings cells;

        bool operator==(const Subject&) const = default;
    };

    void takeSource();
    void update();
    void measureLog();
    void measureStream();
    void showFailure(const Notice& failure);

    const Workspace& m_workspace;
    const LiveControl& m_live;
    FadingView& m_view;
    const CellSettings& m_cells;
    OpenRequest::Identity m_source;
    std::optional<OpenRequest> m_log;
    SharedSurvey m_survey;
    std::optional<Subject> m_subject;
    QTimer m_liveTimer;
    /// Of the stream, before which nothing counts.
    Index m_firstLiveSample = 0;
    bool m_isLiveResultDue = false;
    JobLane m_lane{this};
    JobLane m_opening{this};
    /// Its work is too frequent to show as activity.
    JobLane m_liveLane{this};
};

} // namespace fadescope

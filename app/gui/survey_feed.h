#pragma once

#include "app/gui/workspace.h"
#include "widgets/map/map_scene.h"

namespace fadescope {

class RouteView;

/// Owns the drive-test logs that are open, and measures them for the Route view.
class SurveyFeed : public QObject {
    Q_OBJECT

public:
    /// With no user there, it asks nothing and remembers nothing.
    SurveyFeed(RouteView& view, bool hasUser, QObject* parent);

    JobLane& openingLane() { return m_opening; }
    JobLane& measuringLane() { return m_measuring; }
    /// Every file that is read.
    std::vector<Path> inputs() const;
    /// What would open the present state again.
    OpenRequest request() const;
    /// Null while none is open.
    const std::shared_ptr<const survey::Survey>& logs() const { return m_survey; }

    /// Tracks and tables of sites join the logs that are open. What was open stays until this has succeeded.
    void open(const OpenRequest& request);
    /// For a table of levels that the Fading view has opened.
    void openBesideFading(const OpenRequest& request);
    void close();
    void select(std::optional<TimeSpan> span);

signals:
    /// Nothing but times and levels, which is for the Fading view.
    void levelsFound(const fadescope::OpenRequest& request);
    /// Logs have been read, and take the place of what was open.
    void opened(const fadescope::OpenRequest& request);
    /// Null when the logs are closed.
    void measured(const fadescope::SharedSurvey& display);
    void failed(const fadescope::Notice& failure);

private:
    enum class Reason { Opened, Changed, BesideFading };

    /// The work of a job.
    JobLane::Delivery read(const OpenRequest& request, Reason reason, const Progress& progress);
    void startReading(OpenRequest request, Reason reason);
    void take(const OpenRequest& request, Reason reason, const std::shared_ptr<survey::SurveyRead>& read);
    void measure();
    void addFiles();
    void placeSite(std::optional<survey::Place> site);
    void askForColumns(const OpenRequest& request, Reason reason, const survey::TablePreview& preview,
                       const std::optional<Notice>& failure);

    RouteView& m_view;
    bool m_hasUser;
    OpenRequest m_request;
    std::shared_ptr<const survey::Survey> m_survey;
    std::vector<survey::TablePreview> m_previews;
    std::optional<TimeSpan> m_span;
    /// What the newest measurement is of.
    std::optional<std::pair<survey::SurveySettings, bool>> m_measured;
    bool m_isNew = false;
    JobLane m_opening{this};
    JobLane m_measuring{this};
};

} // namespace fadescope

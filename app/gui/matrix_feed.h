#pragma once

#include "app/gui/workspace.h"
#include "core/engine/cells/cell_display.h"
#include "widgets/map/map_scene.h"

namespace fadescope {

class InterferenceView;

/// Makes the matrix of what is open while its view is showing, and owns a table or a sounding that is open.
class MatrixFeed : public QObject {
    Q_OBJECT

public:
    MatrixFeed(InterferenceView& view, QObject* parent);

    JobLane& openingLane() { return m_opening; }
    JobLane& measuringLane() { return m_measuring; }
    /// Every file that its own source is read from.
    std::vector<Path> inputs() const;
    /// What would open its own source again.
    OpenRequest request() const;
    using SharedSource = std::shared_ptr<const interference::MatrixSource>;
    /// For any thread. It gives the source as the view would show it.
    std::function<SharedSource(const Progress&)> shownSourceMaker() const;

    /// A table with its sites, a network, or a sounding's plan. What was open stays until this has succeeded.
    void open(const OpenRequest& request);
    /// Something else has been opened, whose results are to come.
    void expect(const OpenRequest& request);
    void takeSurvey(const SharedSurvey& display);
    void takeCells(const std::shared_ptr<const CellDisplay>& display);
    /// What is open has no matrix, or none yet.
    void showInstead(const QString& text);

signals:
    void opened(const fadescope::OpenRequest& request);
    void failed(const fadescope::Notice& failure);

private:
    using SourceMaker = std::function<interference::MatrixSource(const Progress&)>;

    void setSource(SourceMaker make);
    void takeSounding(interference::Sounding sounding, const std::optional<SoundingChoices>& choices);
    void simulate(interference::Stations stations);
    void update();
    void chooseSites();

    InterferenceView& m_view;
    OpenRequest m_request;
    /// The source is null until the maker has run.
    SourceMaker m_make;
    SharedSource m_source;
    bool m_isStale = false;
    /// Of a simulation.
    interference::Stations m_stations;
    std::pair<std::shared_ptr<const survey::Survey>, std::optional<TimeSpan>> m_survey;
    JobLane m_opening{this};
    JobLane m_measuring{this};
};

} // namespace fadescope

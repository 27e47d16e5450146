#pragma once

#include "app/gui/workspace.h"
#include "widgets/map/map_scene.h"

#include <QWidget>

namespace fadescope {

class Headline;
class MessageBar;
class RadioSection;
class Section;
class SimulatorSection;
class SpectrumSection;
class Timeline;
class ViewTabs;

/// The page for an open source: side bar, headline, views and timeline, wired to the workspace.
class Workbench : public QWidget {
    Q_OBJECT

public:
    explicit Workbench(Workspace& workspace);

    ViewTabs& views() const { return *m_views; }
    /// For a plot's own read of the source that may take long.
    JobLane& boxLane() const { return *m_boxLane; }

    /// Null for none.
    void showSurvey(const SharedSurvey& display);

    RadioSection& radioSection() const { return *m_radio; }
    SpectrumSection& spectrumSection() const { return *m_spectrum; }
    SimulatorSection& simulatorSection() const { return *m_simulator; }

signals:
    void toneCalibrationRequested();
    void sourceChangeRequested();
    /// Empty: all of the logs.
    void surveySpanChosen(std::optional<fadescope::TimeSpan> span);
    /// A setting was changed, so an earlier complaint about one no longer holds.
    void edited();
    void rejected(const QString& reason);

private:
    QWidget* newSideBar();
    void feedPlots();
    void present(const SharedSnapshot& snapshot);
    /// Shows the parts that go with the view and with what is open.
    void arrange();

    Workspace& m_workspace;
    Headline* m_headline;
    MessageBar* m_warnings;
    ViewTabs* m_views;
    Timeline* m_timeline;
    RadioSection* m_radio;
    SimulatorSection* m_simulator;
    SpectrumSection* m_spectrum = nullptr;
    QWidget* m_sourceSettings;
    QString m_warningText;
    /// These show only for a running stream, and only for a recording.
    std::vector<Section*> m_streamSections;
    std::vector<Section*> m_recordingSections;
    JobLane* m_boxLane = nullptr;
};

} // namespace fadescope

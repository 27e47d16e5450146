#pragma once

#include "app/gui/workspace.h"
#include "core/engine/fading/simulation_request.h"
#include "core/io/live/running_simulation.h"

namespace fadescope {

class MainWindow;
class SimulateDialog;
class SimulatorSection;

/// Asks for a scenario, and runs it live under its sliders or saves it and opens the file.
class SimulatorControl : public QObject {
    Q_OBJECT

public:
    SimulatorControl(MainWindow& window, SimulatorSection& section);

    void askForScenario();
    void runLive(const sim::Scenario& scenario, OpenRequest request);

signals:
    void knobsTurned();

private:
    void start(const SimulationRequest& request);
    void askForFile(const SimulationRequest& request, double seconds);
    void save(const SimulationRequest& request, double seconds, const Path& path);

    MainWindow& m_window;
    SimulatorSection& m_section;
    SimulateDialog* m_dialog = nullptr;
    std::shared_ptr<RunningSimulation> m_running;
    JobLane m_lane{this};
};

} // namespace fadescope

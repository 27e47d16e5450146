#include "app/gui/simulator_control.h"

#include "app/gui/activity_bar.h"
#include "app/gui/exporter.h"
#include "app/gui/main_window.h"
#include "core/engine/notice_text.h"
#include "core/io/export/simulation_writer.h"
#include "core/io/output_file.h"
#include "widgets/dialogs/simulate_dialog.h"
#include "widgets/settings/simulator_section.h"

#include <QFileDialog>

namespace fadescope {

SimulatorControl::SimulatorControl(MainWindow& window, SimulatorSection& section)
    : QObject(&window), m_window(window), m_section(section)
{
    connect(&section, &SimulatorSection::changeRequested, this, &SimulatorControl::askForScenario);
    connect(&section, &SimulatorSection::knobsChosen, this, [this](const sim::Knobs& knobs) {
        m_running->setKnobs(knobs);
        emit knobsTurned();
    });
    connect(&m_lane, &JobLane::failed, this,
            [this](const Notice& failure) { m_window.showFailure(failure); });
    window.activity().watch(m_lane, tr("Simulating"));
}

void SimulatorControl::askForScenario()
{
    if (m_dialog == nullptr) {
        m_dialog = new SimulateDialog(&m_window);
        connect(m_dialog, &QDialog::finished, this, [this](int code) {
            if (code == QDialog::Accepted)
                start(m_dialog->request());
            else if (code == SimulateDialog::saveCode)
                askForFile(m_dialog->request(), m_dialog->seconds());
        });
    }
    m_dialog->open();
}

void SimulatorControl::start(const SimulationRequest& request)
{
    m_lane.start([this, request](const JobLane::Job&) {
        return [this, scenario = resolveSimulation(request).scenario] {
            OpenRequest opening = m_window.freshRequest(toQString(Path(simulatedChannelName)));
            runLive(scenario, std::move(opening));
            m_window.showView("fading");
        };
    });
}

void SimulatorControl::runLive(const sim::Scenario& scenario, OpenRequest request)
{
    request.stream.radio.simulation = m_running = std::make_shared<RunningSimulation>(scenario);
    m_section.setScenario(scenario);
    m_window.open(request);
}

void SimulatorControl::askForFile(const SimulationRequest& request, double seconds)
{
    auto* const dialog =
        new QFileDialog(&m_window, tr("Save the Simulation"), {}, tr("SigMF recordings (*.sigmf-meta)"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix("sigmf-meta");
    dialog->selectFile("simulation.sigmf-meta");
    connect(dialog, &QFileDialog::fileSelected, this,
            [=, this](const QString& name) { save(request, seconds, toPath(name)); });
    dialog->open();
}

void SimulatorControl::save(const SimulationRequest& request, double seconds, const Path& path)
{
    m_lane.start([=, this](const JobLane::Job& job) {
        const ResolvedSimulation resolved = resolveSimulation(request);
        const std::vector<Path> files = simulationFiles(path);
        if (files.size() > 1)
            refuseUnconfirmedPair(path);
        for (const Path& file : files)
            refuseToOverwrite(file, resolved.inputs);
        saveSimulation(path, resolved.scenario, seconds, job.progress);
        return [this, opened = files.front(), rateHz = resolved.scenario.sampleRateHz] {
            OpenRequest opening = m_window.freshRequest(toQString(opened));
            opening.overrides = {.sampleRateHz = rateHz};
            m_window.open(opening);
            m_window.showView("fading");
        };
    });
}

} // namespace fadescope

#pragma once

#include "core/sim/scenario.h"

#include <QWidget>

namespace fadescope {

class ValueSlider;

/// The sliders of a simulation that runs live.
class SimulatorSection : public QWidget {
    Q_OBJECT

public:
    SimulatorSection();

    void setScenario(const sim::Scenario& scenario);

signals:
    void knobsChosen(const fadescope::sim::Knobs& knobs);
    void changeRequested();

private:
    void turn(const std::function<void()>& edit);

    sim::Knobs m_knobs;
    /// What the sample rate can carry.
    double m_mostDopplerHz = 0;
    ValueSlider* m_speed;
    ValueSlider* m_frequency;
    ValueSlider* m_k;
    ValueSlider* m_snr;
};

} // namespace fadescope

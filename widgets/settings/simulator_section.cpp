#include "widgets/settings/simulator_section.h"

#include "widgets/panels/labels.h"
#include "widgets/panels/value_slider.h"

#include <QBoxLayout>
#include <QToolButton>

namespace fadescope {
namespace {

/// The ends of their sliders stand for no direct ray, and for no noise.
constexpr double noDirectRayDb = -11;
constexpr double noNoiseDb = 61;

} // namespace

SimulatorSection::SimulatorSection()
    : m_speed(new ValueSlider("knob-speed")), m_frequency(new ValueSlider("knob-frequency")),
      m_k(new ValueSlider("knob-k")), m_snr(new ValueSlider("knob-snr"))
{
    auto* const change = new QToolButton;
    change->setText(tr("Change…"));
    change->setFixedHeight(fontMetrics().height() + 6);
    connect(change, &QToolButton::clicked, this, &SimulatorSection::changeRequested);
    auto* const title = new QHBoxLayout;
    title->addWidget(headingLabel(tr("Simulator")), 1);
    title->addWidget(change);
    auto* const column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(3);
    column->addLayout(title);
    const auto add = [&](ValueSlider* slider, const std::function<void(double)>& take) {
        column->addWidget(slider);
        connect(slider, &ValueSlider::moved, this, [=, this] { turn([=] { take(slider->value()); }); });
    };
    add(m_speed,
        [this](double kilometersPerHour) { m_knobs.speedMetersPerSecond = kilometersPerHour / 3.6; });
    add(m_frequency, [this](double megahertz) { m_knobs.frequencyHz = megahertz * 1e6; });
    add(m_k, [this](double kDb) { m_knobs.k = kDb > noDirectRayDb ? fromDb(kDb) : 0; });
    add(m_snr,
        [this](double snrDb) { m_knobs.snrDb = snrDb < noNoiseDb ? std::optional(snrDb) : std::nullopt; });
}

void SimulatorSection::setScenario(const sim::Scenario& scenario)
{
    m_knobs = scenario.knobs;
    m_mostDopplerHz = scenario.sampleRateHz / 2 - std::abs(scenario.offsetHz);
    const auto decibelsOr = [](double end, const QString& word) {
        return [=](double value) { return value == end ? word : Lessons::inUnit(Unit::Decibels)(value); };
    };
    m_speed->setScale({tr("Speed"), 0, 300, 1, 3.6 * m_knobs.speedMetersPerSecond,
                       Lessons::inUnit(Unit::MetersPerSecond, 1 / 3.6)});
    m_frequency->setScale(
        {tr("Frequency"), 100, 6000, 50, m_knobs.frequencyHz / 1e6, Lessons::inUnit(Unit::Hertz, 1e6)});
    m_k->setScale({tr("Rice K"), noDirectRayDb, 20, 1, m_knobs.k > 0 ? toDb(m_knobs.k) : noDirectRayDb,
                   decibelsOr(noDirectRayDb, tr("no direct ray"))});
    m_snr->setScale({tr("SNR"), -10, noNoiseDb, 1, m_knobs.snrDb.value_or(noNoiseDb),
                     decibelsOr(noNoiseDb, tr("no noise"))});
    m_k->setEnabled(scenario.fading == sim::FadingKind::Rayleigh || scenario.fading == sim::FadingKind::Rice);
}

void SimulatorSection::turn(const std::function<void()>& edit)
{
    edit();
    sim::Knobs knobs = m_knobs;
    knobs.speedMetersPerSecond =
        std::min(knobs.speedMetersPerSecond, m_mostDopplerHz * knobs.wavelengthMeters());
    emit knobsChosen(knobs);
}

} // namespace fadescope

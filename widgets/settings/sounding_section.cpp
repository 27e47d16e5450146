#include "widgets/settings/sounding_section.h"

#include "core/engine/interference/matrix_source.h"

#include <QFormLayout>
#include <QSpinBox>

namespace fadescope {

SoundingSection::SoundingSection()
    : Section(tr("Sounding")), m_preset(newChoice("sounding-preset")), m_basis(newChoice("sounding-basis")),
      m_fft(newChoice("sounding-fft")), m_pairs(newChoice("sounding-pairs")),
      m_alpha(newChoice("sounding-alpha")), m_profile(newChoice("sounding-profile"))
{
    using namespace interference;
    m_preset->setPlaceholderText(tr("Your own"));
    m_preset->addItems({tr("One cell"), tr("19 cells")});
    m_basis->addItems({tr("IQ"), tr("Reports")});
    m_pairs->addItems({tr("One way"), tr("Both ways")});
    for (const Zone& zone : zones)
        m_fft->addItem(QString::number(zone.fftSize));
    for (int step = 1; step <= 16; ++step)
        m_alpha->addItem(QStringLiteral("%1/16").arg(step));
    m_profile->addItem(tr("None"), QString());
    for (const sim::TapProfile& profile : sim::tapProfiles()) {
        const QString name = QString::fromStdString(std::string(profile.name));
        m_profile->addItem(name, name);
    }
    addRow(tr("Network"), m_preset,
           tr("Three sectors with 21 relays, or 133 stations. For your own, open a table with the columns "
              "name, kind, "
              "x_m, y_m and power_dbm."));
    addRow(tr("Matrix from"), m_basis,
           tr("The measured bands, or the stations’ REP-RSP messages, in steps of 1 dB."));
    m_planned = addCount("sounding-stations", tr("Plan for"), 1, mostScheduledStations,
                         tr("The Schedule page can be for any number of stations."));
    m_planned->setSpecialValueText(tr("this network"));
    addRow(tr("FFT"), m_fft, tr("For 21, 45 or 96 senders in a symbol."));
    addRow(tr("Each pair"), m_pairs, tr("With reciprocity, one way is enough."));
    m_rounds = addCount("sounding-rounds", tr("Rounds"), 1, SoundingPlan::mostPeriodFrames,
                        tr("How often the schedule runs in the report period."));
    addRow(tr("Averaging α"), m_alpha, tr("The weight of each new round."));
    m_exponent =
        addNumber("sounding-exponent", tr("Exponent"), Unit::None, 8, tr("Of the path loss beyond 100 m."));
    m_shadowing =
        addNumber("sounding-shadowing", tr("Shadowing"), Unit::Decibels, 20, tr("Its standard deviation."));
    addRow(tr("Multipath"), m_profile, tr("The taps between any two stations."));
    m_seed = addCount("sounding-seed", tr("Seed"), 0, 999'999,
                      tr("Another gives other shadows, echoes and noise."));

    for (const QComboBox* const choice : {m_fft, m_pairs, m_alpha, m_profile})
        connect(choice, &QComboBox::activated, this, &SoundingSection::simulationEdited);
    for (const QSpinBox* const count : {m_rounds, m_seed})
        connect(count, &QSpinBox::valueChanged, this, &SoundingSection::simulationEdited);
    connect(m_planned, &QSpinBox::valueChanged, this, &SoundingSection::displayEdited);
    connect(m_basis, &QComboBox::activated, this, &SoundingSection::displayEdited);
    connect(m_preset, &QComboBox::activated, this, [this](int index) {
        emit presetChosen(QString::fromStdString(nameIn(soundingDemos, Preset(index))));
    });
}

QSpinBox* SoundingSection::addCount(const QString& name, const QString& label, int least, int most,
                                    const QString& help)
{
    auto* const count = new QSpinBox;
    count->setObjectName(name);
    count->setRange(least, most);
    count->setKeyboardTracking(false);
    addRow(label, count, help);
    return count;
}

QuantityEdit* SoundingSection::addNumber(const QString& name, const QString& label, Unit unit, double most,
                                         const QString& help)
{
    auto* const edit = new QuantityEdit(name, unit, QuantityEdit::Sign::NotNegative);
    addRow(label, edit, help);
    connect(edit, &QuantityEdit::entered, this, [this, edit, label, most] {
        if (!edit->value() || edit->value() > most)
            emit rejected(tr("%1 takes a number from 0 to %2.").arg(label).arg(most));
        else
            emit simulationEdited();
    });
    return edit;
}

void SoundingSection::setSounding(const interference::Sounding& sounding)
{
    using namespace interference;
    const QSignalBlocker quiet(this);
    const SoundingPlan& plan = sounding.plan;
    const sim::SoundingAir air = sounding.air.value_or(sim::SoundingAir());
    m_preset->setCurrentIndex(plan.stations == networkOf(Preset::Cell)      ? 0
                              : plan.stations == networkOf(Preset::Cluster) ? 1
                                                                            : -1);
    m_fft->setCurrentText(QString::number(plan.zone.fftSize));
    m_pairs->setCurrentIndex(toInt(plan.reciprocity));
    m_rounds->setValue(plan.rounds);
    m_alpha->setCurrentIndex(qRound(16 * plan.alpha) - 1);
    m_exponent->setValue(air.exponent);
    m_shadowing->setValue(air.shadowingDb);
    m_profile->setCurrentIndex(m_profile->findData(QString::fromStdString(air.profile)));
    m_seed->setValue(toInt(air.seed));
    for (QWidget* const field : std::initializer_list<QWidget*>{m_fft, m_pairs, m_rounds, m_alpha})
        field->setEnabled(sounding.air.has_value());
    for (QWidget* const field :
         std::initializer_list<QWidget*>{m_preset, m_exponent, m_shadowing, m_profile, m_seed})
        form().setRowVisible(field, sounding.air.has_value());
}

void SoundingSection::setDisplay(bool usesReports, std::optional<int> plannedStations)
{
    const QSignalBlocker quiet(this);
    m_basis->setCurrentIndex(usesReports ? 1 : 0);
    m_planned->setValue(plannedStations.value_or(1));
}

interference::SoundingPlan SoundingSection::plan(interference::Stations stations) const
{
    return {.stations = std::move(stations),
            .zone = interference::zones.at(m_fft->currentIndex()),
            .reciprocity = interference::Reciprocity(m_pairs->currentIndex()),
            .rounds = m_rounds->value(),
            .alpha = (m_alpha->currentIndex() + 1) / 16.0};
}

sim::SoundingAir SoundingSection::air() const
{
    const sim::SoundingAir usual;
    return {.exponent = std::min(m_exponent->value().value_or(usual.exponent), 8.0),
            .shadowingDb = std::min(m_shadowing->value().value_or(usual.shadowingDb), 20.0),
            .profile = m_profile->currentData().toString().toStdString(),
            .seed = std::uint64_t(m_seed->value())};
}

std::optional<int> SoundingSection::plannedStations() const
{
    return m_planned->value() > 1 ? std::optional(m_planned->value()) : std::nullopt;
}

} // namespace fadescope

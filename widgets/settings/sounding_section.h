#pragma once

#include "core/engine/interference/sounding_run.h"
#include "widgets/settings/section.h"

class QSpinBox;

namespace fadescope {

/// How a network is sounded, and the air that it is simulated in.
class SoundingSection : public Section {
    Q_OBJECT

public:
    SoundingSection();

    void present(const Snapshot& /*snapshot*/) override {}
    /// Says nothing of it. Of recordings, only what is shown can be chosen.
    void setSounding(const interference::Sounding& sounding);
    /// With these stations, and no schedule yet.
    interference::SoundingPlan plan(interference::Stations stations) const;
    sim::SoundingAir air() const;
    bool usesReports() const { return m_basis->currentIndex() == 1; }
    std::optional<int> plannedStations() const;
    /// Says nothing of it.
    void setDisplay(bool usesReports, std::optional<int> plannedStations);

signals:
    void simulationEdited();
    void displayEdited();
    /// `source` is a demo's name.
    void presetChosen(const QString& source);

private:
    QSpinBox* addCount(const QString& name, const QString& label, int least, int most, const QString& help);
    QuantityEdit* addNumber(const QString& name, const QString& label, Unit unit, double most,
                            const QString& help);

    QComboBox* m_preset;
    QComboBox* m_basis;
    QComboBox* m_fft;
    QComboBox* m_pairs;
    QComboBox* m_alpha;
    QComboBox* m_profile;
    QSpinBox *m_planned, *m_rounds, *m_seed;
    QuantityEdit *m_exponent, *m_shadowing;
};

} // namespace fadescope

#pragma once

#include "widgets/settings/section.h"

class QCheckBox;
class QLabel;

namespace fadescope {

class RangeEdit;

/// The tuning of a running radio, with the settings and the ranges that it has.
class RadioSection : public Section {
    Q_OBJECT

public:
    RadioSection();

    void present(const Snapshot& snapshot) override;
    /// Puts back the radio's own values, in place of one that it has refused.
    void showTuning();

signals:
    void tuningChosen(const fadescope::Tuning& change);

private:
    RangeEdit* addRangeRow(const QString& name, Unit unit, const QString& label, const QString& help,
                           const std::function<Tuning(double)>& changeTo);
    void offer(const std::optional<RadioAbilities>& abilities);

    std::shared_ptr<const RadioInfo> m_radio;
    QLabel* m_name;
    QuantityEdit* m_center;
    QComboBox* m_antenna;
    QCheckBox* m_agc;
    QuantityEdit* m_ppm;
    RangeEdit* m_rate = nullptr;
    RangeEdit* m_bandwidth = nullptr;
    RangeEdit* m_gain = nullptr;
    std::vector<RangeEdit*> m_stages;
};

/// How much of a running stream the figures and the plots cover.
class WatchSection : public Section {
    Q_OBJECT

public:
    WatchSection();

    void present(const Snapshot& snapshot) override;

signals:
    void chosen(const fadescope::WatchSettings& settings);

private:
    QComboBox* m_average;
    QComboBox* m_history;
};

} // namespace fadescope

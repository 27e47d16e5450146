#pragma once

#include "widgets/settings/section.h"

class QCheckBox;

namespace fadescope {

/// Resolution, window and overlap of the spectrum, and which holds are drawn.
class SpectrumSection : public Section {
    Q_OBJECT

public:
    SpectrumSection();

    void present(const Snapshot& snapshot) override;
    bool showsMaxHold() const;
    bool showsMinHold() const;
    void setHolds(bool maxHold, bool minHold);

signals:
    void holdsChosen(bool maxHold, bool minHold);

private:
    void listResolutions(const Snapshot& snapshot);

    QComboBox* m_resolution;
    QComboBox* m_window;
    QComboBox* m_overlap;
    QCheckBox* m_maxHold;
    QCheckBox* m_minHold;
};

} // namespace fadescope

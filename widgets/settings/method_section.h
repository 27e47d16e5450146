#pragma once

#include "widgets/settings/section.h"

namespace fadescope {

/// How RSSI, CINR, their running statistics and bursts are obtained.
class MethodSection : public Section {
    Q_OBJECT

public:
    MethodSection();

    void present(const Snapshot& snapshot) override;

private:
    void announceReadout();

    QComboBox* m_rssi;
    QComboBox* m_cinr;
    QComboBox* m_alpha;
    QuantityEdit* m_reportTime;
    QuantityEdit* m_gap;
};

} // namespace fadescope

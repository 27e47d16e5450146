#pragma once

#include "widgets/settings/section.h"

namespace fadescope {

/// The stretch of time that is measured, as numbers.
class SelectionSection : public Section {
    Q_OBJECT

public:
    SelectionSection();

    void present(const Snapshot& snapshot) override;

private:
    void announce();

    QToolButton* m_reset;
    QuantityEdit* m_start;
    QuantityEdit* m_duration;
};

/// The band that is measured, as numbers.
class ChannelSection : public Section {
    Q_OBJECT

public:
    ChannelSection();

    void present(const Snapshot& snapshot) override;

private:
    void announce();

    QToolButton* m_reset;
    QuantityEdit* m_offset;
    QuantityEdit* m_width;
    QuantityEdit* m_spacing;
    /// In radio frequencies, or in offsets where the centre is not known.
    Band m_recordedBand;
};

} // namespace fadescope

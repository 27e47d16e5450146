#pragma once

#include "core/engine/calibration_choice.h"
#include "widgets/settings/section.h"

class QLabel;
class QPushButton;

namespace fadescope {

/// From full scale to the antenna. A method counts only once all of its fields are filled in.
class CalibrationSection : public Section {
    Q_OBJECT

public:
    CalibrationSection();

    void setChoice(const CalibrationChoice& choice);
    void present(const Snapshot& snapshot) override;

signals:
    void toneRequested();
    void chosen(const fadescope::CalibrationChoice& choice);

private:
    enum Method { None, FullScale, Adc, TableFile };

    void showFieldsOfMethod();
    void chooseTableFile();
    void announceChoice();

    bool m_isOfRadio = false;
    QToolButton* m_tone;
    QComboBox* m_method;
    QuantityEdit* m_fullScale;
    QuantityEdit* m_bits;
    QuantityEdit* m_volts;
    QuantityEdit* m_ohms;
    QuantityEdit* m_gain;
    QPushButton* m_tableButton;
    QLabel* m_outcome;
    std::optional<Path> m_tablePath;
};

} // namespace fadescope

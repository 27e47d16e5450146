#pragma once

#include "core/engine/fading/fading_analysis.h"
#include "widgets/settings/section.h"

namespace fadescope {

/// What the fading analysis is not to find by itself.
class FadingSection : public Section {
    Q_OBJECT

public:
    FadingSection();

    void present(const Snapshot& /*snapshot*/) override {}
    FadingSettings settings() const;
    /// Says nothing of it.
    void setSettings(const FadingSettings& settings, bool isOfLog);
    void chooseCell(int number);
    void showColumns(const std::vector<std::string>& columns, const std::string& chosen);

signals:
    void edited();

private:
    QuantityEdit* addNumber(const QString& name, const QString& label, Unit unit, QuantityEdit::Sign sign,
                            const QString& placeholder, const QString& help);

    QComboBox* m_basis;
    QComboBox* m_column;
    QComboBox* m_meanKind;
    QComboBox* m_shape;
    QLineEdit* m_reference;
    QuantityEdit* m_cell = nullptr;
    QuantityEdit* m_rate = nullptr;
    QuantityEdit* m_speed = nullptr;
    QuantityEdit* m_frequency = nullptr;
    QuantityEdit* m_meanSeconds = nullptr;
    QuantityEdit* m_carrierOffset = nullptr;
    QuantityEdit* m_carrierWidth = nullptr;
};

} // namespace fadescope

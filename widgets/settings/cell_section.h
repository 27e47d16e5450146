#pragma once

#include "core/engine/cells/cell_settings.h"
#include "widgets/settings/section.h"

namespace fadescope {

/// What the cell search is not to find by itself.
class CellSection : public Section {
    Q_OBJECT

public:
    CellSection();

    void present(const Snapshot& /*snapshot*/) override {}
    const CellSettings& settings() const { return m_settings; }
    /// Says nothing of it.
    void setSettings(const CellSettings& settings);
    /// Hides the rows of the standard that is not on the air.
    void showRowsFor(std::optional<cells::Standard> found);

signals:
    void edited();

private:
    QLineEdit* addText(const QString& name, const QString& label, const QString& placeholder,
                       const QString& help);
    void takeFields();

    CellSettings m_settings;
    QComboBox* m_standard;
    QComboBox* m_blocks;
    QComboBox* m_prefix;
    QLineEdit* m_preambles = nullptr;
    QLineEdit* m_subcarriers = nullptr;
    QLineEdit* m_symbols = nullptr;
};

} // namespace fadescope

#pragma once

#include "core/engine/interference/matrix_report.h"
#include "widgets/settings/section.h"

namespace fadescope {

/// What is shown of an interference matrix.
class MatrixSection : public Section {
    Q_OBJECT

public:
    MatrixSection();

    void present(const Snapshot& /*snapshot*/) override {}
    const interference::MatrixSettings& settings() const { return m_settings; }
    /// Says nothing of it.
    void setSettings(const interference::MatrixSettings& settings) { m_settings = settings; }
    /// Lists what the report's source has, and shows what is chosen.
    void offer(const interference::MatrixReport& report);
    /// Of the stations that send together, adds one or takes it out.
    void toggleSender(int station);

signals:
    void edited();
    void sitesRequested();

private:
    interference::MatrixSettings m_settings;
    interference::Stations m_stations;
    QComboBox* m_measure;
    QuantityEdit* m_threshold;
    QComboBox* m_order;
    QComboBox* m_carrier;
    QComboBox* m_senders;
    QToolButton* m_sites;
};

} // namespace fadescope

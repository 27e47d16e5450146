#pragma once

#include "core/engine/fading/simulation_request.h"
#include "widgets/dialogs/form_dialog.h"
#include "widgets/panels/quantity_edit.h"

class QComboBox;

namespace fadescope {

/// A signal and a channel, to run live or to save. It keeps what was typed from one time to the next.
class SimulateDialog : public FormDialog {
    Q_OBJECT

public:
    /// What finished() gives besides Accepted, which is to run live.
    static constexpr int saveCode = 2;

    explicit SimulateDialog(QWidget* parent);

    SimulationRequest request() const;
    double seconds() const { return m_duration->value().value_or(usualSeconds); }

protected:
    QString problem() const override;

private:
    static constexpr double usualSeconds = 60;

    void addSignalRows();
    void addChannelRows();
    void addReceiverRows();
    void addHeading(const QString& text);
    QComboBox* addChoice(const QString& name, const QString& label, const QStringList& items);
    QuantityEdit* addNumber(const QString& name, const QString& label, Unit unit, QuantityEdit::Sign sign,
                            std::optional<double> value, const QString& placeholder);
    void enableRows();

    QComboBox* m_signal = nullptr;
    QComboBox* m_fading = nullptr;
    QComboBox* m_shape = nullptr;
    QComboBox* m_profile = nullptr;
    QComboBox* m_model = nullptr;
    QLineEdit* m_reference = nullptr;
    QLineEdit* m_cells = nullptr;
    QuantityEdit* m_load = nullptr;
    QLineEdit* m_recording = nullptr;
    QWidget* m_recordingRow = nullptr;
    QuantityEdit *m_rate = nullptr, *m_bandwidth = nullptr, *m_frequency = nullptr, *m_duration = nullptr,
                 *m_seed = nullptr;
    QuantityEdit *m_speed = nullptr, *m_k = nullptr, *m_shadowing = nullptr, *m_shadowingMeters = nullptr,
                 *m_distance = nullptr;
    QuantityEdit *m_snr = nullptr, *m_offset = nullptr, *m_interferer = nullptr,
                 *m_interfererOffset = nullptr, *m_bits = nullptr;
};

} // namespace fadescope

#pragma once

#include "core/engine/live/stream_recorder.h"
#include "widgets/dialogs/form_dialog.h"

class QCheckBox;
class QComboBox;

namespace fadescope {

/// Asks where to record a live source, and whether at once or on a trigger.
class RecordDialog : public FormDialog {
    Q_OBJECT

public:
    /// `usualTrigger` fills the trigger's fields. Its level is in `levelUnit`.
    RecordDialog(const RadioInfo& radio, const Trigger& usualTrigger, const QString& levelUnit,
                 QWidget* parent);

    RecordPlan plan() const;

protected:
    QString problem() const override;

private:
    bool isTriggered() const;
    bool nameIsTaken() const;
    void showFields();

    QLineEdit* m_file;
    QCheckBox* m_replace;
    QComboBox* m_start;
    QuantityEdit* m_level;
    QuantityEdit* m_before;
    QuantityEdit* m_after;
    QuantityEdit* m_limit;
};

} // namespace fadescope

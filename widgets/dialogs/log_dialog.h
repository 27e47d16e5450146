#pragma once

#include "core/engine/live/metering.h"
#include "widgets/dialogs/form_dialog.h"

class QCheckBox;

namespace fadescope {

/// Asks where to log the levels of a live source, how often, and where positions come from.
class LogDialog : public FormDialog {
    Q_OBJECT

public:
    explicit LogDialog(QWidget* parent);

    /// Throws Failure for an address that is none, which the form does not let through.
    IntervalPlan plan() const;

protected:
    QString problem() const override;

private:
    QLineEdit* m_file;
    QuantityEdit* m_interval;
    QLineEdit* m_gpsd;
    QCheckBox* m_cells;
};

} // namespace fadescope

#pragma once

#include "core/engine/figures.h"
#include "widgets/dialogs/form_dialog.h"

namespace fadescope {

class FigureList;
class MessageBar;

/// Asks for the level of the tone that is fed in. It stays open, for the next frequency or gain.
class CalibrateDialog : public FormDialog {
    Q_OBJECT

public:
    explicit CalibrateDialog(QWidget* parent);

    void accept() override;
    /// Under the level.
    void showHint(const QString& hint);
    void showPoint(const Figures& figures);
    void showRefusal(const QString& reason);

signals:
    void measurementRequested(double levelDbm);

protected:
    QString problem() const override;

private:
    QuantityEdit* m_level;
    FigureList* m_point;
    MessageBar* m_refusal;
};

} // namespace fadescope

#pragma once

#include <QWidget>

class QLabel;

namespace fadescope {

/// An error or some warnings, inline and as plain text. It takes no room while it has nothing to say.
class MessageBar : public QWidget {
    Q_OBJECT

public:
    /// A fault lasts until its cause is gone, so it cannot be dismissed.
    enum class Severity { Warning, Error, Fault };

    explicit MessageBar(Severity severity);

    /// Empty text hides the bar.
    void setText(const QString& text);
    QString text() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Severity m_severity;
    QLabel* m_label;
};

} // namespace fadescope

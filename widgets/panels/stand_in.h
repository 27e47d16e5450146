#pragma once

#include <QWidget>

class QHBoxLayout;
class QLabel;

namespace fadescope {

/// Takes the place of results that cannot be shown: it says why, and offers what to do.
class StandIn : public QWidget {
    Q_OBJECT

public:
    StandIn();

    void setText(const QString& text);
    QWidget& addButton(const QString& text, const std::function<void()>& act);

private:
    QLabel* m_label;
    QHBoxLayout* m_buttons;
};

} // namespace fadescope

#pragma once

#include <QLabel>

namespace fadescope {

/// Labels that never read their text as markup, since it may be a user's.
QLabel* plainLabel(const QString& text = {});
QLabel* mutedLabel(const QString& text = {});
QLabel* headingLabel(const QString& text);

/// A tooltip that shows `text` as it is, wrapped.
QString plainToolTip(const QString& text);

/// One line of plain text that gives up its middle when it lacks room.
class ElidedLabel : public QLabel {
public:
    ElidedLabel();

    QSize minimumSizeHint() const override { return {0, QLabel::minimumSizeHint().height()}; }

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace fadescope

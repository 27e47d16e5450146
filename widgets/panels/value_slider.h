#pragma once

#include "core/engine/lessons/lesson.h"

#include <QWidget>

class QLabel;
class QSlider;

namespace fadescope {

/// A slider under its name and its value.
class ValueSlider : public QWidget {
    Q_OBJECT

public:
    explicit ValueSlider(const QString& name);

    /// Goes to the scale's start, and says nothing of it.
    void setScale(SliderScale scale);
    double value() const;

signals:
    void moved();

private:
    SliderScale m_scale;
    QLabel* m_label;
    QLabel* m_value;
    QSlider* m_slider;
};

} // namespace fadescope

#include "widgets/panels/value_slider.h"

#include "widgets/panels/labels.h"

#include <QGridLayout>
#include <QSlider>

namespace fadescope {

ValueSlider::ValueSlider(const QString& name)
    : m_label(mutedLabel()), m_value(plainLabel()), m_slider(new QSlider(Qt::Horizontal))
{
    m_slider->setObjectName(name);
    m_label->setBuddy(m_slider);
    setFocusProxy(m_slider);
    auto* const grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(1);
    grid->addWidget(m_label, 0, 0);
    grid->addWidget(m_value, 0, 1, Qt::AlignRight);
    grid->addWidget(m_slider, 1, 0, 1, 2);
    connect(m_slider, &QSlider::valueChanged, this, [this] {
        m_value->setText(m_scale.text(value()));
        emit moved();
    });
}

void ValueSlider::setScale(SliderScale scale)
{
    const QSignalBlocker quiet(m_slider);
    m_scale = std::move(scale);
    m_label->setText(m_scale.label);
    m_slider->setAccessibleName(m_scale.label);
    m_slider->setRange(0, qRound((m_scale.most - m_scale.least) / m_scale.step));
    m_slider->setPageStep(std::max(1, m_slider->maximum() / 10));
    m_slider->setValue(
        qRound((std::clamp(m_scale.start, m_scale.least, m_scale.most) - m_scale.least) / m_scale.step));
    m_value->setText(m_scale.text(m_scale.start));
}

double ValueSlider::value() const
{
    return m_scale.least + m_slider->value() * m_scale.step;
}

} // namespace fadescope

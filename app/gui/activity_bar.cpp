#include "app/gui/activity_bar.h"

#include "widgets/panels/labels.h"

#include <QHBoxLayout>
#include <QProgressBar>
#include <QToolButton>

namespace fadescope {
namespace {

constexpr int progressSteps = 500;

} // namespace

ActivityBar::ActivityBar() : m_text(plainLabel()), m_progress(new QProgressBar)
{
    m_progress->setRange(0, progressSteps);
    m_progress->setFixedSize(180, fontMetrics().height());
    auto* const cancel = new QToolButton;
    cancel->setObjectName("cancel");
    cancel->setText(tr("Cancel"));
    cancel->setFixedHeight(fontMetrics().height() + 4);
    connect(cancel, &QToolButton::clicked, this, &ActivityBar::cancelShownWork);
    auto* const row = new QHBoxLayout(this);
    row->setContentsMargins(4, 0, 0, 0);
    row->addWidget(m_text);
    row->addWidget(m_progress);
    row->addWidget(cancel);

    setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Preferred);
    m_delay.setSingleShot(true);
    m_delay.setInterval(250);
    connect(&m_delay, &QTimer::timeout, this, [this] { setVisible(shownWork() != nullptr); });
    hide();
}

void ActivityBar::watch(JobLane& lane, const QString& text)
{
    std::erase_if(m_watched, [](const Watched& watched) { return watched.lane.isNull(); });
    m_watched.push_back({&lane, text});
    connect(&lane, &JobLane::busyChanged, this, &ActivityBar::refresh);
    connect(&lane, &JobLane::progressed, this, [this, &lane](double share) {
        if (const Watched* const shown = shownWork(); shown != nullptr && shown->lane == &lane)
            m_progress->setValue(qRound(share * progressSteps));
    });
}

const ActivityBar::Watched* ActivityBar::shownWork() const
{
    const auto busy = std::find_if(m_watched.rbegin(), m_watched.rend(), [](const Watched& watched) {
        return !watched.lane.isNull() && watched.lane->isBusy();
    });
    return busy == m_watched.rend() ? nullptr : &*busy;
}

void ActivityBar::cancelShownWork()
{
    if (const Watched* const shown = shownWork())
        shown->lane->cancel();
}

void ActivityBar::refresh()
{
    const Watched* const shown = shownWork();
    if (shown == nullptr) {
        m_delay.stop();
        hide();
        return;
    }
    m_text->setText(shown->text);
    if (!m_delay.isActive())
        m_delay.start();
}

} // namespace fadescope

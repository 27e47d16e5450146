#include "app/gui/job_lane.h"

#include "core/engine/notice_text.h"

namespace fadescope {

JobLane::JobLane(QObject* parent) : QObject(parent)
{
    // A new job need not wait for the old one to notice that it was stopped.
    m_threads.setMaxThreadCount(2);
}

JobLane::~JobLane()
{
    m_stop.request_stop();
    m_threads.waitForDone();
}

void JobLane::start(Work work)
{
    std::exchange(m_stop, {}).request_stop();
    m_threads.start([this, work = std::move(work), stop = m_stop.get_token()] { run(work, stop); });
    setBusy(true);
    emit progressed(0);
}

void JobLane::cancel()
{
    if (!m_isBusy)
        return;
    m_stop.request_stop();
    emit cancelled();
    setBusy(false);
}

void JobLane::run(const Work& work, const std::stop_token& stop)
{
    const auto deliver = [this, stop](Delivery delivery) {
        const auto unlessDropped = [stop, delivery = std::move(delivery)] {
            if (!stop.stop_requested())
                delivery();
        };
        QMetaObject::invokeMethod(this, unlessDropped, Qt::QueuedConnection);
    };
    const auto report = [this, &deliver, reported = 0.0](double share) mutable {
        constexpr double leastStep = 0.002;
        if (std::abs(share - reported) < leastStep)
            return;
        reported = share;
        deliver([this, share] { emit progressed(share); });
    };
    Delivery result;
    try {
        const Job job{{stop, report}, deliver};
        job.progress.throwIfCancelled();
        result = work(job);
    } catch (const Cancelled&) {
        return;
    } catch (...) {
        result = [this, failure = currentFailure()] { emit failed(failure); };
    }
    deliver([this, result = std::move(result)] {
        setBusy(false);
        result();
    });
}

void JobLane::setBusy(bool isBusy)
{
    if (std::exchange(m_isBusy, isBusy) != isBusy)
        emit busyChanged();
}

} // namespace fadescope

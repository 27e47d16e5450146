#pragma once

#include "core/base/notice.h"
#include "core/base/progress.h"

#include <QObject>
#include <QThreadPool>

namespace fadescope {

/// Runs work of one kind off the GUI thread. A newer job stops the older one and drops what it delivers.
class JobLane : public QObject {
    Q_OBJECT

public:
    /// Runs on the GUI thread, unless its job has been dropped by then.
    using Delivery = std::function<void()>;
    struct Job {
        Progress progress;
        /// For results on the way. Any thread may call it.
        std::function<void(Delivery)> deliver;
    };
    /// Runs on another thread, so it takes what it needs by value. An exception becomes failed().
    using Work = std::function<Delivery(const Job&)>;

    explicit JobLane(QObject* parent = nullptr);
    /// Stops the work, and waits for it.
    ~JobLane() override;

    void start(Work work);
    void cancel();
    bool isBusy() const { return m_isBusy; }

signals:
    /// From 0 to 1.
    void progressed(double share);
    void failed(const fadescope::Notice& failure);
    void cancelled();
    void busyChanged();

private:
    void run(const Work& work, const std::stop_token& stop);
    void setBusy(bool isBusy);

    QThreadPool m_threads;
    std::stop_source m_stop;
    bool m_isBusy = false;
};

} // namespace fadescope

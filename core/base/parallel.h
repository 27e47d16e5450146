#pragma once

#include "core/base/progress.h"
#include "core/base/samples.h"

#include <condition_variable>
#include <map>
#include <mutex>
#include <thread>
#include <vector>

namespace fadescope {

/// `requested` threads, or one for each core if that is 0, but no more than `most`.
inline int threadCount(int requested, int most)
{
    return std::clamp(requested > 0 ? requested : toInt(std::thread::hardware_concurrency()), 1, most);
}

/// Runs tasks 0 … count − 1 on several threads, and hands their results to `consume` one at a time and in
/// order, so that the outcome is the same to the last bit for any number of threads. Each thread calls
/// `makeWorker()` once, for a function from a task's number to its result. The first exception is rethrown.
template <typename MakeWorker, typename Consume>
void forEachInOrder(Index count, int threads, const Progress& progress, MakeWorker makeWorker,
                    Consume consume)
{
    using Result = decltype(makeWorker()(Index{}));
    // Bounds the memory of the results that wait for a slow task.
    const Index mostAhead = 3 * threads;
    std::mutex mutex;
    std::condition_variable advanced;
    std::map<Index, Result> waiting;
    Index started = 0;
    Index consumed = 0;
    std::exception_ptr failure;

    const auto work = [&] {
        auto worker = makeWorker();
        std::unique_lock lock(mutex);
        while (true) {
            advanced.wait(lock, [&] { return failure || started < consumed + mostAhead; });
            if (failure || started == count)
                return;
            const Index task = started++;
            lock.unlock();
            progress.throwIfCancelled();
            Result result = worker(task);
            lock.lock();
            waiting.emplace(task, std::move(result));
            while (auto next = waiting.extract(consumed)) {
                consume(std::move(next.mapped()));
                progress.report(toDouble(++consumed) / toDouble(count));
            }
            advanced.notify_all();
        }
    };
    const auto guardedWork = [&] {
        try {
            work();
        } catch (...) {
            const std::scoped_lock lock(mutex);
            failure = failure ? failure : std::current_exception();
            advanced.notify_all();
        }
    };
    {
        std::vector<std::jthread> helpers;
        for (Index helper = 1; helper < std::min<Index>(threads, count); ++helper)
            helpers.emplace_back(guardedWork);
        guardedWork();
    }
    if (failure)
        std::rethrow_exception(failure);
}

} // namespace fadescope

#pragma once

#include <mutex>
#include <utility>

namespace fadescope {

/// A value that several threads use, and that can be reached only under its lock.
template <typename Value>
class Guarded {
public:
    template <typename Work>
    auto with(Work work)
    {
        const std::scoped_lock lock(m_mutex);
        return work(m_value);
    }
    template <typename Work>
    auto with(Work work) const
    {
        const std::scoped_lock lock(m_mutex);
        return work(m_value);
    }

    Value get() const
    {
        return with([](const Value& value) { return value; });
    }
    void set(Value value)
    {
        with([&](Value& old) { std::swap(old, value); });
    }
    /// Leaves an empty one.
    Value take()
    {
        return with([](Value& value) { return std::exchange(value, {}); });
    }

private:
    mutable std::mutex m_mutex;
    Value m_value{};
};

} // namespace fadescope

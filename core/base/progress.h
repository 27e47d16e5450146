#pragma once

#include <exception>
#include <functional>
#include <stop_token>

namespace fadescope {

/// Unwinds work whose result is no longer wanted.
class Cancelled : public std::exception {
public:
    const char* what() const noexcept override { return "fadescope::Cancelled"; }
};

/// Long work's line to its caller.
struct Progress {
    std::stop_token stop;
    /// Gets the share done, from 0 to 1, on any thread but never on two at once.
    std::function<void(double)> listener;

    void throwIfCancelled() const
    {
        if (stop.stop_requested())
            throw Cancelled();
    }
    void report(double share) const
    {
        if (listener)
            listener(share);
    }
    /// For a step that makes up the stretch [from, to] of this work, and does not outlive it.
    Progress step(double from, double to) const
    {
        return {stop, [this, from, to](double share) { report(from + share * (to - from)); }};
    }
};

} // namespace fadescope

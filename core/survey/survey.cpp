#include "core/survey/survey.h"

namespace fadescope::survey {

std::string Cell::id() const
{
    std::string own = code != none ? std::to_string(code) : name;
    if (channel == none)
        return own;
    return std::to_string(channel) + '/' + (own.empty() ? "?" : own);
}

void Log::skip(Index line, Notice reason)
{
    if (++rowsSkipped <= mostListedRows)
        skipped.push_back({line, std::move(reason)});
}

} // namespace fadescope::survey

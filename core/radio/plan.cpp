#include "core/radio/plan.h"

#include <algorithm>

namespace fadescope::radio {

Uses operator+(Uses uses, const Uses& more)
{
    for (const Use& use : more)
        if (std::ranges::find(uses, use.field, &Use::field) == uses.end())
            uses.push_back(use);
    return uses;
}

Plan withFallbacks(Plan plan, const Uses& uses)
{
    for (const Use& use : uses)
        if (const auto* const input = std::get_if<Input Plan::*>(&use.field); input && !(plan.**input))
            plan.** input = use.fallback;
    return plan;
}

Uses usesOutOfRange(const Plan& plan, const Uses& uses)
{
    Uses outside;
    for (const Use& use : uses) {
        const Input value = use.valid ? plan.*std::get<Input Plan::*>(use.field) : std::nullopt;
        if (value && !use.valid->hold(*value))
            outside.push_back(use);
    }
    return outside;
}

} // namespace fadescope::radio

#pragma once

#include "core/engine/workspace/open_request.h"
#include "core/io/json_fields.h"

/// The keys of a workspace's source and settings. Each function both writes and reads.
namespace fadescope {

void storeRequest(JsonFields& fields, OpenRequest& request);
/// Its end may be infinite.
void storeSpan(JsonFields& fields, TimeSpan& span);
void storeBand(JsonFields& fields, Band& band);

} // namespace fadescope

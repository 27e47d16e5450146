#pragma once

namespace fadescope {

/// Has the allocator keep freed buffers of up to some megabytes. The burst search takes and frees such
/// buffers for every stretch, and would spend a third of its time on page faults. Call it first in main().
void keepFreedMemory();

} // namespace fadescope

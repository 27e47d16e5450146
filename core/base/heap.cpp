#include "core/base/heap.h"

#if __has_include(<malloc.h>)
#include <malloc.h>
#endif

namespace fadescope {

void keepFreedMemory()
{
#ifdef M_MMAP_THRESHOLD
    mallopt(M_MMAP_THRESHOLD, 4 << 20);  // NOLINT(concurrency-mt-unsafe): there is one thread yet
    mallopt(M_TRIM_THRESHOLD, 16 << 20); // NOLINT(concurrency-mt-unsafe)
#endif
}

} // namespace fadescope

#pragma once

#include <cstddef>
#include <new>
#include <vector>

namespace fadescope {

/// Cache-line alignment: FFTW's SIMD plans need it, and wide loads run faster with it.
template <typename Value>
struct CacheLineAllocator {
    using value_type = Value;
    static constexpr std::align_val_t alignment{64};

    CacheLineAllocator() = default;
    template <typename Other>
    explicit CacheLineAllocator(const CacheLineAllocator<Other>& /*other*/)
    {
    }
    Value* allocate(std::size_t count)
    {
        return static_cast<Value*>(::operator new(count * sizeof(Value), alignment));
    }
    void deallocate(Value* values, std::size_t /*count*/) { ::operator delete(values, alignment); }
    bool operator==(const CacheLineAllocator&) const = default;
};

template <typename Value>
using AlignedVector = std::vector<Value, CacheLineAllocator<Value>>;

/// Leaves new elements as the memory was.
template <typename Value>
struct ScratchAllocator : CacheLineAllocator<Value> {
    using CacheLineAllocator<Value>::CacheLineAllocator;
    void construct(Value* /*place*/) {}
};

/// For a large buffer of numbers that is always written before it is read.
template <typename Value>
using ScratchVector = std::vector<Value, ScratchAllocator<Value>>;

} // namespace fadescope

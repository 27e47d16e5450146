#pragma once

#include "core/base/aligned_vector.h"
#include "core/base/samples.h"

#include <span>

struct fftwf_plan_s;

namespace fadescope {

enum class FftDirection { Forward, Inverse };

/// An unscaled FFT with buffers of its own. One object serves one thread; plans are shared.
class Fft {
public:
    explicit Fft(int size, FftDirection direction = FftDirection::Forward);

    int size() const { return toInt(m_input.size()); }
    std::span<Sample> input() { return m_input; }
    /// Transforms input(), and leaves it as it is. The result holds until the next call.
    std::span<const Sample> run();

private:
    AlignedVector<Sample> m_input;
    AlignedVector<Sample> m_output;
    fftwf_plan_s* m_plan = nullptr;
};

/// The least power of two that is `value` or more.
int powerOfTwoAtLeast(double value);

} // namespace fadescope

#pragma once

#include "core/base/aligned_vector.h"
#include "core/base/samples.h"

#include <span>

namespace fadescope {

/// Window, FFT and |X|² in one kernel, for powers of two on processors with eight-lane vectors. It exists
/// because this step is half of a scan's time, and Debian's FFTW has no FMA and cannot fuse its ends.
class FusedFft {
public:
    static bool handles(Index size);

    /// One weight for each sample.
    explicit FusedFft(std::span<const float> weights);

    void run(std::span<const Sample> samples, std::span<float> powers);
    void run(std::span<const ShortSample> samples, std::span<float> powers);
    /// `bins` may be `samples`.
    void run(std::span<const Sample> samples, std::span<Sample> bins);

    /// Eight neighbouring values, one in each lane.
    struct Cell {
        static constexpr int lanes = 8;
        float real[lanes];
        float imag[lanes];
    };

    /// From this few on, the cells are split a level at a time.
    static constexpr int cachedCells = 64;

    /// Each is in the order of its use.
    struct Tables {
        /// How many ways the first split goes: 4 or 8, so that all the others go 4 ways.
        int firstRadix = 0;
        AlignedVector<float> weights;
        /// The weights, scaled for codes in the upper half of a 32-bit integer.
        AlignedVector<float> codeWeights;
        /// w, w² and w³ for each later split.
        std::vector<Sample> cellTwiddles;
        /// exp(−2πj·l·k/N) for l = 1 … 7, with eight bins k in the lanes.
        AlignedVector<Cell> laneTwiddles;
        /// Where the transform over the cells leaves its bin k.
        std::vector<int> places;
    };

private:
    void planSplits(int place, int cells, int exponent);

    Tables m_tables;
    AlignedVector<Cell> m_work;
};

} // namespace fadescope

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

    /// Eight neighbouring values, one in each lane.
    struct Cell {
        static constexpr int lanes = 8;
        float real[lanes];
        float imag[lanes];
    };

    struct Tables {
        AlignedVector<float> weights;
        /// exp(−2πj·t/M), with M the number of cells.
        std::vector<Sample> cellTwiddles;
        /// exp(−2πj·l·k/N), for sample l of cell k.
        AlignedVector<Cell> laneTwiddles;
        /// Where the transform over the cells leaves its bin k.
        std::vector<int> places;
    };

private:
    Tables m_tables;
    AlignedVector<Cell> m_work;
};

} // namespace fadescope

#pragma once

#include "core/cells/pilots.h"
#include "core/cells/tile_basis.h"

#include <memory>

namespace fadescope::cells {

/// Where a cell is expected in a grid that was made with another cell's clock.
struct Misalignment {
    double delaySeconds = 0;
    double offsetHz = 0;
};

struct ChannelEstimate {
    /// The channel on every pilot, laid out as the pilots were.
    std::vector<Sample> response;
    /// Mean powers on a pilot of each column, and of all. The signal's is free of the noise's, so it may be
    /// negative where there is none.
    std::vector<double> signalPowers;
    std::vector<double> noisePowers;
    double signal = 0;
    double noise = 0;
    /// The share of the noise that is left in the response.
    double noiseShare = 1;
    /// The log-likelihood ratio of a cell against none. Noise passes x about once in eˣ times.
    double evidence = 0;
};

/// Splits pilots into channel and noise. It cuts them into tiles, and projects each on as many polynomials as
/// stand out from the noise, so that neither echoes nor motion count as noise.
class ChannelEstimator {
public:
    /// A plain fit keeps only what stands far out.
    enum class Fit { Full, Plain };

    ChannelEstimator(const PilotPlan& plan, const PilotPort& port);

    /// `pilots` are those of one or more beats.
    ChannelEstimate estimate(std::span<const Sample> pilots, Misalignment expected = {},
                             Fit fit = Fit::Full) const;

private:
    struct Tile {
        /// Places among a beat's pilots.
        std::vector<int> pilots;
        /// Tiles overlap where the band is no multiple of them. Each column has one owner.
        Range ownColumns;
        std::shared_ptr<const TileBasis> basis;
    };

    std::vector<float> project(std::span<const Sample> pilots, std::span<const Sample> turns) const;
    void evenOutNoise(std::span<double> powers, std::span<const Sample> pilots) const;
    std::vector<int> chooseFunctions(std::span<const double> powers, double count, Fit fit) const;
    void rebuild(const Tile& tile, std::span<const float> weights, std::span<const int> kept,
                 std::span<const Sample> pilots, std::span<const Sample> turns,
                 ChannelEstimate& estimate) const;

    int m_columns;
    int m_tileSize = 0;
    /// Interference that repeats with the frame does not average out over more beats than so many.
    double m_mostIndependentBeats;
    std::vector<double> m_pilotHz;
    std::vector<double> m_pilotSeconds;
    std::vector<Tile> m_tiles;
};

} // namespace fadescope::cells

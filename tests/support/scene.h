#pragma once

#include "core/engine/readout.h"
#include "core/sim/waveforms.h"

namespace fadescope::test {

/// A signal at 1 MS/s. Its tones and its noise are made here from their formulas, and share no code with
/// the product.
class Scene {
public:
    static constexpr double rateHz = 1e6;

    explicit Scene(Index length, unsigned seed = 1) : samples(length), random(seed) {}

    Scene& noise(double levelDbfs);
    Scene& tone(double levelDbfs, double offsetHz);
    /// A signal of unit power, from sample `first` on.
    Scene& add(std::span<const Sample> signal, double levelDbfs, double offsetHz = 0, Index first = 0);

    std::shared_ptr<const Recording> recording() const;
    Readout measure(const AnalysisSettings& settings = {}, const ReadoutSettings& readout = {}) const;

    std::vector<Sample> samples;
    sim::Random random;
};

Readout measure(const std::shared_ptr<const Recording>& recording, const AnalysisSettings& settings = {},
                const ReadoutSettings& readout = {});
Readout measureFile(const Path& path, const SourceOverrides& overrides = {});

/// 10·log of the mean |x|², by a plain loop in double precision.
double meanPowerDb(std::span<const Sample> samples);
/// The level of two independent signals together.
double sumDb(double oneDb, double otherDb);

} // namespace fadescope::test

#pragma once

#include "core/base/notice.h"
#include "core/measure/bursts/burst.h"
#include "core/measure/power_sums.h"
#include "core/measure/spectrum.h"

namespace fadescope {

enum class CinrMethod { Burst, Spectral, Moments };

inline constexpr std::array<Named<CinrMethod>, 3> cinrMethodNames{
    {{CinrMethod::Burst, "burst"}, {CinrMethod::Spectral, "spectral"}, {CinrMethod::Moments, "moments"}}};

/// C/(I+N) by one method, or why that method cannot give it.
struct Cinr {
    CinrMethod method = CinrMethod::Spectral;
    std::optional<double> db;
    NoticeCode reason = NoticeCode::NoSignal;
    double signalPower = 0;
    double noisePower = 0;
    /// The band in which the noise was counted.
    double bandwidthHz = 0;
};

struct CinrEstimates {
    Cinr burst;
    Cinr spectral;
    Cinr moments;
    /// The method that suits the signal.
    CinrMethod best = CinrMethod::Spectral;

    const Cinr& by(CinrMethod method) const;
};

/// The bursts' energy above the floor, over the floor's energy in the same boxes.
Cinr burstCinr(std::span<const Burst> bursts);

/// M2M4: C = √(2·M2² − M4). The sixth moment tells whether the envelope really is constant.
Cinr momentsCinr(const PowerSums& sums, double bandwidthHz);

/// Every method. `sums` and `bursts` are of `channel`, or of the whole band; `spectrum` is of the whole band.
CinrEstimates estimateCinr(const Spectrum& spectrum, const PowerSums& sums, std::span<const Burst> bursts,
                           std::optional<Band> channel, double durationSeconds);

} // namespace fadescope

#pragma once

#include "core/engine/fading/fading_analysis.h"
#include "core/fading/carrier.h"

namespace fadescope {

fading::Statistics statisticsOfCarrier(fading::FilteredCarrier carrier, fading::StatisticsSettings settings,
                                       const Progress& progress);

/// Where it is known.
struct GainNoise {
    double power = 0;
    bool explainsAll = false;
};

/// Gives the report the delays of a channel that known symbols have shown, and the verdict on its gain.
void takeChannelGains(FadingReport& report, FadingBasis basis, fading::DelayProfile profile,
                      double startSeconds, GainNoise noise, const FadingSettings& settings,
                      const Progress& progress);

} // namespace fadescope

#pragma once

#include "core/engine/fading/fading_analysis.h"
#include "core/fading/carrier.h"

namespace fadescope {

fading::Statistics statisticsOfCarrier(fading::FilteredCarrier carrier, fading::StatisticsSettings settings,
                                       const Progress& progress);

/// Gives the report the delays of a channel that known symbols have shown, and the verdict on its gain.
void takeChannelGains(FadingReport& report, FadingBasis basis, fading::DelayProfile profile,
                      double startSeconds, const FadingSettings& settings, const Progress& progress);

} // namespace fadescope

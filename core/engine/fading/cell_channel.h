#pragma once

#include "core/engine/fading/channel_gains.h"

namespace fadescope {

/// A cell's channel, in the form that a sounding gives it.
struct CellChannel {
    fading::DelayProfile delays;
    /// Of the first gain.
    double startSeconds = 0;
    int number = 0;
    GainNoise noise;
};

/// Of the chosen cell, or else the strongest. Without `isThorough` only the start of the recording is
/// searched. Throws Failure if there is none.
CellChannel cellChannelOf(const Recording& recording, const FadingRequest& request, bool isThorough,
                          const Progress& progress);

} // namespace fadescope

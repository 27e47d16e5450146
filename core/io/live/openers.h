#pragma once

#include "core/io/live/radio.h"

/// One for each kind of live source. `address` is the source's name without its prefix.
namespace fadescope {

using RadioOpener = std::unique_ptr<Radio>(const RadioRequest& request, const std::string& address,
                                           const std::stop_token& stop);

RadioOpener openStandardInput;
RadioOpener openRtlTcp;
RadioOpener openZeroMq;
RadioOpener openSoapy;
RadioOpener openSimulatedRadio;
RadioOpener openSimulatedChannel;
RadioOpener openReplay;

} // namespace fadescope

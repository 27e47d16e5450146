#pragma once

#include "core/io/live/tuning.h"

namespace SoapySDR {
class Device;
}

/// The settings of a SoapySDR device's first receive channel. A driver may throw anything.
namespace fadescope::soapy {

RadioAbilities abilitiesOf(const SoapySDR::Device& device);
/// As the driver reports it, which is not always what it was asked for.
Tuning tuningOf(const SoapySDR::Device& device, const RadioAbilities& abilities);
void apply(const Tuning& change, const RadioAbilities& abilities, SoapySDR::Device& device);

} // namespace fadescope::soapy

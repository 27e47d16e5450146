#pragma once

#include "core/io/logs/document.h"
#include "core/measure/sweeps.h"

namespace fadescope {

/// Sweeps times bins.
inline constexpr Index mostSweptLevels = 100'000'000;
inline constexpr Index mostSweptBins = 10'000'000;

/// Rows of a date, a time, two frequencies, a step, a count and levels: rtl_power's, hackrf_sweep's or
/// soapy_power's.
bool isSweepTable(const InputFile& file);

/// Throws Failure, or Cancelled.
Sweeps readSweeps(const Document& document, const Progress& progress = {});

} // namespace fadescope

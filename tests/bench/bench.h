#pragma once

#include "core/io/input_file.h"

namespace fadescope::bench {

inline constexpr Index gibibyte = Index{1} << 30;
inline constexpr int burstsPerGibibyte = 256;

/// cs16 noise at 10 MS/s, with bursts that stand 10 to 30 dB over it in their band. The shortest is a tenth
/// as long as the longest.
void writeRecording(const Path& path, int gibibytes, Index longestBurst);

/// Each prints its figures, and throws if a result is wrong.
void timeAgainstPeers(const Path& oneGibibyte);
void timeScaling(const Path& oneGibibyte, const Path& tenGibibytes);
void timeSimulator();
void analyzeOutsideFading();
void timeSurvey();
void timeCells();
void timeMatrices();
void checkSounding();
void timeWindow(const Path& recording);
void timeLive(const Path& recording, int seconds);

} // namespace fadescope::bench

#pragma once

#include "core/io/growing_file.h"
#include "core/io/live/tuning.h"

namespace fadescope {

/// A run of samples with one tuning and nothing missing.
struct Capture {
    Tuning tuning;
    std::optional<double> fullScaleDbm;
    std::optional<WallTime> time;
    /// The samples between the last capture and this one, which the file does not hold.
    Index lostSamples = 0;
    Index skippedSamples = 0;
};

/// Writes a SigMF pair as the samples come. The metadata gives no length and is replaced whole, so the pair
/// opens wherever the writing is cut off. Every fault is a Failure.
class SigmfRecorder {
public:
    /// Throws what the constructor would, for a name that is taken or a folder that cannot be written.
    static void checkWritable(const Path& path, bool mayOverwrite);

    SigmfRecorder(const Path& path, bool mayOverwrite, const RadioInfo& radio, const Capture& first);
    /// Brings the metadata up to date, if it can.
    ~SigmfRecorder();

    void beginCapture(const Capture& capture);
    void append(std::span<const std::byte> bytes);
    void updateMetadata();
    Index samples() const { return m_data.size() / m_radio.format.bytesPerSample(); }

private:
    Path m_metaPath;
    RadioInfo m_radio;
    GrowingFile m_data;
    /// The entries of "captures", as JSON.
    std::string m_captures;
    Capture m_last;
    Index m_missingSamples = 0;
    /// Empty unless it holds for every capture.
    std::optional<double> m_fullScaleDbm;
    bool m_isMetadataOld = false;
    std::chrono::steady_clock::time_point m_nextUpdate;
};

} // namespace fadescope

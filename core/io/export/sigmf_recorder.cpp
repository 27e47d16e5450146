#include "core/io/export/sigmf_recorder.h"

#include "core/io/export/sigmf_writer.h"
#include "core/io/json_file.h"
#include "core/io/output_file.h"
#include "core/io/wall_time.h"

namespace fadescope {
namespace {

GrowingFile::IfExists checkedMode(const Path& path, bool mayOverwrite)
{
    SigmfRecorder::checkWritable(path, mayOverwrite);
    return mayOverwrite ? GrowingFile::IfExists::Replace : GrowingFile::IfExists::Refuse;
}

nlohmann::ordered_json entryOf(const Capture& capture, Index firstSample, Index missingSamples)
{
    nlohmann::ordered_json entry{{"core:sample_start", firstSample},
                                 {"core:global_index", firstSample + missingSamples}};
    const auto add = [&](const char* key, const auto& value) {
        if (value)
            entry[key] = *value;
    };
    add("core:frequency", capture.tuning.centerHz);
    if (capture.time)
        entry["core:datetime"] = isoTextOf(*capture.time);
    add("fadescope:gain_db", capture.tuning.gainDb);
    add("fadescope:agc", capture.tuning.agc);
    add("fadescope:antenna", capture.tuning.antenna);
    add("fadescope:bandwidth_hz", capture.tuning.bandwidthHz);
    add("fadescope:ppm", capture.tuning.ppm);
    add("fadescope:full_scale_dbm", capture.fullScaleDbm);
    if (capture.skippedSamples > 0)
        entry["fadescope:skipped_samples"] = capture.skippedSamples;
    return entry;
}

} // namespace

void SigmfRecorder::checkWritable(const Path& path, bool mayOverwrite)
{
    std::error_code ignored;
    for (const Path& file : {sigmfMetaPath(path), sigmfDataPath(path)})
        if (!mayOverwrite && std::filesystem::exists(file, ignored))
            throw Failure(NoticeCode::OutputExists, {file.string()});
    const OutputFile neverCommitted(sigmfMetaPath(path));
}

SigmfRecorder::SigmfRecorder(const Path& path, bool mayOverwrite, const RadioInfo& radio,
                             const Capture& first)
    : m_metaPath(sigmfMetaPath(path)), m_radio(radio),
      m_data(sigmfDataPath(path), checkedMode(path, mayOverwrite)), m_fullScaleDbm(first.fullScaleDbm)
{
    try {
        beginCapture({first.tuning, first.fullScaleDbm, first.time});
    } catch (const Failure&) {
        std::error_code ignored;
        std::filesystem::remove(sigmfDataPath(path), ignored);
        throw;
    }
}

SigmfRecorder::~SigmfRecorder()
{
    try {
        updateMetadata();
    } catch (...) {
        // The metadata before it still describes the samples.
    }
}

void SigmfRecorder::beginCapture(const Capture& capture)
{
    // Samples must never stand under another tuning's name. A gap may wait, so that many cost little.
    const bool isUrgent = capture.tuning != m_last.tuning || capture.fullScaleDbm != m_last.fullScaleDbm;
    m_missingSamples += capture.lostSamples + capture.skippedSamples;
    m_captures += (m_captures.empty() ? "\n    " : ",\n    ") +
                  toJsonText(entryOf(capture, samples(), m_missingSamples));
    if (capture.fullScaleDbm != m_fullScaleDbm)
        m_fullScaleDbm.reset();
    m_last = capture;
    m_isMetadataOld = true;
    if (isUrgent)
        updateMetadata();
}

void SigmfRecorder::append(std::span<const std::byte> bytes)
{
    if (std::chrono::steady_clock::now() >= m_nextUpdate)
        updateMetadata();
    m_data.append({reinterpret_cast<const char*>(bytes.data()), bytes.size()},
                  m_radio.format.bytesPerSample());
}

void SigmfRecorder::updateMetadata()
{
    if (!m_isMetadataOld)
        return;
    const auto start = std::chrono::steady_clock::now();
    nlohmann::ordered_json global = sigmfGlobal(m_radio.format, m_radio.sampleRateHz(), m_fullScaleDbm);
    if (!m_radio.device.empty())
        global["core:hw"] = m_radio.device;
    writeFile(m_metaPath, "{\n  \"global\": " + toJsonText(global) + ",\n  \"captures\": [" + m_captures +
                              "\n  ],\n  \"annotations\": []\n}\n");
    m_isMetadataOld = false;
    // A tenth of the time at most goes into rewriting it.
    m_nextUpdate = start + 10 * (std::chrono::steady_clock::now() - start);
}

} // namespace fadescope

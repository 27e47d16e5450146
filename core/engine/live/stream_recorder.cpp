#include "core/engine/live/stream_recorder.h"

#include "core/io/export/sigmf_writer.h"
#include "core/io/iq/sample_codec.h"
#include "core/io/output_file.h"
#include "core/measure/power_sums.h"

namespace fadescope {
namespace {

Index clippedSamplesIn(const Piece& piece)
{
    ScratchVector<Sample> samples(piece.range.size());
    return decodeSamples(piece.bytes, piece.radio->format, samples).clipped;
}

} // namespace

StreamRecorder::StreamRecorder(RecordPlan plan)
    : m_plan(std::move(plan)), m_recent(m_plan.trigger ? m_plan.trigger->preSeconds : 0, mostPreTriggerBytes)
{
    SigmfRecorder::checkWritable(m_plan.path, m_plan.mayOverwrite);
    m_status.phase = m_plan.trigger ? RecordStatus::Phase::Armed : RecordStatus::Phase::Writing;
}

void StreamRecorder::add(const Piece& piece, const Calibration& calibration)
{
    m_calibration = calibration;
    if (m_plan.trigger) {
        // Through a change of gain the level stays true at the antenna; without a calibration it stays put.
        if (!m_levelScale || (m_levelScale->fullScaleDbm && calibration.fullScaleDbm))
            m_levelScale = calibration;
        watch(piece);
    } else {
        write(piece);
    }
}

void StreamRecorder::watch(const Piece& piece)
{
    const Trigger& trigger = *m_plan.trigger;
    const double rateHz = piece.radio->sampleRateHz();
    const auto samplesIn = [=](double seconds) {
        return Index(std::min(std::round(seconds * rateHz), 1e17));
    };
    if (m_eventEnd && piece.radio != m_recent.pieces().back().radio)
        m_eventEnd = piece.range.begin;
    const double mostPreSeconds =
        toDouble(mostPreTriggerBytes / piece.radio->format.bytesPerSample()) / rateHz;
    if (trigger.preSeconds > mostPreSeconds) {
        m_levelScale.reset();
        throw Failure(NoticeCode::PreTriggerTooLong, {formatQuantity(mostPreSeconds, Unit::Seconds, 3)});
    }
    m_recent.add(piece);

    Tape tape(piece.radio->format, rateHz);
    tape.append(piece);
    const double triggerPower = fromDb(trigger.level - m_levelScale->offsetDb());
    // Long enough for noise not to reach a level 3 dB above its own.
    const Index windowSamples = std::clamp<Index>(samplesIn(0.0002), 64, 4096);
    const Index windows = std::max<Index>(1, piece.range.size() / windowSamples);
    ScratchVector<Sample> samples(2 * windowSamples);
    ScratchVector<float> scratch(samples.size());
    for (Index index = 0; index < windows && m_status.phase != RecordStatus::Phase::Off; ++index) {
        const Range window{index * piece.range.size() / windows, (index + 1) * piece.range.size() / windows};
        const Range place = window.shifted(piece.range.begin);
        const auto windowed = std::span(samples).first(window.size());
        tape.read(window.begin, windowed);
        PowerSums sums;
        sums.add(windowed, scratch);
        const double power =
            sums.meanPower() * std::min(1.0, toDouble(window.size()) / toDouble(windowSamples));
        m_highestPower = std::max(m_highestPower, power);

        if (m_eventEnd && place.begin > *m_eventEnd) {
            write(Range{piece.range.begin, *std::exchange(m_eventEnd, std::nullopt)});
            if (m_status.phase != RecordStatus::Phase::Off)
                m_status.phase =
                    m_status.events == trigger.events ? RecordStatus::Phase::Off : RecordStatus::Phase::Armed;
        }
        if (power < triggerPower || m_status.phase == RecordStatus::Phase::Off)
            continue;
        if (!m_eventEnd) {
            ++m_status.events;
            m_status.phase = RecordStatus::Phase::Writing;
            m_isNewEvent = true;
            write(Range{place.begin - samplesIn(trigger.preSeconds), place.end});
        }
        m_eventEnd = place.end + samplesIn(trigger.postSeconds);
    }
    if (m_eventEnd)
        write(Range{piece.range.begin, *m_eventEnd});
}

void StreamRecorder::write(Range range)
{
    const std::deque<Piece>& pieces = m_recent.pieces();
    if (m_lastWritten.radio == pieces.back().radio)
        range.begin = std::max(range.begin, m_lastWritten.range.end);
    if (range.empty())
        return;
    for (auto piece = std::ranges::upper_bound(pieces, range.begin, {},
                                               [](const Piece& each) { return each.range.end; });
         piece != pieces.end() && piece->range.begin < range.end; ++piece)
        write(piece->within(range));
}

void StreamRecorder::write(const Piece& whole)
{
    if (m_status.phase == RecordStatus::Phase::Off)
        return;
    const RadioInfo& radio = *whole.radio;
    const double roomSamples =
        std::max(1.0, std::round((m_plan.seconds.value_or(1e15) - m_status.seconds) * radio.sampleRateHz()));
    const Piece piece = whole.within({0, whole.range.begin + Index(std::min(roomSamples, 1e17))});
    const bool isNewEvent = std::exchange(m_isNewEvent, false);

    Capture capture{radio.tuning, m_calibration.fullScaleDbm, piece.time};
    if (!m_file || m_lastWritten.radio->sampleRateHz() != radio.sampleRateHz() ||
        m_lastWritten.radio->format != radio.format) {
        const Path path = nextPath();
        for (const Path& file : {path, sigmfDataPath(path)})
            refuseToOverwrite(file, radio.files);
        m_file.emplace(path, m_plan.mayOverwrite && m_status.files.empty(), radio, capture);
        m_status.files.push_back(path);
    } else if (!piece.continues(m_lastWritten) || m_calibration != m_writtenCalibration) {
        const Losses lost = isNewEvent ? Losses{} : piece.lostSince(m_lastWritten);
        capture.lostSamples = lost.samples;
        capture.skippedSamples =
            std::max<Index>(0, piece.range.begin - m_lastWritten.range.end - lost.samples);
        m_status.losses += lost;
        m_file->beginCapture(capture);
    }
    m_lastWritten = piece;
    m_writtenCalibration = m_calibration;

    const auto count = [&, before = m_file->samples()] {
        const Index added = m_file->samples() - before;
        m_status.samples += added;
        m_status.bytes += added * radio.format.bytesPerSample();
        m_status.seconds += piece.secondsAt(added);
    };
    try {
        m_file->append(piece.bytes);
    } catch (const Failure&) {
        count();
        throw;
    }
    count();
    m_status.clippedSamples += clippedSamplesIn(piece);
    if (toDouble(piece.range.size()) >= roomSamples)
        m_status.phase = RecordStatus::Phase::Off;
}

Path StreamRecorder::nextPath() const
{
    Path first = sigmfMetaPath(m_plan.path);
    if (m_status.files.empty())
        return first;
    std::error_code ignored;
    for (int number = 2;; ++number) {
        Path path =
            first.parent_path() / (first.stem().string() + '-' + std::to_string(number) + ".sigmf-meta");
        if (!std::filesystem::exists(path, ignored) && !std::filesystem::exists(sigmfDataPath(path), ignored))
            return path;
    }
}

void StreamRecorder::finish()
{
    m_status.phase = RecordStatus::Phase::Off;
    if (m_file)
        m_file->updateMetadata();
    else if (m_levelScale)
        throw Failure(NoticeCode::NeverTriggered,
                      {formatFixed(m_levelScale->level(m_highestPower).value_or(-999), 1) + ' ' +
                       m_levelScale->unit()});
}

} // namespace fadescope

#include "core/engine/live/stream_recorder.h"

#include "core/dsp/kernels.h"
#include "core/io/export/sigmf_writer.h"
#include "core/io/iq/sample_codec.h"
#include "core/io/output_file.h"

namespace fadescope {
namespace {

SampleFaults faultsIn(const Piece& piece)
{
    ScratchVector<Sample> samples(piece.range.size());
    return decodeSamples(piece.bytes, piece.radio->format, samples);
}

} // namespace

StreamRecorder::StreamRecorder(RecordPlan plan) : m_plan(std::move(plan))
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
    // So many samples of white noise do not reach a level 4 dB above its own.
    constexpr Index window = kernels::groupSamples;
    const double mostPreSeconds = piece.secondsAt(mostPreTriggerBytes / piece.radio->format.bytesPerSample());
    if (m_plan.trigger->preSeconds > mostPreSeconds) {
        m_levelScale.reset();
        throw Failure(NoticeCode::PreTriggerTooLong, {formatQuantity(mostPreSeconds, Unit::Seconds, 3)});
    }
    const Piece last = m_recent.pieces().empty() ? Piece() : m_recent.pieces().back();
    if (!piece.continues(last))
        m_unwatched.clear();
    if (piece.radio != last.radio) {
        m_recent = {m_plan.trigger->preSeconds + piece.secondsAt(window), mostPreTriggerBytes};
        m_eventEnd = m_eventEnd ? std::optional(piece.range.begin) : std::nullopt;
    }
    m_recent.add(piece);

    m_unwatched.resize(m_unwatched.size() + piece.range.size());
    Tape tape(piece.radio->format, piece.radio->sampleRateHz());
    tape.append(piece);
    tape.read(0, std::span(m_unwatched).last(piece.range.size()));
    AlignedVector<float> energies(m_unwatched.size() / window);
    kernels::groupEnergies(std::span(m_unwatched).first(energies.size() * window), energies);
    const double triggerPower = fromDb(m_plan.trigger->level - m_levelScale->offsetDb());
    Range place = Range{0, window}.shifted(piece.range.end - std::ssize(m_unwatched));
    for (const float energy : energies) {
        m_highestPower = std::max<double>(m_highestPower, energy / window);
        if (m_status.phase != RecordStatus::Phase::Off)
            follow(place, energy / window >= triggerPower, piece.radio->sampleRateHz());
        place = place.shifted(window);
    }
    m_unwatched.erase(m_unwatched.begin(), m_unwatched.begin() + std::ssize(energies) * window);
    if (m_eventEnd)
        write(Range{0, *m_eventEnd});
}

void StreamRecorder::follow(Range window, bool isReached, double sampleRateHz)
{
    using enum RecordStatus::Phase;
    const Trigger& trigger = *m_plan.trigger;
    const auto samplesIn = [=](double seconds) {
        return Index(std::min(std::round(seconds * sampleRateHz), 1e17));
    };
    if (m_eventEnd && window.begin > *m_eventEnd) {
        write(Range{0, *std::exchange(m_eventEnd, std::nullopt)});
        m_status.phase = m_status.phase == Off || m_status.events == trigger.events ? Off : Armed;
    }
    if (!isReached || m_status.phase == Off)
        return;
    if (!m_eventEnd) {
        ++m_status.events;
        m_status.phase = Writing;
        m_isNewEvent = true;
        write(Range{window.begin - samplesIn(trigger.preSeconds), window.end});
    }
    m_eventEnd = window.end + samplesIn(trigger.postSeconds);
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
    m_status.faults += faultsIn(piece);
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

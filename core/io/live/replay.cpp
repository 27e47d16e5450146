#include "core/io/iq/recording.h"
#include "core/io/iq/stored_source.h"
#include "core/io/live/openers.h"
#include "core/io/live/pace.h"
#include "core/io/wall_time.h"

namespace fadescope {
namespace {

class Replay final : public Radio {
public:
    Replay(RadioInfo info, Recording recording, bool loops)
        : Radio(std::move(info)), m_recording(std::move(recording)), m_loops(loops)
    {
    }

    Index tune(const Tuning& change) override
    {
        Radio::tune(change);
        m_pace = Pace(info().sampleRateHz());
        return 0;
    }

    Arrival read(std::span<std::byte> buffer, Milliseconds timeout) override
    {
        const SampleSource& samples = *m_recording.samples;
        const std::vector<Gap>& gaps = m_recording.info.gaps;
        if (m_next == samples.sampleCount() && !m_loops)
            return {.hasEnded = true};
        const Index first = m_next % samples.sampleCount();
        const auto nextGap = std::ranges::upper_bound(gaps, first, {}, &Gap::position);
        const Index end = nextGap == gaps.end() ? samples.sampleCount()
                                                : std::min(nextGap->position, samples.sampleCount());
        const Index sampleBytes = info().format.bytesPerSample();
        const Index wanted = std::min(std::ssize(buffer) / sampleBytes, end - first);

        Arrival arrival{info().followsTheClock ? m_pace.take(wanted, timeout) : wanted};
        if (arrival.samples == 0)
            return arrival;
        if (nextGap != gaps.begin() && std::prev(nextGap)->position == first)
            arrival = {arrival.samples, true, std::prev(nextGap)->lostSamples};
        else if (first != m_next)
            arrival = {arrival.samples, true, 0};
        if (const auto* const file = dynamic_cast<const StoredSource*>(&samples))
            file->readStored(first, buffer.first(arrival.samples * sampleBytes));
        else
            samples.read(first, std::span(reinterpret_cast<Sample*>(buffer.data()), arrival.samples));
        m_next = first + arrival.samples;
        return arrival;
    }

private:
    Recording m_recording;
    bool m_loops;
    Pace m_pace;
    Index m_next = 0;
};

} // namespace

std::unique_ptr<Radio> openReplay(const RadioRequest& request, const std::string& address,
                                  const std::stop_token& stop)
{
    Recording recording = openRecording(
        address, {request.format, request.tuning.sampleRateHz, request.tuning.centerHz, request.samples},
        {stop});
    const RecordingInfo& file = recording.info;
    const bool isPaced = address != request.name;
    RadioInfo info{.name = request.name,
                   .kind = isPaced ? "replay" : file.container,
                   .format = exactFormatOf(recording),
                   .tuning = {file.centerHz, file.sampleRateHz},
                   .warnings = file.warnings,
                   .canWait = true,
                   .followsTheClock = isPaced,
                   .fullScaleDbm = file.fullScaleDbm,
                   .startTime = wallTimeFrom(file.startTime),
                   .files = file.files};
    // The gaps are played as gaps, and counted then.
    std::erase_if(info.warnings,
                  [](const Notice& warning) { return warning.code == NoticeCode::DroppedSamples; });
    return std::make_unique<Replay>(std::move(info), std::move(recording), request.loops);
}

} // namespace fadescope

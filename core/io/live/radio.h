#pragma once

#include "core/base/samples.h"
#include "core/io/live/tuning.h"

#include <memory>
#include <span>
#include <stop_token>

namespace fadescope {

using Milliseconds = std::chrono::milliseconds;

/// What one read brought. No samples and nothing else set: none came in time.
struct Arrival {
    Index samples = 0;
    /// These samples do not continue the last ones.
    bool followsBreak = false;
    /// How many are missing in the break. Empty if the source does not say.
    std::optional<Index> lostSamples;
    /// The sender has changed its tuning: info() holds for these samples, and not for the last ones.
    bool isRetuned = false;
    bool hasEnded = false;
    /// The source would have said if anything were missing.
    bool countsLosses = false;
    /// At the end, of a sample that is not whole.
    Index leftoverBytes = 0;
};

/// A source of samples as they come. One thread owns it. Every fault is a Failure that names it.
class Radio {
public:
    virtual ~Radio() = default;

    const RadioInfo& info() const { return m_info; }
    /// Returns how many samples of the old settings may follow those that are waiting already. Unless it is
    /// overridden, it only takes the user's word for how the stream is tuned.
    virtual Index tune(const Tuning& change);
    /// Whole samples, in info().format.
    virtual Arrival read(std::span<std::byte> buffer, Milliseconds timeout) = 0;

protected:
    explicit Radio(RadioInfo info) : m_info(std::move(info)) {}
    RadioInfo& editedInfo() { return m_info; }

private:
    RadioInfo m_info;
};

class RunningSimulation;

struct RadioRequest {
    std::string name;
    std::optional<SampleFormat> format;
    Tuning tuning;
    /// Whether a replayed file starts again at its end.
    bool loops = false;
    /// What demo:channel plays. Null: its usual scenario.
    std::shared_ptr<RunningSimulation> simulation;
    /// For the replay of a file.
    SampleOptions samples;
};

inline constexpr std::string_view simulatedRadioName = "demo:radio";
inline constexpr std::string_view simulatedRadioDevice = "simulated radio";
inline constexpr std::string_view replayPrefix = "replay:";

/// Whether `name` is a stream, and not a recording.
bool isLiveSource(std::string_view name);

/// Connects, but tunes only what it must. A recording is read as a stream, as fast as it can be.
/// Throws Failure, or Cancelled.
std::unique_ptr<Radio> openRadio(const RadioRequest& request, const std::stop_token& stop);

struct FoundRadio {
    /// What opens it.
    std::string name;
    std::string label;
    /// As RadioInfo has it.
    std::string device;
};

/// The radios that SoapySDR's drivers find for these arguments. It may take seconds. SoapySDRServers
/// are looked for only if the arguments ask for them.
std::vector<FoundRadio> findRadios(const std::string& soapyArguments);

} // namespace fadescope

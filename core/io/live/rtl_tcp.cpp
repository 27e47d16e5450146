#include "core/base/progress.h"
#include "core/base/units.h"
#include "core/io/input_file.h"
#include "core/io/live/byte_stream.h"
#include "core/io/live/openers.h"

#include <array>

namespace fadescope {
namespace {

enum class Command : char { Center = 1, Rate = 2, ManualGain = 3, Gain = 4, Ppm = 5, DigitalAgc = 8 };

constexpr double serverRateHz = 2.048e6;
/// The server reads the dongle in buffers of this many samples.
constexpr Index serverBufferSamples = 131072;
/// For the commands to travel and the tuner to settle.
constexpr double commandSeconds = 0.15;

struct Tuner {
    std::string name;
    ValueRanges centerHz;
    /// The only gains that it has, in tenths of a decibel.
    std::vector<int> gains;
};

Tuner tunerOfType(std::uint64_t type)
{
    const std::vector<int> rafaelGains{0,   9,   14,  27,  37,  77,  87,  125, 144, 157,
                                       166, 197, 207, 229, 254, 280, 297, 328, 338, 364,
                                       372, 386, 402, 421, 434, 439, 445, 480, 496};
    const std::array<Tuner, 7> tuners{
        {{"RTL2832"},
         {"E4000", {{52e6, 2200e6}}, {-10, 15, 40, 65, 90, 115, 140, 165, 190, 215, 240, 290, 340, 420}},
         {"FC0012", {{22e6, 948.6e6}}, {-99, -40, 71, 179, 192}},
         {"FC0013", {{22e6, 1100e6}}, {-99, -73, -65, -63, -60, -58, -54, 58,  61,  63,  65, 67,
                                       68,  70,  71,  179, 181, 182, 184, 186, 188, 191, 197}},
         {"FC2580", {{146e6, 308e6}, {438e6, 924e6}}},
         {"R820T", {{24e6, 1766e6}}, rafaelGains},
         {"R828D", {{24e6, 1766e6}}, rafaelGains}}};
    return tuners[type < tuners.size() ? type : 0];
}

/// Returns the tuner's type.
std::uint64_t readGreeting(ByteStream& stream, const std::string& name, const std::stop_token& stop)
{
    constexpr std::string_view magic = "RTL0";
    std::string greeting(12, '\0');
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(3);
    for (std::size_t filled = 0; filled < greeting.size();) {
        Progress{stop}.throwIfCancelled();
        const auto count =
            stream.read(std::as_writable_bytes(std::span(greeting)).subspan(filled), 1, Milliseconds(50));
        filled += count.value_or(0);
        if (!magic.starts_with(greeting.substr(0, std::min(filled, magic.size()))))
            throw Failure(NoticeCode::WrongGreeting, {name, "rtl_tcp"});
        if (!count || std::chrono::steady_clock::now() > deadline)
            throw Failure(NoticeCode::NoGreeting, {name, "rtl_tcp"});
    }
    std::reverse(greeting.begin() + 4, greeting.begin() + 8);
    return littleEndianAt(greeting, 4, 4);
}

/// The server confirms nothing, so the tuning is what was sent to it.
class RtlTcp final : public Radio {
public:
    RtlTcp(RadioInfo info, ByteStream stream, const Tuner& tuner)
        : Radio(std::move(info)), m_stream(std::move(stream)), m_tunerHz(tuner.centerHz)
    {
        // Converters and other radios' servers go by a tuner's name too, and reach beyond its range.
        RadioAbilities abilities{.centerHz = {{0, 0xFFFFFFFF}},
                                 .sampleRateHz = {{225'001, 300'000}, {900'001, 3'200'000}},
                                 .hasAgc = true,
                                 .hasPpm = true};
        for (const int tenths : tuner.gains)
            abilities.gainDb.push_back({tenths / 10.0, tenths / 10.0});
        editedInfo().abilities = abilities;
    }

    Index tune(const Tuning& wanted) override
    {
        const Tuning change = completed(wanted);
        if (change.sampleRateHz)
            send(Command::Rate, *change.sampleRateHz);
        if (change.ppm)
            send(Command::Ppm, *change.ppm);
        if (change.centerHz)
            send(Command::Center, *change.centerHz);
        if (change.agc) {
            send(Command::ManualGain, *change.agc ? 0 : 1);
            send(Command::DigitalAgc, 0);
        }
        if (change.gainDb && change.agc == false)
            send(Command::Gain, 10 * *change.gainDb);

        Tuning& tuning = editedInfo().tuning = info().tuning.with(change);
        if (tuning.agc == true)
            tuning.gainDb.reset();
        editedInfo().warnings.clear();
        if (tuning.centerHz && !holds(m_tunerHz, *tuning.centerHz))
            editedInfo().warnings.push_back(
                {NoticeCode::OutsideTuner, {formatQuantity(*tuning.centerHz, Unit::Hertz, 7)}});
        return serverBufferSamples + Index(commandSeconds * info().sampleRateHz());
    }

    Arrival read(std::span<std::byte> buffer, Milliseconds timeout) override
    {
        const auto bytes = m_stream.read(buffer, 2, timeout);
        if (!bytes)
            throw Failure(NoticeCode::ServerClosed, {info().name});
        return {.samples = *bytes / 2};
    }

private:
    /// With the values that the dongle will really take, and those that must not be left to chance.
    Tuning completed(Tuning change) const
    {
        const RadioAbilities& offered = *info().abilities;
        if (change.agc == false && !change.gainDb && !info().tuning.gainDb && !offered.gainDb.empty())
            change.gainDb = offered.gainDb[offered.gainDb.size() / 2].lowest;
        // 50 dB is the usual way to ask for the highest gain.
        if (change.gainDb && std::abs(nearestIn(offered.gainDb, *change.gainDb) - *change.gainDb) <= 5)
            change.gainDb = nearestIn(offered.gainDb, *change.gainDb);
        change = checkedChange(info(), change);
        if (!info().tuning.sampleRateHz && !change.sampleRateHz)
            change.sampleRateHz = serverRateHz;
        if (change.sampleRateHz && !holds(offered.sampleRateHz, *change.sampleRateHz))
            throw Failure(NoticeCode::ValueNotOffered,
                          {info().name, formatQuantity(*change.sampleRateHz, Unit::SamplesPerSecond, 7),
                           "225.001 … 300 kS/s, 900.001 kS/s … 3.2 MS/s"});
        for (auto* const value : {&change.centerHz, &change.sampleRateHz, &change.ppm})
            *value = *value ? std::optional(std::round(**value)) : std::nullopt;
        return change;
    }

    void send(Command command, double value)
    {
        std::string bytes{static_cast<char>(command)};
        for (int shift = 24; shift >= 0; shift -= 8)
            bytes.push_back(static_cast<char>(std::llround(value) >> shift));
        m_stream.send(bytes);
    }

    ByteStream m_stream;
    ValueRanges m_tunerHz;
};

} // namespace

std::unique_ptr<Radio> openRtlTcp(const RadioRequest& request, const std::string& address,
                                  const std::stop_token& stop)
{
    constexpr int defaultPort = 1234;
    const HostAndPort server = HostAndPort::from(address, defaultPort, request.name);
    ByteStream stream = ByteStream::connectedTo(server, request.name, stop);
    const Tuner tuner = tunerOfType(readGreeting(stream, request.name, stop));
    RadioInfo info{request.name, "rtl_tcp", tuner.name + " " + server.text(), {NumberKind::Unsigned, 8}};
    return std::make_unique<RtlTcp>(std::move(info), std::move(stream), tuner);
}

} // namespace fadescope

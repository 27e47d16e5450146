#include "core/base/units.h"
#include "core/io/live/openers.h"
#include "core/io/live/soapy_settings.h"

#include <SoapySDR/Device.hpp>
#include <SoapySDR/Errors.hpp>
#include <SoapySDR/Formats.h>
#include <SoapySDR/Registry.hpp>

namespace fadescope {
namespace {

constexpr double defaultRateHz = 2e6;
constexpr double defaultCenterHz = 100e6;
/// For what is on its way through USB or the network, and for the tuner to settle.
constexpr double settlingSeconds = 0.15;

std::string valueOf(const SoapySDR::Kwargs& arguments, const std::string& key)
{
    const auto found = arguments.find(key);
    return found == arguments.end() ? std::string() : found->second;
}

/// The same whether the radio is plugged in here or served by another machine.
std::string deviceNameOf(const SoapySDR::Kwargs& found)
{
    const std::string driver = valueOf(found, found.contains("remote:driver") ? "remote:driver" : "driver");
    return found.contains("serial") ? driver + ' ' + found.at("serial") : driver;
}

/// Left to itself, SoapySDR would also call out to the whole network for servers.
SoapySDR::KwargsList enumerateRadios(SoapySDR::Kwargs arguments)
{
    if (arguments.contains("remote"))
        arguments.emplace("driver", "remote");
    if (arguments.contains("driver"))
        return SoapySDR::Device::enumerate(arguments);
    // The first search loads the modules.
    SoapySDR::Device::enumerate("driver=null");
    SoapySDR::KwargsList all;
    for (const auto& [driver, find] : SoapySDR::Registry::listFindFunctions()) {
        arguments["driver"] = driver;
        if (driver != "remote")
            std::ranges::copy(SoapySDR::Device::enumerate(arguments), std::back_inserter(all));
    }
    return all;
}

/// Turns whatever a driver throws into a Failure.
template <typename Work>
auto guarded(NoticeCode code, const std::string& name, Work work)
{
    try {
        return work();
    } catch (const Failure&) {
        throw;
    } catch (const std::exception& error) {
        throw Failure(code, {name, error.what()});
    } catch (...) {
        throw Failure(code, {name, "?"});
    }
}

/// A radio that is gone may throw at every step of closing it, and the other steps still have to be taken.
template <typename Work>
void regardless(Work work) noexcept
{
    try {
        work();
    } catch (...) {
    }
}

struct DeviceCloser {
    void operator()(SoapySDR::Device* device) const
    {
        regardless([=] { SoapySDR::Device::unmake(device); });
    }
};

class Soapy final : public Radio {
public:
    Soapy(const std::string& name, const SoapySDR::Kwargs& arguments)
        : Radio({name, "soapy", deviceNameOf(arguments)}), m_device(SoapySDR::Device::make(arguments))
    {
        if (m_device->getNumChannels(SOAPY_SDR_RX) == 0)
            throw Failure(NoticeCode::RadioNotFound, {name});
        editedInfo().abilities = soapy::abilitiesOf(*m_device);
        editedInfo().tuning = soapy::tuningOf(*m_device, *info().abilities);
        chooseFormat();
    }
    Soapy(const Soapy&) = delete;
    Soapy& operator=(const Soapy&) = delete;

    ~Soapy() override
    {
        if (m_stream == nullptr)
            return;
        regardless([this] { m_device->deactivateStream(m_stream); });
        regardless([this] { m_device->closeStream(m_stream); });
    }

    Index tune(const Tuning& wanted) override
    {
        const RadioAbilities& abilities = *info().abilities;
        Tuning change = checkedChange(info(), wanted);
        if (!info().tuning.sampleRateHz && !change.sampleRateHz)
            change.sampleRateHz = nearestIn(abilities.sampleRateHz, defaultRateHz);
        if (!info().tuning.centerHz && !change.centerHz && !abilities.centerHz.empty())
            change.centerHz = nearestIn(abilities.centerHz, defaultCenterHz);
        // Not every driver takes a new rate while it streams.
        const bool restarts = m_stream == nullptr || change.sampleRateHz;
        if (restarts && m_stream != nullptr)
            regardless([this] { m_device->deactivateStream(m_stream); });
        std::exception_ptr refusal;
        try {
            guarded(NoticeCode::SettingRefused, info().name,
                    [&] { soapy::apply(change, abilities, *m_device); });
        } catch (const Failure&) {
            refusal = std::current_exception();
        }
        // A part of a refused change may have taken effect.
        const Index staleSamples =
            guarded(NoticeCode::RadioFailed, info().name, [&] { return resume(restarts); });
        if (refusal)
            std::rethrow_exception(refusal);
        warnOfOtherValues(change);
        return staleSamples;
    }

    Arrival read(std::span<std::byte> buffer, Milliseconds timeout) override
    {
        void* const channel = buffer.data();
        int flags = 0;
        long long timeNs = 0;
        const int count = guarded(NoticeCode::RadioFailed, info().name, [&] {
            return m_device->readStream(m_stream, &channel, buffer.size() / info().format.bytesPerSample(),
                                        flags, timeNs, 1000 * timeout.count());
        });
        if (count == SOAPY_SDR_OVERFLOW || count == SOAPY_SDR_CORRUPTION)
            m_hasOverflowed = true;
        else if (count < 0 && count != SOAPY_SDR_TIMEOUT)
            throw Failure(NoticeCode::RadioFailed, {info().name, SoapySDR::errToStr(count)});
        if (count <= 0)
            return {};
        if (m_codeScale > 1)
            for (std::int16_t& code : std::span(static_cast<std::int16_t*>(channel), 2 * count))
                code = static_cast<std::int16_t>(std::clamp(code * m_codeScale, -32768, 32767));

        Arrival arrival{.samples = count, .followsBreak = m_hasOverflowed};
        if ((flags & SOAPY_SDR_HAS_TIME) != 0)
            compareWithStamp(timeNs, arrival);
        m_samplesSinceStamp += count;
        // A break of unknown length leaves nothing to compare the next stamp with.
        if (arrival.followsBreak && (flags & SOAPY_SDR_HAS_TIME) == 0)
            m_stampNs.reset();
        m_hasOverflowed = (flags & SOAPY_SDR_END_ABRUPT) != 0;
        return arrival;
    }

private:
    /// The radio's own integers where they are plain ones, which saves a conversion and shows clipping.
    void chooseFormat()
    {
        double fullScale = 0;
        const std::string native = m_device->getNativeStreamFormat(SOAPY_SDR_RX, 0, fullScale);
        const auto offered = m_device->getStreamFormats(SOAPY_SDR_RX, 0);
        const double codes = std::exp2(std::round(std::log2(std::max(fullScale, 1.0))));
        if (std::ranges::count(offered, native) == 0 || std::abs(fullScale - codes) > 1)
            return;
        if (native == SOAPY_SDR_CS16 && codes >= 128 && codes <= 32768) {
            m_codeScale = toInt(32768 / codes);
            editedInfo().format = shortFormat;
        } else if (native == SOAPY_SDR_CS8 && codes == 128) {
            editedInfo().format = {NumberKind::Signed, 8};
        } else {
            return;
        }
        m_streamFormat = native;
    }

    Index resume(bool restarts)
    {
        editedInfo().tuning = soapy::tuningOf(*m_device, *info().abilities);
        if (!info().tuning.sampleRateHz)
            throw Failure(NoticeCode::StreamNeedsRate, {info().name});
        if (m_stream == nullptr)
            m_stream = m_device->setupStream(SOAPY_SDR_RX, m_streamFormat, {0});
        if (const int status = restarts ? m_device->activateStream(m_stream) : 0; status != 0)
            throw Failure(NoticeCode::RadioFailed, {info().name, SoapySDR::errToStr(status)});
        m_stampNs.reset();
        return Index(m_device->getStreamMTU(m_stream)) + Index(settlingSeconds * info().sampleRateHz());
    }

    void warnOfOtherValues(const Tuning& change)
    {
        const Tuning& set = info().tuning;
        editedInfo().warnings.clear();
        for (const auto& [setting, unit] : {std::pair(&Tuning::centerHz, Unit::Hertz),
                                            std::pair(&Tuning::sampleRateHz, Unit::SamplesPerSecond)})
            if (change.*setting && set.*setting &&
                std::abs(*(set.*setting) - *(change.*setting)) > 0.001 * info().sampleRateHz())
                editedInfo().warnings.push_back({NoticeCode::OtherValueSet,
                                                 {formatQuantity(*(set.*setting), unit, 10),
                                                  formatQuantity(*(change.*setting), unit, 10)}});
    }

    void compareWithStamp(long long timeNs, Arrival& arrival)
    {
        // Drivers that stamp by the computer's clock jitter by less than this.
        constexpr double leastJumpSeconds = 0.001;
        if (m_stampNs) {
            const double missing = (toDouble(timeNs) - toDouble(*m_stampNs)) * 1e-9 * info().sampleRateHz() -
                                   toDouble(m_samplesSinceStamp);
            const double leastMissing =
                arrival.followsBreak ? 0.5 : std::max(2.0, leastJumpSeconds * info().sampleRateHz());
            // A leap of a day is the radio's clock being set.
            if (missing > leastMissing && missing < 86'400 * info().sampleRateHz())
                arrival = {arrival.samples, true, std::llround(missing)};
        }
        arrival.countsLosses = m_stampNs.has_value();
        m_stampNs = timeNs;
        m_samplesSinceStamp = 0;
    }

    std::unique_ptr<SoapySDR::Device, DeviceCloser> m_device;
    SoapySDR::Stream* m_stream = nullptr;
    std::string m_streamFormat = SOAPY_SDR_CF32;
    /// Lifts the codes of a narrower converter to the full 16 bits.
    int m_codeScale = 1;
    bool m_hasOverflowed = false;
    std::optional<long long> m_stampNs;
    Index m_samplesSinceStamp = 0;
};

} // namespace

std::unique_ptr<Radio> openSoapy(const RadioRequest& request, const std::string& address,
                                 const std::stop_token& /*stop*/)
{
    return guarded(NoticeCode::RadioNotOpened, request.name, [&] {
        SoapySDR::Kwargs arguments = SoapySDR::KwargsFromString(address);
        const SoapySDR::KwargsList found = enumerateRadios(arguments);
        if (found.empty())
            throw Failure(NoticeCode::RadioNotFound, {request.name});
        arguments.insert(found.front().begin(), found.front().end());
        return std::make_unique<Soapy>(request.name, arguments);
    });
}

std::vector<FoundRadio> findRadios(const std::string& soapyArguments)
{
    std::vector<FoundRadio> radios;
    for (const SoapySDR::Kwargs& found : enumerateRadios(SoapySDR::KwargsFromString(soapyArguments))) {
        // A serial number singles it out. The other keys describe it, and may hold commas.
        SoapySDR::Kwargs keys = found;
        std::erase_if(keys, [&](const auto& entry) {
            const bool locates =
                entry.first.ends_with("driver") || entry.first == "remote" || entry.first == "serial";
            return !locates && (found.contains("serial") || entry.first == "label" ||
                                entry.second.find(',') != std::string::npos);
        });
        std::string name;
        for (const auto& [key, value] : keys)
            name.append(name.empty() ? "soapy:" : ",").append(key).append("=").append(value);
        radios.push_back(
            {name, found.contains("label") ? found.at("label") : deviceNameOf(found), deviceNameOf(found)});
    }
    return radios;
}

} // namespace fadescope

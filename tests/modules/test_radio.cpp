// A SoapySDR driver for the tests: a 12-bit receiver whose full scale is 0 dBm less its gain, and which hears
// a tone of −50 dBm at 100.123 MHz. Like a real one, it goes on with the old settings for a while after a
// change.
//
// Arguments:  fault=overflow|stall|silence|error|hang, and after=SECONDS
//             stamps=no       gives no time stamps
//             unplugged=PATH  is gone while that file exists
//             file=PATH       plays this cs16 file over and over, in place of the tone
//             buffer=SECONDS  overflows when it is not read for so long

#include <SoapySDR/Device.hpp>
#include <SoapySDR/Formats.h>
#include <SoapySDR/Registry.hpp>

#include <chrono>
#include <complex>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <mutex>
#include <numbers>
#include <random>
#include <thread>
#include <utility>

namespace {

using Clock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<double>;
using Codes = std::complex<std::int16_t>;

std::string argument(const SoapySDR::Kwargs& arguments, const std::string& key,
                     const std::string& otherwise = {})
{
    return arguments.contains(key) ? arguments.at(key) : otherwise;
}

bool isUnplugged(const SoapySDR::Kwargs& arguments)
{
    return arguments.contains("unplugged") && std::filesystem::exists(arguments.at("unplugged"));
}

class TestRadio : public SoapySDR::Device {
public:
    explicit TestRadio(SoapySDR::Kwargs arguments)
        : m_arguments(std::move(arguments)), m_fault(argument(m_arguments, "fault"))
    {
        if (!m_arguments.contains("file"))
            return;
        m_file.resize(std::filesystem::file_size(m_arguments.at("file")) / sizeof(Codes));
        std::ifstream(m_arguments.at("file"), std::ios::binary)
            .read(reinterpret_cast<char*>(m_file.data()), std::streamsize(m_file.size() * sizeof(Codes)));
    }

    size_t getNumChannels(int direction) const override { return direction == SOAPY_SDR_RX ? 1 : 0; }
    std::vector<std::string> listAntennas(int, size_t) const override { return {"RX1", "RX2"}; }
    void setAntenna(int, size_t, const std::string& name) override { m_antenna = name; }
    std::string getAntenna(int, size_t) const override { return m_antenna; }
    bool hasGainMode(int, size_t) const override { return true; }
    void setGainMode(int, size_t, bool isAutomatic) override { m_agc = isAutomatic; }
    bool getGainMode(int, size_t) const override { return m_agc; }
    std::vector<std::string> listGains(int, size_t) const override { return {"LNA", "VGA"}; }
    SoapySDR::Range getGainRange(int, size_t, const std::string&) const override { return {0, 20}; }
    double getGain(int, size_t, const std::string& stage) const override
    {
        return stage == "LNA" ? m_wanted.lnaDb : m_wanted.vgaDb;
    }
    void setGain(int, size_t, const std::string& stage, double gainDb) override
    {
        change(stage == "LNA" ? m_wanted.lnaDb : m_wanted.vgaDb, gainDb);
    }
    SoapySDR::RangeList getFrequencyRange(int, size_t) const override { return {{50e6, 2e9}}; }
    double getFrequency(int, size_t) const override { return m_wanted.centerHz; }
    void setFrequency(int, size_t, double centerHz, const SoapySDR::Kwargs&) override
    {
        if (centerHz == 1e9)
            throw std::runtime_error("PLL not locked");
        change(m_wanted.centerHz, centerHz);
    }
    SoapySDR::RangeList getSampleRateRange(int, size_t) const override { return {{250e3, 61.44e6}}; }
    double getSampleRate(int, size_t) const override { return m_rateHz; }
    void setSampleRate(int, size_t, double rateHz) override { m_rateHz = rateHz; }

    std::vector<std::string> getStreamFormats(int, size_t) const override { return {SOAPY_SDR_CS16}; }
    std::string getNativeStreamFormat(int, size_t, double& fullScale) const override
    {
        fullScale = m_file.empty() ? 2048 : 32768;
        return SOAPY_SDR_CS16;
    }
    SoapySDR::Stream* setupStream(int, const std::string&, const std::vector<size_t>&,
                                  const SoapySDR::Kwargs&) override
    {
        return reinterpret_cast<SoapySDR::Stream*>(this);
    }
    int activateStream(SoapySDR::Stream*, int, long long, size_t) override
    {
        const std::scoped_lock lock(m_mutex);
        m_start = Clock::now();
        m_position = m_settledAt = 0;
        m_isActive = true;
        return 0;
    }
    int deactivateStream(SoapySDR::Stream*, int, long long) override { return 0; }
    void closeStream(SoapySDR::Stream*) override
    {
        if (m_fault == "error" || isUnplugged(m_arguments))
            throw std::runtime_error("no such device");
    }

    int readStream(SoapySDR::Stream*, void* const* buffers, size_t wanted, int& flags, long long& timeNs,
                   long timeoutUs) override
    {
        std::unique_lock lock(m_mutex);
        const Seconds timeout = std::chrono::microseconds(timeoutUs);
        // Short reads of an odd length.
        const auto count = static_cast<long long>(std::min<size_t>(wanted, m_file.empty() ? 1021 : 32749));
        const Seconds wait = Seconds(secondsAt(m_position + count)) - (Clock::now() - m_start);
        const int status = !m_isActive || wait > timeout ? SOAPY_SDR_TIMEOUT : faultStatus(-wait.count());
        lock.unlock();
        std::this_thread::sleep_for(status == SOAPY_SDR_TIMEOUT ? timeout : wait);
        if (status != 0)
            return status;
        lock.lock();
        flags = argument(m_arguments, "stamps") == "no" ? 0 : SOAPY_SDR_HAS_TIME;
        timeNs = std::llround(1e9 * secondsAt(m_position));
        return fill(static_cast<Codes*>(buffers[0]), count);
    }

private:
    struct Settings {
        double centerHz = 100e6;
        double lnaDb = 20;
        double vgaDb = 10;
    };

    double secondsAt(long long position) const { return static_cast<double>(position) / m_rateHz; }

    void change(double& setting, double value)
    {
        const std::scoped_lock lock(m_mutex);
        setting = value;
        m_settledAt = m_position + std::llround(0.05 * m_rateHz);
    }

    int faultStatus(double lateSeconds)
    {
        if (m_arguments.contains("buffer") && lateSeconds > std::stod(m_arguments.at("buffer"))) {
            m_position += std::llround(lateSeconds * m_rateHz);
            return SOAPY_SDR_OVERFLOW;
        }
        if (isUnplugged(m_arguments))
            return SOAPY_SDR_STREAM_ERROR;
        if (m_fault.empty() || secondsAt(m_position) < std::stod(argument(m_arguments, "after", "0.5")))
            return 0;
        if (m_fault == "hang")
            std::this_thread::sleep_for(std::chrono::hours(1));
        if (m_fault == "silence" || m_fault == "error")
            return m_fault == "error" ? SOAPY_SDR_STREAM_ERROR : SOAPY_SDR_TIMEOUT;
        const bool overflows = std::exchange(m_fault, {}) == "overflow";
        m_position += std::llround((overflows ? 0.25 : 1.5) * m_rateHz);
        return overflows ? SOAPY_SDR_OVERFLOW : SOAPY_SDR_TIMEOUT;
    }

    int fill(Codes* out, long long count)
    {
        if (!m_file.empty()) {
            const long long first = m_position % std::ssize(m_file);
            count = std::min(count, std::ssize(m_file) - first);
            std::memcpy(out, &m_file[first], count * sizeof(Codes));
            m_position += count;
            return static_cast<int>(count);
        }
        for (long long at = 0; at < count; ++at, ++m_position) {
            m_inEffect = m_position >= m_settledAt ? m_wanted : m_inEffect;
            const double offsetHz = 100.123e6 - m_inEffect.centerHz;
            const double amplitude =
                std::abs(offsetHz) < m_rateHz / 2
                    ? 2048 * std::pow(10, (-50 + m_inEffect.lnaDb + m_inEffect.vgaDb) / 20)
                    : 0;
            const auto tone =
                std::polar(amplitude, 2 * std::numbers::pi * std::fmod(offsetHz * secondsAt(m_position), 1));
            out[at] = {static_cast<std::int16_t>(std::lround(tone.real() + m_noise(m_random))),
                       static_cast<std::int16_t>(std::lround(tone.imag() + m_noise(m_random)))};
        }
        return static_cast<int>(count);
    }

    SoapySDR::Kwargs m_arguments;
    std::string m_fault;
    std::vector<Codes> m_file;
    std::string m_antenna = "RX1";
    bool m_agc = false;
    double m_rateHz = 1e6;

    /// A server reads on one thread and tunes on another.
    std::mutex m_mutex;
    Settings m_wanted;
    Settings m_inEffect;
    long long m_settledAt = 0;
    long long m_position = 0;
    bool m_isActive = false;
    Clock::time_point m_start;
    std::minstd_rand m_random;
    std::normal_distribution<double> m_noise{0, 1};
};

SoapySDR::KwargsList findTestRadio(const SoapySDR::Kwargs& arguments)
{
    SoapySDR::Kwargs found = arguments;
    found.insert({{"serial", "0042"}, {"label", "Test radio"}});
    return isUnplugged(arguments) ? SoapySDR::KwargsList{} : SoapySDR::KwargsList{found};
}

SoapySDR::Device* makeTestRadio(const SoapySDR::Kwargs& arguments)
{
    return new TestRadio(arguments);
}

const SoapySDR::Registry registered("fadetest", findTestRadio, makeTestRadio, SOAPY_SDR_ABI_VERSION);

} // namespace

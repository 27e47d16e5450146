#include "tests/support/servers.h"

#include "tests/support/files.h"

#include <QStandardPaths>

#include <arpa/inet.h>
#include <numbers>
#include <poll.h>
#include <random>
#include <unistd.h>

namespace fadescope::test {
namespace {

sockaddr_in loopbackAt(int port)
{
    return {.sin_family = AF_INET,
            .sin_port = htons(static_cast<std::uint16_t>(port)),
            .sin_addr = {htonl(INADDR_LOOPBACK)}};
}

bool isReady(int socket, short event, int milliseconds)
{
    pollfd watched{socket, event, 0};
    return ::poll(&watched, 1, milliseconds) > 0;
}

bool isListening(int port)
{
    const int probe = ::socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
    const sockaddr_in address = loopbackAt(port);
    const bool connects = ::connect(probe, reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0;
    ::close(probe);
    return connects;
}

} // namespace

bool TcpServer::Client::send(std::string_view bytes) const
{
    while (!bytes.empty() && !m_stop.stop_requested()) {
        if (!isReady(m_socket, POLLOUT, 20))
            continue;
        const ssize_t count = ::send(m_socket, bytes.data(), bytes.size(), MSG_NOSIGNAL | MSG_DONTWAIT);
        if (count < 0 && errno != EAGAIN)
            return false;
        bytes.remove_prefix(std::max<ssize_t>(count, 0));
    }
    return !m_stop.stop_requested();
}

std::string TcpServer::Client::receive() const
{
    std::string bytes(4096, '\0');
    bytes.resize(std::max<ssize_t>(0, ::recv(m_socket, bytes.data(), bytes.size(), MSG_DONTWAIT)));
    return bytes;
}

bool TcpServer::Client::pause(double seconds) const
{
    const auto end = std::chrono::steady_clock::now() + std::chrono::duration<double>(seconds);
    while (std::chrono::steady_clock::now() < end && !m_stop.stop_requested())
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    return !m_stop.stop_requested();
}

TcpServer::TcpServer(std::function<void(const Client&)> serve, int port)
    : m_socket(::socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0))
{
    const int on = 1;
    ::setsockopt(m_socket, SOL_SOCKET, SO_REUSEADDR, &on, sizeof on);
    sockaddr_in address = loopbackAt(port);
    socklen_t size = sizeof address;
    auto* const named = reinterpret_cast<sockaddr*>(&address);
    if (::bind(m_socket, named, size) != 0 || ::listen(m_socket, 8) != 0 ||
        ::getsockname(m_socket, named, &size) != 0)
        throw std::runtime_error("cannot listen on loopback");
    m_port = ntohs(address.sin_port);
    m_thread = std::jthread([this, serve = std::move(serve)](const std::stop_token& stop) {
        while (!stop.stop_requested()) {
            if (!isReady(m_socket, POLLIN, 10))
                continue;
            const int client = ::accept4(m_socket, nullptr, nullptr, SOCK_CLOEXEC);
            serve({client, stop});
            ::close(client);
        }
    });
}

TcpServer::~TcpServer()
{
    m_thread = {};
    ::close(m_socket);
}

int freePort()
{
    return TcpServer([](const TcpServer::Client&) {}).port();
}

RtlTcpServer::RtlTcpServer(int port)
    : m_server([this](const TcpServer::Client& client) { serve(client); }, port)
{
}

void RtlTcpServer::serve(const TcpServer::Client& client)
{
    using namespace std::string_view_literals;
    // By the numbers of their commands: the centre, the rate, and the gain in tenths of a decibel.
    std::map<int, int> settings{{1, 100'000'000}, {2, 250'000}, {4, 0}};
    std::minstd_rand random;
    std::normal_distribution<float> noise(0, 0.004F);
    std::string received;
    std::string unsent;
    double turns = 0;
    auto due = std::chrono::steady_clock::now();
    bool isOpen = client.send("RTL"sv) && client.pause(0.01) && client.send("0\0\0\0\5\0\0\0\x1d"sv);
    while (isOpen) {
        for (received += client.receive(); received.size() >= 5; received.erase(0, 5)) {
            std::reverse(received.begin() + 1, received.begin() + 5);
            const Command command{received[0], static_cast<std::int32_t>(littleEndianAt(received, 1, 4))};
            settings[command.first] = command.second;
            m_commands.with([&](std::vector<Command>& commands) { commands.push_back(command); });
        }
        std::vector<Sample> samples(1 + random() % 3000);
        const double frequency = (100.123e6 - settings[1]) / settings[2];
        const double amplitude = std::abs(frequency) < 0.5 ? std::pow(10, (settings[4] / 10.0 - 40) / 20) : 0;
        for (Sample& sample : samples)
            sample = Sample(std::polar(amplitude, 2 * std::numbers::pi * (turns += frequency))) +
                     Sample(noise(random), noise(random));
        unsent += stored(samples, "cu8");
        const std::size_t count = (unsent.size() - 1) | 1;
        due += std::chrono::nanoseconds(std::ssize(samples) * 1'000'000'000 / settings[2]);
        std::this_thread::sleep_until(due);
        isOpen = client.pause(m_delaySeconds.exchange(0)) &&
                 client.send(std::string_view(unsent).substr(0, count));
        unsent.erase(0, count);
    }
}

void serveGpsd(const TcpServer::Client& client)
{
    client.send("{\"class\":\"VERSION\",\"release\":\"3.22\"}\r\n");
    std::string request;
    while (request.find("?WATCH={\"enable\":true") == std::string::npos && client.pause(0.01))
        request += client.receive();
    // A report with no fix, and one that comes in two parts.
    while (client.send("{\"class\":\"TPV\",\"mode\":1,\"lat\":0,\"lon\":0}\r\n{\"class\":\"TPV\",\"mode\":3,"
                       "\"lat\":48.20") &&
           client.pause(0.1))
        client.send("82,\"lon\":-16.3738,\"altMSL\":171.5,\"speed\":13.9}\r\n");
}

bool SoapyServer::isInstalled()
{
    return !QStandardPaths::findExecutable("SoapySDRServer").isEmpty();
}

SoapyServer::SoapyServer()
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("LD_PRELOAD", programPath("../test-modules/libunannounced.so"));
    m_process.setProcessEnvironment(environment);
    m_process.setStandardOutputFile(QProcess::nullDevice());
    m_process.setStandardErrorFile(QProcess::nullDevice());
    m_process.start("SoapySDRServer", {QStringLiteral("--bind=127.0.0.1:%1").arg(m_port)});
    for (int attempt = 0; attempt < 500 && !isListening(m_port); ++attempt)
        std::this_thread::sleep_for(std::chrono::milliseconds(20));
}

std::string SoapyServer::source(const std::string& moreArguments) const
{
    return "soapy:driver=remote,remote=127.0.0.1:" + std::to_string(m_port) + ",remote:driver=fadetest" +
           moreArguments;
}

void SoapyServer::kill()
{
    m_process.kill();
    m_process.waitForFinished();
}

void useTestRadio()
{
    static const Folder data;
    qputenv("XDG_DATA_HOME", (data / "").c_str());
    qputenv("SOAPY_SDR_PLUGIN_PATH", programPath("../test-modules/soapy").toLocal8Bit());
    qputenv("FADESCOPE_RADIO_SEARCH", "driver=fadetest");
}

} // namespace fadescope::test

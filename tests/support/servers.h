#pragma once

#include "core/engine/live/guarded.h"

#include <QProcess>

#include <atomic>
#include <functional>
#include <thread>

/// Servers on loopback, which live as long as their objects.
namespace fadescope::test {

/// Serves one client after another.
class TcpServer {
public:
    class Client {
    public:
        Client(int socket, std::stop_token stop) : m_socket(socket), m_stop(std::move(stop)) {}

        /// False once the client or the server has gone.
        bool send(std::string_view bytes) const;
        /// What has come, without waiting.
        std::string receive() const;
        bool pause(double seconds) const;

    private:
        int m_socket;
        std::stop_token m_stop;
    };

    /// Port 0 takes a free one.
    explicit TcpServer(std::function<void(const Client&)> serve, int port = 0);
    ~TcpServer();

    int port() const { return m_port; }
    std::string address() const { return "127.0.0.1:" + std::to_string(m_port); }

private:
    int m_socket;
    int m_port = 0;
    std::jthread m_thread;
};

/// One at which nobody listens.
int freePort();

/// An R820T dongle that hears a tone at 100.123 MHz, of −40 dBFS plus its gain. It sends pieces of odd sizes.
class RtlTcpServer {
public:
    using Command = std::pair<int, int>;

    explicit RtlTcpServer(int port = 0);

    std::string source() const { return "rtl_tcp://" + m_server.address(); }
    int port() const { return m_server.port(); }
    std::vector<Command> commands() const { return m_commands.get(); }
    /// Holds its samples back for a while, and then catches up.
    void delay(double seconds) { m_delaySeconds = seconds; }

private:
    void serve(const TcpServer::Client& client);

    Guarded<std::vector<Command>> m_commands;
    std::atomic<double> m_delaySeconds = 0;
    TcpServer m_server;
};

/// A gpsd that reports one place, ten times a second.
void serveGpsd(const TcpServer::Client& client);

/// Debian's SoapySDRServer, which finds the test driver.
class SoapyServer {
public:
    static bool isInstalled();

    SoapyServer();
    ~SoapyServer() { kill(); }

    std::string source(const std::string& moreArguments = {}) const;
    void kill();

private:
    int m_port = freePort();
    QProcess m_process;
};

/// Lets SoapySDR find the test driver, here and in the programs that are started, and keeps the user's stored
/// calibrations out of it.
void useTestRadio();

inline const std::string testRadio = "soapy:driver=fadetest";

} // namespace fadescope::test

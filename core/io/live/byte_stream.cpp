#include "core/io/live/byte_stream.h"

#include "core/base/progress.h"

#include <charconv>
#include <fcntl.h>
#include <netdb.h>
#include <poll.h>
#include <sys/socket.h>
#include <system_error>
#include <unistd.h>
#include <utility>

namespace fadescope {

HostAndPort HostAndPort::from(std::string address, std::optional<int> defaultPort, const std::string& source)
{
    if (address.ends_with('/'))
        address.pop_back();
    HostAndPort result{address, defaultPort.value_or(0)};
    if (const std::size_t colon = address.rfind(':'); colon != std::string::npos && !address.ends_with(']')) {
        const char* const end = address.data() + address.size();
        result = {address.substr(0, colon), 0};
        if (std::from_chars(address.data() + colon + 1, end, result.port).ptr != end)
            result.port = 0;
    }
    const bool isBracketed = result.host.starts_with('[') && result.host.ends_with(']');
    if (isBracketed)
        result.host = result.host.substr(1, result.host.size() - 2);
    if (result.host.empty() || result.port < 1 || result.port > 65535 ||
        result.host.find_first_of(isBracketed ? " /;" : " /;:*") != std::string::npos)
        throw Failure(NoticeCode::BadAddress, {source});
    return result;
}

std::string HostAndPort::text() const
{
    return (host.find(':') == std::string::npos ? host : '[' + host + ']') + ':' + std::to_string(port);
}

ByteStream ByteStream::standardInput(std::string name)
{
    if (::isatty(STDIN_FILENO) != 0)
        throw Failure(NoticeCode::InputIsTerminal);
    ByteStream stream(::fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0), std::move(name));
    if (stream.m_descriptor < 0)
        stream.fail(errno);
#ifdef F_SETPIPE_SZ
    // A pipe's own 64 KiB last a quarter of a millisecond at the highest rates.
    ::fcntl(stream.m_descriptor, F_SETPIPE_SZ, 1 << 20);
#endif
    return stream;
}

ByteStream ByteStream::connectedTo(const HostAndPort& server, const std::string& name,
                                   const std::stop_token& stop)
{
    const addrinfo wanted{.ai_socktype = SOCK_STREAM};
    addrinfo* found = nullptr;
    if (const int error =
            ::getaddrinfo(server.host.c_str(), std::to_string(server.port).c_str(), &wanted, &found))
        throw Failure(NoticeCode::ConnectionFailed, {name, ::gai_strerror(error)});
    const std::unique_ptr<addrinfo, void (*)(addrinfo*)> owner(found, ::freeaddrinfo);

    const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(5);
    int error = 0;
    for (; found != nullptr; found = found->ai_next) {
        ByteStream stream(::socket(found->ai_family, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0), name);
        error = ::connect(stream.m_descriptor, found->ai_addr, found->ai_addrlen) == 0 ? 0 : errno;
        while (error == EINPROGRESS) {
            Progress{stop}.throwIfCancelled();
            socklen_t size = sizeof error;
            if (stream.waitFor(POLLOUT, Milliseconds(50)))
                ::getsockopt(stream.m_descriptor, SOL_SOCKET, SO_ERROR, &error, &size);
            else if (std::chrono::steady_clock::now() > deadline)
                error = ETIMEDOUT;
        }
        if (error == 0)
            return stream;
    }
    throw Failure(NoticeCode::ConnectionFailed, {name, std::generic_category().message(error)});
}

ByteStream::ByteStream(ByteStream&& other) noexcept
    : m_descriptor(std::exchange(other.m_descriptor, -1)), m_name(std::move(other.m_name)),
      m_partialItem(std::move(other.m_partialItem))
{
}

ByteStream::~ByteStream()
{
    if (m_descriptor >= 0)
        ::close(m_descriptor);
}

bool ByteStream::waitFor(short event, Milliseconds timeout) const
{
    pollfd watched{m_descriptor, event, 0};
    return ::poll(&watched, 1, toInt(timeout.count())) > 0;
}

void ByteStream::fail(int error) const
{
    throw Failure(NoticeCode::RadioFailed, {m_name, std::generic_category().message(error)});
}

std::optional<Index> ByteStream::read(std::span<std::byte> buffer, Index itemBytes, Milliseconds timeout)
{
    if (!waitFor(POLLIN, timeout))
        return 0;
    const Index held = std::ssize(m_partialItem);
    const ssize_t count = ::read(m_descriptor, buffer.data() + held, buffer.size() - held);
    if (count == 0 || (count < 0 && errno == ECONNRESET))
        return std::nullopt;
    if (count < 0 && errno != EINTR && errno != EAGAIN)
        fail(errno);
    if (count < 0)
        return 0;
    std::ranges::copy(m_partialItem, buffer.begin());
    const Index whole = (held + count) / itemBytes * itemBytes;
    m_partialItem.assign(buffer.begin() + whole, buffer.begin() + held + count);
    return whole;
}

void ByteStream::send(std::string_view bytes)
{
    while (!bytes.empty()) {
        if (!waitFor(POLLOUT, Milliseconds(1000)))
            fail(ETIMEDOUT);
        const ssize_t count = ::send(m_descriptor, bytes.data(), bytes.size(), MSG_NOSIGNAL);
        // What a closed connection still holds can be read, and the read after that finds its end.
        if (count < 0 && (errno == EPIPE || errno == ECONNRESET))
            return;
        if (count < 0 && errno != EINTR && errno != EAGAIN)
            fail(errno);
        bytes.remove_prefix(std::max<ssize_t>(count, 0));
    }
}

} // namespace fadescope

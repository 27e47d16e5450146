#pragma once

#include "core/io/live/radio.h"

namespace fadescope {

struct HostAndPort {
    std::string host;
    int port = 0;

    /// Reads HOST, HOST:PORT or [IPV6]:PORT. Throws a Failure that names `source`.
    static HostAndPort from(std::string address, std::optional<int> defaultPort, const std::string& source);
    std::string text() const;
};

/// A pipe or a TCP connection, whose waits all have an end. Every fault is a Failure that names it.
class ByteStream {
public:
    static ByteStream standardInput(std::string name);
    /// Gives up after five seconds. Throws Cancelled on `stop`.
    static ByteStream connectedTo(const HostAndPort& server, const std::string& name,
                                  const std::stop_token& stop);
    ByteStream(ByteStream&& other) noexcept;
    ~ByteStream();

    /// The number of bytes that came, which is a multiple of `itemBytes`: a part of an item waits for its
    /// rest. Empty at the end of the stream.
    std::optional<Index> read(std::span<std::byte> buffer, Index itemBytes, Milliseconds timeout);
    Index heldBytes() const { return std::ssize(m_partialItem); }
    void send(std::string_view bytes);

private:
    ByteStream(int descriptor, std::string name) : m_descriptor(descriptor), m_name(std::move(name)) {}
    bool waitFor(short event, Milliseconds timeout) const;
    [[noreturn]] void fail(int error) const;

    int m_descriptor;
    std::string m_name;
    std::vector<std::byte> m_partialItem;
};

} // namespace fadescope

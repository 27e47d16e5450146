#include "core/base/progress.h"
#include "core/io/live/byte_stream.h"
#include "core/io/live/gnuradio_tags.h"
#include "core/io/live/openers.h"

#include <zmq.hpp>

#include <array>
#include <cstring>
#include <thread>

namespace fadescope {
namespace {

/// A socket, and what has happened to its connection.
struct Link {
    Link(zmq::context_t& context, zmq::socket_type type, const HostAndPort& server)
        : socket(context, type), events(context, zmq::socket_type::pair)
    {
        const std::string monitor = "inproc://events-" + std::to_string(toInt(type));
        zmq_socket_monitor(socket.handle(), monitor.c_str(), ZMQ_EVENT_ALL);
        events.set(zmq::sockopt::linger, 0);
        events.connect(monitor);
        socket.set(zmq::sockopt::linger, 0);
        socket.set(zmq::sockopt::ipv6, server.host.find(':') != std::string::npos);
        socket.set(zmq::sockopt::maxmsgsize, std::int64_t{256} << 20);
        if (type == zmq::socket_type::sub)
            socket.set(zmq::sockopt::subscribe, "");
        socket.connect("tcp://" + server.text());
    }
    Link(const Link&) = delete;
    Link& operator=(const Link&) = delete;
    // A monitor whose reader has gone would block ZeroMQ's thread.
    ~Link() { zmq_socket_monitor(socket.handle(), nullptr, 0); }

    void noteEvents()
    {
        zmq::message_t frame;
        while (events.recv(frame, zmq::recv_flags::dontwait)) {
            // An event's second frame is only the address.
            std::uint16_t event = 0;
            if (frame.more())
                std::memcpy(&event, frame.data(), sizeof event);
            wasReached = wasReached || event == ZMQ_EVENT_CONNECTED;
            wasGreeted = wasGreeted || event == ZMQ_EVENT_HANDSHAKE_SUCCEEDED;
            wasDropped = wasDropped || (wasGreeted && event == ZMQ_EVENT_DISCONNECTED);
        }
    }

    zmq::socket_t socket;
    zmq::socket_t events;
    bool wasReached = false;
    bool wasGreeted = false;
    bool wasDropped = false;
};

class ZeroMq final : public Radio {
public:
    /// The address does not say whether the sender publishes or pushes, so both are tried.
    ZeroMq(RadioInfo info, const HostAndPort& server, const std::stop_token& stop) : Radio(std::move(info))
    {
        std::array links{std::make_unique<Link>(m_context, zmq::socket_type::sub, server),
                         std::make_unique<Link>(m_context, zmq::socket_type::pull, server)};
        const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(3);
        while (std::chrono::steady_clock::now() < deadline) {
            Progress{stop}.throwIfCancelled();
            for (std::unique_ptr<Link>& link : links) {
                link->noteEvents();
                if (!link->wasGreeted)
                    continue;
                editedInfo().canWait = link == links.back();
                m_link = std::move(link);
                return;
            }
            std::this_thread::sleep_for(Milliseconds(2));
        }
        if (links.front()->wasReached)
            throw Failure(NoticeCode::WrongGreeting, {this->info().name, "ZeroMQ PUB/PUSH"});
        throw Failure(NoticeCode::NobodyListens, {this->info().name});
    }

    Arrival read(std::span<std::byte> buffer, Milliseconds timeout) override
    {
        Arrival arrival;
        if (m_rest.empty() && !receive(timeout, arrival))
            return arrival;
        const Index sampleBytes = info().format.bytesPerSample();
        arrival.samples = std::min(std::ssize(buffer), std::ssize(m_rest)) / sampleBytes;
        for (const TagHeader::Retune& retune : m_retunes) {
            const auto samplesAway = static_cast<Index>(retune.item - *m_nextItem) / m_itemsPerSample;
            if (samplesAway > 0)
                arrival.samples = std::min(arrival.samples, samplesAway);

            else if (samplesAway == 0)
                arrival.isRetuned = takeCenter(retune.centerHz) || arrival.isRetuned;
        }
        arrival.countsLosses = m_nextItem.has_value();
        std::memcpy(buffer.data(), m_rest.data(), arrival.samples * sampleBytes);
        m_rest.remove_prefix(arrival.samples * sampleBytes);
        if (m_nextItem)
            *m_nextItem += arrival.samples * m_itemsPerSample;
        return arrival;
    }

private:
    /// A centre that the user gave stands, as behind a converter; later tags move it by as much as they move.
    bool takeCenter(double taggedHz)
    {
        std::optional<double>& centerHz = editedInfo().tuning.centerHz;
        const auto before = centerHz;
        centerHz = centerHz ? *centerHz + (taggedHz - m_taggedHz.value_or(taggedHz)) : taggedHz;
        m_taggedHz = taggedHz;
        return centerHz != before;
    }

    bool receive(Milliseconds timeout, Arrival& arrival)
    {
        try {
            // Noted first, so that every message that came before the end is still read.
            const bool wasDropped = m_link->wasDropped;
            m_link->socket.set(zmq::sockopt::rcvtimeo, toInt(timeout.count()));
            if (!m_link->socket.recv(m_message)) {
                if (wasDropped)
                    throw Failure(NoticeCode::ServerClosed, {info().name});
                m_link->noteEvents();
                return false;
            }
            // A key comes as a frame of its own, before the samples.
            while (m_message.more() && m_link->socket.recv(m_message)) {
            }
        } catch (const zmq::error_t& error) {
            if (error.num() != EINTR)
                throw Failure(NoticeCode::RadioFailed, {info().name, error.what()});
            return false;
        }
        m_rest = m_message.to_string_view();
        takeHeader(arrival);
        if (m_rest.size() % info().format.bytesPerSample() != 0)
            throw Failure(NoticeCode::BadMessage,
                          {info().name, std::to_string(m_rest.size()), info().format.name()});
        return true;
    }

    void takeHeader(Arrival& arrival)
    {
        // Samples can look like a header by chance, so the first message decides.
        const auto header = m_isFirstMessage || m_nextItem ? tagHeaderOf(m_rest) : std::nullopt;
        m_isFirstMessage = false;
        if (!header && m_nextItem)
            throw Failure(NoticeCode::BadMessage,
                          {info().name, std::to_string(m_rest.size()), info().format.name()});
        if (!header)
            return;
        m_rest.remove_prefix(header->bytes);
        m_retunes = header->retunes;
        const Index samples = std::ssize(m_rest) / info().format.bytesPerSample();
        auto missing = static_cast<Index>(header->firstItem - m_nextItem.value_or(header->firstItem));
        // A stream of shorts or bytes counts I and Q as an item each.
        if (std::exchange(m_unprovenSamples, m_nextItem ? 0 : samples) == missing && missing > 0 &&
            info().format.kind != NumberKind::Float) {
            m_itemsPerSample = 2;
            missing = 0;
        }
        m_nextItem = header->firstItem;
        arrival.followsBreak = missing != 0;
        // Any other jump is a flowgraph that has started again.
        if (missing > 0 && missing < Index{1} << 40)
            arrival.lostSamples = missing / m_itemsPerSample;
    }

    zmq::context_t m_context;
    std::unique_ptr<Link> m_link;
    zmq::message_t m_message;
    /// The samples of the message that are not read yet.
    std::string_view m_rest;
    bool m_isFirstMessage = true;

    /// The rest is for a stream with tags.
    std::optional<std::uint64_t> m_nextItem;
    Index m_itemsPerSample = 1;
    /// The first message's length, until the second shows how items are counted.
    Index m_unprovenSamples = 0;
    std::vector<TagHeader::Retune> m_retunes;
    std::optional<double> m_taggedHz;
};

} // namespace

std::unique_ptr<Radio> openZeroMq(const RadioRequest& request, const std::string& address,
                                  const std::stop_token& stop)
{
    const HostAndPort server = HostAndPort::from(address, std::nullopt, request.name);
    if (!request.tuning.sampleRateHz)
        throw Failure(NoticeCode::StreamNeedsRate, {request.name});
    RadioInfo info{request.name, "zmq", "zmq " + server.text(), request.format.value_or(SampleFormat{})};
    try {
        return std::make_unique<ZeroMq>(std::move(info), server, stop);
    } catch (const zmq::error_t& error) {
        throw Failure(NoticeCode::ConnectionFailed, {request.name, error.what()});
    }
}

} // namespace fadescope

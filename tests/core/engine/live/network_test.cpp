#include "tests/support/files.h"
#include "tests/support/scene.h"
#include "tests/support/servers.h"
#include "tests/support/streams.h"
#include "tests/support/suite.h"

#include <zmq.hpp>

namespace fadescope::test {

/// Whole sessions on rtl_tcp and ZeroMQ.
class NetworkTest : public QObject {
    Q_OBJECT

    using Link = LiveStatus::Link;

    static SessionPlan donglePlan(const RtlTcpServer& server, std::optional<double> seconds = {})
    {
        SessionPlan plan = planFor(server.source(), seconds);
        plan.radio.tuning = {.centerHz = 100.1e6, .sampleRateHz = 1e6, .gainDb = 30, .ppm = -12};
        return plan;
    }

    static NoticeCode faultOf(const std::string& source)
    {
        SessionPlan plan = planFor(source);
        plan.radio.tuning.sampleRateHz = 1e6;
        LiveSession session(plan);
        session.wait();
        return session.status().fault.value().code;
    }

    /// A sender, with a session that is listening to it.
    struct Flowgraph {
        explicit Flowgraph(zmq::socket_type type, std::optional<double> seconds) : socket(context, type)
        {
            socket.set(zmq::sockopt::sndtimeo, 20'000);
            socket.set(zmq::sockopt::rcvtimeo, 20'000);
            socket.bind("tcp://127.0.0.1:*");
            SessionPlan plan = planFor("zmq" + socket.get(zmq::sockopt::last_endpoint).substr(3), seconds);
            plan.radio.tuning.sampleRateHz = 1e6;
            session.emplace(plan);
            zmq::message_t subscription;
            if (type == zmq::socket_type::xpub && !socket.recv(subscription))
                throw std::runtime_error("nobody subscribed");
        }

        void send(const std::string& message) { socket.send(zmq::buffer(message)); }

        zmq::context_t context;
        zmq::socket_t socket;
        std::optional<LiveSession> session;
    };

    /// As GNU Radio's sinks write it when they pass tags, with an rx_freq tag if `centerHz` is given.
    static std::string tagHeader(Index firstItem, std::optional<double> centerHz = {})
    {
        using namespace std::string_literals;
        const std::string header =
            "\xF0\x5F\x01"s + littleEndian(firstItem, 8) + littleEndian(centerHz ? 1 : 0, 8);
        std::string value = littleEndian(std::bit_cast<std::uint64_t>(centerHz.value_or(0)), 8);
        std::ranges::reverse(value);
        return centerHz ? header + littleEndian(firstItem, 8) + "\x02\x00\x07rx_freq\x04"s + value + "\x01"
                        : header;
    }

private slots:
    void aDongleIsTunedAndItsOddPiecesAreJoined()
    {
        const RtlTcpServer server;
        LiveSession session(donglePlan(server, 0.3));
        session.wait();
        QVERIFY(!session.status().fault);
        // The R820T's nearest gain is 29.7 dB.
        for (const RtlTcpServer::Command& command :
             {std::pair(1, 100'100'000), {2, 1'000'000}, {3, 1}, {4, 297}, {5, -12}})
            QCOMPARE(std::ranges::count(server.commands(), command), 1);
        QCOMPARE(session.status().radio->tuning.gainDb, 29.7);
        const auto analysis = session.metering().takeResult().value().analysis;
        VERIFY_NEAR(toDb(analysis->power.meanPower()), -10.3, 0.05);
        VERIFY_NEAR(analysis->peak.value().offsetHz, 23e3, 10);
        QVERIFY(largestJump(*session.keptStretch().recording().value().samples, {0, 300'000}, 0.023) < 0.06);
    }

    void aDongleThatCatchesUpHasLostNothing()
    {
        RtlTcpServer server;
        SessionPlan plan = donglePlan(server);
        plan.radio.tuning.sampleRateHz = 250e3;
        plan.timeoutSeconds = 20;
        LiveSession session(plan);
        QVERIFY(receives(session, 0.1));
        server.delay(1.4);
        QVERIFY(waitFor(session, Link::Stalled) && receives(session, 1.5));
        QCOMPARE(session.status().losses.samples, 0);
    }

    void aServerThatComesBackIsTunedAgain()
    {
        std::optional<RtlTcpServer> server(std::in_place);
        const int port = server->port();
        SessionPlan plan = donglePlan(*server);
        plan.isAttended = true;
        LiveSession session(plan);
        QVERIFY(receives(session, 0.1));
        server.reset();
        QVERIFY(waitFor(session, Link::Lost));
        server.emplace(port);
        QVERIFY(receives(session, 0.1));
        QCOMPARE(std::ranges::count(server->commands(), RtlTcpServer::Command(4, 297)), 1);
        QCOMPARE(session.status().losses.gaps, 1);
    }

    void eachFaultOfAServerHasItsOwnMessage()
    {
        using namespace std::string_view_literals;
        const TcpServer web([](const TcpServer::Client& client) {
            client.send("HTTP/1.1 400 Bad Request\r\n\r\n") && client.pause(0.2);
        });
        const TcpServer mute([](const TcpServer::Client& client) { client.pause(60); });
        const TcpServer dying([](const TcpServer::Client& client) {
            client.send("RTL0\0\0\0\5\0\0\0\x1d\x80\x80\x80"sv) && client.pause(0.2);
        });
        const std::string nobody = "127.0.0.1:" + std::to_string(freePort());
        QCOMPARE(faultOf("rtl_tcp://" + nobody), NoticeCode::ConnectionFailed);
        QCOMPARE(faultOf("rtl_tcp://" + web.address()), NoticeCode::WrongGreeting);
        QCOMPARE(faultOf("rtl_tcp://" + mute.address()), NoticeCode::NoGreeting);
        QCOMPARE(faultOf("rtl_tcp://" + dying.address()), NoticeCode::ServerClosed);
        QCOMPARE(faultOf("rtl_tcp://127.0.0.1:65536"), NoticeCode::BadAddress);
        QCOMPARE(faultOf("zmq://" + nobody), NoticeCode::NobodyListens);
        QCOMPARE(faultOf("zmq://" + web.address()), NoticeCode::WrongGreeting);
    }

    void zeroMqBringsEverySample_data()
    {
        QTest::addColumn<bool>("pushes");
        QTest::newRow("publisher") << false;
        QTest::newRow("pusher") << true;
    }

    void zeroMqBringsEverySample()
    {
        QFETCH(bool, pushes);
        const auto samples = Scene(200'000).noise(-40).tone(-20, 50e3).samples;
        const std::string bytes = stored(samples, "cf32_le");
        Flowgraph flowgraph(pushes ? zmq::socket_type::push : zmq::socket_type::xpub, std::nullopt);
        for (std::size_t first = 0, size = 8; first < bytes.size();
             first += size, size = size * 3 % 70'000 + 8)
            flowgraph.send(bytes.substr(first, size));
        QVERIFY(waitUntil([&] { return flowgraph.session->status().samples == 200'000; }));
        flowgraph.socket.close();
        flowgraph.session->wait();
        QCOMPARE(flowgraph.session->status().fault.value().code, NoticeCode::ServerClosed);
        VERIFY_NEAR(toDb(flowgraph.session->metering().takeResult().value().analysis->power.meanPower()),
                    meanPowerDb(samples), 1e-4);
    }

    void tagsCountLossesAndBringRetunes()
    {
        const std::string loud = stored(Scene(10'000).tone(-10, 50e3).samples, "cf32_le");
        const std::string weak = stored(Scene(10'000).tone(-30, 50e3).samples, "cf32_le");
        Flowgraph flowgraph(zmq::socket_type::xpub, 0.03);
        flowgraph.send(tagHeader(500, 433e6) + loud);
        flowgraph.send(tagHeader(10'500, 868e6) + weak);
        flowgraph.send(tagHeader(21'734) + weak);
        flowgraph.session->wait();
        const LiveResult result = flowgraph.session->metering().takeResult().value();
        QCOMPARE(result.recording->info.centerHz, 868e6);
        QCOMPARE(result.recording->info.losses.samples, 1234);
        VERIFY_NEAR(toDb(result.analysis->power.meanPower()), -30, 0.001);
    }

    void aLossAfterAStallIsCountedOnce()
    {
        const std::string message = stored(Scene(10'000).tone(-10, 50e3).samples, "cf32_le");
        Flowgraph flowgraph(zmq::socket_type::xpub, 0.03);
        flowgraph.send(tagHeader(0) + message);
        QTest::qSleep(1300);
        flowgraph.send(tagHeader(10'000) + message);
        flowgraph.send(tagHeader(1'300'000) + message);
        flowgraph.session->wait();
        QCOMPARE(flowgraph.session->status().losses.samples, 1'280'000);
    }

    void aSenderThatDropsSamplesSilentlyIsFoundOut()
    {
        const std::string message = stored(Scene(1000).tone(-10, 50e3).samples, "cf32_le");
        Flowgraph flowgraph(zmq::socket_type::xpub, 0.04);
        for (int count = 0; count < 40; ++count) {
            flowgraph.send(message);
            QTest::qSleep(40);
        }
        flowgraph.session->wait();
        QVERIFY(contains(flowgraph.session->metering().takeResult().value().analysis->warnings,
                         NoticeCode::BehindTheClock));
    }

    void aMessageOfAnotherTypeIsRefused()
    {
        Flowgraph flowgraph(zmq::socket_type::xpub, std::nullopt);
        flowgraph.send(std::string(1004, '\0'));
        flowgraph.session->wait();
        QCOMPARE(flowgraph.session->status().fault.value().code, NoticeCode::BadMessage);
    }

    void aFullQueueDropsInOneGap()
    {
        PieceQueue queue;
        PieceMaker maker(1'000'000);
        const std::vector<Sample> second(1'000'000);
        for (int count = 0; count < 13; ++count)
            queue.push(maker.piecesOf(second).front(), {});
        QCOMPARE(queue.pop({}).value().range.begin, 11'000'000);
        QCOMPARE(queue.seconds(), 1);
    }
};

const Suite<NetworkTest> networkSuite("network");

} // namespace fadescope::test

#include "network_test.moc"

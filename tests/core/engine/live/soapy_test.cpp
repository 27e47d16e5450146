#include "core/engine/notice_text.h"
#include "tests/support/files.h"
#include "tests/support/servers.h"
#include "tests/support/streams.h"
#include "tests/support/suite.h"

namespace fadescope::test {

/// Whole sessions on the test driver, whose tone reads −50 dBFS plus the gain.
class SoapyTest : public QObject {
    Q_OBJECT

    using Link = LiveStatus::Link;

    static LiveResult resultAtEnd(LiveSession& session)
    {
        session.wait();
        return session.metering().takeResult().value();
    }

    static double rssiOf(const LiveResult& result) { return toDb(result.analysis->power.meanPower()); }

    /// The source, through a server if the row asks for one.
    std::string sourceOfRow(const std::string& arguments = {})
    {
        QFETCH(bool, isRemote);
        return isRemote ? m_server.emplace().source(arguments) : testRadio + arguments;
    }

    static void addBothWays()
    {
        QTest::addColumn<bool>("isRemote");
        QTest::newRow("directly") << false;
        if (SoapyServer::isInstalled())
            QTest::newRow("through SoapySDRServer") << true;
    }

    std::optional<SoapyServer> m_server;

private slots:
    void initTestCase() { useTestRadio(); }
    void cleanup() { m_server.reset(); }

    void aFoundRadioOpensByItsName()
    {
        const std::vector<FoundRadio> radios = findRadios("driver=fadetest");
        QCOMPARE(radios.size(), 1);
        QCOMPARE(radios[0].label, "Test radio");
        const RadioInfo info = openRadio({radios[0].name}, {})->info();
        QCOMPARE(info.device, radios[0].device);
        QCOMPARE(info.abilities.value().gainDb, (ValueRanges{{0, 40}}));
        QCOMPARE(info.abilities->stages.size(), 2);
    }

    void everySampleArrivesAtItsLevel_data() { addBothWays(); }
    void everySampleArrivesAtItsLevel()
    {
        SessionPlan plan = planFor(sourceOfRow(), 0.5);
        plan.radio.tuning = {.centerHz = 100.1e6, .sampleRateHz = 250e3, .gainDb = 35, .antenna = "rx2"};
        LiveSession session(plan);
        const LiveResult result = resultAtEnd(session);
        QVERIFY(!session.status().fault);
        QCOMPARE(session.status().radio->device, "fadetest 0042");
        QCOMPARE(session.status().radio->tuning.antenna, "RX2");
        QCOMPARE(result.analysis->power.count(), 125'000);
        VERIFY_NEAR(rssiOf(result), -15, 0.02);
        VERIFY_NEAR(result.analysis->peak.value().offsetHz, 23e3, 5);
        QVERIFY(largestJump(*session.keptStretch().recording().value().samples, {0, 125'000}, 0.092) < 0.01);
    }

    void aRetuneMixesNothingOldIn_data() { addBothWays(); }
    void aRetuneMixesNothingOldIn()
    {
        SessionPlan plan = planFor(sourceOfRow());
        plan.radio.tuning = {.sampleRateHz = 250e3, .gainDb = 40};
        LiveSession session(plan);
        QVERIFY(receives(session, 0.2));
        session.tune({.centerHz = 100.2e6, .stageGains = {{"VGA", 0}}});
        QVERIFY(waitUntil([&] { return session.status().retunes == 1; }) && receives(session, 0.2));
        session.stop();
        const LiveResult result = resultAtEnd(session);
        QCOMPARE(result.recording->info.centerHz, 100.2e6);
        QCOMPARE(result.recording->info.losses.samples, 0);
        VERIFY_NEAR(rssiOf(result), -30, 0.02);
        // A single sample at the old gain would stand 20 dB out.
        VERIFY_NEAR(toDb(result.analysis->power.peakPower()), -30, 1);
    }

    void aRefusedSettingLeavesItRunning()
    {
        SessionPlan plan = planFor(testRadio);
        plan.isAttended = true;
        LiveSession session(plan);
        for (const Tuning& change : {Tuning{.centerHz = 1e9}, Tuning{.gainDb = 41}, Tuning{.ppm = 1}})
            session.tune(change);
        QVERIFY(waitUntil([&] { return session.board().errors.get().size() == 3; }) &&
                receives(session, 0.1));
        for (const NoticeCode code :
             {NoticeCode::SettingRefused, NoticeCode::ValueNotOffered, NoticeCode::NoSuchSetting})
            QVERIFY(contains(session.board().errors.get(), code));
        QCOMPARE(session.status().radio->tuning.centerHz, 100e6);
    }

    void lostSamplesAreCounted_data()
    {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<double>("lostSeconds");
        QTest::addColumn<bool>("isEstimate");
        QTest::newRow("overflow") << ",fault=overflow" << 0.25 << false;
        QTest::newRow("overflow, no time stamps") << ",fault=overflow,stamps=no" << 0.25 << true;
        QTest::newRow("stall") << ",fault=stall" << 1.5 << false;
        QTest::newRow("stall, no time stamps") << ",fault=stall,stamps=no" << 1.5 << true;
    }

    void lostSamplesAreCounted()
    {
        QFETCH(QString, arguments);
        QFETCH(double, lostSeconds);
        QFETCH(bool, isEstimate);
        SessionPlan plan = planFor(testRadio + arguments.toStdString(), 1.2);
        plan.radio.tuning.sampleRateHz = 250e3;
        LiveSession session(plan);
        QVERIFY(lostSeconds < 1 || waitFor(session, Link::Stalled));
        const LiveResult result = resultAtEnd(session);
        const Losses lost = result.recording->info.losses;
        QVERIFY(!session.status().fault);
        QCOMPARE(lost.gaps, 1);
        QCOMPARE(lost.isEstimate, isEstimate);
        // The clock's estimate is as good as this machine is idle.
        VERIFY_NEAR(toDouble(lost.samples) / 250e3, lostSeconds, isEstimate ? 0.24 : 0);
        VERIFY_NEAR(rssiOf(result), -20, 0.02);
        QCOMPARE(result.analysis->rayleigh.probabilityAt(-3), 0);
    }

    void aLostRadioEndsTheSessionAndKeepsTheRecording_data()
    {
        QTest::addColumn<QString>("fault");
        QTest::addColumn<NoticeCode>("code");
        QTest::newRow("fails, and throws on close") << "error" << NoticeCode::RadioFailed;
        QTest::newRow("times out for ever") << "silence" << NoticeCode::RadioSilent;
    }

    void aLostRadioEndsTheSessionAndKeepsTheRecording()
    {
        QFETCH(QString, fault);
        QFETCH(NoticeCode, code);
        const Folder folder;
        SessionPlan plan = planFor(testRadio + ",fault=" + fault.toStdString());
        plan.timeoutSeconds = 1;
        plan.record = {folder / "a"};
        LiveSession session(plan);
        session.wait();
        QCOMPARE(session.status().fault.value().code, code);
        QVERIFY(session.status().samples > 300'000);
        QCOMPARE(openRecording(folder / "a.sigmf-meta").samples->sampleCount(), session.status().samples);
    }

    void aServerThatDiesIsALostRadio()
    {
        if (!SoapyServer::isInstalled())
            QSKIP("SoapySDRServer is not installed");
        SessionPlan plan = planFor(m_server.emplace().source());
        plan.radio.tuning.sampleRateHz = 250e3;
        LiveSession session(plan);
        QVERIFY(receives(session, 0.1));
        m_server->kill();
        QVERIFY(waitFor(session, Link::Ended));
        QCOMPARE(noticeKey(session.status().fault.value().code), "radio-lost");
    }

    void anUnpluggedRadioComesBackAsItWasSet()
    {
        const Folder folder;
        SessionPlan plan = planFor(testRadio + ",unplugged=" + (folder / "gone").string());
        plan.isAttended = true;
        LiveSession session(plan);
        QVERIFY(receives(session, 0));
        session.tune({.sampleRateHz = 250e3, .gainDb = 25});
        QVERIFY(waitUntil([&] { return session.status().retunes == 1; }) && receives(session, 0.1));
        folder.write("gone", "");
        QVERIFY(waitUntil(
            [&] { return session.status().fault.value_or(Notice{}).code == NoticeCode::RadioNotFound; }));
        std::filesystem::remove(folder / "gone");
        QVERIFY(receives(session, 0.1));
        session.stop();
        const LiveResult result = resultAtEnd(session);
        QCOMPARE(result.recording->info.losses.gaps, 1);
        QVERIFY(result.recording->info.losses.samples > 125'000);
        VERIFY_NEAR(rssiOf(result), -25, 0.02);
    }
};

const Suite<SoapyTest> soapySuite("soapy");

} // namespace fadescope::test

#include "soapy_test.moc"

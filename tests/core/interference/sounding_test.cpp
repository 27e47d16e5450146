#include "core/engine/interference/matrix_report.h"
#include "core/interference/messages.h"
#include "core/io/interference/network_table.h"
#include "core/io/interference/sounding_files.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

#include <numbers>
#include <random>

namespace fadescope::test {

class SoundingTest : public QObject {
    Q_OBJECT

    using Measure = interference::Measure;
    using Plan = interference::SoundingPlan;

    static Plan planOf(interference::Stations stations, interference::Reciprocity reciprocity = {})
    {
        Plan plan{.stations = std::move(stations), .reciprocity = reciprocity};
        plan.complete();
        return plan;
    }

    /// A listener of one sender on band 0, made sample by sample from the standard's formula.
    static interference::BandReading heard(const std::vector<double>& powerOfRound, double noisePower,
                                           double alpha)
    {
        const Plan plan{
            .stations = {{}, {}}, .schedule = {{1}}, .rounds = toInt(powerOfRound.size()), .alpha = alpha};
        std::mt19937 random(5);
        std::normal_distribution<double> noise(0, std::sqrt(noisePower / 2));
        const auto read = [&](Index first, std::span<Sample> out) {
            for (Index at = 0; at < std::ssize(out); ++at) {
                const Index time = (first + at) % 28'000;
                std::complex<double> sum(noise(random), noise(random));
                for (int place = 0; place < 18 && time < 640; ++place)
                    sum += toDouble(plan.zone.signOf(0, place)) *
                           std::polar(std::sqrt(powerOfRound[first / 28'000] / 18),
                                      2 * std::numbers::pi * (place - 216) * (toDouble(time) - 128 - 77.3) /
                                          512);
                out[at] = Sample(sum);
            }
            return true;
        };
        return measureBands(plan, 0, read, -30).readings.at(0);
    }

    static std::string faultOf(std::string_view hex, NoticeCode code)
    {
        try {
            Notices warnings;
            interference::decode(interference::bytesOfHex(hex), warnings);
        } catch (const Failure& failure) {
            return failure.notice().code == code ? failure.notice().values.at(0) : "another fault";
        }
        return "no fault";
    }

private slots:
    void aBandReadsItsPowerAndCinr()
    {
        // The band has 18 of the noise's 512 parts.
        const interference::BandReading reading = heard(std::vector(60, 0.01), 0.001 * 512 / 18, 1 / 16.0);
        VERIFY_NEAR(reading.rssiDbm, -50 + toDb(1.1), 0.25);
        VERIFY_NEAR(toDb(reading.signalMilliwatts()), -50, 0.25);
        VERIFY_NEAR(toDb(reading.cinr), 10, 0.4);
        VERIFY_NEAR(toDb(heard(std::vector(30, 0.01), 1e-8 * 512 / 18, 0.25).cinr), 60, 0.5);
        QVERIFY(heard(std::vector(8, 1e-4), 0.001 * 512 / 18, 0.25).isUnderNoise());
    }

    void roundsAreAveragedWithAlpha()
    {
        // 1, then 3/4 + 5/4 = 2, then 6/4 + 10/4 = 4.
        VERIFY_NEAR(heard({1, 5, 10}, 1e-9, 0.25).rssiDbm, -30 + toDb(4), 0.001);
        VERIFY_NEAR(heard({1, 5, 10}, 1e-9, 1).rssiDbm, -20, 0.001);
    }

    void gainsAreThoseOfTheFormulaWhateverThePowers()
    {
        for (const auto reciprocity :
             {interference::Reciprocity::Assumed, interference::Reciprocity::NotAssumed}) {
            const Plan plan = planOf({{"A", 0, 0, 43, 90},
                                      {"B", 1000, 0, 20, {}, 0},
                                      {"C", 0, 100, 33, {}, 0},
                                      {"far", 0, -6000, 0, {}, 0}},
                                     reciprocity);
            const auto source = sourceOfSounding(simulateSounding(plan, {.shadowingDb = 0, .profile = {}}));
            const interference::Matrix& matrix = source.matrix;
            QCOMPARE(matrix.pairs.size(), 12);
            // Free space loses 83.33 dB over 100 m at 3.5 GHz. C lies 90° off the beam: 19.84 dB.
            for (const auto& [one, other, gainDb] :
                 {std::tuple(0, 1, -121.33), {0, 2, -103.17}, {1, 2, -121.41}}) {
                VERIFY_NEAR(matrix.find(one, other)->shown(Measure::PathGain), gainDb, 0.4);
                VERIFY_NEAR(matrix.find(other, one)->shown(Measure::Level),
                            gainDb + plan.stations[one].powerDbm, 0.4);
            }
            VERIFY_NEAR(matrix.find(1, 2)->shown(Measure::MeanRatio), 10.08, 0.4);
            QVERIFY(matrix.find(0, 3)->isUnderNoise && !matrix.find(0, 3)->shown(Measure::Level));
            // −174 dBm/Hz over 197 kHz, and 7 dB.
            VERIFY_NEAR(toDb(interference::bandNoiseMilliwatts(source.sounding->readings[0]).value()),
                        -114.03, 0.6);
        }
    }

    void aWeakSenderDoesNotSpoilAStrongOnesReading()
    {
        const Plan plan = planOf({{"first", 0, 500}, {"strong", 0, 0, 43}, {"weak", 3000, 0, 0}});
        for (std::uint64_t seed = 1; seed <= 5; ++seed) {
            const auto source =
                sourceOfSounding(simulateSounding(plan, {.shadowingDb = 0, .profile = {}, .seed = seed}));
            VERIFY_NEAR(source.matrix.find(2, 1)->shown(Measure::PathGain), -83.33 - 3.8 * toDb(30), 0.3);
        }
    }

    void shadowingAndMultipathHaveTheirStatistics()
    {
        const Plan plan = planOf({{"A"}, {"B", 1000, 0}});
        constexpr int draws = 3000;
        double squares = 0;
        double powers = 0;
        for (std::uint64_t seed = 0; seed < draws; ++seed) {
            const sim::SoundingAir air{.seed = seed};
            squares += std::pow(air.meanGainDb(plan, 0, 1) + 121.33, 2);
            powers += fromDb(air.receivedDbm(plan, 0, {1}) - 30 - air.meanGainDb(plan, 1, 0));
            VERIFY_NEAR(air.receivedDbm(plan, 0, {1}), air.receivedDbm(plan, 1, {0}), 1e-9);
        }
        VERIFY_NEAR(std::sqrt(squares / draws), 8, 0.35);
        VERIFY_NEAR(powers / draws, 1, 0.06);
    }

    void theClusterIsRecoveredFromItsRecordings()
    {
        const Folder folder;
        const Plan plan = planOf(networkOf(interference::Preset::Cluster));
        const sim::SoundingAir air{.seed = 77};
        saveSounding(folder / "cluster", plan, air);
        std::filesystem::remove(folder / "cluster/truth.csv");
        const interference::Sounding sounding = interference::measureSounding(folder / "cluster");
        QVERIFY(sounding.plan == plan && sounding.warnings.empty());
        const interference::SoundingErrors errors(plan, sounding.readings, air);
        QVERIFY(errors.signalCount > 10'000 && errors.worstDb < 1);

        const interference::Matrix matrix = matrixOfSounding(plan, sounding.readings);
        const interference::Matrix reported = matrixOfSounding(plan, sounding.asReported().readings);
        QCOMPARE(matrix.pairs.size(), 133 * 132);
        // Half a step of the RSSI, and half a step of the CINR, which at 0 dB moves the level half as much.
        for (const interference::Pair& pair : matrix.pairs)
            if (pair[Measure::Cinr] >= 15 && pair[Measure::Level] < -25)
                VERIFY_NEAR(reported.find(pair.victim, pair.interferer)->shown(Measure::PathGain),
                            pair[Measure::PathGain], 0.75);

        std::filesystem::remove(folder / "cluster/station-005.sigmf-meta");
        std::filesystem::resize_file(folder / "cluster/station-006.sigmf-data", 80'000);
        const Notices warnings = interference::measureSounding(folder / "cluster").warnings;
        QVERIFY(contains(warnings, NoticeCode::ListenersMissing) &&
                contains(warnings, NoticeCode::SlotsMissing));
    }

    void lateSignalsLowerTheCinrAndAreWarnedOf()
    {
        const Plan plan = planOf({{"A"}, {"B", 15'000, 0, 90}, {"C", 0, 300, 10}});
        const interference::Sounding sounding =
            simulateSounding(plan, {.exponent = 2, .shadowingDb = 0, .profile = {}});
        QVERIFY(contains(sounding.warnings, NoticeCode::BeyondPrefix));
        // 50 µs late leaves 30 % of the window empty, which spreads the carriers over their neighbours.
        QVERIFY(sounding.readings[0].at(0).cinr < fromDb(30));
    }

    void linksGetTheCinrOfTheirSenders()
    {
        // Each relay is 200 m from its parent, and 800 m from the other base station.
        const Plan plan =
            planOf({{"A", 0, 0, 40}, {"B", 1000, 0, 40}, {"a", 200, 0, 30, {}, 0}, {"b", 800, 0, 30, {}, 1}});
        const auto source = std::make_shared<const interference::MatrixSource>(
            sourceOfSounding(simulateSounding(plan, {.shadowingDb = 0, .profile = {}})));
        const interference::Prediction both = interference::MatrixReport(source, {}).prediction.value();
        QCOMPARE(both.links.size(), 2);
        VERIFY_NEAR(both.links[0].sharedCinrDb, 22.85, 0.15);
        QVERIFY(both.segments[0] != both.segments[1] &&
                both.links[0].worstInterferer == 1 - both.links[0].sender);
        // −54.77 dBm, against the noise of 24 bands, or of 8.
        VERIFY_NEAR(both.links[0].segmentedCinrDb, 50.23, 0.7);
        const auto alone = interference::MatrixReport(source, {.senders = {{2}}}).prediction.value();
        QVERIFY(alone.links.size() == 1 && alone.links[0].receiver == 0);
        VERIFY_NEAR(alone.links[0].sharedCinrDb, 35.46, 0.7);
    }

    void segmentsAreAsGoodAsAFullSearchFinds()
    {
        interference::Stations stations = networkOf(interference::Preset::Cluster);
        stations.resize(49);
        const interference::MatrixReport report(std::make_shared<const interference::MatrixSource>(
                                                    sourceOfSounding(simulateSounding(planOf(stations), {}))),
                                                {});
        const auto worstWith = [&](const std::function<int(int)>& segmentOf) {
            double worst = 0;
            for (const interference::Link& link : report.prediction->links) {
                const auto levelOf = [&](int sender) {
                    return (*report.matrix.find(link.receiver, sender))[Measure::Level];
                };
                double sum = fromDb(-105);
                for (const int sender : report.senders)
                    if (sender != link.sender && segmentOf(sender) == segmentOf(link.sender))
                        sum += std::fmax(fromDb(levelOf(sender)), 0);
                worst = std::max(worst, sum / fromDb(levelOf(link.sender)));
            }
            return toDb(worst);
        };
        double best = INFINITY;
        for (int choice = 0; choice < 729; ++choice)
            best = std::min(best,
                            worstWith([&](int base) { return choice / toInt(std::pow(3, base / 7)) % 3; }));
        VERIFY_NEAR(worstWith([&](int base) { return report.prediction->segments[base]; }), best, 0.5);
        QVERIFY(best < worstWith([](int) { return 0; }) - 3);
    }

    void messagesHaveTheStandardsBytes()
    {
        using namespace interference;
        const ReportRequest request{200, 0x2c, 1.0, RssiRequest{0.25, true}};
        QCOMPARE(hexOf(encode(request)), "24 01 0C 09 01 C8 0A 01 2C 0B 01 0F 0C 01 0D");
        QCOMPARE(hexOf(encode(ReportRequest{.rssi = RssiRequest{1, false}})), "24 01 03 0C 01 3C");
        const std::array<BandReading, 2> readings{{{{}, -80.4, fromDb(20)}, {{}, -140, -0.2}}};
        QCOMPARE(hexOf(encode(responseTo(request, readings).value())), "25 02 08 06 02 1E 00 07 02 2B 00");
        QCOMPARE(hexOf(encode(responseTo({.cinrAlpha = 1}, readings).value())), "25 02 04 06 02 1E 00");
        QVERIFY(hexOf(encode(ReportResponse{Bytes(200)})).starts_with("25 02 81 CB 06 81 C8 00"));
        QVERIFY(hexOf(encode(ReportResponse{{}, Bytes(300)})).starts_with("25 02 82 01 30 07 82 01 2C 00"));
        Notices warnings;
        for (const Message& message :
             {Message(request), Message(ReportResponse{Bytes(300, 9), Bytes(300, 0x67)})})
            QVERIFY(decode(encode(message), warnings) == message);
        QVERIFY(warnings.empty());
        QVERIFY(decode(bytesOfHex("0x24,0x01 06 0301 03 09:01:05"), warnings) == Message(ReportRequest{5}));
        QVERIFY(contains(warnings, NoticeCode::ElementPassedOver));
    }

    void aMalformedMessageNamesItsByte()
    {
        using enum NoticeCode;
        for (const auto& [hex, code, offset] : {std::tuple("", MessageCutShort, "0"),
                                                {"24 01", MessageCutShort, "2"},
                                                {"26 01 00", OtherMessage, "0"},
                                                {"24 01 05 09 01 02", ElementTooLong, "2"},
                                                {"24 01 03 09 02 02 00", ElementTooLong, "4"},
                                                {"24 01 04 09 02 00 01", ElementNotOneByte, "4"},
                                                {"24 01 03 0B 01 13", ReservedBitsSet, "5"},
                                                {"24 01 03 0C 01 02", ReservedBitsSet, "5"},
                                                {"24 01 06 09 01 01 09 01 02", ElementRepeated, "6"},
                                                {"25 02 80", BadLengthForm, "2"},
                                                {"25 02 84 FF FF FF FF", ElementTooLong, "2"},
                                                {"25 02 04 06 02 3F 40", CodeReserved, "6"},
                                                {"25 02 07 06 01 00 07 02 00 00", ReportsUnequal, "7"},
                                                {"24 0G", BadHex, "1"},
                                                {"24 01 0", BadHex, "2"}})
            QCOMPARE(faultOf(hex, code), offset);
    }

    void aNetworkIsReadHoweverItIsWritten()
    {
        const auto read = [](const std::string& text) {
            return interference::readNetwork({"net.csv", text});
        };
        const interference::Stations cell = networkOf(interference::Preset::Cell);
        QVERIFY(read(toCsv(networkTable(cell))) == cell);
        const interference::Stations expected{
            {"Süd", 0, 0, 43, 90}, {"W", 0, 0, 43, 270}, {"=r", -500.5, 20, 27.5, {}, 1}};
        QVERIFY(read("\xef\xbb\xbfStation;Type;X (m);Y (m);Tx Power "
                     "[dBm];Azimuth\r\nSüd;BS;0;0;;90\r\nW;bs;0;0;43;270\r\n"
                     "'=r;RS;-500,5;20;27,5 dBm;\r\n") == expected);
        VERIFY_NEAR(read("name,x,y,Tx Power (W),parent\n1,0,0,2,\n2,9,0,1,1.0\n").front().powerDbm, 33.01,
                    0.01);
        using enum NoticeCode;
        for (const auto& [text, code] : {std::pair("name,lat,lon\na,1,2\n", NetworkColumns),
                                         {"name,x,y\na,1,2\n", NetworkSize},
                                         {"name,x,y\na,1,2\nb,3,far\n", NetworkValue},
                                         {"name,x,y\na,1,2\na,3,4\n", StationRepeated},
                                         {"name;x;y\na;1;2\nb;1.200;4\n", NetworkValue},
                                         {"name,x,y,kind\na,1,2,relay\nb,3,4,relay\n", NoBaseStation},
                                         {"name,x,y,parent\na,1,2,\nb,3,4,c\n", NoSuchStation},
                                         {"name,x,y,parent\na,1,2,b\nb,3,4,a\n", ParentsInCircle}})
            QCOMPARE(failureOf([&, table = text] { read(table); }), code);
    }
};

const Suite<SoundingTest> soundingSuite("sounding");

} // namespace fadescope::test

#include "sounding_test.moc"

#include "core/interference/zone.h"
#include "tests/support/suite.h"

#include <bit>
#include <set>

namespace fadescope::test {

using interference::Reciprocity;

class ScheduleTest : public QObject {
    Q_OBJECT

    /// For each station, the symbols that it sends in. Empty if a symbol has too many senders, or one twice.
    static std::vector<std::vector<int>> patternsIn(const interference::Schedule& schedule, int stations,
                                                    int mostSenders)
    {
        std::vector<std::vector<int>> patterns(stations);
        for (int symbol = 0; symbol < std::ssize(schedule); ++symbol) {
            for (const int station : schedule[symbol]) {
                if (std::ssize(schedule[symbol]) > mostSenders ||
                    std::ranges::count(patterns.at(station), symbol) > 0)
                    return {};
                patterns[station].push_back(symbol);
            }
        }
        return patterns;
    }

    /// By Pascal's triangle: whether so many different patterns can be light enough.
    static bool hasRoom(int stations, int mostSenders, int symbols)
    {
        std::array<Index, 12> ofWeight{1};
        for (int row = 0; row < symbols; ++row)
            for (std::size_t weight = ofWeight.size() - 1; weight > 0; --weight)
                ofWeight[weight] = std::min<Index>(stations, ofWeight[weight] + ofWeight[weight - 1]);
        Index left = stations;
        Index sends = 0;
        for (Index weight = 0; weight < std::ssize(ofWeight); ++weight) {
            sends += weight * std::min(left, ofWeight[weight]);
            left -= std::min(left, ofWeight[weight]);
        }
        return left == 0 && sends <= mostSenders * symbols;
    }

    /// By trying every set of patterns, from `first` on.
    static bool exists(int stations, const std::vector<int>& room, Reciprocity reciprocity,
                       std::vector<unsigned> taken = {}, unsigned first = 0)
    {
        for (unsigned pattern = first; stations > 0 && pattern < 1U << room.size(); ++pattern) {
            std::vector<int> left = room;
            for (std::size_t symbol = 0; symbol < room.size(); ++symbol)
                left[symbol] -= toInt(pattern >> symbol & 1U);
            if (std::ranges::count(left, -1) > 0 ||
                (reciprocity == Reciprocity::NotAssumed &&
                 std::ranges::any_of(taken, [&](unsigned other) { return (other & pattern) == other; })))
                continue;
            taken.push_back(pattern);
            if (exists(stations - 1, left, reciprocity, taken, pattern + 1))
                return true;
            taken.pop_back();
        }
        return stations == 0;
    }

private slots:
    void capacitiesAreTheProposals()
    {
        for (const auto& [fft, perSlot, perZone, senders, bands] :
             {std::tuple(512, 7, 42, 21, 24), {1024, 15, 90, 45, 48}, {2048, 32, 192, 96, 96}}) {
            const interference::Zone& zone = *interference::zoneOfSize(fft);
            QCOMPARE(zone.sendersPerSector, perSlot);
            QCOMPARE(zone.sendersPerSectorAndFrame(), perZone);
            QCOMPARE(zone.mostSenders(), senders);
            QCOMPARE(zone.bands(), bands);
        }
    }

    void lengthsAreTheWorkedOnes()
    {
        for (const auto& [stations, symbols, bound] :
             {std::tuple(21, 5, 6), {133, 14, 24}, {1000, 91, 144}}) {
            QCOMPARE(scheduleFor(stations, 21, Reciprocity::Assumed).size(), symbols);
            QCOMPARE(interference::publishedBound(stations, 21), bound);
        }
        const int frames =
            interference::framesFor(toInt(scheduleFor(19 * 21, 21, Reciprocity::Assumed).size()));
        QCOMPARE(frames, 7);
        VERIFY_NEAR(frames * interference::frameSeconds, 0.035, 1e-12);
    }

    void overheadsAreTheWorkedOnes()
    {
        for (const auto& [symbols, bits, uplinkHeavyPercent, downlinkHeavyPercent, step] :
             {std::tuple(1, 964, 0.069, 0.050, 0.001), {6, 5644, 0.40, 0.29, 0.01}}) {
            const interference::Schedule full(symbols, std::vector<int>(21));
            QCOMPARE(interference::commandBits(full), bits);
            QCOMPARE(interference::periodicCommandBits(full), 2 * bits);
            VERIFY_NEAR(100 * bits / interference::downlinkBitsPerSecond[0], uplinkHeavyPercent, step / 2);
            VERIFY_NEAR(100 * bits / interference::downlinkBitsPerSecond[1], downlinkHeavyPercent, step / 2);
        }
        QCOMPARE(interference::commandBits(interference::Schedule(7, std::vector<int>(21))), 5644 + 964);
    }

    void theSequenceStartsAsTheGolayTable()
    {
        std::uint64_t bits = 0;
        const interference::Zone zone{512};
        for (int carrier = 0; carrier < 64; ++carrier)
            bits = 2 * bits + (zone.signOf(carrier / 18, carrier % 18) < 0 ? 1 : 0);
        QCOMPARE(bits, 0xEDE2'ED1D'EDE2'12E2);
    }

    void everyPairIsMeasuredAndNoScheduleIsShorter()
    {
        for (const int senders : {1, 2, 3, 21, 45, 96}) {
            for (int stations = 1; stations <= 1000; stations += senders == 21 || stations < 40 ? 1 : 24) {
                const interference::Schedule schedule = scheduleFor(stations, senders, Reciprocity::Assumed);
                const auto patterns = patternsIn(schedule, stations, senders);
                QCOMPARE(std::set(patterns.begin(), patterns.end()).size(), stations);
                QVERIFY(schedule.empty() || !hasRoom(stations, senders, toInt(schedule.size()) - 1));
            }
        }
    }

    void withoutReciprocityEveryPairIsHeardBothWays()
    {
        for (const int senders : {1, 2, 3, 21, 45, 96}) {
            for (int stations = 2; stations <= 1000; stations += 1 + stations / 12) {
                const interference::Schedule schedule =
                    scheduleFor(stations, senders, Reciprocity::NotAssumed);
                const auto patterns = patternsIn(schedule, stations, senders);
                QCOMPARE(patterns.size(), stations);
                QVERIFY(std::ssize(schedule) >= leastSymbols(stations, senders, Reciprocity::NotAssumed));
                for (const std::vector<int>& own : patterns)
                    QVERIFY(std::ranges::count_if(schedule[own.at(0)], [&](int other) {
                                return std::ranges::includes(patterns[other], own);
                            }) == 1);
            }
        }
        // Sperner: 7 symbols give 35 patterns of which none holds another, and 6 give 20.
        QCOMPARE(scheduleFor(35, 96, Reciprocity::NotAssumed).size(), 7);
        QCOMPARE(scheduleFor(21, 21, Reciprocity::NotAssumed).size(), 7);
    }

    void aFullSearchFindsNoneShorter()
    {
        for (const Reciprocity reciprocity : {Reciprocity::Assumed, Reciprocity::NotAssumed})
            for (int senders = 1; senders <= 5; ++senders)
                for (int stations = 2; stations <= 11; ++stations)
                    if (const std::size_t symbols = scheduleFor(stations, senders, reciprocity).size();
                        symbols <= 6)
                        QVERIFY(!exists(stations, std::vector(symbols - 1, senders), reciprocity));
    }
};

const Suite<ScheduleTest> scheduleSuite("schedule");

} // namespace fadescope::test

#include "schedule_test.moc"

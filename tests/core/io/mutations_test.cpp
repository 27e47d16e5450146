#include "tests/support/parsers.h"
#include "tests/support/suite.h"

#include <random>

namespace fadescope::test {

/// The fuzzer's targets, on a few seeded changes of each seed. Whatever is not a Failure ends the test.
class MutationsTest : public QObject {
    Q_OBJECT

    static std::string mutated(std::string bytes, std::mt19937& random)
    {
        const std::array<std::string, 8> awkward{
            "\xff\xff\xff\xff", std::string(4, 0), "1e308", "-1", "\"", "\n", "[", "99999999999999999999"};
        for (auto changes = 1 + random() % 3; changes > 0 && !bytes.empty(); --changes) {
            const std::size_t place = random() % std::min<std::size_t>(bytes.size(), 1500);
            const std::string& word = awkward.at(random() % awkward.size());
            const auto kind = random() % 5;
            if (kind == 0)
                bytes.resize(place);
            else if (kind == 1)
                bytes.erase(place, random() % 9);
            else if (kind == 2)
                bytes[place] = static_cast<char>(random());
            else
                bytes.replace(place, kind == 3 ? word.size() : 0, word);
        }
        return bytes;
    }

private slots:
    void damageGivesAResultOrAnError()
    {
        constexpr int tries = 250;
        const Folder folder;
        for (const Parser& parser : parsers()) {
            const std::vector<std::string> seeds = parser.seeds();
            const auto taken = std::ranges::count_if(
                seeds, [&](const std::string& seed) { return parser.run(folder, seed); });
            // Some seeds are samples whose type is in their names, or only parts of a file.
            QVERIFY2(2 * taken > std::ssize(seeds), parser.name.data());
            std::mt19937 random(1);
            int refused = 0;
            for (int attempt = 0; attempt < tries; ++attempt)
                refused += parser.run(folder, mutated(seeds[attempt % seeds.size()], random)) ? 0 : 1;
            QVERIFY2(refused > 0 && refused < tries, parser.name.data());
        }
    }
};

const Suite<MutationsTest> mutationsSuite("mutations");

} // namespace fadescope::test

#include "mutations_test.moc"

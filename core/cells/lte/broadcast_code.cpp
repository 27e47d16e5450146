#include "core/cells/lte/broadcast_code.h"

#include <bit>

namespace fadescope::cells::lte {
namespace {

constexpr int mibBits = 24;
constexpr int checkBits = 16;
constexpr int wordBits = mibBits + checkBits;
constexpr int codedBits = 3 * wordBits;
constexpr int codeStates = 64;
/// Three for each bit of the word, as +1 for 0 and −1 for 1.
using CodedSigns = std::array<float, codedBits>;

/// The first bit to be sent is the highest.
std::uint64_t withCheck(std::uint32_t message, int ports)
{
    std::uint32_t check = 0;
    for (int bit = mibBits - 1; bit >= 0; --bit)
        check = (check << 1 ^ (((check >> 15 ^ message >> bit) & 1) != 0 ? 0x1021 : 0)) & 0xFFFF;
    return std::uint64_t(message) << checkBits | (check ^ (ports == 1 ? 0 : ports == 2 ? 0xFFFF : 0x5555));
}

/// `shiftRegister` has the newest of its seven bits on top.
float codedSign(unsigned shiftRegister, int stream)
{
    constexpr std::array generators{0133U, 0171U, 0165U};
    return std::popcount(shiftRegister & generators.at(stream)) % 2 == 0 ? 1 : -1;
}

CodedSigns convolved(std::uint64_t word)
{
    CodedSigns signs{};
    unsigned shiftRegister = 0;
    // The register starts with the word's own end in it.
    for (int at = -6; at < wordBits; ++at) {
        shiftRegister = shiftRegister >> 1 | unsigned(word >> (wordBits - 1 - (at + wordBits) % wordBits) & 1)
                                                 << 6;
        for (int stream = 0; stream < 3 && at >= 0; ++stream)
            signs.at(3 * at + stream) = codedSign(shiftRegister, stream);
    }
    return signs;
}

/// Viterbi's algorithm, three times round the word, of which the middle one counts.
std::uint64_t likeliestWord(const CodedSigns& soft)
{
    std::array<float, codeStates> scores{};
    std::vector<std::array<std::uint8_t, codeStates>> origins(3 * wordBits);
    for (int step = 0; step < 3 * wordBits; ++step) {
        std::array<float, codeStates> next{};
        next.fill(-INFINITY);
        for (unsigned shiftRegister = 0; shiftRegister < 2 * codeStates; ++shiftRegister) {
            float score = scores[shiftRegister % codeStates];
            for (int stream = 0; stream < 3; ++stream)
                score += codedSign(shiftRegister, stream) * soft[3 * (step % wordBits) + stream];
            if (score > next[shiftRegister / 2]) {
                next[shiftRegister / 2] = score;
                origins[step][shiftRegister / 2] = std::uint8_t(shiftRegister % codeStates);
            }
        }
        scores = next;
    }
    std::uint64_t word = 0;
    auto state = std::uint64_t(std::ranges::max_element(scores) - scores.begin());
    for (int step = 3 * wordBits - 1; step >= wordBits; state = origins[step--][state])
        if (step < 2 * wordBits)
            word |= state >> 5 << (2 * wordBits - 1 - step);
    return word;
}

/// Which coded bit is sent in each place of one round.
const std::vector<int>& sendingOrder()
{
    static const std::vector<int> order = [] {
        constexpr std::array columns{1, 17, 9, 25, 5, 21, 13, 29, 3, 19, 11, 27, 7, 23, 15, 31,
                                     0, 16, 8, 24, 4, 20, 12, 28, 2, 18, 10, 26, 6, 22, 14, 30};
        constexpr int dummies = 64 - wordBits;
        std::vector<int> places;
        for (int stream = 0; stream < 3; ++stream)
            for (const int column : columns)
                for (const int bit : {column - dummies, 32 + column - dummies})
                    if (bit >= 0)
                        places.push_back(3 * bit + stream);
        return places;
    }();
    return order;
}

} // namespace

std::vector<ResourceElement> broadcastElements(const Cell& cell)
{
    constexpr int carriers = centralBlocks * carriersPerBlock;
    std::vector<ResourceElement> elements;
    for (int symbol = 0; symbol < 4; ++symbol) {
        const bool hasPilots = symbol < 2 || symbol == cell.symbolsPerSlot() - 3;
        for (int index = 0; index < carriers; ++index)
            if (!hasPilots || index % 3 != cell.id % 3)
                elements.push_back({cell.symbolsPerSlot() + symbol, carrierOf(index, carriers)});
    }
    return elements;
}

std::vector<Sample> broadcastSymbols(const Cell& cell, const Mib& mib)
{
    const auto bandwidth =
        std::ranges::find(bandwidthsInBlocks, mib.resourceBlocks) - bandwidthsInBlocks.begin();
    const CodedSigns coded = convolved(
        withCheck(std::uint32_t(bandwidth << 21 | mib.frameNumber / framesPerMib << 10), mib.ports));
    const int frameBits = 2 * toInt(broadcastElements(cell).size());
    const std::vector<float> scrambler = goldSigns(cell.id, framesPerMib * frameBits);
    const auto sign = [&](int bit) { return scrambler[bit] * coded.at(sendingOrder()[bit % codedBits]); };
    std::vector<Sample> symbols;
    for (int bit = mib.frameNumber % framesPerMib * frameBits; std::ssize(symbols) < frameBits / 2; bit += 2)
        symbols.push_back(Sample(sign(bit), sign(bit + 1)) / std::numbers::sqrt2_v<float>);
    return symbols;
}

std::optional<Mib> decodeBroadcast(const Cell& cell, std::span<const std::vector<Sample>> frames,
                                   int firstPart, int ports)
{
    const int frameBits = 2 * toInt(frames.front().size());
    const std::vector<float> scrambler = goldSigns(cell.id, framesPerMib * frameBits);
    CodedSigns soft{};
    double energy = 0;
    int bit = firstPart * frameBits;
    for (const std::vector<Sample>& frame : frames) {
        for (const Sample symbol : frame) {
            for (const float value : {symbol.real(), symbol.imag()}) {
                soft.at(sendingOrder()[bit % codedBits]) += value * scrambler[bit];
                energy += toDouble(value) * value;
                ++bit;
            }
        }
    }
    const std::uint64_t word = likeliestWord(soft);
    const auto message = std::uint32_t(word >> checkBits);
    if (withCheck(message, ports) != word || message >> 21 >= bandwidthsInBlocks.size())
        return std::nullopt;
    // Noise passes the check once in 65536 tries, but hardly ever matches its word by so many deviations.
    constexpr double leastMatch = 7.5;
    double match = 0;
    const CodedSigns coded = convolved(word);
    for (int at = 0; at < codedBits; ++at)
        match += coded.at(at) * soft.at(at);
    if (!(match > leastMatch * std::sqrt(energy)))
        return std::nullopt;
    return Mib{bandwidthsInBlocks.at(message >> 21), ports,
               toInt(message >> 10 & 0xFF) * framesPerMib + firstPart};
}

} // namespace fadescope::cells::lte

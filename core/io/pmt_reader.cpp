#include "core/io/pmt_reader.h"

#include <array>
#include <bit>
#include <cmath>

namespace fadescope {
namespace {

/// The first byte of a serialised value.
enum class Pmt {
    True,
    False,
    Symbol,
    Int32,
    Double,
    Complex,
    Null,
    Pair,
    Vector,
    Dictionary,
    UniformVector,
    Uint64,
    Tuple,
    Int64
};

} // namespace

std::string_view PmtReader::take(std::uint64_t count)
{
    m_isSound = m_isSound && count <= m_rest.size();
    const std::string_view taken = m_rest.substr(0, count);
    m_rest.remove_prefix(taken.size());
    return taken;
}

std::string_view PmtReader::takeValue()
{
    const std::string_view start = m_rest;
    // Counting in place of recursion, so that no depth of nesting overflows the stack.
    for (std::uint64_t owed = 1; owed > 0 && m_isSound; --owed)
        owed += takeNode();
    return start.substr(0, start.size() - m_rest.size());
}

void PmtReader::takeDictionary(PmtDictionary& entries)
{
    for (Pmt link{}; m_isSound && (link = static_cast<Pmt>(takeBigEndian(1))) != Pmt::Null;) {
        // Older releases link the entries with pairs.
        m_isSound =
            (link == Pmt::Dictionary || link == Pmt::Pair) && static_cast<Pmt>(takeBigEndian(1)) == Pmt::Pair;
        const std::string_view key = textInPmt(takeValue());
        entries[key] = takeValue();
    }
}

std::uint64_t PmtReader::takeBigEndian(int bytes)
{
    std::uint64_t value = 0;
    for (const char byte : take(bytes))
        value = value << 8 | static_cast<unsigned char>(byte);
    return value;
}

std::uint64_t PmtReader::takeNode()
{
    constexpr std::array<int, 12> elementBytes{1, 1, 2, 2, 4, 4, 8, 8, 4, 8, 8, 16};
    switch (static_cast<Pmt>(takeBigEndian(1))) {
    case Pmt::True:
    case Pmt::False:
    case Pmt::Null:
        return 0;
    case Pmt::Symbol:
        take(takeBigEndian(2));
        return 0;
    case Pmt::Int32:
        take(4);
        return 0;
    case Pmt::Double:
    case Pmt::Uint64:
    case Pmt::Int64:
        take(8);
        return 0;
    case Pmt::Complex:
        take(16);
        return 0;
    case Pmt::Pair:
    case Pmt::Dictionary:
        return 2;
    case Pmt::Vector:
    case Pmt::Tuple:
        return takeBigEndian(4);
    case Pmt::UniformVector:
        if (const std::uint64_t type = takeBigEndian(1) % 128; type < elementBytes.size()) {
            const std::uint64_t count = takeBigEndian(4);
            take(takeBigEndian(1));
            take(count * elementBytes[type]);
            return 0;
        }
    }
    m_isSound = false;
    return 0;
}

std::optional<double> numberInPmt(std::string_view value)
{
    PmtReader reader(value);
    std::optional<double> number;
    switch (const auto kind = static_cast<Pmt>(reader.takeBigEndian(1))) {
    case Pmt::True:
    case Pmt::False:
        number = kind == Pmt::True ? 1 : 0;
        break;
    case Pmt::Int32:
        number = static_cast<std::int32_t>(reader.takeBigEndian(4));
        break;
    case Pmt::Uint64:
    case Pmt::Int64:
        number = static_cast<double>(static_cast<std::int64_t>(reader.takeBigEndian(8)));
        break;
    case Pmt::Double:
        number = std::bit_cast<double>(reader.takeBigEndian(8));
        break;
    default:
        break;
    }
    return reader.isSound() && std::isfinite(number.value_or(0)) ? number : std::nullopt;
}

std::string_view textInPmt(std::string_view value)
{
    return value.size() > 3 && static_cast<Pmt>(value.front()) == Pmt::Symbol ? value.substr(3)
                                                                              : std::string_view();
}

} // namespace fadescope

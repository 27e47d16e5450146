#include "core/io/live/gnuradio_tags.h"

#include "core/io/input_file.h"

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

class PmtReader {
public:
    explicit PmtReader(std::string_view bytes) : m_rest(bytes) {}

    bool isSound() const { return m_isSound; }
    std::size_t bytesLeft() const { return m_rest.size(); }

    std::string_view take(std::uint64_t count)
    {
        m_isSound = m_isSound && count <= m_rest.size();
        const std::string_view taken = m_rest.substr(0, count);
        m_rest.remove_prefix(taken.size());
        return taken;
    }

    /// The bytes of the next value, with all that it holds.
    std::string_view takeValue()
    {
        const std::string_view start = m_rest;
        // Counting in place of recursion, so that no depth of nesting overflows the stack.
        for (std::uint64_t owed = 1; owed > 0 && m_isSound; --owed)
            owed += takeNode();
        return start.substr(0, start.size() - m_rest.size());
    }

    std::uint64_t takeBigEndian(int bytes)
    {
        std::uint64_t value = 0;
        for (const char byte : take(bytes))
            value = value << 8 | static_cast<unsigned char>(byte);
        return value;
    }

private:
    /// Returns the number of values inside it, which follow.
    std::uint64_t takeNode()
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

    std::string_view m_rest;
    bool m_isSound = true;
};

} // namespace

std::optional<TagHeader> tagHeaderOf(std::string_view message)
{
    using namespace std::string_view_literals;
    PmtReader reader(message);
    if (reader.take(3) != "\xF0\x5F\x01"sv)
        return std::nullopt;
    TagHeader header{.firstItem = littleEndianAt(reader.take(8), 0, 8)};
    for (std::uint64_t tags = littleEndianAt(reader.take(8), 0, 8); tags > 0 && reader.isSound(); --tags) {
        const std::uint64_t item = littleEndianAt(reader.take(8), 0, 8);
        const std::string_view key = reader.takeValue();
        PmtReader value(reader.takeValue());
        reader.takeValue();
        if (key != "\x02\x00\x07rx_freq"sv || static_cast<Pmt>(value.takeBigEndian(1)) != Pmt::Double)
            continue;
        if (const auto centerHz = std::bit_cast<double>(value.takeBigEndian(8)); std::isfinite(centerHz))
            header.retunes.push_back({item, centerHz});
    }
    header.bytes = std::ssize(message) - Index(reader.bytesLeft());
    return reader.isSound() ? std::optional(header) : std::nullopt;
}

} // namespace fadescope

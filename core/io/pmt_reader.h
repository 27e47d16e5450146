#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string_view>

namespace fadescope {

/// The bytes of each value, by its key's text.
using PmtDictionary = std::map<std::string_view, std::string_view>;

/// Takes apart GNU Radio's serialised values.
class PmtReader {
public:
    explicit PmtReader(std::string_view bytes) : m_rest(bytes) {}

    /// False once the bytes have run out, or were no value.
    bool isSound() const { return m_isSound; }
    std::size_t bytesLeft() const { return m_rest.size(); }
    std::string_view take(std::uint64_t count);
    std::uint64_t takeBigEndian(int bytes);
    /// The bytes of the next value, with all that it holds.
    std::string_view takeValue();
    void takeDictionary(PmtDictionary& entries);

private:
    /// Returns the number of values inside it, which follow.
    std::uint64_t takeNode();

    std::string_view m_rest;
    bool m_isSound = true;
};

/// Of a finite number, or 1 and 0 for true and false.
std::optional<double> numberInPmt(std::string_view value);
/// Empty for anything but a symbol.
std::string_view textInPmt(std::string_view value);

} // namespace fadescope

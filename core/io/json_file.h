#pragma once

#include "core/io/input_file.h"

#include <nlohmann/json.hpp>

#include <optional>

namespace fadescope {

/// A JSON file whose top level is an object. Faults are Failures that name the file and the place.
class JsonFile {
public:
    /// Gets each object in the top-level array `streamedKey` in place of root(), which bounds memory.
    using ItemListener = std::function<void(const nlohmann::json&)>;

    static constexpr Index mostBytes = 64 << 20;
    static constexpr std::size_t mostDepth = 64;
    /// Of those that are kept.
    static constexpr Index mostValues = 2'000'000;

    explicit JsonFile(const InputFile& file, const std::string& streamedKey = {},
                      const ItemListener& listener = {});
    explicit JsonFile(const Path& path) : JsonFile(InputFile(path)) {}

    const nlohmann::json& root() const { return m_root; }
    /// Empty for a missing or null key. A number in quotes is taken too; anything else is a fault.
    std::optional<double> number(const nlohmann::json& object, const std::string& key) const;
    /// As number(), for what cannot be negative. Zero for a missing key.
    Index count(const nlohmann::json& object, const std::string& key) const;
    [[noreturn]] void reject(const std::string& place) const;

private:
    Path m_path;
    nlohmann::json m_root;
};

/// Null where there is no such key, or `object` is no object.
const nlohmann::json& memberOf(const nlohmann::json& object, const std::string& key);
/// Empty for anything but a string.
std::string textOf(const nlohmann::json& object, const std::string& key);
/// Empty for anything but a number, in quotes or not.
std::optional<double> numberOf(const nlohmann::json& object, const std::string& key);

/// Bytes that are not UTF-8, as a file's name may hold, are replaced.
std::string toJsonText(const nlohmann::ordered_json& value, int indent = -1);

} // namespace fadescope

#pragma once

#include "core/base/named.h"
#include "core/io/json_file.h"

namespace fadescope {

/// One object of a JSON file that is being written or read, so that one list of keys serves both. Empty
/// values are not written. A missing key leaves a value as it is, and empties an optional one.
class JsonFields {
public:
    struct Range {
        double least;
        double most;
    };
    static constexpr Range anyNumber{-1e15, 1e15};

    /// `path` is the file's.
    JsonFields(nlohmann::ordered_json& written, const Path& path);
    JsonFields(const JsonFile& read, const Path& path);

    bool isReading() const { return m_file != nullptr; }
    /// Throws a Failure that names the key.
    [[noreturn]] void reject(const std::string& key) const;
    /// A path as the file has it, which is relative to its folder; in reading, the reverse.
    Path converted(const Path& path) const;

    void flag(const std::string& key, bool& value);
    void flag(const std::string& key, std::optional<bool>& value);
    void text(const std::string& key, std::string& value);
    void number(const std::string& key, std::optional<double>& value, Range range = anyNumber);
    void number(const std::string& key, std::optional<int>& value, Range range);
    void numbers(const std::string& key, std::vector<int>& values, Range range);
    void group(const std::string& key, const std::function<void(JsonFields&)>& store);

    template <typename Number>
    requires std::is_arithmetic_v<Number>
    void number(const std::string& key, Number& value, Range range = anyNumber)
    {
        std::optional<double> stored = static_cast<double>(value);
        number(key, stored, range);
        value = stored ? static_cast<Number>(*stored) : value;
    }

    template <typename Value, typename Table>
    void named(const std::string& key, std::optional<Value>& value, const Table& table)
    {
        std::string name = value && !isReading() ? nameIn(table, *value) : "";
        text(key, name);
        if (!(value = valueIn(table, name)) && !name.empty())
            reject(key);
    }

    template <typename Value, typename Table>
    void named(const std::string& key, Value& value, const Table& table)
    {
        std::optional<Value> stored = value;
        named(key, stored, table);
        value = stored.value_or(value);
    }

    template <typename Value, typename Store>
    void group(const std::string& key, std::optional<Value>& value, Store store)
    {
        if (isReading())
            value = has(key) ? std::optional(Value{}) : std::nullopt;
        if (value)
            group(
                key, [&](JsonFields& part) { store(part, *value); }, true);
    }

    template <typename Value, typename Store>
    void list(const std::string& key, std::vector<Value>& values, Store store)
    {
        values.resize(isReading() ? lengthOf(key) : values.size());
        for (std::size_t at = 0; at < values.size(); ++at) {
            JsonFields part = item(key, at);
            store(part, values[at]);
        }
    }

private:
    bool has(const std::string& key) const { return !memberOf(*m_read, key).is_null(); }
    std::size_t lengthOf(const std::string& key) const;
    JsonFields item(const std::string& key, std::size_t at);
    void group(const std::string& key, const std::function<void(JsonFields&)>& store, bool keepsEmpty);

    Path m_path;
    /// The keys that lead here, for a fault.
    std::string m_place;
    nlohmann::ordered_json* m_written = nullptr;
    const JsonFile* m_file = nullptr;
    const nlohmann::json* m_read = nullptr;
};

} // namespace fadescope

#include "core/io/json_file.h"

#include "core/base/notice.h"
#include "core/base/units.h"

namespace fadescope {

using nlohmann::json;

JsonFile::JsonFile(Path path, const std::string& streamedKey, const ItemListener& listener)
    : m_path(std::move(path))
{
    constexpr Index mostBytes = 64 << 20;
    constexpr int mostDepth = 64;
    bool isStreaming = false;
    const auto keeps = [&](int depth, json::parse_event_t event, json& parsed) {
        if (depth > mostDepth)
            reject("depth > " + std::to_string(mostDepth));
        if (depth == 1 && event == json::parse_event_t::key)
            isStreaming = listener && parsed == streamedKey;
        if (!isStreaming || depth != 2 || event != json::parse_event_t::object_end)
            return true;
        listener(parsed);
        return false;
    };
    std::string text = readTextFile(m_path, mostBytes);
    // DOS editors end a file with Ctrl-Z, and a preallocated one ends in zeros.
    text.erase(text.find_last_not_of(std::string_view("\x1a\0", 2)) + 1);
    try {
        m_root = json::parse(text, keeps, true, true);
    } catch (const json::exception& error) {
        const std::string_view message = error.what();
        reject(std::string(message.substr(message.find(']') + 2, 200)));
    }
    if (!m_root.is_object())
        reject("{ … }");
}

std::optional<double> JsonFile::number(const json& object, const std::string& key) const
{
    const auto value = numberOf(object, key);
    if (!value && !memberOf(object, key).is_null())
        reject(key);
    return value;
}

Index JsonFile::count(const json& object, const std::string& key) const
{
    const double value = number(object, key).value_or(0);
    if (value < 0 || value > 0x1p56)
        reject(key);
    return Index(value);
}

void JsonFile::reject(const std::string& place) const
{
    throw Failure(NoticeCode::MalformedMetadata, {m_path.string(), place});
}

const json& memberOf(const json& object, const std::string& key)
{
    static const json missing;
    const auto found = object.find(key);
    return found == object.end() ? missing : *found;
}

std::string textOf(const json& object, const std::string& key)
{
    const json& value = memberOf(object, key);
    return value.is_string() ? value.get<std::string>() : std::string();
}

std::optional<double> numberOf(const json& object, const std::string& key)
{
    const json& value = memberOf(object, key);
    return value.is_number() ? value.get<double>() : parseQuantity(textOf(object, key), Unit::None);
}

std::string toJsonText(const nlohmann::ordered_json& value, int indent)
{
    return value.dump(indent, ' ', false, json::error_handler_t::replace);
}

} // namespace fadescope

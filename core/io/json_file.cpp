#include "core/io/json_file.h"

#include "core/base/notice.h"
#include "core/base/units.h"

namespace fadescope {

using nlohmann::json;

namespace {

/// Builds the tree within limits. The library's own callbacks take quadratic time on a long list of objects.
class LimitedTree final : public json::json_sax_t {
public:
    LimitedTree(json& root, const std::string& streamedKey, const JsonFile::ItemListener& listener)
        : m_root(root), m_streamedKey(streamedKey), m_listener(listener)
    {
    }

    // NOLINTBEGIN(readability-identifier-naming)
    bool null() override { return add(nullptr); }
    bool boolean(bool value) override { return add(value); }
    bool number_integer(number_integer_t value) override { return add(value); }
    bool number_unsigned(number_unsigned_t value) override { return add(value); }
    bool number_float(number_float_t value, const string_t& /*text*/) override { return add(value); }
    bool string(string_t& value) override { return add(std::move(value)); }
    bool binary(binary_t& /*value*/) override { return false; }
    bool start_object(std::size_t /*size*/) override { return add(json::object()); }
    bool start_array(std::size_t /*size*/) override { return add(json::array()); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }
    bool key(string_t& name) override
    {
        if (m_open.size() == 1)
            m_isStreaming = m_listener && name == m_streamedKey;
        m_key = std::move(name);
        return true;
    }
    bool parse_error(std::size_t /*place*/, const std::string& /*token*/,
                     const json::exception& error) override
    {
        const std::string_view message = error.what();
        fault = message.substr(message.find(']') + 2, 200);
        return false;
    }
    // NOLINTEND(readability-identifier-naming)

    /// Empty where a limit was passed.
    std::string fault;

private:
    bool add(json value)
    {
        if (m_isStreaming && m_open.size() == 2)
            m_valuesBeforeItem = m_values;
        json& added = m_open.empty()              ? m_root
                      : m_open.back()->is_array() ? m_open.back()->emplace_back()
                                                  : (*m_open.back())[m_key];
        added = std::move(value);
        if (added.is_structured())
            m_open.push_back(&added);
        return ++m_values <= JsonFile::mostValues && m_open.size() <= JsonFile::mostDepth;
    }

    bool close()
    {
        m_open.pop_back();
        if (m_isStreaming && m_open.size() == 2 && m_open.back()->is_array()) {
            m_listener(m_open.back()->back());
            m_open.back()->clear();
            m_values = m_valuesBeforeItem;
        }
        return true;
    }

    json& m_root;
    const std::string& m_streamedKey;
    const JsonFile::ItemListener& m_listener;
    std::vector<json*> m_open;
    std::string m_key;
    bool m_isStreaming = false;
    Index m_values = 0;
    Index m_valuesBeforeItem = 0;
};

} // namespace

JsonFile::JsonFile(const InputFile& file, const std::string& streamedKey, const ItemListener& listener)
    : m_path(file.path())
{
    std::string text = readTextFile(file, mostBytes);
    // DOS editors end a file with Ctrl-Z, and a preallocated one ends in zeros.
    text.erase(text.find_last_not_of(std::string_view("\x1a\0", 2)) + 1);
    LimitedTree tree(m_root, streamedKey, listener);
    if (!json::sax_parse(text, &tree, json::input_format_t::json, true, true) && tree.fault.empty())
        throw Failure(NoticeCode::MetadataTooComplex,
                      {m_path.string(), std::to_string(mostDepth), std::to_string(mostValues)});
    if (!tree.fault.empty() || !m_root.is_object())
        reject(tree.fault.empty() ? "{ … }" : tree.fault);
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

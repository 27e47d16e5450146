#include "core/io/json_fields.h"

#include "core/base/notice.h"

namespace fadescope {

JsonFields::JsonFields(nlohmann::ordered_json& written, const Path& path) : m_path(path), m_written(&written)
{
}

JsonFields::JsonFields(const JsonFile& read, const Path& path)
    : m_path(path), m_file(&read), m_read(&read.root())
{
}

void JsonFields::reject(const std::string& key) const
{
    throw Failure(NoticeCode::MalformedMetadata, {m_path.string(), m_place + key});
}

Path JsonFields::converted(const Path& path) const
{
    namespace fs = std::filesystem;
    std::error_code error;
    const Path folder = fs::absolute(m_path, error).parent_path();
    // ".." leads out of the folder that a link points to.
    const Path realFolder = fs::weakly_canonical(folder, error);
    if (isReading())
        return ((*path.begin() == ".." ? realFolder : folder) / path).lexically_normal();
    const Path whole = fs::absolute(path, error);
    Path relative = whole.lexically_normal().lexically_relative(folder.lexically_normal());
    if (!fs::equivalent(folder / relative, whole, error))
        relative = (fs::weakly_canonical(whole.parent_path(), error) / whole.filename())
                       .lexically_relative(realFolder);
    // Such a name could pass for a demo's or a radio's.
    return relative == "-" || relative.string().find(':') != std::string::npos ? "." / relative : relative;
}

void JsonFields::flag(const std::string& key, bool& value)
{
    std::optional<bool> stored = value;
    flag(key, stored);
    value = stored.value_or(value);
}

void JsonFields::flag(const std::string& key, std::optional<bool>& value)
{
    if (!isReading()) {
        if (value)
            (*m_written)[key] = *value;
        return;
    }
    if (has(key) && !m_read->at(key).is_boolean())
        reject(key);
    value = has(key) ? std::optional(m_read->at(key).get<bool>()) : std::nullopt;
}

void JsonFields::text(const std::string& key, std::string& value)
{
    if (!isReading()) {
        if (!value.empty())
            (*m_written)[key] = value;
    } else if (has(key)) {
        if (!m_read->at(key).is_string())
            reject(key);
        value = textOf(*m_read, key);
    }
}

void JsonFields::number(const std::string& key, std::optional<double>& value, Range range)
{
    if (isReading())
        value = numberOf(*m_read, key);
    // Nothing is written that would not be read.
    if (value ? !(*value >= range.least && *value <= range.most) : isReading() && has(key))
        reject(key);
    if (value && !isReading())
        (*m_written)[key] = *value == std::floor(*value) ? nlohmann::ordered_json(Index(*value))
                                                         : nlohmann::ordered_json(*value);
}

void JsonFields::number(const std::string& key, std::optional<int>& value, Range range)
{
    std::optional<double> stored = value;
    number(key, stored, range);
    if (stored && *stored != std::floor(*stored))
        reject(key);
    value = stored ? std::optional(toInt(*stored)) : std::nullopt;
}

void JsonFields::numbers(const std::string& key, std::vector<int>& values, Range range)
{
    if (!isReading()) {
        (*m_written)[key] = values;
        return;
    }
    values.resize(lengthOf(key));
    for (std::size_t at = 0; at < values.size(); ++at) {
        const nlohmann::json& value = m_read->at(key)[at];
        if (!value.is_number() || value.get<double>() < range.least || value.get<double>() > range.most)
            reject(key);
        values[at] = value.get<int>();
    }
}

void JsonFields::group(const std::string& key, const std::function<void(JsonFields&)>& store)
{
    group(key, store, false);
}

void JsonFields::group(const std::string& key, const std::function<void(JsonFields&)>& store, bool keepsEmpty)
{
    JsonFields part = *this;
    part.m_place += key + '.';
    if (isReading()) {
        part.m_read = &memberOf(*m_read, key);
        if (has(key) && !part.m_read->is_object())
            reject(key);
        if (has(key))
            store(part);
        return;
    }
    auto object = nlohmann::ordered_json::object();
    part.m_written = &object;
    store(part);
    if (keepsEmpty || !object.empty())
        (*m_written)[key] = std::move(object);
}

std::size_t JsonFields::lengthOf(const std::string& key) const
{
    if (has(key) && !m_read->at(key).is_array())
        reject(key);
    return memberOf(*m_read, key).size();
}

JsonFields JsonFields::item(const std::string& key, std::size_t at)
{
    JsonFields part = *this;
    part.m_place += key + '[' + std::to_string(at) + "].";
    if (isReading())
        part.m_read = &m_read->at(key)[at];
    else
        part.m_written = &(*m_written)[key].emplace_back(nlohmann::ordered_json::object());
    return part;
}

} // namespace fadescope

#pragma once

#include <functional>
#include <memory>
#include <string>

struct z_stream_s;

namespace fadescope {

/// Unpacks gzip, of one member or of several, and checks their checksums.
class Gunzip {
public:
    /// `input` gives the next packed bytes, which last until its next call, and none at their end.
    explicit Gunzip(std::function<std::string_view()> input);
    ~Gunzip();

    /// They last until the next call. Empty at the end, which a fault is too.
    std::string_view read();
    /// Empty while there is none.
    const std::string& fault() const { return m_fault; }

private:
    std::function<std::string_view()> m_input;
    std::unique_ptr<z_stream_s> m_stream;
    std::string m_block;
    std::string m_fault;
    bool m_isBetweenMembers = false;
    bool m_hasEnded = false;
};

} // namespace fadescope

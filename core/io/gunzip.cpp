#include "core/io/gunzip.h"

#include <zlib.h>

namespace fadescope {

Gunzip::Gunzip(std::function<std::string_view()> input)
    : m_input(std::move(input)), m_stream(std::make_unique<z_stream>()), m_block(1 << 16, '\0')
{
    constexpr int withGzipHeader = 16;
    if (inflateInit2_(m_stream.get(), withGzipHeader + MAX_WBITS, ZLIB_VERSION, sizeof(z_stream)) != Z_OK)
        throw std::bad_alloc();
}

Gunzip::~Gunzip()
{
    inflateEnd(m_stream.get());
}

std::string_view Gunzip::read()
{
    constexpr Bytef firstOfMember = 0x1f;
    z_stream& stream = *m_stream;
    stream.next_out = reinterpret_cast<Bytef*>(m_block.data());
    stream.avail_out = uInt(m_block.size());
    while (stream.avail_out > 0 && !m_hasEnded) {
        if (stream.avail_in == 0) {
            const std::string_view packed = m_input();
            // zlib only reads them.
            stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(packed.data()));
            stream.avail_in = uInt(packed.size());
        }
        if (m_isBetweenMembers && (stream.avail_in == 0 || *stream.next_in != firstOfMember))
            break;
        const int status = inflate(&stream, Z_NO_FLUSH);
        m_isBetweenMembers = status == Z_STREAM_END;
        if (m_isBetweenMembers) {
            inflateReset(&stream);
        } else if (status != Z_OK) {
            m_fault = stream.msg != nullptr ? stream.msg : "unexpected end";
            m_hasEnded = true;
        }
    }
    return std::string_view(m_block).substr(0, m_block.size() - stream.avail_out);
}

} // namespace fadescope

#include "core/io/iq/stored_source.h"

#include "core/base/aligned_vector.h"
#include "core/io/iq/sample_codec.h"

namespace fadescope {

std::optional<SampleFaults> StoredSource::readShort(Index first, std::span<ShortSample> out) const
{
    if (m_format != shortFormat)
        return std::nullopt;
    readStored(first, std::as_writable_bytes(out));
    return faultsOf(out);
}

SampleFaults StoredSource::readInside(Index first, std::span<Sample> out) const
{
    // Small enough for the bytes to be in the cache still when they are decoded.
    constexpr Index mostSamples = 16384;
    thread_local ScratchVector<std::byte> buffer(mostSamples * 2 * sizeof(double));
    SampleFaults faults;
    for (Index done = 0; done < std::ssize(out); done += mostSamples) {
        const auto samples = out.subspan(done, std::min(mostSamples, std::ssize(out) - done));
        const auto bytes = m_format == SampleFormat{}
                               ? std::as_writable_bytes(samples)
                               : std::span(buffer).first(samples.size() * m_format.bytesPerSample());
        readStored(first + done, bytes);
        faults += decodeSamples(bytes, m_format, samples);
    }
    return faults;
}

} // namespace fadescope

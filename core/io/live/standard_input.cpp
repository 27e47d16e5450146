#include "core/io/live/byte_stream.h"
#include "core/io/live/openers.h"

namespace fadescope {
namespace {

class StandardInput final : public Radio {
public:
    explicit StandardInput(const RadioRequest& request)
        : Radio({.name = request.name,
                 .kind = "stdin",
                 .device = "stdin",
                 .format = *request.format,
                 .canWait = true,
                 .files = {"/dev/stdin"}}),
          m_stream(ByteStream::standardInput(request.name))
    {
    }

    Arrival read(std::span<std::byte> buffer, Milliseconds timeout) override
    {
        const Index sampleBytes = info().format.bytesPerSample();
        const auto bytes = m_stream.read(buffer, sampleBytes, timeout);
        return {.samples = bytes.value_or(0) / sampleBytes,
                .hasEnded = !bytes,
                .leftoverBytes = m_stream.heldBytes()};
    }

private:
    ByteStream m_stream;
};

} // namespace

std::unique_ptr<Radio> openStandardInput(const RadioRequest& request, const std::string& /*address*/,
                                         const std::stop_token& /*stop*/)
{
    if (!request.format)
        throw Failure(NoticeCode::StreamNeedsFormat);
    if (!request.tuning.sampleRateHz)
        throw Failure(NoticeCode::StreamNeedsRate, {request.name});
    return std::make_unique<StandardInput>(request);
}

} // namespace fadescope

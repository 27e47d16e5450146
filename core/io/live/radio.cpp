#include "core/io/live/radio.h"

#include "core/io/live/openers.h"
#include "core/io/live/running_simulation.h"

#include <array>

namespace fadescope {
namespace {

struct Scheme {
    std::string_view prefix;
    bool hasAddress;
    RadioOpener* open;
};

constexpr std::array<Scheme, 7> schemes{{{"-", false, openStandardInput},
                                         {"rtl_tcp://", true, openRtlTcp},
                                         {"zmq://", true, openZeroMq},
                                         {"soapy:", true, openSoapy},
                                         {simulatedRadioName, false, openSimulatedRadio},
                                         {simulatedChannelName, false, openSimulatedChannel},
                                         {replayPrefix, true, openReplay}}};

const Scheme* schemeOf(std::string_view name)
{
    for (const Scheme& scheme : schemes)
        if (scheme.hasAddress ? name.starts_with(scheme.prefix) : name == scheme.prefix)
            return &scheme;
    return nullptr;
}

} // namespace

Index Radio::tune(const Tuning& change)
{
    m_info.tuning = m_info.tuning.with(checkedChange(m_info, change));
    return 0;
}

bool isLiveSource(std::string_view name)
{
    return schemeOf(name) != nullptr;
}

std::unique_ptr<Radio> openRadio(const RadioRequest& request, const std::stop_token& stop)
{
    const Scheme* const scheme = schemeOf(request.name);
    const bool isFile = scheme == nullptr || request.name.starts_with(replayPrefix);
    if (!isFile && (request.samples != SampleOptions{} || request.format.value_or(SampleFormat{}).isReal))
        throw Failure(NoticeCode::OptionNeedsFile);
    return scheme != nullptr ? scheme->open(request, request.name.substr(scheme->prefix.size()), stop)
                             : openReplay(request, request.name, stop);
}

} // namespace fadescope

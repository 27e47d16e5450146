#include "core/dsp/channel.h"

#include "core/base/notice.h"
#include "core/base/units.h"

namespace fadescope {
namespace {

constexpr double sharpestEdgeShare = 0.004;
constexpr double softestEdgeShare = 0.1;
/// The share of a short recording that the filter may take to settle, at each end.
constexpr double settlingShare = 0.1;
/// Narrower channels are decimated in steps first, which keeps the FFTs small.
constexpr double narrowestSingleStage = 1.0 / 64;

} // namespace

Channel::Channel(const SampleSource& source, std::optional<Band> band, std::optional<double> durationSeconds)
    : m_source(source), m_band(band.value_or(source.wholeBand()))
{
    const double widthHz = m_band.widthHz();
    if (!(widthHz > 0) || m_band.overlapHz(source.wholeBand()) < widthHz * (1 - 1e-9))
        throw Failure(NoticeCode::BadChannel,
                      {formatQuantity(m_band.lowHz, Unit::Hertz), formatQuantity(m_band.highHz, Unit::Hertz),
                       formatQuantity(source.sampleRateHz() / 2, Unit::Hertz)});
    if (widthHz >= source.sampleRateHz() * (1 - 1e-9))
        return;

    const double seconds = durationSeconds.value_or(source.timeOf(source.wholeRange()).durationSeconds());
    const double quickestEdgeHz = BandFilter::settlingSeconds(1) / (settlingShare * seconds);
    if (quickestEdgeHz > softestEdgeShare * widthHz)
        throw Failure(NoticeCode::ChannelTooNarrow,
                      {formatQuantity(widthHz, Unit::Hertz), formatQuantity(seconds, Unit::Seconds),
                       formatQuantity(quickestEdgeHz / softestEdgeShare, Unit::Hertz)});

    while (widthHz < narrowestSingleStage * samples().sampleRateHz()) {
        const double outputRateHz = samples().sampleRateHz() / 16;
        addStage(0.65 * outputRateHz, 0.025 * outputRateHz);
    }
    const double edgeHz = std::max(sharpestEdgeShare * widthHz, quickestEdgeHz);
    addStage(widthHz, edgeHz);
    m_settlingSamples = std::llround(BandFilter::settlingSeconds(edgeHz) * samples().sampleRateHz());
}

void Channel::addStage(double widthHz, double edgeHz)
{
    const Band band = Band::around(m_band.centerHz() - m_shiftHz, widthHz);
    m_stages.push_back(std::make_unique<BandFilter>(samples(), band, edgeHz));
    m_shiftHz += m_stages.back()->shiftHz();
}

} // namespace fadescope

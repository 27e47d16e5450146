#include "app/gui/sweep_feed.h"

#include "core/io/logs/sweep_table.h"
#include "widgets/views/signal_view.h"
#include "widgets/views/sweep_page.h"

namespace fadescope {

SweepFeed::SweepFeed(SignalView& view, QObject* parent) : QObject(parent), m_view(view)
{
    connect(&view.sweepPage(), &SweepPage::channelChosen, this, [this](std::optional<Band> channel) {
        emit channelEdited();
        OpenRequest request = m_request;
        request.analysis.channel =
            channel ? std::optional(channel->shifted(-m_sweeps->centerHz)) : std::nullopt;
        measure(request, m_sweeps);
    });
}

void SweepFeed::measure(const OpenRequest& request, const std::shared_ptr<const Sweeps>& known)
{
    m_lane.start([this, request, known](const JobLane::Job& job) {
        const auto sweeps = known ? known
                                  : std::make_shared<const Sweeps>(readSweeps(
                                        documentsIn(request.name, job.progress).front(), job.progress));
        const auto display = std::make_shared<const SweepDisplay>(
            SweepReport(request.name, sweeps, request.analysis, request.calibration.fullScaleDbm));
        return [this, request, sweeps, display] {
            if (sweeps != m_sweeps) {
                m_view.showSweeps(nullptr);
                emit opened(request);
                if (const std::optional<Band>& channel = request.analysis.channel)
                    m_view.sweepPage().showChannel(channel->shifted(sweeps->centerHz));
            }
            m_request = request;
            m_sweeps = sweeps;
            m_view.showSweeps(display);
        };
    });
}

void SweepFeed::close()
{
    m_lane.cancel();
    if (std::exchange(m_sweeps, nullptr))
        m_view.showSweeps(nullptr);
}

} // namespace fadescope

#pragma once

#include "core/engine/live/session.h"

namespace fadescope::test {

/// Cuts samples into pieces, as a radio at 1 MS/s would deliver them.
class PieceMaker {
public:
    explicit PieceMaker(Index pieceSamples = 5000);

    std::vector<Piece> piecesOf(std::span<const Sample> samples);
    void lose(Index samples) { m_position += samples; }
    void retune(const Tuning& change);

private:
    Index m_pieceSamples;
    Index m_position = 0;
    std::shared_ptr<const RadioInfo> m_radio;
};

/// A session that measures everything, and keeps it.
SessionPlan planFor(const std::string& source, std::optional<double> seconds = {});

/// False after twenty seconds.
bool waitUntil(const std::function<bool()>& isDone);
bool waitFor(const LiveSession& session, LiveStatus::Link link);
/// Until it has received so much more.
bool receives(const LiveSession& session, double seconds);

/// The largest step between samples, beyond the turn that a tone of `frequency` cycles a sample makes.
double largestJump(const SampleSource& source, Range range, double frequency);

} // namespace fadescope::test

#pragma once

#include "core/cells/ofdm.h"

namespace fadescope::cells {

/// The pilots of one antenna port in one symbol.
struct PilotRow {
    /// Its place in the plan's symbols.
    int symbol = 0;
    /// Rising, and evenly spaced but for a gap at the centre. Every row of a port has as many.
    std::vector<int> carriers;
};

struct PilotPort {
    std::vector<PilotRow> rows;
    /// What is sent, of magnitude 1: for each beat of a frame, row after row.
    std::vector<std::vector<Sample>> sent;

    int columns() const { return toInt(rows.front().carriers.size()); }
    int size() const { return toInt(rows.size()) * columns(); }
    /// The carriers from one pilot of a row to the next.
    int step() const { return rows.front().carriers[1] - rows.front().carriers[0]; }
};

/// All that measuring needs to know of an air interface. A beat is the stretch after which the pilots' places
/// repeat: a subframe of LTE, a frame of 802.16.
struct PilotPlan {
    Numerology numerology;
    double beatSeconds = 0;
    /// For each beat of a frame, whether it has the pilots.
    std::vector<bool> usedBeats{true};
    /// Where the prefixes end, from the start of a beat.
    std::vector<double> symbolSeconds;
    /// The first is measured. Others are there to be cancelled.
    std::vector<PilotPort> ports;
    /// The pilots of a row that are smoothed together.
    int tileColumns = 12;
    /// The beats that make one reading.
    int blockBeats = 1;

    Index beatInFrame(Index beat) const
    {
        const Index beats = std::ssize(usedBeats);
        return (beat % beats + beats) % beats;
    }
    double frameSeconds() const { return beatSeconds * toDouble(usedBeats.size()); }
    /// Those that have a part in this stretch of the recording.
    Range beatsIn(TimeSpan span, const Clock& clock) const;
};

/// The demodulated symbols of some beats.
class Grid {
public:
    /// Takes the used beats whose symbols the excerpt holds.
    Grid(const Excerpt& excerpt, const PilotPlan& plan, const Clock& clock, Range beats);

    const std::vector<Index>& beats() const { return m_beats; }
    /// `beat` is a place in beats(). The result points at the centre.
    const Sample* symbol(Index beat, int symbol) const { return &m_values[centerOf(beat, symbol)]; }
    /// The mean power on each carrier.
    std::vector<double> carrierPowers() const;
    /// Received over sent: beat after beat, row after row.
    std::vector<Sample> pilotsOf(const PilotPort& port) const;
    /// Takes off what the port's pilots become through `response`, which is laid out the same way.
    void cancel(const PilotPort& port, std::span<const Sample> response);

private:
    Index centerOf(Index beat, int symbol) const
    {
        return (beat * m_symbols + symbol) * m_width + m_width / 2;
    }
    template <typename Visit>
    void forEachPilot(const PilotPort& port, Visit visit) const;

    int m_symbols;
    int m_width;
    std::vector<Index> m_beats;
    std::vector<Index> m_beatsInFrame;
    std::vector<Sample> m_values;
};

/// The same in the samples, which also helps cells of any other timing.
void cancelInSamples(Excerpt& excerpt, const PilotPlan& plan, const Clock& clock, const PilotPort& port,
                     std::span<const Index> beats, std::span<const Sample> response);

} // namespace fadescope::cells

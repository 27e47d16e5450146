#pragma once

#include "core/cells/clock.h"
#include "core/cells/excerpt.h"
#include "core/dsp/chirp_transform.h"

/// OFDM at any sample rate and with any clock error, with no resampling. Carriers count from the cell's
/// centre, and are stored from −halfWidth to +halfWidth. A carrier of magnitude 1 has the power of full
/// scale.
namespace fadescope::cells {

struct Numerology {
    double spacingHz = 15e3;
    /// The shortest cyclic prefix.
    double prefixSeconds = 0;
    int halfWidth = 0;

    int width() const { return 2 * halfWidth + 1; }
    bool operator==(const Numerology&) const = default;
};

class Demodulator {
public:
    /// `excerpt` outlives it.
    Demodulator(const Excerpt& excerpt, const Numerology& numerology, const Clock& clock);

    /// Of the symbol whose prefix ends at this time of the cell. False if the excerpt does not hold it.
    bool run(double cellSeconds, std::span<Sample> carriers);
    /// The sum of x(t + T)·x*(t) over its prefix, whose angle is the frequency that the clock leaves over.
    struct PrefixMatch {
        std::complex<double> product;
        double power = 0;
        double samples = 0;
    };
    void matchPrefix(double cellSeconds, PrefixMatch& sum) const;

private:
    const Excerpt& m_excerpt;
    Numerology m_numerology;
    Clock m_clock;
    double m_stepCycles;
    double m_firstCycles;
    ChirpTransform m_transform;
    std::vector<Sample> m_ramp;
};

class Modulator {
public:
    /// `excerpt` outlives it, and may be moved on in time.
    Modulator(Excerpt& excerpt, const Numerology& numerology, const Clock& clock);

    /// Adds a symbol, as far as it lies in the excerpt. Its prefix is at most half of its length.
    void add(double cellSeconds, double prefixSeconds, std::span<const Sample> carriers);

private:
    Excerpt& m_excerpt;
    Numerology m_numerology;
    Clock m_clock;
    double m_stepCycles;
    double m_firstCycles;
    ChirpTransform m_transform;
    std::vector<Sample> m_carriers;
    std::vector<Sample> m_symbol;
    std::vector<Sample> m_mixer;
};

} // namespace fadescope::cells

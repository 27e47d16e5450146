#include "core/cells/lte/primary_sync.h"

#include "core/dsp/kernels.h"
#include "core/dsp/phasors.h"

namespace fadescope::cells::lte {
namespace {

/// Correlates an excerpt with one symbol at many frequencies, from one set of FFTs (overlap-save).
class SyncCorrelator {
public:
    explicit SyncCorrelator(const Excerpt& excerpt)
        : m_rateHz(excerpt.rateHz), m_length(toInt(excerpt.rateHz / spacingHz)),
          m_forward(powerOfTwoAtLeast(8.0 * m_length)), m_inverse(m_forward.size(), FftDirection::Inverse),
          m_hop(m_forward.size() - m_length)
    {
        const Index count = std::ssize(excerpt.samples);
        for (Index first = 0; first < count; first += m_hop) {
            const auto bins = spectrumOf(
                std::span(excerpt.samples).subspan(first, std::min<Index>(m_forward.size(), count - first)));
            m_spectra.insert(m_spectra.end(), bins.begin(), bins.end());
        }
        m_weights.resize(m_spectra.size() / m_forward.size() * m_hop);
        std::vector<double> energies{0};
        for (const Sample sample : excerpt.samples)
            energies.push_back(energies.back() + std::norm(sample));
        // A match counts against the power at its place, or every uplink burst would be one.
        const double least = 0.05 * energies.back() * m_length / toDouble(count) + 1e-30;
        for (Index at = 0; at + m_length <= count; ++at)
            m_weights[at] = toFloat(1 / (energies[at + m_length] - energies[at] + least));
    }

    double binHz() const { return m_rateHz / m_forward.size(); }

    void chooseSequence(int idInGroup)
    {
        const Numerology numerology{spacingHz, 0, syncCarriers / 2};
        std::vector<Sample> carriers(numerology.width());
        for (int at = 0; const Sample value : primarySync(idInGroup))
            carriers[numerology.halfWidth + carrierOf(at++, syncCarriers)] =
                value / toFloat(m_forward.size());
        Excerpt symbol{std::vector<Sample>(m_length), m_rateHz};
        Modulator(symbol, numerology, {}).add(0, 0, carriers);
        m_pattern.clear();
        for (const Sample bin : spectrumOf(symbol.samples))
            m_pattern.push_back(std::conj(bin));
    }

    /// For a symbol that starts at each sample.
    void match(Index shiftBins, std::vector<float>& scores)
    {
        const std::size_t size = m_forward.size();
        const std::size_t shift = std::size_t(shiftBins) & (size - 1);
        scores.resize(m_weights.size());
        for (std::size_t block = 0; block < m_spectra.size() / size; ++block) {
            const std::span<const Sample> bins = std::span(m_spectra).subspan(block * size, size);
            multiplyEach(m_pattern, bins.subspan(shift), m_inverse.input());
            multiplyEach(std::span(m_pattern).last(shift), bins.first(shift), m_inverse.input().last(shift));
            kernels::instantPower(m_inverse.run().first(m_hop), std::span(scores).subspan(block * m_hop));
        }
        kernels::multiply(scores, m_weights, scores);
    }

private:
    std::span<const Sample> spectrumOf(std::span<const Sample> samples)
    {
        std::ranges::fill(m_forward.input(), Sample());
        std::ranges::copy(samples, m_forward.input().begin());
        return m_forward.run();
    }

    double m_rateHz;
    int m_length;
    Fft m_forward;
    Fft m_inverse;
    int m_hop;
    std::vector<Sample> m_spectra;
    std::vector<Sample> m_pattern;
    std::vector<float> m_weights;
};

/// Close enough to each other that the ends of the excerpt are out by half a microsecond at most.
std::vector<double> driftsToTry(const Excerpt& excerpt, const SyncSearch& search)
{
    // A tuning error of 100 kHz at 600 MHz.
    constexpr double mostDrift = 170e-6;
    std::vector<double> drifts{search.drift.value_or(0)};
    const double step = 2e-6 / excerpt.span().durationSeconds();
    for (int steps = 1; !search.drift && (steps - 0.5) * step < mostDrift; ++steps)
        drifts.insert(drifts.end(), {steps * step, -steps * step});
    return drifts;
}

void foldHalfFrames(std::span<const float> scores, double periodSamples, std::span<float> folded)
{
    std::ranges::fill(folded, 0.0F);
    for (int half = 0; half * periodSamples + 1 < toDouble(scores.size()); ++half) {
        const std::span<const float> rest = scores.subspan(std::lround(half * periodSamples));
        kernels::add(rest.first(std::min(rest.size(), folded.size())), folded);
    }
}

} // namespace

std::vector<SyncPeak> findSyncPeaks(const Excerpt& excerpt, const SyncSearch& search,
                                    const Progress& progress)
{
    SyncCorrelator correlator(excerpt);
    const std::vector<double> drifts = driftsToTry(excerpt, search);
    const double periodSamples = halfFrameSeconds * excerpt.rateHz;
    const int stepsToEachSide = toInt(std::lround(search.offsets.widthHz() / 2 / search.stepHz));
    const Index peakSamples = std::llround(3e-6 * excerpt.rateHz);
    std::vector<SyncPeak> peaks;
    std::vector<float> scores;
    std::vector<float> folded(std::size_t(periodSamples) + 3);
    std::vector<float> best;
    for (int idInGroup = 0; idInGroup < 3; ++idInGroup) {
        correlator.chooseSequence(idInGroup);
        for (int step = -stepsToEachSide; step <= stepsToEachSide; ++step) {
            progress.throwIfCancelled();
            const Index shiftBins = std::llround(
                (search.offsets.centerHz() + step * search.stepHz - excerpt.shiftHz) / correlator.binHz());
            correlator.match(shiftBins, scores);
            Clock clock{.offsetHz = excerpt.shiftHz + toDouble(shiftBins) * correlator.binHz()};
            float bestScore = 0;
            for (const double drift : drifts) {
                foldHalfFrames(scores, periodSamples * (1 + drift), folded);
                if (const float score = kernels::peakMagnitude(folded); score > bestScore) {
                    bestScore = score;
                    best = folded;
                    clock.drift = drift;
                }
            }
            for (int taken = 0; taken < search.peaksEach && bestScore > 0 && std::isfinite(bestScore);
                 ++taken) {
                const Index place = std::ranges::find(best, kernels::peakMagnitude(best)) - best.begin();
                clock.originSeconds = excerpt.startSeconds + toDouble(place) / excerpt.rateHz;
                peaks.push_back({idInGroup, clock, best[place]});
                const Range around =
                    Range{place, place + 1}.widened(peakSamples).within({0, std::ssize(best)});
                std::fill_n(best.begin() + around.begin, around.size(), 0.0F);
            }
        }
    }
    std::ranges::stable_sort(peaks, std::greater(), &SyncPeak::score);
    return peaks;
}

} // namespace fadescope::cells::lte

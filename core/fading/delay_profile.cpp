#include "core/fading/delay_profile.h"

#include "core/base/notice.h"
#include "core/base/units.h"
#include "core/dsp/phasors.h"
#include "core/fading/sounder.h"

#include <numbers>

namespace fadescope::fading {
namespace {

/// Of powers against delay steps.
struct DelayMoments {
    double sum = 0;
    double first = 0;
    double second = 0;

    void add(double step, double power)
    {
        sum += power;
        first += power * step;
        second += power * step * step;
    }
    double mean() const { return first / sum; }
    double variance() const { return second / sum - mean() * mean(); }
};

class Sounding {
public:
    Sounding(const SampleSource& source, Range range, std::span<const Sample> reference,
             const Progress& progress)
        : m_source(source), m_range(range), m_sounder(reference),
          m_periods(range.size() / m_sounder.period() - 1), m_progress(progress)
    {
        if (m_periods < 3)
            throw Failure(NoticeCode::FewPeriods, {std::to_string(m_periods + 1)});
    }

    DelayProfile run(Index mostResponses)
    {
        findFrequencyOffset();
        const std::vector<double> rough = meanPowers(Looks::First, 16);
        m_delay = toDouble(std::ranges::max_element(rough) - rough.begin()) * samplesPerStep();
        findDrift();
        findTaps();
        measure(mostResponses);
        return std::move(m_profile);
    }

private:
    double samplesPerStep() const { return toDouble(m_sounder.period()) / m_sounder.delayCount(); }
    double stepSeconds() const { return samplesPerStep() / m_source.sampleRateHz(); }
    int wrapped(int step) const { return step & (m_sounder.delayCount() - 1); }

    void take(Index period)
    {
        m_progress.throwIfCancelled();
        m_sounder.take(m_source, m_range.begin + period * m_sounder.period(),
                       m_delay + m_drift * toDouble(period));
    }

    enum class Looks { First, Spread };

    std::vector<double> meanPowers(Looks looks, Index count)
    {
        count = std::min(count, m_periods);
        std::vector<double> powers(m_sounder.delayCount());
        for (Index taken = 0; taken < count; ++taken) {
            take(looks == Looks::Spread ? taken * m_periods / count : taken);
            const std::span<const Sample> impulse = m_sounder.impulse();
            for (std::size_t step = 0; step < powers.size(); ++step)
                powers[step] += std::norm(impulse[step]) / toDouble(count);
        }
        return powers;
    }

    /// The turn from one period to the next gives it but for whole bins, and the sharpest impulse those.
    void findFrequencyOffset()
    {
        const int period = m_sounder.period();
        const Index pairs = std::min<Index>(m_periods - 1, 512);
        std::vector<Sample> samples(2 * period);
        std::complex<double> turn;
        for (Index pair = 0; pair < pairs; ++pair) {
            m_source.read(m_range.begin + pair * (m_periods - 1) / pairs * period, samples);
            for (int at = 0; at < period; ++at)
                turn += samples[period + at] * std::conj(samples[at]);
        }
        double bestPeak = 0;
        double bestCycles = 0;
        for (int trial = 0; trial <= std::min(period / 4, 64); ++trial) {
            const int bins = trial % 2 == 0 ? trial / 2 : -(trial + 1) / 2;
            const double cycles = (std::arg(turn) / radiansPerTurn + bins) / period;
            m_sounder.setFrequencyOffset(cycles);
            // To Zadoff-Chu, whole bins are only a delay. The least of equals stands.
            if (const double peak = std::ranges::max(meanPowers(Looks::First, 8)); peak > 1.6 * bestPeak) {
                bestPeak = peak;
                bestCycles = cycles;
            }
        }
        m_sounder.setFrequencyOffset(bestCycles);
        m_profile.frequencyOffsetHz = bestCycles * m_source.sampleRateHz();
    }

    /// A line through the responses' mean delays. Fading scatters them about it, and does not tilt it.
    void findDrift()
    {
        constexpr int groups = 16;
        const Index count = std::min<Index>(m_periods, 1024) / groups * groups;
        std::array<double, groups> delays{};
        double delay = 0;
        for (Index taken = 0; taken < count; ++taken) {
            take(taken * m_periods / count);
            const std::span<const Sample> response = m_sounder.response();
            std::complex<double> turn;
            for (std::size_t bin = 1; bin < response.size(); ++bin)
                turn += response[bin - 1] * std::conj(response[bin]);
            delay += std::remainder(std::arg(turn) / radiansPerTurn * m_sounder.period() - delay,
                                    m_sounder.period());
            delays.at(taken * groups / count) += delay * groups / toDouble(count);
        }
        double mean = 0;
        double slope = 0;
        constexpr double middle = (groups - 1) / 2.0;
        constexpr double squares = groups * (groups * groups - 1) / 12.0;
        for (int group = 0; group < groups; ++group) {
            mean += delays.at(group) / groups;
            slope += delays.at(group) * (group - middle) / squares;
        }
        double scatter = 0;
        for (int group = 0; group < groups; ++group)
            scatter += std::pow(delays.at(group) - mean - slope * (group - middle), 2) / (groups - 2);
        if (std::abs(slope) > 12 * std::sqrt(scatter / squares) && std::abs(slope) * groups > 0.1)
            m_drift = slope * groups / toDouble(m_periods);
        m_profile.clockError = m_drift == 0 ? 0 : -m_drift / m_sounder.period();
    }

    /// The delays that hold more than noise, with each tap's skirts, as steps from the strongest.
    void findTaps()
    {
        constexpr Index looks = 512;
        const std::vector<double> unaligned = meanPowers(Looks::Spread, looks);
        m_delay += toDouble(std::ranges::max_element(unaligned) - unaligned.begin()) * samplesPerStep();
        const std::vector<double> powers = meanPowers(Looks::Spread, looks);
        std::vector<double> sorted = powers;
        std::ranges::sort(sorted);
        const double floor = sorted[sorted.size() / 3];
        const double least = std::max(floor * (1.5 + 8 / std::sqrt(toDouble(std::min(looks, m_periods)))),
                                      1e-4 * sorted.back());
        if (!(sorted.back() > std::max(least, 4 * floor)))
            throw Failure(NoticeCode::ReferenceNotFound);
        const int count = m_sounder.delayCount();
        const int skirt = std::min(count / 8, toInt(3 * m_sounder.stepsPerCell()));
        m_isTap.assign(count, false);
        for (int step = 0; step < count; ++step)
            for (int near = step - skirt; near <= step + skirt && powers[step] > least; ++near)
                m_isTap[wrapped(near)] = true;
        // Delays are known only round the period. It is cut in the longest stretch without taps.
        int longest = 0;
        for (int step = 0, run = 0; step < count; ++step) {
            run = m_isTap[step] ? 0 : run + 1;
            if (run > longest) {
                longest = run;
                m_firstStep = step - run / 2 - count;
            }
        }
        if (longest < count / 16)
            throw Failure(NoticeCode::ReferenceTooShort);
        m_floor = meanOutsideTaps(powers);
    }

    double meanOutsideTaps(std::span<const double> powers) const
    {
        double sum = 0;
        for (std::size_t step = 0; step < powers.size(); ++step)
            sum += m_isTap[step] ? 0 : powers[step];
        return sum / toDouble(std::ranges::count(m_isTap, false));
    }

    template <typename PowerAt>
    DelayMoments momentsOf(PowerAt powerAt, double floor) const
    {
        DelayMoments moments;
        for (int step = m_firstStep; step < m_firstStep + m_sounder.delayCount(); ++step)
            if (m_isTap[wrapped(step)])
                moments.add(step, powerAt(wrapped(step)) - floor);
        return moments;
    }

    void measure(Index mostResponses)
    {
        constexpr std::size_t mostRows = 8192;
        const Index stride = divideRoundingUp(m_periods, mostResponses);
        // The window's own spread adds to the channel's, in squares.
        const double ownVariance = std::pow(m_sounder.stepsPerCell(), 2) / 3;
        std::vector<double> powers(m_sounder.delayCount());
        double received = 0;
        m_profile.responses = m_periods / stride;
        for (Index response = 0; response < m_profile.responses; ++response) {
            if (response % 256 == 0)
                m_progress.report(toDouble(response) / toDouble(m_profile.responses));
            take(response * stride);
            received += m_sounder.receivedPower() / toDouble(m_profile.responses);
            const std::span<const Sample> impulse = m_sounder.impulse();
            Sample sum;
            for (std::size_t step = 0; step < powers.size(); ++step) {
                powers[step] += std::norm(impulse[step]) / toDouble(m_profile.responses);
                sum += m_isTap[step] ? impulse[step] : Sample();
            }
            m_profile.gain.push_back(m_sounder.gainOf(sum));
            const DelayMoments own = momentsOf([&](int step) { return std::norm(impulse[step]); }, m_floor);
            if (own.sum > 0)
                m_profile.spreadsSeconds.push_back(std::sqrt(std::max(0.0, own.variance() - ownVariance)) *
                                                   stepSeconds());
            const std::span<const Sample> bins = m_sounder.response();
            for (int column = 0; column < DelayProfile::responseColumns && m_profile.gain.size() <= mostRows;
                 ++column)
                m_profile.responsePowers.push_back(
                    std::norm(bins[column * bins.size() / DelayProfile::responseColumns]));
        }
        std::ranges::sort(m_profile.spreadsSeconds);
        m_floor = meanOutsideTaps(powers);
        m_profile.responseRateHz = m_source.sampleRateHz() / toDouble(stride * m_sounder.period());

        const double noise = m_floor * m_sounder.noisePerFloor();
        m_profile.pilotCinrDb = noise > 1e-9 * received
                                    ? toDbIfPositive((received / noise - 1) * Sounder::keptNoise)
                                    : std::nullopt;
        describe(powers, ownVariance);
        correlateOverFrequency(powers);
    }

    void describe(std::span<const double> powers, double ownVariance)
    {
        const double binHz = m_source.sampleRateHz() / m_sounder.period();
        const Range used = m_sounder.usedBins().shifted(-m_sounder.period() / 2);
        m_profile.responseBand = {toDouble(used.begin) * binHz, toDouble(used.end) * binHz};
        m_profile.bandwidthHz = m_profile.responseBand.widthHz();
        m_profile.resolutionSeconds = 1 / m_profile.bandwidthHz;
        m_profile.leastSpreadSeconds = 0.12 * m_profile.resolutionSeconds;
        const double peak = std::ranges::max(powers);
        m_profile.noisePower = m_floor / peak;
        // The first tap is the first summit that is no sidelobe.
        int first = m_firstStep;
        while (powers[wrapped(first)] < std::max(2e-3 * peak, std::min(peak, 3 * m_floor)) ||
               powers[wrapped(first + 1)] > powers[wrapped(first)])
            ++first;
        for (int step = m_firstStep; step < m_firstStep + m_sounder.delayCount(); ++step) {
            m_profile.delaysSeconds.push_back((step - first) * stepSeconds());
            m_profile.powers.push_back(powers[wrapped(step)] / peak);
        }
        const DelayMoments moments = momentsOf([&](int step) { return powers[step]; }, m_floor);
        m_profile.meanDelaySeconds = std::max(0.0, moments.mean() - first) * stepSeconds();
        if (moments.variance() > 1.04 * ownVariance)
            m_profile.rmsSpreadSeconds = std::sqrt(moments.variance() - ownVariance) * stepSeconds();
    }

    /// The transform of the profile, over that of one tap.
    void correlateOverFrequency(std::span<const double> powers)
    {
        m_sounder.takeFlat();
        const std::span<const Sample> pulse = m_sounder.impulse();
        const double widest =
            std::min(0.4 * m_profile.bandwidthHz, 1.5 / m_profile.rmsSpreadSeconds.value_or(1e-30));
        constexpr int points = 300;
        double atZero = 0;
        for (int point = 0; point <= points; ++point) {
            const double spacingHz = widest * point / points;
            std::complex<double> channel;
            std::complex<double> own;
            for (int step = m_firstStep; step < m_firstStep + m_sounder.delayCount(); ++step) {
                if (!m_isTap[wrapped(step)])
                    continue;
                const std::complex<double> turn =
                    std::polar(1.0, radiansPerTurn * spacingHz * step * stepSeconds());
                channel += (powers[wrapped(step)] - m_floor) * turn;
                own += toDouble(std::norm(pulse[wrapped(step)])) * turn;
            }
            atZero = point == 0 ? std::abs(channel / own) : atZero;
            m_profile.spacingsHz.push_back(spacingHz);
            m_profile.frequencyCorrelation.push_back(std::abs(channel / own) / atZero);
            if (!m_profile.coherenceHz && m_profile.frequencyCorrelation.back() < 0.5)
                m_profile.coherenceHz = spacingHz - widest / points / 2;
        }
    }

    const SampleSource& m_source;
    Range m_range;
    Sounder m_sounder;
    Index m_periods;
    const Progress& m_progress;
    DelayProfile m_profile;
    /// In samples, and samples a period.
    double m_delay = 0;
    double m_drift = 0;
    std::vector<bool> m_isTap;
    int m_firstStep = 0;
    double m_floor = 0;
};

} // namespace

DelayProfile soundChannel(const SampleSource& source, Range range, std::span<const Sample> reference,
                          Index mostResponses, const Progress& progress)
{
    return Sounding(source, range, reference, progress).run(mostResponses);
}

} // namespace fadescope::fading

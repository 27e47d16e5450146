#include "core/fading/statistics.h"

#include "core/fading/slow_part.h"

namespace fadescope::fading {
namespace {

/// Below this many samples a wavelength, the fades between two samples are lost.
constexpr double leastPerWavelength = 6;
/// No receiver that moves fades so slowly that a log this slow could follow it.
constexpr double slowestRateHz = 2.5;
/// Where a Rayleigh envelope's Allan variance peaks, in wavelengths.
constexpr double allanPeakWavelengths = 0.3;

class Study {
public:
    Study(Envelope envelope, const StatisticsSettings& settings) : m_settings(settings)
    {
        m_result.envelope = std::move(envelope);
    }

    Statistics run(const Progress& progress)
    {
        findPace();
        m_result.spreadDb = spreadDbOf(envelope());
        m_result.isSteady = m_settings.isKnownSteady || isSteady(envelope());
        if (envelope().noisePower > 0)
            m_result.noiseDb = toDb(envelope().noisePower / meanOf(envelope().power));
        progress.throwIfCancelled();
        separate();
        if (m_result.isSteady)
            return std::move(m_result);
        progress.throwIfCancelled();
        fit();
        progress.throwIfCancelled();
        if (m_result.fits)
            measureRates();
        const bool lacksRates = m_result.fits && !m_result.doppler && !isSlowFit();
        if (lacksRates || (!hasGain() && envelope().rateHz < slowestRateHz))
            m_result.warnings.push_back(
                {m_settings.isEven ? NoticeCode::FadingTooSlow : NoticeCode::FadingUneven,
                 {formatNumber(envelope().rateHz, 3)}});
        return std::move(m_result);
    }

private:
    Envelope& envelope() { return m_result.envelope; }
    bool hasGain() { return !envelope().gain.empty(); }
    double noiseDensity() { return envelope().noisePower / (1.11 * m_settings.bandwidthHz); }
    /// Independent samples count as half a wavelength apart.
    double perWavelength() { return m_roughDopplerHz ? envelope().rateHz / *m_roughDopplerHz : 2; }

    /// A first idea of the Doppler shift, or none where the samples do not follow the fading.
    void findPace()
    {
        if (hasGain()) {
            m_roughDopplerHz =
                dopplerOfGain(envelope().gain, envelope().rateHz, m_settings.bandwidthHz, noiseDensity())
                    .maxHz;
            return;
        }
        const TimeScale scale = TimeScale::of(envelope().power);
        const double expectedPerWavelength = envelope().rateHz / m_settings.expectedDopplerHz.value_or(1e-30);
        if (!scale.peakSamples || envelope().rateHz < slowestRateHz ||
            expectedPerWavelength < leastPerWavelength ||
            (scale.isNoisy && scale.firstShare > 0.4 && !m_settings.isModulated && *scale.peakSamples > 6))
            return;
        m_roughDopplerHz = allanPeakWavelengths * envelope().rateHz / *scale.peakSamples;
        const auto surplus = Index(perWavelength() / (scale.isNoisy ? 20 : 64));
        if (surplus > 1)
            envelope() = envelope().averaged(surplus);
    }

    /// Returns the variance of ln of the fast part.
    double divideByMean(std::optional<double> widthSamples)
    {
        const std::vector<float>& power = envelope().power;
        const bool isLocal = widthSamples && *widthSamples < toDouble(power.size());
        const Index width = isLocal ? std::max<Index>(3, std::llround(*widthSamples)) : 0;
        m_result.localMean =
            isLocal ? movingMean(power, width) : std::vector(power.size(), toFloat(meanOf(power)));
        m_result.localMeanSeconds =
            isLocal ? std::optional(toDouble(width) / envelope().rateHz) : std::nullopt;
        m_result.fast.resize(power.size());
        std::ranges::transform(power, m_result.localMean, m_result.fast.begin(), std::divides());
        const float mean = toFloat(meanOf(m_result.fast));
        for (float& value : m_result.fast)
            value /= mean;
        return varianceOf(logarithmsOf(m_result.fast));
    }

    /// Rays that cancel turn the phase as much as the level. Shadowing leaves it alone.
    bool keepsItsPhase()
    {
        const std::vector<Sample>& gain = envelope().gain;
        const auto lag =
            std::max<std::size_t>(1, std::size_t(std::min(perWavelength(), toDouble(gain.size()) / 8)));
        std::vector<Sample> ratios;
        Sample turn;
        for (std::size_t at = lag; at < gain.size(); at += lag / 4 + 1)
            if (const Sample ratio = gain[at] / gain[at - lag]; std::isnormal(std::norm(ratio)))
                turn += ratios.emplace_back(ratio) / std::abs(ratio);
        double levels = 0;
        double phases = 0;
        for (const Sample ratio : ratios) {
            levels += std::pow(std::log(std::abs(ratio)), 2);
            phases += std::pow(std::arg(ratio * std::conj(turn)), 2);
        }
        return ratios.size() > 50 && phases < 0.15 * levels;
    }

    void takeAsShadowing()
    {
        m_result.isOnlySlow = true;
        m_result.shadowingDb = m_result.spreadDb;
        divideByMean(std::nullopt);
    }

    void separate()
    {
        constexpr double leeWavelengths = 40;
        const double wavelengths = toDouble(envelope().power.size()) / perWavelength();
        // Samples that just fail to follow the fading are still too alike for a flat spectrum.
        const double flatCycles = m_roughDopplerHz                    ? 0.25 / perWavelength()
                                  : envelope().rateHz < slowestRateHz ? 0.5
                                                                      : 0.05;
        VarianceSplit split = VarianceSplit::of(logarithmsOf(envelope().power), flatCycles);
        // The classical spectrum's horns beat slowly, which gives Rayleigh fading a slow part of its own.
        const double ownSlow =
            std::min(split.slow, m_roughDopplerHz ? 0.013 * std::pow(std::min(split.fast, 1.65), 2) : 0);
        split.slow -= ownSlow;
        split.fast += ownSlow;
        if (wavelengths >= 5 * leeWavelengths && !m_result.isSteady)
            m_result.shadowingDb = dbPerNeper * std::sqrt(split.slow);
        const std::optional<double> chosen = m_settings.localMeanSeconds;
        if (!m_result.isSteady && (!chosen || std::isinf(*chosen)) && keepsItsPhase()) {
            takeAsShadowing();
            return;
        }
        // A local mean wavers by itself, and would make fading without shadowing look milder.
        const bool isShadowed = split.slow > (0.015 + 6 / wavelengths) * split.fast;
        if (m_result.isSteady || (chosen ? std::isinf(*chosen) : !isShadowed)) {
            divideByMean(std::nullopt);
            return;
        }
        const bool knowsWavelength = m_settings.expectedDopplerHz && m_roughDopplerHz;
        double width = chosen            ? *chosen * envelope().rateHz
                       : knowsWavelength ? leeWavelengths * envelope().rateHz / *m_settings.expectedDopplerHz
                                         : leeWavelengths * perWavelength();
        double variance = divideByMean(width);
        for (int halving = 0; halving < 2 && !chosen && !knowsWavelength && variance > 1.03 * split.fast;
             ++halving)
            variance = divideByMean(width /= 2);
        if (!chosen && split.fast < 0.25 * variance) {
            takeAsShadowing();
        } else if (isShadowed) {
            m_leftVariance = variance - split.fast;
            hollowOut(width);
            m_strayVariance = varianceOf(logarithmsOf(m_fitted)) - split.fast;
            m_strayDoubt = std::hypot(split.doubt / std::max(split.fast, 1e-9), 1.2 / std::sqrt(wavelengths));
        }
    }

    /// A peak lifts its own local mean, and so looks lower than it is. For the fit, each sample is divided by
    /// the mean of the window without its middle, whose error is then only a blur.
    void hollowOut(double width)
    {
        const std::vector<float>& power = envelope().power;
        const Index middle = Index(std::min(width / 8, perWavelength())) * 2 + 1;
        const float share = toFloat(toDouble(middle) / std::round(width));
        m_fitted = m_result.fast;
        if (share > 0.4 || !m_result.localMeanSeconds)
            return;
        const std::vector<float> middleMeans = movingMean(power, middle);
        for (std::size_t at = 0; at < power.size(); ++at)
            m_fitted[at] = power[at] / std::max(m_result.localMean[at] - share * middleMeans[at],
                                                0.05F * m_result.localMean[at]);
        const float mean = toFloat(meanOf(m_fitted));
        for (float& value : m_fitted)
            value /= mean;
    }

    /// Spreads a log's levels over their steps, so that the steps are not taken for a poor fit.
    std::vector<float> unstepped()
    {
        constexpr double goldenShare = 0.6180339887;
        std::vector<float> powers = m_fitted.empty() ? m_result.fast : m_fitted;
        for (std::size_t at = 0; at < powers.size() && envelope().stepDb > 0; ++at)
            powers[at] *=
                toFloat(fromDb(envelope().stepDb * std::remainder(toDouble(at) * goldenShare, 1.0)));
        return powers;
    }

    void fit()
    {
        const Autocorrelation correlation(logarithmsOf(m_result.fast), Index(perWavelength() / 6));
        m_result.independentSamples = correlation.independentCount(perWavelength() / 2);
        if (!(m_result.independentSamples >= Statistics::leastIndependentSamples)) {
            m_result.warnings.push_back({NoticeCode::FadingTooShort,
                                         {formatFixed(std::max(1.0, m_result.independentSamples), 0),
                                          formatFixed(Statistics::leastIndependentSamples, 0)}});
            return;
        }
        // Under shadowing, the noise counts for most where the local mean is low.
        double noiseShare = 0;
        for (const float mean : m_result.localMean)
            noiseShare +=
                std::isnan(mean) ? 0 : envelope().noisePower / mean / toDouble(m_result.localMean.size());
        const double stepVariance = std::pow(envelope().stepDb / dbPerNeper, 2) / 6;
        m_result.fits =
            fitModels(unstepped(), {m_result.independentSamples, m_strayVariance + stepVariance, m_strayDoubt,
                                    hasGain() ? 0 : noiseShare, hasGain() ? noiseShare : 0});
        if (m_result.isOnlySlow && !m_result.fits->of(Model::Lognormal).isPoor())
            m_result.fits->best = Model::Lognormal;
        if (m_result.fits->ofBest().isPoor())
            m_result.warnings.push_back(
                {NoticeCode::PoorFit, {formatFixed(100 * m_result.fits->ofBest().distance, 1)}});
        if (noiseShare > 0.05)
            m_result.warnings.push_back({NoticeCode::FadingInNoise, {formatFixed(-toDb(noiseShare), 0)}});
    }

    void findDoppler()
    {
        if (hasGain()) {
            std::vector<Sample> gain = envelope().gain;
            double noiseGain = 0;
            for (std::size_t at = 0; at < gain.size(); ++at) {
                const bool isKnown = !std::isnan(m_result.fast[at]);
                gain[at] = isKnown ? gain[at] / std::sqrt(m_result.localMean[at]) : Sample();
                noiseGain += isKnown ? 1 / m_result.localMean[at] / toDouble(gain.size()) : 0;
            }
            m_result.doppler =
                dopplerOfGain(gain, envelope().rateHz, m_settings.bandwidthHz, noiseDensity() * noiseGain);
            return;
        }
        const double k =
            m_result.fits->best == Model::Rayleigh ? 0 : m_result.fits->of(Model::Rice).distribution.shape;
        m_result.doppler = dopplerOfPower(m_result.fast, envelope().rateHz, *m_roughDopplerHz,
                                          std::exp(m_leftVariance) / (k + 1), m_settings.shape);
        if (m_result.doppler && envelope().rateHz / m_result.doppler->maxHz < leastPerWavelength)
            m_result.doppler.reset();
    }

    bool isSlowFit() const { return m_result.isOnlySlow || m_result.fits->best == Model::Lognormal; }

    void measureRates()
    {

        if (m_roughDopplerHz && m_settings.isEven && !isSlowFit())
            findDoppler();
        if (!m_result.doppler) {
            m_result.levels =
                levelStatistics(m_result.fast, envelope().rateHz, 1, INFINITY, envelope().stepDb);
            return;
        }
        const double dense = envelope().rateHz / m_result.doppler->maxHz;
        const double exact = envelope().stepDb > 0 ? dense / 1.6 : dense;
        const double resolvedDb = exact >= 30 ? -30 : exact >= 11 ? -20 : exact >= 7.5 ? -12 : -4;
        m_result.levels =
            levelStatistics(m_result.fast, envelope().rateHz, toInt(std::ceil(300 / dense)),
                            std::max(resolvedDb, m_result.noiseDb.value_or(-100) + 3), envelope().stepDb);
        correlate(dense);
    }

    void correlate(double dense)
    {
        std::vector<float> amplitudes = m_result.fast;
        for (float& value : amplitudes)
            value = std::sqrt(value);
        const Autocorrelation correlation(std::move(amplitudes), Index(dense / 4));
        std::vector<Correlation>& curve = m_result.autocorrelation;
        for (Index lag = 0; toDouble(lag) <= 2.5 * dense; lag += std::max<Index>(1, Index(dense / 40))) {
            curve.push_back({toDouble(lag) / envelope().rateHz, correlation.at(lag)});
            if (m_result.coherenceSeconds || !(curve.back().value < 0.5) || curve.size() < 2)
                continue;
            const Correlation& before = curve[curve.size() - 2];
            m_result.coherenceSeconds = std::lerp(before.lagSeconds, curve.back().lagSeconds,
                                                  (before.value - 0.5) / (before.value - curve.back().value));
        }
    }

    const StatisticsSettings& m_settings;
    Statistics m_result;
    std::optional<double> m_roughDopplerHz;
    /// What the local mean left of the shadowing, in the fast part and in the samples for the fit.
    double m_leftVariance = 0;
    std::vector<float> m_fitted;
    double m_strayVariance = 0;
    double m_strayDoubt = 0;
};

} // namespace

double spreadDbOf(const Envelope& envelope)
{
    return dbPerNeper * std::sqrt(varianceOf(logarithmsOf(envelope.power)));
}

bool isSteady(const Envelope& envelope)
{
    constexpr double leastFadingDb = 0.45;
    const double noiseShare =
        envelope.gain.empty() ? 0 : std::min(0.2, envelope.noisePower / meanOf(envelope.power));
    const double explainedDb =
        std::hypot(leastFadingDb, 0.4 * envelope.stepDb, dbPerNeper * std::sqrt(3.5 * noiseShare));
    return !(spreadDbOf(envelope) > explainedDb);
}

Statistics statisticsOf(Envelope envelope, const StatisticsSettings& settings, const Progress& progress)
{
    return Study(std::move(envelope), settings).run(progress);
}

} // namespace fadescope::fading

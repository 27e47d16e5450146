#include "core/base/physics.h"
#include "core/cells/gain_series.h"
#include "core/engine/fading/cell_channel.h"
#include "core/engine/fading/channel_gains.h"
#include "core/engine/fading/iq_envelopes.h"
#include "core/engine/fading/reference_waveform.h"
#include "core/fading/modulation_signs.h"

namespace fadescope {
namespace {

/// A little over the fastest trains.
constexpr double fastestMetersPerSecond = 150;
/// That speed at 5 GHz.
constexpr double dopplerWithoutFrequencyHz = 2500;
/// The ionosphere spreads a carrier with nobody moving.
constexpr double leastPlausibleDopplerHz = 20;

/// Tries one way to an envelope after another, from the most telling to the least.
class IqFading {
public:
    IqFading(const Recording& recording, const FadingRequest& request, const Progress& progress)
        : m_recording(recording), m_source(*recording.samples), m_request(request),
          m_settings(request.fading), m_progress(progress)
    {
        m_report = {.name = recording.name,
                    .frequencyHz = m_settings.frequencyHz ? m_settings.frequencyHz : recording.info.centerHz,
                    .levelOffsetDb = request.calibration.offsetDb(),
                    .levelUnit = request.calibration.unit(),
                    .truth = recording.info.truth,
                    .warnings = recording.info.warnings};
        m_range = selectedRange(m_source, request.analysis.selection, m_report.warnings);
        m_report.span = m_source.timeOf(m_range);
    }

    FadingReport run()
    {
        constexpr Index leastSamples = 64;
        if (m_range.size() < leastSamples)
            throw Failure(NoticeCode::FadingNeedsSamples, {m_recording.name, std::to_string(m_range.size())});
        const bool knowsReference =
            m_report.truth && isSequenceName(m_report.truth->reference) && !m_settings.basis;
        if (!m_settings.reference.empty() || knowsReference) {
            sound(m_settings.reference.empty() ? m_report.truth->reference : m_settings.reference);
            return std::move(m_report);
        }
        if (m_settings.basis == FadingBasis::Cell || (m_settings.cell && !m_settings.basis)) {
            takeCell(m_report, true);
            return std::move(m_report);
        }
        findStrongest();
        const auto tries = [this](FadingBasis basis) {
            return m_settings.basis.value_or(m_settings.carrier ? FadingBasis::Carrier : basis) == basis;
        };
        if (!(tries(FadingBasis::Carrier) && tryCarrier()) && !(tries(FadingBasis::Cell) && tryCell()) &&
            !(tries(FadingBasis::Power) && tryPower()) && tries(FadingBasis::Bursts))
            tryBursts();
        return std::move(m_report);
    }

private:
    bool isForced() const { return m_settings.basis || m_settings.carrier; }

    double plausibleDopplerHz() const
    {
        const double metersPerSecond =
            std::max(fastestMetersPerSecond, 1.5 * m_settings.speedMetersPerSecond.value_or(0));
        return m_report.frequencyHz > 0
                   ? std::max(leastPlausibleDopplerHz,
                              *m_report.frequencyHz * metersPerSecond / lightMetersPerSecond)
                   : dopplerWithoutFrequencyHz;
    }

    void refuse(FadingVerdict verdict, Notice reason)
    {
        m_report.verdict = verdict;
        m_report.reason = std::move(reason);
    }

    /// Of a long recording, a first part shows where to look, and then that band of all of it is read.
    void findStrongest()
    {
        std::optional<Band> band = m_request.analysis.channel;
        const double fittingHz = 0.4 * toDouble(BandSamples::mostSamples) / m_report.span.durationSeconds();
        if (m_settings.carrier && m_source.sampleRateHz() > 2.5 * fittingHz)
            band = Band::around(m_settings.carrier->centerHz(),
                                std::max(fittingHz, 3 * m_settings.carrier->widthHz()))
                       .within(m_source.wholeBand());
        for (int look = 0; look < 3; ++look) {
            m_read.emplace(m_source, m_report.span, band,
                           m_progress.step(0.05 * look, look == 0 ? 0.05 : 0.6));
            const Band within =
                Band::around(m_read->band.centerHz(), (band ? 0.96 : 1) * m_read->band.widthHz());
            m_emission = fading::findEmission(m_read->samples, m_read->rateHz,
                                              {within, plausibleDopplerHz(), -m_read->shiftHz}, m_progress);
            if (look == 0)
                judgeFirstLook();
            if (m_read->isWhole || !m_emission || m_settings.carrier)
                return;
            const double widthHz = std::max(fittingHz, 4 * m_emission->band.widthHz());
            if (widthHz > m_read->band.widthHz() / 2)
                return;
            band = Band::around(m_emission->band.centerHz() + m_read->shiftHz, widthHz)
                       .within(m_source.wholeBand());
        }
    }

    void judgeFirstLook()
    {
        const auto count = std::ssize(m_read->samples);
        if (m_read->faults.clipped > count / 10'000)
            m_report.warnings.push_back(clippingNotice(m_read->faults.clipped, count));
        if (m_read->faults.nonFinite > 0)
            m_report.warnings.push_back({NoticeCode::NonFinite, {std::to_string(m_read->faults.nonFinite)}});
        double sum = 0;
        double squares = 0;
        for (const Sample sample : m_read->samples) {
            sum += std::norm(sample);
            squares += std::pow(std::norm(sample), 2);
        }
        // Every receiver has spurs, and an offset at DC.
        if (m_emission && m_emission->lines > 0 && !m_request.analysis.channel) {
            const bool isAtDc = m_emission->core.contains(0);
            if (m_emission->power < (isAtDc ? 0.4 : 0.03) * sum / toDouble(count))
                m_emission.reset();
        }
        const double kurtosis = squares * toDouble(count) / (sum * sum);
        const bool isGaussian = !(std::abs(kurtosis - 2) > 0.15 + 12 / std::sqrt(toDouble(count))) ||
                                m_read->faults.clipped > count / 100;
        if (!m_emission && isGaussian)
            refuse(FadingVerdict::Noise, {NoticeCode::IsNoise});
        else
            refuse(FadingVerdict::Modulation, {NoticeCode::IsWide});
    }

    /// Empty if it may be a carrier.
    std::optional<NoticeCode> signOfModulation(const fading::FilteredCarrier& carrier) const
    {
        const fading::Envelope& envelope = carrier.envelope;
        const double coreHz = m_emission->core.widthHz();
        if (isSteady(envelope)) {
            const bool isBroad =
                m_emission->lines != 1 && coreHz > std::max(50.0, 60 / envelope.durationSeconds());
            return isBroad ? std::optional(NoticeCode::IsConstantEnvelope) : std::nullopt;
        }
        if (isKeyed(envelope))
            return NoticeCode::IsKeyed;
        if (m_emission->lines == 2)
            return std::nullopt;
        const fading::Doppler doppler = fading::dopplerOfGain(
            envelope.gain, envelope.rateHz, carrier.band.widthHz(), m_emission->noiseDensity);
        // Nothing but fading has the horns of the classical spectrum.
        const bool hasHorns =
            doppler.edgeRatio > 1.3 && doppler.spectrum.frames * doppler.maxHz > 200 * doppler.spectrum.binHz;
        if (!hasHorns &&
            (doppler.maxHz > plausibleDopplerHz() || doppler.maxHz > 0.22 * m_source.sampleRateHz()))
            return NoticeCode::IsWide;
        if (hasPowerLine(carrier) || (doppler.shape == DopplerShape::Flat && hasCyclicPrefix(carrier)))
            return NoticeCode::HasSymbols;
        return std::nullopt;
    }

    bool tryCarrier()
    {
        if (!m_emission && !m_settings.carrier)
            return false;
        const Band band =
            m_settings.carrier ? m_settings.carrier->shifted(-m_read->shiftHz) : m_emission->band;
        if (band.overlapHz(m_read->band) < band.widthHz() * (1 - 1e-9) && m_settings.carrier)
            throw Failure(NoticeCode::BadChannel, {formatQuantity(m_settings.carrier->lowHz, Unit::Hertz),
                                                   formatQuantity(m_settings.carrier->highHz, Unit::Hertz),
                                                   formatQuantity(m_source.sampleRateHz() / 2, Unit::Hertz)});
        if (!isForced() && m_emission->core.widthHz() > 30 * plausibleDopplerHz())
            return false;
        const double noiseDensity = m_emission ? m_emission->noiseDensity : 0;
        fading::FilteredCarrier carrier =
            fading::filterCarrier(m_read->samples, m_read->rateHz, band, noiseDensity);
        carrier.envelope.startSeconds += m_read->span.startSeconds;
        if (const auto sign = isForced() ? std::nullopt : signOfModulation(carrier)) {
            refuse(FadingVerdict::Modulation, {*sign});
            return false;
        }
        if (!isForced() && fading::meanOf(carrier.envelope.power) < 3 * carrier.envelope.noisePower) {
            refuse(FadingVerdict::Noise, {NoticeCode::IsTooWeak});
            return false;
        }
        blankOut(carrier.envelope, breaksIn(m_recording, *m_read), 6 / band.widthHz());
        const double shiftHz = m_read->shiftHz + carrier.shiftHz;
        const double power = fading::meanOf(carrier.envelope.power) - carrier.envelope.noisePower;
        m_report.snrDb = noiseDensity > 0 ? toDbIfPositive(power / (noiseDensity * m_source.sampleRateHz()))
                                          : std::nullopt;
        m_report.snrDb = m_report.snrDb < 70 ? m_report.snrDb : std::nullopt;
        fading::Statistics statistics = statisticsOfCarrier(
            std::move(carrier), statisticsSettings(m_settings, m_report.frequencyHz), m_progress);
        if (!isForced() && statistics.isOnlySlow && statistics.fits &&
            statistics.fits->of(fading::Model::Lognormal).isPoor()) {
            refuse(FadingVerdict::Modulation, {NoticeCode::HasSymbols});
            return false;
        }
        m_report.band = band.shifted(m_read->shiftHz);
        if (m_emission && m_emission->lines == 2 && !statistics.isSteady)
            describeTwoRays(statistics);
        m_report.offsetHz = statistics.doppler ? shiftHz + statistics.doppler->centerHz
                            : m_emission       ? m_read->shiftHz + m_emission->core.centerHz()
                                               : shiftHz;
        takeStatistics(m_report, FadingBasis::Carrier, std::move(statistics));
        if (!m_read->isWhole)
            m_report.warnings.push_back(
                {NoticeCode::FadingPartial, {formatQuantity(m_read->span.durationSeconds(), Unit::Seconds)}});
        return true;
    }

    /// p = a² + b² + 2ab·cos: its variance gives the ratio, and its slope the beat.
    void describeTwoRays(fading::Statistics& statistics)
    {
        const double variance = fading::varianceOf(statistics.fast);
        const double depth = std::min(1.0, std::sqrt(2 * variance));
        const double slope = std::sqrt(fading::meanSquaredStep(statistics.fast, 1) / variance);
        m_report.twoRays = {2 * toDb((1 - std::sqrt(1 - depth * depth)) / depth),
                            std::asin(slope / 2) * statistics.envelope.rateHz / M_PI};
        statistics.fits.reset();
        statistics.doppler.reset();
        statistics.warnings.clear();
        statistics.levels = fading::levelStatistics(statistics.fast, statistics.envelope.rateHz, 4, -30);
    }

    /// A modulated signal's own power changes with its load and its frames, so the evidence must be strong.
    bool tryPower()
    {
        std::optional<Band> band = m_request.analysis.channel;
        const bool isNarrow = m_emission && m_emission->lines == 0 &&
                              m_emission->band.widthHz() < 0.5 * m_source.sampleRateHz() &&
                              m_emission->band.widthHz() * m_report.span.durationSeconds() > 1000;
        if (!band && isNarrow)
            band = m_emission->band.shifted(m_read->shiftHz).within(m_source.wholeBand());
        fading::Envelope envelope =
            powerEnvelope(m_source, m_report.span, band, m_emission ? m_emission->noiseDensity : 0,
                          m_progress.step(0.6, 0.8));
        blankOut(envelope, breaksIn(m_recording, *m_read), 0);
        if (envelope.power.size() < 16 || (!isForced() && !fading::TimeScale::of(envelope.power).peakSamples))
            return false;
        fading::StatisticsSettings settings = statisticsSettings(m_settings, m_report.frequencyHz);
        settings.isModulated = true;
        fading::Statistics statistics = statisticsOf(std::move(envelope), settings, m_progress);
        if (!isForced() && !isPlainlyFading(statistics)) {
            if (m_report.verdict == FadingVerdict::Noise && !statistics.isSteady && statistics.spreadDb > 2)
                refuse(FadingVerdict::Modulation, {NoticeCode::IsWide});
            return false;
        }
        m_report.band = band.value_or(m_source.wholeBand());
        takeStatistics(m_report, FadingBasis::Power, std::move(statistics));
        return true;
    }

    bool isPlainlyFading(const fading::Statistics& statistics) const
    {
        return statistics.fits && statistics.doppler && statistics.doppler->maxHz < plausibleDopplerHz() &&
               statistics.fits->ofBest().distance < 0.05 && statistics.spreadDb > 1 &&
               !isKeyed(statistics.envelope) &&
               !fading::repeatsItself(statistics.fast,
                                      statistics.envelope.rateHz / statistics.doppler->maxHz / 2);
    }

    /// The symbols of a lightly loaded cell are bursts too, with levels that differ from one to the next.
    bool areFadingBursts(const std::vector<Burst>& train, const FadingReport& report) const
    {
        if (report.fits() == nullptr || report.fits()->ofBest().isPoor())
            return false;
        const fading::Statistics& statistics = *report.statistics;
        const double rateHz = statistics.envelope.rateHz;
        if (statistics.doppler)
            return statistics.doppler->maxHz < plausibleDopplerHz() &&
                   !fading::repeatsItself(statistics.fast, rateHz / statistics.doppler->maxHz / 2);
        const double seconds = train[train.size() / 2].span.durationSeconds();
        const auto alike = std::ranges::count_if(train, [seconds](const Burst& burst) {
            return std::abs(burst.span.durationSeconds() / seconds - 1) < 0.3;
        });
        return rateHz < plausibleDopplerHz() && statistics.spreadDb > 2 && 2 * alike > std::ssize(train) &&
               !fading::repeatsItself(statistics.fast, 1);
    }

    void tryBursts()
    {
        constexpr std::size_t leastBursts = 10;
        // Joined into packets, a regular train's levels would be averaged.
        AnalysisSettings settings = m_request.analysis;
        settings.gapSeconds = settings.gapSeconds.value_or(0);
        const bool serves = m_request.measured &&
                            std::ranges::all_of(m_request.measured->bursts,
                                                [](const Burst& burst) { return burst.pulseCount == 1; });
        const auto analysis =
            serves
                ? m_request.measured
                : std::make_shared<const Analysis>(analyze(m_recording, settings, m_progress.step(0.8, 1)));
        const std::vector<Burst> train = longestTrain(analysis->bursts);
        if (train.empty() || (!isForced() && analysis->cinr.best != CinrMethod::Burst)) {
            if (isForced())
                throw Failure(NoticeCode::FadingNeedsBursts, {m_recording.name});
            return;
        }
        refuse(FadingVerdict::Modulation, {NoticeCode::IsFewBursts, {std::to_string(train.size())}});
        if (train.size() < leastBursts)
            return;
        std::vector<fading::TimedLevel> levels;
        levels.reserve(train.size());
        for (const Burst& burst : train)
            levels.push_back(
                {(burst.span.startSeconds + burst.span.endSeconds) / 2, toDb(burst.excessPower())});
        FadingReport report = m_report;
        takeLevels(report, FadingBasis::Bursts, std::move(levels), m_settings, m_progress);
        if (!isForced() && report.verdict == FadingVerdict::Fading && !areFadingBursts(train, report)) {
            if (report.fits() != nullptr)
                refuse(FadingVerdict::Modulation, {NoticeCode::IsUnlikeBursts});
            return;
        }
        report.band = train[train.size() / 2].band;
        if (report.verdict == FadingVerdict::Fading)
            report.warnings.push_back({NoticeCode::BurstsAsFading, {std::to_string(train.size())}});
        m_report = std::move(report);
    }

    void sound(const std::string& referenceName)
    {
        constexpr Index mostWorkSamples = 1 << 26;
        const std::vector<Sample> reference = referenceWaveform(referenceName, m_source.sampleRateHz());
        Range range = m_range;
        // After a gap the periods start elsewhere.
        for (const Gap& gap : m_recording.info.gaps) {
            if (gap.position <= range.begin || gap.position >= range.end)
                continue;
            range.end = gap.position;
            m_report.warnings.push_back(
                {NoticeCode::FadingPartial,
                 {formatQuantity(m_source.timeOf(range).durationSeconds(), Unit::Seconds)}});
        }
        takeChannelGains(m_report, FadingBasis::Sounding,
                         fading::soundChannel(m_source, range, reference,
                                              mostWorkSamples / std::ssize(reference),
                                              m_progress.step(0, 0.8)),
                         m_report.span.startSeconds, {}, m_settings, m_progress);
    }

    void takeCell(FadingReport& report, bool isThorough) const
    {
        CellChannel channel =
            cellChannelOf(m_recording, m_request, isThorough, m_progress.step(isThorough ? 0 : 0.6, 0.8));
        report.cell = channel.number;
        takeChannelGains(report, FadingBasis::Cell, std::move(channel.delays), channel.startSeconds,
                         channel.noise, m_settings, m_progress);
        report.band = Band::around(report.offsetHz.value(), 2 * cells::GainSeries::reachHz);
    }

    /// Of a cell that does not plainly fade, what is left to see is its modulation.
    bool tryCell()
    {
        FadingReport report = m_report;
        try {
            takeCell(report, false);
        } catch (const Failure&) {
            return false;
        }
        constexpr double leastPlainSpreadDb = 3;
        if (report.verdict == FadingVerdict::Fading &&
            (report.doppler() != nullptr || report.statistics->spreadDb > leastPlainSpreadDb))
            m_report = std::move(report);
        else
            refuse(FadingVerdict::Modulation, {NoticeCode::IsSteadyCell, {std::to_string(*report.cell)}});
        return true;
    }

    const Recording& m_recording;
    const SampleSource& m_source;
    const FadingRequest& m_request;
    const FadingSettings& m_settings;
    const Progress& m_progress;
    Range m_range;
    FadingReport m_report;
    std::optional<BandSamples> m_read;
    /// As offsets from what was read.
    std::optional<fading::Emission> m_emission;
};

} // namespace

FadingReport analyzeFading(const Recording& recording, const FadingRequest& request, const Progress& progress)
{
    return IqFading(recording, request, progress).run();
}

} // namespace fadescope

#include "core/fading/distribution.h"

#include "core/base/roots.h"
#include "core/base/special_functions.h"

#include <numbers>

namespace fadescope::fading {
namespace {

using std::numbers::pi;

double weibullScale(double envelopeShape)
{
    return std::exp(-logGamma(1 + 2 / envelopeShape));
}

/// ln p in standard deviations from its mean.
double lognormalScore(double power, double sigmaDb)
{
    const double sigma = sigmaDb / dbPerNeper;
    return (std::log(power) + sigma * sigma / 2) / sigma;
}

/// Pätzold's integral, for a direct ray with a Doppler shift of its own.
double riceCrossingRate(double k, double power, double scatterHz, double directHz)
{
    constexpr int steps = 48;
    const double level = std::sqrt((k + 1) * power);
    const double direct = std::sqrt(k);
    double integral = 0;
    for (int step = 0; step < steps; ++step) {
        // Denser near zero, where a strong direct ray puts all of the weight.
        const double place = (step + 0.5) / steps;
        const double angle = pi / 2 * place * place;
        const double along = 2 * level * direct * std::cos(angle);
        const double across = direct * std::abs(directHz) / scatterHz * std::sin(angle);
        const double squares = level * level + k;
        integral += (std::exp(along - squares) + std::exp(-along - squares)) / 2 *
                    (std::exp(-across * across) + std::sqrt(pi) * across * std::erf(across)) * pi * place /
                    steps;
    }
    return 4 * level * scatterHz / std::sqrt(pi) * integral;
}

} // namespace

double Distribution::density(double power) const
{
    switch (model) {
    case Model::Rice: {
        const double argument = 2 * std::sqrt(shape * (shape + 1) * power);
        return (shape + 1) * std::exp(argument - shape - (shape + 1) * power) * scaledBesselI0(argument);
    }
    case Model::Nakagami:
        return std::exp(shape * std::log(shape * power) - shape * power - logGamma(shape)) / power;
    case Model::Weibull: {
        const double exponent = shape / 2 * std::log(power / weibullScale(shape));
        return shape / 2 / power * std::exp(exponent - std::exp(exponent));
    }
    case Model::Lognormal:
        return std::exp(-std::pow(lognormalScore(power, shape), 2) / 2) * dbPerNeper /
               (power * shape * std::sqrt(2 * pi));
    case Model::Rayleigh:
        break;
    }
    return std::exp(-power);
}

double Distribution::probabilityBelow(double power) const
{
    switch (model) {
    case Model::Rice:
        return noncentralChiSquaredCdf(2 * shape, 2 * (shape + 1) * power);
    case Model::Nakagami:
        return gammaCdf(shape, shape * power);
    case Model::Weibull:
        return -std::expm1(-std::pow(power / weibullScale(shape), shape / 2));
    case Model::Lognormal:
        return normalCdf(lognormalScore(power, shape));
    case Model::Rayleigh:
        break;
    }
    return -std::expm1(-power);
}

double Distribution::levelDbAt(double probability) const
{
    return rootOfRising([&](double levelDb) { return probabilityBelow(fromDb(levelDb)) - probability; }, -200,
                        20, 1e-4);
}

double crossingRate(const Distribution& distribution, double power, double scatterHz, double directHz)
{
    if (distribution.model == Model::Nakagami) {
        const double m = distribution.shape;
        return 2 * std::sqrt(pi) * scatterHz *
               std::exp((m - 0.5) * std::log(m * power) - m * power - logGamma(m));
    }
    return riceCrossingRate(distribution.model == Model::Rice ? distribution.shape : 0, power, scatterHz,
                            directHz);
}

} // namespace fadescope::fading

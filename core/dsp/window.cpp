#include "core/dsp/window.h"

#include "core/base/samples.h"

#include <numbers>

namespace fadescope {
namespace {

/// a₀, a₁, … of w = a₀ − a₁·cos θ + a₂·cos 2θ − …
std::vector<double> cosineTerms(WindowKind kind)
{
    switch (kind) {
    case WindowKind::Hann:
        return {0.5, 0.5};
    case WindowKind::Hamming:
        return {0.54, 0.46};
    case WindowKind::Blackman:
        return {0.42, 0.5, 0.08};
    case WindowKind::BlackmanHarris:
        return {0.35875, 0.48829, 0.14128, 0.01168};
    case WindowKind::FlatTop:
        return {0.21557895, 0.41663158, 0.277263158, 0.083578947, 0.006947368};
    case WindowKind::Rectangular:
        break;
    }
    return {1};
}

double sinc(double x)
{
    return std::abs(x) < 1e-9 ? 1 : std::sin(std::numbers::pi * x) / (std::numbers::pi * x);
}

} // namespace

std::optional<WindowKind> windowNamed(std::string_view name)
{
    constexpr std::array<Named<WindowKind>, 6> otherSpellings{{{WindowKind::Hann, "hanning"},
                                                               {WindowKind::BlackmanHarris, "blackmanharris"},
                                                               {WindowKind::FlatTop, "flattop"},
                                                               {WindowKind::Rectangular, "rect"},
                                                               {WindowKind::Rectangular, "boxcar"},
                                                               {WindowKind::Rectangular, "none"}}};
    std::string hyphenated(name);
    std::ranges::replace(hyphenated, '_', '-');
    const auto kind = valueIn(windowNames, hyphenated);
    return kind ? kind : valueIn(otherSpellings, name);
}

std::vector<float> makeWindow(WindowKind kind, int length)
{
    const std::vector<double> terms = cosineTerms(kind);
    // The cosines of a window this short alias, and no longer sum to zero.
    if (length < 2 * std::ssize(terms) - 1)
        return makeWindow(WindowKind::Rectangular, length);
    std::vector<float> window(length);
    for (int at = 0; at < length; ++at) {
        double value = 0;
        for (int order = 0; order < std::ssize(terms); ++order)
            value += terms[order] * std::cos(order * std::numbers::pi * (2.0 * at / length + 1));
        window[at] = toFloat(value / (terms[0] * length));
    }
    return window;
}

double noiseBandwidthBins(std::span<const float> window)
{
    double sum = 0;
    double sumOfSquares = 0;
    for (const double weight : window) {
        sum += weight;
        sumOfSquares += weight * weight;
    }
    return toDouble(window.size()) * sumOfSquares / (sum * sum);
}

double windowResponse(WindowKind kind, double offsetBins)
{
    const std::vector<double> terms = cosineTerms(kind);
    double response = 0;
    for (int order = 0; order < std::ssize(terms); ++order)
        response += terms[order] * (sinc(offsetBins - order) + sinc(offsetBins + order)) / 2;
    return std::abs(response / terms[0]);
}

int mainLobeBins(WindowKind kind)
{
    return toInt(cosineTerms(kind).size());
}

std::vector<float> makePowerComplementaryWindow(int length)
{
    std::vector<float> window(length);
    for (int at = 0; at < length; ++at) {
        const double sine = std::sin(std::numbers::pi * (at + 0.5) / length);
        window[at] = toFloat(std::sin(std::numbers::pi / 2 * sine * sine));
    }
    return window;
}

} // namespace fadescope

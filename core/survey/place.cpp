#include "core/survey/place.h"

#include <GeographicLib/Geocentric.hpp>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace fadescope::survey {
namespace {

constexpr double radiansPerDegree = std::numbers::pi / 180;

} // namespace

Place Place::at(double latitudeDegrees, double longitudeDegrees)
{
    if (!(std::abs(latitudeDegrees) <= 90 && longitudeDegrees >= -180 && longitudeDegrees <= 360) ||
        (latitudeDegrees == 0 && longitudeDegrees == 0))
        return {};
    const double east = longitudeDegrees > 180 ? longitudeDegrees - 360 : longitudeDegrees;
    return {static_cast<std::int32_t>(std::lrint(latitudeDegrees * 1e7)),
            static_cast<std::int32_t>(std::lrint(east * 1e7))};
}

SpacePoint SpacePoint::of(Place place)
{
    SpacePoint point;
    GeographicLib::Geocentric::WGS84().Forward(place.latitudeDegrees(), place.longitudeDegrees(), 0, point.x,
                                               point.y, point.z);
    return point;
}

double SpacePoint::metersTo(const SpacePoint& other) const
{
    return std::sqrt(std::pow(x - other.x, 2) + std::pow(y - other.y, 2) + std::pow(z - other.z, 2));
}

double metersBetween(Place one, Place other)
{
    return SpacePoint::of(one).metersTo(SpacePoint::of(other));
}

MapPoint MapPoint::of(Place place, double nearX)
{
    constexpr double edgeDegrees = 85.0511287;
    const double sine =
        std::sin(std::clamp(place.latitudeDegrees(), -edgeDegrees, edgeDegrees) * radiansPerDegree);
    const double x = place.longitudeDegrees() / 360 + 0.5;
    return {x + std::rint(nearX - x), 0.5 - std::log((1 + sine) / (1 - sine)) / (4 * std::numbers::pi)};
}

Place MapPoint::place() const
{
    return Place::at(std::atan(std::sinh(2 * std::numbers::pi * (0.5 - y))) / radiansPerDegree,
                     (x - std::floor(x) - 0.5) * 360);
}

double MapPoint::worldMeters() const
{
    return 2 * std::numbers::pi * GeographicLib::Constants::WGS84_a() /
           std::cosh(2 * std::numbers::pi * (0.5 - y));
}

Place placeAlong(std::span<const Fix> fixes, double seconds)
{
    constexpr double longestGapSeconds = 60;
    constexpr double oldestSeconds = 2;
    if (fixes.empty())
        return {};
    const auto next = std::ranges::lower_bound(fixes, seconds, {}, &Fix::seconds);
    const Fix& before = next == fixes.begin() ? *next : *(next - 1);
    const Fix& after = next == fixes.end() ? before : *next;
    const double gapSeconds = after.seconds - before.seconds;
    if (gapSeconds > 0 && gapSeconds <= longestGapSeconds) {
        const double share = (seconds - before.seconds) / gapSeconds;
        const double east =
            before.place.longitudeDegrees() +
            share * std::remainder(after.place.longitudeDegrees() - before.place.longitudeDegrees(), 360);
        return Place::at(std::lerp(before.place.latitudeDegrees(), after.place.latitudeDegrees(), share),
                         std::remainder(east, 360));
    }
    const Fix& nearer = seconds - before.seconds < after.seconds - seconds ? before : after;
    return std::abs(nearer.seconds - seconds) <= oldestSeconds ? nearer.place : Place{};
}

} // namespace fadescope::survey

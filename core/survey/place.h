#pragma once

#include <cstdint>
#include <limits>
#include <span>

namespace fadescope::survey {

/// A position in WGS 84, to a centimetre.
struct Place {
    static constexpr std::int32_t unknown = std::numeric_limits<std::int32_t>::min();

    /// Unknown outside the globe, and at 0,0, which loggers write before their first fix.
    static Place at(double latitudeDegrees, double longitudeDegrees);
    bool isKnown() const { return latitudeE7 != unknown; }
    double latitudeDegrees() const { return latitudeE7 / 1e7; }
    double longitudeDegrees() const { return longitudeE7 / 1e7; }
    bool operator==(const Place&) const = default;

    std::int32_t latitudeE7 = unknown;
    std::int32_t longitudeE7 = 0;
};

/// From the Earth's centre.
struct SpacePoint {
    static SpacePoint of(Place place);
    /// In a straight line, which is a metre short of the way over the ground at 100 km.
    double metersTo(const SpacePoint& other) const;

    double x = 0;
    double y = 0;
    double z = 0;
};

double metersBetween(Place one, Place other);

/// Web Mercator: the world from 0 to 1, eastwards and southwards.
struct MapPoint {
    /// Where that is nearer to `nearX`, x goes beyond 0 or 1, so that a route can cross the date line.
    static MapPoint of(Place place, double nearX = 0.5);
    Place place() const;
    /// How long a step of 1 is here.
    double worldMeters() const;

    double x = 0;
    double y = 0;
};

struct Fix {
    double seconds = 0;
    Place place;
};

/// Between fixes up to a minute apart, or at one within two seconds. `fixes` are in order of time.
Place placeAlong(std::span<const Fix> fixes, double seconds);

} // namespace fadescope::survey

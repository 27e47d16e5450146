#pragma once

#include "core/engine/survey/route_map.h"

namespace fadescope::survey {

enum class RouteFormat { Csv, GeoJson, Kml };

inline constexpr std::array<Named<RouteFormat>, 4> routeFormatExtensions{{{RouteFormat::GeoJson, ".geojson"},
                                                                          {RouteFormat::Kml, ".kml"},
                                                                          {RouteFormat::Csv, ".csv"},
                                                                          {RouteFormat::GeoJson, ".json"}}};

/// The samples that pass the filters, or their bins. The maps hold those with a position, and KML has the
/// colours of `map`. Throws Failure, or Cancelled, and then leaves what was at `path`.
void exportRoute(const Path& path, RouteFormat format, const SurveyReport& report, const RouteMap& map,
                 const Progress& progress = {});

} // namespace fadescope::survey

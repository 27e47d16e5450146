#include "core/cells/tile_basis.h"

#include "core/base/samples.h"

#include <numeric>

namespace fadescope::cells {
namespace {

using TileFunction = std::vector<double>;

/// False if nothing new is left of it.
bool orthonormalise(TileFunction& function, std::span<const TileFunction> earlier)
{
    const auto dot = [](const TileFunction& one, const TileFunction& other) {
        return std::inner_product(one.begin(), one.end(), other.begin(), 0.0);
    };
    // The second pass takes out what rounding left in the first.
    for (int pass = 0; pass < 2; ++pass) {
        for (const TileFunction& other : earlier) {
            const double share = dot(function, other);
            for (std::size_t at = 0; at < function.size(); ++at)
                function[at] -= share * other[at];
        }
    }
    const double length = std::sqrt(dot(function, function));
    if (length < 1e-10)
        return false;
    for (double& value : function)
        value /= length;
    return true;
}

} // namespace

TileBasis::TileBasis(std::span<const TilePoint> points, int mostTimeDegree) : size(toInt(points.size()))
{
    // In a tile, channels change far more over frequency than over time.
    constexpr int roughnessOfTime = 4;
    std::vector<TileFunction> functions;
    for (int roughness = 0; std::ssize(functions) < size && roughness < 8 * size; ++roughness) {
        for (int timeDegree = 0; timeDegree <= mostTimeDegree && std::ssize(functions) < size; ++timeDegree) {
            const int degree = roughness - roughnessOfTime * timeDegree;
            if (degree < 0)
                break;
            TileFunction function;
            for (const TilePoint& point : points)
                function.push_back(std::cos(degree * std::acos(point.frequency)) *
                                   std::pow(point.time, timeDegree));
            if (orthonormalise(function, functions)) {
                functions.push_back(std::move(function));
                timeDegrees.push_back(timeDegree);
            }
        }
    }
    timeDegrees.resize(size);
    byFunction.resize(size * size);
    byPoint.resize(size * size);
    for (int function = 0; function < std::ssize(functions); ++function)
        for (int point = 0; point < size; ++point)
            byFunction[function * size + point] = byPoint[point * size + function] =
                toFloat(functions[function][point]);
}

} // namespace fadescope::cells

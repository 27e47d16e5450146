#include "core/cells/search.h"

#include "core/base/parallel.h"
#include "core/cells/lte/search.h"
#include "core/cells/wimax/search.h"

namespace fadescope::cells {
namespace {

template <typename Found>
void append(const std::vector<Found>& more, std::vector<FoundCell>& cells)
{
    for (const Found& found : more)
        cells.push_back({{found.cell}, found.clock});
}

Band bandOf(const FoundCell& found)
{
    const lte::Cell* const cell = found.identity.asLte();
    const Numerology numerology = cell != nullptr
                                      ? cell->numerology(cell->mib.value_or(lte::Mib()).resourceBlocks)
                                      : found.identity.asWimax()->numerology();
    return Band::around(found.clock.clock().offsetHz, numerology.width() * numerology.spacingHz);
}

bool isCovered(double offsetHz, std::span<const FoundCell> cells)
{
    return std::ranges::any_of(cells,
                               [&](const FoundCell& found) { return bandOf(found).contains(offsetHz); });
}

/// The centres at which the recording holds all that the search reads.
Band lteCenters(const Excerpt& excerpt)
{
    return Band::around(0, std::max(0.0, excerpt.rateHz - lte::searchedWidthHz));
}

void searchLte(const Excerpt& excerpt, Band offsets, const Progress& progress, std::vector<FoundCell>& cells)
{
    if (excerpt.rateHz > lte::searchedWidthHz && offsets.overlapHz(lteCenters(excerpt)) >= 0)
        append(lte::findCells(excerpt, {offsets.within(lteCenters(excerpt)), searchSeconds}, progress),
               cells);
}

/// A glance at every part of the band that no known carrier fills.
void sweepLte(const Excerpt& excerpt, const SearchSettings& settings, const Progress& progress,
              std::vector<FoundCell>& cells)
{
    constexpr double stepHz = 300e3;
    constexpr double glanceSeconds = 0.0102;
    constexpr int mostThreads = 8;
    const Band centers = settings.band.within(lteCenters(excerpt));
    std::vector<Band> glances;
    for (int step = 0; step * stepHz < centers.widthHz(); ++step) {
        const Band offsets =
            Band{centers.lowHz + step * stepHz, centers.lowHz + (step + 1) * stepHz}.within(centers);
        const bool isBesideKnown = isCovered(offsets.highHz + lte::searchedWidthHz / 2, cells) &&
                                   isCovered(offsets.lowHz + lte::searchedWidthHz / 2, cells);
        if (!isCovered(offsets.centerHz(), cells) && !isBesideKnown)
            glances.push_back(offsets);
    }
    std::vector<double> carriersHz;
    forEachInOrder(
        std::ssize(glances), threadCount(settings.threads, mostThreads), progress,
        [&] {
            return [&](Index glance) {
                return lte::findCells(excerpt, {glances[glance], glanceSeconds, true}, progress);
            };
        },
        [&](const std::vector<lte::Found>& found) {
            if (!found.empty())
                carriersHz.push_back(found.front().clock.clock().offsetHz);
        });
    for (const double offsetHz : carriersHz)
        if (!isCovered(offsetHz, cells))
            searchLte(excerpt, Band::around(offsetHz, lte::spacingHz), progress, cells);
}

std::vector<wimax::Preamble> preamblesOfSize(const SearchSettings& settings, int fftSize)
{
    std::vector<wimax::Preamble> preambles;
    std::ranges::copy_if(settings.preambles, std::back_inserter(preambles),
                         [&](const wimax::Preamble& preamble) { return preamble.fftSize == fftSize; });
    return preambles;
}

void searchWimax(const Excerpt& excerpt, const SearchSettings& settings, const Progress& progress,
                 std::vector<FoundCell>& cells)
{
    const Band offsets = Band::around(settings.band.centerHz(), 2 * mostTuningErrorHz);
    for (const int fftSize : {1024, 512, 2048}) {
        const std::vector<wimax::Preamble> preambles = preamblesOfSize(settings, fftSize);
        std::vector<double> spacingsHz(wimax::standardSpacingsHz.begin(), wimax::standardSpacingsHz.end());
        // Other channel widths are found where they are recorded at their own rate.
        const double ownHz = excerpt.rateHz / fftSize;
        if (ownHz > 3e3 && ownHz < 25e3 && std::ranges::count(spacingsHz, ownHz) == 0)
            spacingsHz.push_back(ownHz);
        for (const double spacingHz : spacingsHz) {
            if (preambles.empty() || isCovered(offsets.centerHz(), cells) ||
                std::abs(offsets.centerHz()) + preambles.front().halfWidth() * spacingHz > excerpt.rateHz / 2)
                continue;
            append(wimax::findCells(excerpt, {offsets, preambles, spacingHz, settings.prefixRatio}, progress),
                   cells);
        }
    }
}

} // namespace

std::vector<FoundCell> searchCells(const Excerpt& excerpt, const SearchSettings& settings,
                                   const Progress& progress)
{
    std::vector<FoundCell> cells;
    if (settings.standard != Standard::Wimax)
        searchLte(excerpt, Band::around(settings.band.centerHz(), 2 * mostTuningErrorHz), progress, cells);
    if (settings.standard != Standard::Lte)
        searchWimax(excerpt, settings, progress, cells);
    if (settings.standard != Standard::Wimax && settings.sweeps)
        sweepLte(excerpt, settings, progress, cells);
    return cells;
}

std::vector<FoundCell> searchCarriersOf(std::span<const FoundCell> known, const Excerpt& excerpt,
                                        const SearchSettings& settings, const Progress& progress)
{
    std::vector<FoundCell> cells;
    std::vector<double> searchedHz;
    for (const FoundCell& found : known) {
        const double offsetHz = found.clock.clock().offsetHz;
        if (std::ranges::any_of(searchedHz,
                                [&](double other) { return std::abs(other - offsetHz) < sameCarrierHz; }))
            continue;
        searchedHz.push_back(offsetHz);
        if (const wimax::Cell* const cell = found.identity.asWimax()) {
            const std::vector<wimax::Preamble> preambles = preamblesOfSize(settings, cell->preamble.fftSize);
            append(wimax::findCells(excerpt,
                                    {Band::around(offsetHz, cell->spacingHz), preambles, cell->spacingHz,
                                     cell->prefixRatio},
                                    progress),
                   cells);
        } else {
            searchLte(excerpt, Band::around(offsetHz, 0), progress, cells);
        }
    }
    return cells;
}

} // namespace fadescope::cells

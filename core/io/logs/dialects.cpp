#include "core/io/logs/dialects.h"

#include "core/io/logs/cells.h"
#include "core/io/logs/column_names.h"

namespace fadescope::survey {

const Dialect& dialectOf(std::span<const std::string> names)
{
    static const std::vector<Dialect> dialects{
        {"fadescope", {"fadescopelog"}},
        // A neighbour's level is RxLev by name, whatever its technology, and NCell is its PCI.
        {"g-nettrack",
         {"operatorname", "network"},
         {{"ncellid", "ncellid"}, {"ncellname", "ignored"}, {"ncell", "n psc "}, {"nrxlev", "n level "}},
         {},
         true},
        {"tems",
         {"servingcellidentity"},
         {{"servingcellidentity", "serving pci "}, {"neighborcellidentity", "neighbor pci "}},
         DateOrder::MonthFirst},
        {"tems",
         {"alllatitude"},
         {{"allservingcellidentity", "serving pci "}, {"allneighborcellidentity", "neighbor pci "}}},
        {"romes", {"timestampddmmyyyy"}, {}, DateOrder::DayFirst},
        {"romes", {"ssbidx", "repower"}, {}, DateOrder::DayFirst},
        {"xcal", {"kpipcell"}},
        {"xcal", {"activepsc0", "absoluteseqno"}},
        {"actix", {"lteuersrp"}, {{"distance", "ignored"}}},
        {"actix", {"nruersrp"}, {{"distance", "ignored"}}},
        {"tower-collector", {"measuredat", "nettype"}},
        {"opencellid", {"measuredat", "cellid", "signal"}},
        {"network-survey",
         {"groupnumber", "servingcell"},
         {{"signalstrength", "signal"}, {"narfcn", "nr arfcn"}}},
        {"cellmapper", {"cellmappersubtype"}},
        {"wigle", {"firstseen", "ssid"}},
        {"srsran", {"pcineigh", "dlsnr"}, {{"time", "time ms"}}},
        {"table"}};
    std::vector<std::string> squashed;
    std::ranges::transform(names, std::back_inserter(squashed), squashedName);
    return *std::ranges::find_if(dialects, [&](const Dialect& dialect) {
        return std::ranges::all_of(dialect.marks, [&](std::string_view mark) {
            return std::ranges::any_of(
                squashed, [&](const std::string& name) { return name.find(mark) != std::string::npos; });
        });
    });
}

std::vector<std::string> namesWithoutHeader(std::span<const std::vector<std::string>> rows)
{
    const std::vector<std::string> cellMapper{
        "latitude", "longitude",  "altitude",           "mcc",     "mnc", "tac", "cell id",
        "dbm",      "technology", "cellmapper subtype", "channel", "pci"};
    const auto fitting = std::ranges::count_if(rows, [&](const std::vector<std::string>& row) {
        return row.size() >= 10 && row.size() <= cellMapper.size() && technologyInCell(row[8]) &&
               numberInCell(row[7]) < 0 && numberInCell(row[3]) > 0 && numberInCell(row[3]) < 1000;
    });
    return 2 * fitting > std::ssize(rows) ? cellMapper : std::vector<std::string>();
}

} // namespace fadescope::survey

#include "app/options/cell_options.h"

#include "app/options/option_values.h"

namespace fadescope {

void CellOptions::addTo(CLI::App& command, CellSettings& settings)
{
    const QString group = tr("Cells");
    addOption(command, "--standard", "NAME", group, tr("lte or wimax (default: each)"),
              [&settings](const OptionValue& value) {
                  settings.standard =
                      value.oneOf(valueIn(cells::standardNames, value.text()), namesIn(cells::standardNames));
              });
    addOption(command, "--resource-blocks", "N", group,
              tr("LTE’s measurement bandwidth (default: the cell’s, or what the recording holds of it)"),
              [&settings](const OptionValue& value) { settings.resourceBlocks = value.wholeNumber(6, 100); });
    addOption(command, "--preambles", "FILE", group,
              tr("A table of further 802.16 series, for the FFT of 512 or 2048"),
              [&settings](const OptionValue& value) { settings.preambleFile = value.text(); });
    addOption(command, "--prefix", "RATIO", group,
              tr("802.16’s cyclic prefix: 1/4, 1/8 (default), 1/16 or 1/32"),
              [&settings](const OptionValue& value) {
                  settings.prefixRatio = value.oneOf(valueIn(cells::wimax::prefixNames, value.text()),
                                                     namesIn(cells::wimax::prefixNames));
              });
    const auto allocation = [&settings]() -> cells::wimax::Allocation& {
        return settings.allocation ? *settings.allocation : settings.allocation.emplace();
    };
    addOption(command, "--subcarriers", "LIST", group,
              tr("Burst RSSI of these 802.16 subcarriers, counted from the lowest: FIRST[:LAST[:STEP]],…"),
              [=](const OptionValue& value) {
                  allocation().subcarriers =
                      value.expecting(parseNumberList(value.text(), cells::wimax::Allocation::greatestNumber),
                                      tr("subcarriers up to 2047, such as 86:935:3"));
              });
    addOption(command, "--symbols", "LIST", group,
              tr("And of these symbols of each frame (default: 0, the preamble)"),
              [=](const OptionValue& value) {
                  allocation().symbols =
                      value.expecting(parseNumberList(value.text(), cells::wimax::Allocation::greatestNumber),
                                      tr("symbols, such as 1:12"));
              });
}

} // namespace fadescope

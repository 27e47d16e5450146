#include "app/options/fading_options.h"

#include "app/options/option_values.h"

namespace fadescope {

void FadingOptions::addTo(CLI::App& command, FadingSettings& settings)
{
    const QString group = tr("Fading (what is not given is found from the signal)");
    addOption(command, "--column", "NAME", group, tr("A log’s column of levels, by its name or its number"),
              [&settings](const OptionValue& value) { settings.column = value.text(); });
    addOption(command, "--speed", "V", group,
              tr("Such as 50km/h. With --center, the local mean is 40 wavelengths"),
              [&settings](const OptionValue& value) {
                  settings.speedMetersPerSecond = value.notNegative(Unit::MetersPerSecond);
              });
    addOption(command, "--local-mean", "SECONDS|off", group,
              tr("The window that parts shadowing from fast fading"), [&settings](const OptionValue& value) {
                  settings.localMeanSeconds =
                      toLowerAscii(value.text()) == "off" ? INFINITY : value.positive(Unit::Seconds);
              });
    addOption(command, "--from", "NAME", group,
              tr("Take the envelope from the carrier, the power, the bursts or a cell"),
              [&settings](const OptionValue& value) {
                  const auto names = std::span(basisNames).first(4);
                  settings.basis = value.oneOf(valueIn(names, value.text()), namesIn(names));
              });
    addOption(command, "--cell", "NUMBER", group, tr("Take it from the pilots of this PCI or preamble index"),
              [&settings](const OptionValue& value) { settings.cell = value.wholeNumber(0, 503); });
    addOption(
        command, "--carrier", "OFFSET:WIDTH", group,
        tr("Take this band as the carrier and its Doppler spread"), [&settings](const OptionValue& value) {
            const auto parts = value.parts(':', 2, tr("OFFSET:WIDTH, such as 12k:200"));
            settings.carrier = Band::around(parts[0].number(Unit::Hertz), parts[1].positive(Unit::Hertz));
        });
    addOption(command, "--spectrum", "NAME", group,
              tr("The Doppler spectrum to assume of levels alone: classical (default) or flat"),
              [&settings](const OptionValue& value) {
                  settings.shape =
                      value.oneOf(valueIn(dopplerShapeNames, value.text()), namesIn(dopplerShapeNames));
              });
    addOption(command, "--reference", "NAME", group,
              tr("The waveform that is sent over and over, for delays: zc:LENGTH:ROOT, pn:ORDER or a file"),
              [&settings](const OptionValue& value) { settings.reference = value.text(); });
}

} // namespace fadescope

#include "app/options/matrix_options.h"

#include "core/io/interference/matrix_columns.h"

namespace fadescope {

void MatrixOptions::addTo(CLI::App& command, interference::MatrixSettings& settings)
{
    using namespace interference;
    const QString group = tr("Matrix");
    addOption(command, "--measure", "NAME", group,
              tr("%1 (default: probability; of a sounding, path-gain)")
                  .arg(QString::fromStdString(namesIn(measureNames))),
              [&settings](const OptionValue& value) {
                  settings.measure = value.oneOf(measureNamed(value.text()), namesIn(measureNames));
              });
    addOption(command, "--threshold", "DB", group,
              tr("The C/I below which a sample counts (default: 6, or a table’s own)"),
              [&settings](const OptionValue& value) {
                  settings.thresholdDb = value.between(-200, 200, Unit::Decibels);
              });
    addOption(command, "--order", "NAME", group, tr("name, severity or cluster (default: name)"),
              [&settings](const OptionValue& value) {
                  settings.order = value.oneOf(valueIn(orderNames, value.text()), namesIn(orderNames));
              });
}

} // namespace fadescope

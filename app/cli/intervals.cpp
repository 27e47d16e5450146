#include "app/cli/intervals.h"

#include "app/cli/console.h"
#include "app/cli/live_run.h"
#include "app/options/option_values.h"
#include "core/engine/json_report.h"

#include <set>

namespace fadescope {

void IntervalOptions::addTo(CLI::App& command)
{
    const QString group = tr("Intervals");
    auto* const interval =
        addOption(command, "--interval", "TIME", group,
                  tr("Print a JSON line for each interval; --csv then keeps a log of levels"),
                  [this](const OptionValue& value) {
                      seconds = value.atLeast(IntervalPlan::shortestSeconds, Unit::Seconds);
                  });
    addOption(command, "--gpsd", "HOST:PORT", group,
              tr("Where positions come from (default for a log: this computer’s gpsd, if it runs)"),
              [this](const OptionValue& value) {
                  gpsd = HostAndPort::from(value.text(), GpsdClient::defaultPort, value.text());
              })
        ->needs(interval);
}

void IntervalOptions::measure(const SourceOptions& options, const std::optional<Path>& logPath,
                              const std::optional<CellSettings>& cells) const
{
    SessionPlan plan = options.sessionPlan();
    plan.meter = {
        .analysis = options.analysis, .averageSeconds = seconds, .historySeconds = 2 * *seconds + 1};
    std::set<NoticeCode> warnedOf;
    const auto printLine = [&](const IntervalReport& report) {
        writeIntervalJson(std::cout, report, cells.has_value());
        Console::flushOutput();
        // Every line has its own warnings. People are told of each kind once.
        for (const Notice& warning : report.readout.warnings)
            if (warnedOf.insert(warning.code).second)
                Messages::printWarnings({warning});
    };
    plan.intervals = {*seconds,         logPath,   gpsd || !logPath ? gpsd : GpsdClient::onThisComputer(),
                      gpsd.has_value(), printLine, cells};
    const LiveRun live(plan);
    Messages::printWarnings(live.endWarnings());
    live.throwFault();
}

} // namespace fadescope

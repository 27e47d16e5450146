#pragma once

#include "app/options/source_options.h"

namespace fadescope {

/// A source as a stream of JSON lines, and perhaps a log.
struct IntervalOptions {
    Q_DECLARE_TR_FUNCTIONS(IntervalOptions)

public:
    /// The options write into this object, so it outlives the parsing.
    void addTo(CLI::App& command);
    /// Returns at the end of the stream.
    void measure(const SourceOptions& options, const std::optional<Path>& logPath,
                 const std::optional<CellSettings>& cells = {}) const;

    std::optional<double> seconds;
    std::optional<HostAndPort> gpsd;
};

} // namespace fadescope

#pragma once

#include "core/engine/figures.h"
#include "core/engine/interference/matrix_report.h"
#include "core/interference/messages.h"
#include "core/io/export/table.h"

namespace fadescope::interference {

/// A schedule for so many stations, and what it is compared with.
struct ScheduleReport {
    /// One way to sound the same stations.
    struct Method {
        std::string key;
        QString name;
        int symbols = 0;
        int frames = 0;
    };

    ScheduleReport(int stationCount, int mostSenders, Reciprocity assumed);

    int symbols() const { return toInt(schedule.size()); }
    bool isShortest() const { return symbols() == leastSymbols(stations, senders, reciprocity); }

    int stations;
    int senders;
    Reciprocity reciprocity;
    Schedule schedule;
    std::vector<Method> methods;
};

class SoundingText {
    Q_DECLARE_TR_FUNCTIONS(SoundingText)

public:
    static Figures schedule(const ScheduleReport& report);
    static Figures overhead(const ScheduleReport& report);
    static Table methods(const ScheduleReport& report);
    /// The shortest schedules of a cell of 21 relays, and of 19 such cells.
    static Table typicalNetworks(int mostSenders, Reciprocity reciprocity);
    static Table capacities();
    /// A row for each time that a station sends.
    static Table sends(const Schedule& schedule);

    static Figures errors(const SoundingErrors& errors);
    /// A row for each signal at each listener.
    static Table bands(const std::shared_ptr<const Sounding>& sounding);
    /// For a report with a prediction.
    static Figures prediction(const MatrixReport& report);
    static Table links(const MatrixReport& report);

    /// Each station's REP-RSP.
    static Table reports(const Sounding& sounding);
    static Figures message(const Message& message);
};

} // namespace fadescope::interference

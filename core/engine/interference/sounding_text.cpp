#include "core/engine/interference/sounding_text.h"

#include "core/engine/tables.h"

namespace fadescope::interference {
namespace {

using Rows = std::vector<std::vector<TableCell>>;

TableColumn countColumn(const std::string& key, const QString& title)
{
    return {key, title.toStdString(), 0};
}

TableColumn timeColumn()
{
    return {"duration_s", SoundingText::tr("Time (ms)").toStdString(), 0, 1000};
}

QString sixteenths(double alpha)
{
    return QString("%1/16").arg(16 * alpha);
}

QString valuesOfCodes(const Bytes& codes, double (*valueOf)(int))
{
    QStringList values;
    for (const int code : codes)
        values.append(QString::fromStdString(formatNumber(valueOf(code))));
    return values.join(' ');
}

} // namespace

ScheduleReport::ScheduleReport(int stationCount, int mostSenders, Reciprocity assumed)
    : stations(stationCount), senders(mostSenders), reciprocity(assumed),
      schedule(scheduleFor(stations, senders, reciprocity))
{
    const auto add = [this](const char* key, const QString& name, int count) {
        methods.push_back({key, name, count, framesFor(count)});
    };
    add("with-reciprocity", SoundingText::tr("With reciprocity"),
        leastSymbols(stations, senders, Reciprocity::Assumed));
    add("without-reciprocity", SoundingText::tr("Without reciprocity"),
        toInt(scheduleFor(stations, senders, Reciprocity::NotAssumed).size()));
    add("published-bound", SoundingText::tr("Published bound"), publishedBound(stations, senders));
    add("one-at-a-time", SoundingText::tr("One at a time"), leastSymbols(stations, 1, reciprocity));
    add("preambles", SoundingText::tr("By preambles"), leastSymbols(stations, preambleSenders, reciprocity));
    methods.back().frames = methods.back().symbols;
}

Figures SoundingText::schedule(const ScheduleReport& report)
{
    const int frames = framesFor(report.symbols());
    return {
        {tr("Stations"), QString::number(report.stations), {}},
        {tr("Senders in a symbol"), QString::number(report.senders),
         tr("At most. Each has a band of 18 subcarriers.")},
        {tr("Slots"),
         report.isShortest() ? tr("%1, the fewest").arg(report.symbols())
                             : tr("%1 (at least %2)")
                                   .arg(report.symbols())
                                   .arg(leastSymbols(report.stations, report.senders, report.reciprocity)),
         tr("A slot is a sounding symbol and a silent one. Each station sends in a different set of them.")},
        {tr("Frames"), QString::number(frames), tr("A frame’s relay zone has six slots.")},
        {tr("Time"), FigureText::quantity(frames * frameSeconds, Unit::Seconds), tr("A frame lasts 5 ms.")}};
}

Figures SoundingText::overhead(const ScheduleReport& report)
{
    const Index bits = commandBits(report.schedule);
    Figures figures{
        {tr("One-off"), tr("%1 bits").arg(bits),
         tr("In each frame, 28 bits, and 12 for each symbol and 44 for each sender in it.")},
        {tr("Periodic"), tr("%1 bits in all").arg(periodicCommandBits(report.schedule)),
         tr("A periodic allocation is commanded in its first and its last round, however long it runs.")}};
    for (const double rate : downlinkBitsPerSecond)
        figures.push_back(
            {tr("Of %1 Mbit/s").arg(rate / 1e6), FigureText::percent(toDouble(bits) / rate),
             tr("The one-off commands once a second, against the downlink with an FFT of 512 and "
                "QPSK ½, in frames that favour the uplink or the downlink.")});
    return figures;
}

Table SoundingText::methods(const ScheduleReport& report)
{
    Rows rows;
    for (const ScheduleReport::Method& method : report.methods)
        rows.push_back({method.name.toStdString(), toDouble(method.symbols), toDouble(method.frames),
                        method.frames * frameSeconds});
    return tableOfRows({countColumn("method", tr("Method")), countColumn("symbols", tr("Slots")),
                        countColumn("frames", tr("Frames")), timeColumn()},
                       std::move(rows));
}

Table SoundingText::typicalNetworks(int mostSenders, Reciprocity reciprocity)
{
    constexpr int relaysPerCell = 21;
    Rows rows;
    for (const int cells : {1, 19}) {
        const int symbols = toInt(scheduleFor(cells * relaysPerCell, mostSenders, reciprocity).size());
        rows.push_back({toDouble(cells), toDouble(cells * relaysPerCell), toDouble(symbols),
                        toDouble(framesFor(symbols)), framesFor(symbols) * frameSeconds});
    }
    return tableOfRows({countColumn("cells", tr("Cells")), countColumn("stations", tr("Relays")),
                        countColumn("symbols", tr("Slots")), countColumn("frames", tr("Frames")),
                        timeColumn()},
                       std::move(rows));
}

Table SoundingText::capacities()
{
    Rows rows;
    for (const Zone& zone : zones)
        rows.push_back({toDouble(zone.fftSize), toDouble(zone.sendersPerSector),
                        toDouble(zone.sendersPerSectorAndFrame()), toDouble(zone.mostSenders())});
    return tableOfRows({countColumn("fft", tr("FFT")), countColumn("per_sector_and_slot", tr("Sector, slot")),
                        countColumn("per_sector_and_zone", tr("Sector, zone")),
                        countColumn("per_cell_and_slot", tr("Cell, slot"))},
                       std::move(rows));
}

Table SoundingText::sends(const Schedule& schedule)
{
    Rows rows;
    for (int symbol = 0; symbol < std::ssize(schedule); ++symbol)
        for (std::size_t band = 0; band < schedule[symbol].size(); ++band)
            rows.push_back({toDouble(symbol), toDouble(framesFor(symbol + 1) - 1), toDouble(band),
                            toDouble(schedule[symbol][band])});
    return tableOfRows({{"symbol"}, {"frame"}, {"band"}, {"station"}}, std::move(rows));
}

Figures SoundingText::errors(const SoundingErrors& errors)
{
    const QString method = tr("Measured against simulated, over the %1 signals with a CINR of 10 dB or more.")
                               .arg(errors.signalCount);
    const auto text = [&](double decibels) {
        return FigureText::decibels(errors.signalCount > 0 ? std::optional(decibels) : std::nullopt);
    };
    return {{tr("Worst error"), text(errors.worstDb), method}, {tr("RMS error"), text(errors.rmsDb), method}};
}

Table SoundingText::bands(const std::shared_ptr<const Sounding>& sounding)
{
    const auto rows = std::make_shared<std::vector<std::pair<int, const BandReading*>>>();
    for (int listener = 0; listener < std::ssize(sounding->readings); ++listener)
        for (const BandReading& reading : sounding->readings[listener])
            rows->emplace_back(listener, &reading);
    return {{{"listener"},
             {"sender"},
             {"symbol"},
             {"band"},
             {"rssi_dbm"},
             {"cinr_db"},
             {"level_dbm"},
             {"under_noise"}},
            std::ssize(*rows),
            [sounding, rows](Index row, int column) {
                const auto& [listener, reading] = (*rows)[row];
                const Stations& stations = sounding->plan.stations;
                const auto decibels = [](double ratio) { return cellOf(roundedDb(toDbIfPositive(ratio))); };
                return std::array<TableCell, 8>{
                    stations[listener].name,
                    stations[reading->signal.sender].name,
                    toDouble(reading->signal.symbol),
                    toDouble(reading->signal.band),
                    decibels(fromDb(reading->rssiDbm)),
                    decibels(reading->cinr),
                    decibels(reading->isUnderNoise() ? 0 : reading->signalMilliwatts()),
                    reading->isUnderNoise() ? 1.0 : 0.0}
                    .at(column);
            }};
}

Figures SoundingText::prediction(const MatrixReport& report)
{
    const auto worst = [&](std::optional<double> Link::*field) {
        std::optional<double> least;
        for (const Link& link : report.prediction.value().links)
            if (link.*field && (!least || link.*field < least))
                least = link.*field;
        return FigureText::decibels(least, "dB", 1);
    };
    return {{tr("Stations sending"), QString::number(report.senders.size()), {}},
            {tr("Links not measured"),
             QString::number(std::ranges::count(report.prediction.value().links, std::optional<double>(),
                                                &Link::sharedCinrDb)),
             tr("Their own signal is under the noise, or a report is missing. The figures below leave them "
                "out.")},
            {tr("Worst CINR, one channel"), worst(&Link::sharedCinrDb),
             tr("Predicted from the measured gains, with every sender’s power on the whole channel.")},
            {tr("Worst CINR, segments"), worst(&Link::segmentedCinrDb),
             tr("With each sender’s power on the third of the carriers that is suggested for it.")}};
}

Table SoundingText::links(const MatrixReport& report)
{
    const Prediction& prediction = report.prediction.value();
    Rows rows;
    for (const Link& link : prediction.links)
        rows.push_back({report.idOf(link.sender), report.idOf(link.receiver),
                        cellOf(roundedDb(link.sharedCinrDb)),
                        link.worstInterferer == none ? TableCell() : report.idOf(link.worstInterferer),
                        toDouble(prediction.segments[link.sender]), cellOf(roundedDb(link.segmentedCinrDb))});
    return tableOfRows({{"sender", tr("From").toStdString()},
                        {"receiver", tr("To").toStdString()},
                        {"cinr_db", tr("CINR (dB)").toStdString(), 1},
                        {"worst_interferer", tr("Interferer").toStdString()},
                        countColumn("segment", tr("Segment")),
                        {"segmented_cinr_db", tr("Then (dB)").toStdString(), 1}},
                       std::move(rows));
}

Table SoundingText::reports(const Sounding& sounding)
{
    Rows rows;
    for (std::size_t listener = 0; listener < sounding.readings.size(); ++listener)
        if (const auto response = responseTo(requestOf(sounding.plan), sounding.readings[listener]);
            response && !sounding.readings[listener].empty())
            rows.push_back({sounding.plan.stations[listener].name, hexOf(encode(*response))});
    return tableOfRows({{"station", tr("Station").toStdString()}, {"message", "REP-RSP"}}, std::move(rows));
}

Figures SoundingText::message(const Message& message)
{
    const auto* const request = std::get_if<ReportRequest>(&message);
    Figures figures{{tr("Message"), request != nullptr ? "REP-REQ" : "REP-RSP", {}}};
    if (request == nullptr) {
        const auto& response = std::get<ReportResponse>(message);
        if (!response.cinrCodes.empty())
            figures.push_back({tr("2.6 CINR (dB)"), valuesOfCodes(response.cinrCodes, cinrDbOfCode), {}});
        if (!response.rssiCodes.empty())
            figures.push_back({tr("2.7 RSSI (dBm)"), valuesOfCodes(response.rssiCodes, rssiDbmOfCode), {}});
        return figures;
    }
    if (request->periodFrames)
        figures.push_back({tr("1.9 Report period"), tr("%1 frames").arg(*request->periodFrames), {}});
    if (request->startFrame)
        figures.push_back({tr("1.10 Start frame"), QString::number(*request->startFrame), {}});
    if (request->cinrAlpha)
        figures.push_back({tr("1.11 CINR"), tr("α = %1").arg(sixteenths(*request->cinrAlpha)), {}});
    if (const auto& rssi = request->rssi)
        figures.push_back(
            {tr("1.12 RSSI"),
             (rssi->isOfAllocated ? tr("α = %1, allocated subcarriers") : tr("α = %1, all subcarriers"))
                 .arg(sixteenths(rssi->alpha)),
             {}});
    return figures;
}

} // namespace fadescope::interference

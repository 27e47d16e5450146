#include "app/options/survey_options.h"

#include "core/io/logs/log_values.h"

namespace fadescope {

void SurveyOptions::addReadingTo(CLI::App& command, survey::SurveyFiles& files)
{
    using namespace survey;
    const QString group = tr("Reading logs");
    const auto addRepeated = [&](const std::string& name, const std::string& valueName, const QString& help,
                                 const std::function<void(const OptionValue&)>& take) {
        addOption(command, name, valueName, group, help, take)->trigger_on_parse();
    };
    addRepeated("--sites", "FILE", tr("A table of sites"),
                [&files](const OptionValue& value) { files.siteTables.emplace_back(value.text()); });
    addOption(command, "--site", "LAT,LON", group, tr("The one site of every sample, in degrees"),
              [&files](const OptionValue& value) {
                  const Place place = placeInText(value.text());
                  files.site = value.expecting(place.isKnown() ? std::optional(place) : std::nullopt,
                                               tr("latitude and longitude, such as 48.15,11.2"));
              });
    addRepeated(
        "--map", "FIELD=COLUMN",
        tr("Read a column, by name or number, as time, latitude, longitude, rsrp, rsrq, sinr, rssi, level, "
           "loss, distance, pci, "
           "channel, cell_id, technology, n1_pci, n1_rsrp and so on, or ignore it"),
        [&files](const OptionValue& value) {
            const std::size_t sign = value.text().find('=');
            const ColumnUse use{toLowerAscii(value.text().substr(0, sign)), value.text().substr(sign + 1)};
            const bool isValid = sign != std::string::npos && !use.column.empty() &&
                                 (use.field == ignoredField || meaningOfName(use.field));
            files.choices.uses.push_back(
                value.expecting(isValid ? std::optional(use) : std::nullopt,
                                tr("a known field and a column, such as rsrp=Level")));
        });
    addOption(command, "--date-order", "dmy|mdy", group, tr("Where a date could be either"),
              [&files](const OptionValue& value) {
                  files.choices.dateOrder =
                      value.oneOf(valueIn(dateOrderNames, value.text()), namesIn(dateOrderNames));
              });
    addOption(command, "--read-as", "TECHNOLOGY", group,
              tr("That of every row: %1").arg(QString::fromStdString(namesIn(technologyNames))),
              [&files](const OptionValue& value) {
                  files.choices.technology =
                      value.oneOf(valueIn(technologyNames, value.text()), namesIn(technologyNames));
              });
    addOption(command, "--track-offset", "SECONDS", group,
              tr("The log’s clock less the track’s (default: the time zone at which they overlap)"),
              [&files](const OptionValue& value) {
                  files.trackOffsetSeconds = value.between(-1e9, 1e9, Unit::Seconds);
              });
}

void SurveyOptions::addFiltersTo(CLI::App& command, survey::SurveySettings& settings, Company company)
{
    using namespace survey;
    Filter& filter = settings.filter;
    const auto add = [&](const std::string& name, const std::string& valueName, const QString& help,
                         const std::function<void(const OptionValue&)>& take) {
        addOption(command, name, valueName, tr("Filters and bins"), help, take);
    };
    if (company == Company::None) {
        add("--start", "SECONDS", tr("From the start of the first log"), [&filter](const OptionValue& value) {
            filter.span =
                filter.span.value_or(TimeSpan{0, INFINITY}).shifted(value.notNegative(Unit::Seconds));
        });
        add("--duration", "SECONDS", tr("How long from there"), [&filter](const OptionValue& value) {
            filter.span = TimeSpan{0, value.positive(Unit::Seconds)}.shifted(
                filter.span.value_or(TimeSpan{}).startSeconds);
        });
    }
    const std::string only = company == Company::None ? "--" : "--only-";
    add("--technology", "NAME", QString::fromStdString(namesIn(technologyNames)),
        [&filter](const OptionValue& value) {
            filter.technology = value.oneOf(technologyInCell(value.text()), namesIn(technologyNames));
        });
    add(only + "carrier", "CHANNEL", tr("An EARFCN or the like"),
        [&filter](const OptionValue& value) { filter.channel = value.wholeNumber(0, 1'000'000'000); });
    add(only + "cell", "ID", tr("CHANNEL/PCI, or a PCI"),
        [&filter](const OptionValue& value) { filter.cell = value.text(); });
    add("--bin", "KIND[:SIZE]", tr("Average by time, distance or grid, such as time:5s or grid:50m"),
        [&settings](const OptionValue& value) {
            const bool hasSize = value.text().find(':') != std::string::npos;
            const auto parts = value.parts(':', hasSize ? 2 : 1, tr("KIND:SIZE, such as grid:50m"));
            Binning& binning = settings.binning;
            binning.kind = value.oneOf(valueIn(binKindNames, parts[0].text()), namesIn(binKindNames));
            if (hasSize)
                binning.size = parts[1].between(0.001, 1e7,
                                                binning.kind == BinKind::Time ? Unit::Seconds : Unit::Meters);
        });
    add("--average", "db|mw", tr("What a bin is the mean of (default: db)"),
        [&settings](const OptionValue& value) {
            settings.binning.averaging =
                value.oneOf(valueIn(averagingNames, value.text()), namesIn(averagingNames));
        });
    add("--metric", "NAME", tr("For path loss, KML’s colours and --compare (default: the commonest level)"),
        [&settings](const OptionValue& value) {
            settings.metric = value.oneOf(valueIn(metricRows(), value.text()), namesIn(metricRows()));
        });
    command
        .add_flag_callback(
            "--compare",
            [&settings] {
                settings.compared = {0, 1};
            },
            tr("Compare the second log with the first").toStdString())
        ->group(tr("Filters and bins").toStdString());
}

void SurveyOptions::addAnalysisTo(CLI::App& command, survey::SurveySettings& settings, Company company)
{
    addFiltersTo(command, settings, company);
    survey::Thresholds& limits = settings.thresholds;
    QString group = tr("Findings");
    const auto add = [&](const std::string& name, const std::string& valueName, const QString& help,
                         auto& target, Unit unit, radio::Bounds bounds) {
        addOption(command, name, valueName, group, help, [&target, unit, bounds](const OptionValue& value) {
            target = value.between(bounds.least, bounds.most, unit);
        });
    };
    add("--weak", "DBM", tr("Coverage is weak below this (default: −110 RSRP, −100 RSCP and RxLev)"),
        limits.weakLevel, Unit::Dbm, {-300, 300});
    add("--strong-margin", "DB", tr("A signal is strong from so much over that (default: 15)"),
        limits.strongMarginDb, Unit::Decibels, {0, 200});
    add("--poor-sinr", "DB", tr("Quality is poor below this (default: 0)"), limits.poorSinrDb, Unit::Decibels,
        {-100, 100});
    add("--poor-quality", "DB", tr("The same without a SINR (default: −15 RSRQ, −14 Ec/No)"),
        limits.poorQualityDb, Unit::Decibels, {-100, 100});
    addOption(command, "--pollution-cells", "N", group,
              tr("So many cells within the window are pollution (default: 4 UMTS, else 3)"),
              [&limits](const OptionValue& value) { limits.pollutingCells = value.wholeNumber(2, 100); });
    add("--pollution-window", "DB", tr("Below the best cell (default: 6)"), limits.windowDb, Unit::Decibels,
        {0, 100});
    add("--ping-pong", "SECONDS", tr("A handover back within this time (default: 5)"), limits.pingPongSeconds,
        Unit::Seconds, {0, 3600});
    add("--overshoot", "RATIO",
        tr("Times the distance of the nearest masts (default: 3 within 1 km, else 2)"), limits.overshootRatio,
        Unit::None, {1, 1000});
    group = tr("Planning models");
    add("--frequency", "HZ", tr("Default: the channel’s"), settings.path.frequencyHz, Unit::Hertz,
        {1e3, 1e12});
    add("--base-height", "METRES", tr("Default: the sites’, or 30"), settings.path.baseHeightMeters,
        Unit::Meters, {0.1, 1e4});
    add("--mobile-height", "METRES", tr("Default: 1.5"), settings.path.mobileHeightMeters, Unit::Meters,
        {0.1, 1e4});
    add("--eirp", "DBM", tr("For RSRP, of one resource element (default: what fits each model)"),
        settings.path.eirpDbm, Unit::Dbm, {-100, 150});
}

} // namespace fadescope

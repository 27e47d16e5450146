#include "tests/support/parsers.h"

#include "core/engine/cells/cell_analysis.h"
#include "core/engine/interference/matrix_charts.h"
#include "core/engine/survey/survey_report.h"
#include "core/engine/sweep_report.h"
#include "core/engine/workspace/workspace_file.h"
#include "core/io/calibration_file.h"
#include "core/io/file_kind.h"
#include "core/io/interference/matrix_table.h"
#include "core/io/interference/network_table.h"
#include "core/io/interference/sounding_files.h"
#include "core/io/live/gnuradio_tags.h"
#include "core/io/live/gpsd_client.h"
#include "core/io/logs/level_column.h"
#include "core/io/logs/sweep_table.h"
#include "tests/support/containers.h"
#include "tests/support/logs.h"
#include "tests/support/workspaces.h"

namespace fadescope::test {
namespace {

using Seeds = std::vector<std::string>;

template <typename Work>
bool takes(Work work)
{
    try {
        work();
        return true;
    } catch (const Failure&) {
        return false;
    }
}

/// The files of the containers whose bytes are so.
Seeds containersThat(bool (*isWanted)(const std::string& name, const std::string& bytes))
{
    std::vector<Sample> samples(24);
    for (std::size_t at = 0; at < samples.size(); ++at)
        samples[at] = std::polar(0.5F, toFloat(at));
    Seeds seeds;
    for (const Container& container : inEveryContainer(samples))
        if (const auto& [name, bytes] = container.files.front();
            isWanted(name, bytes) && name.find(".mat") == std::string::npos)
            seeds.push_back(bytes);
    return seeds;
}

bool opens(const Path& path)
{
    return takes([&] {
        kindOfFile(path);
        const RecordingInfo info = describeFile(path);
        const Recording recording =
            openDescribed(path, info, {.sampleRateHz = info.sampleRateHz.value_or(1e6)});
        std::vector<Sample> samples(64);
        for (const Index first :
             {Index{0}, recording.samples->sampleCount() / 2, recording.samples->sampleCount() - 9})
            recording.samples->read(first, samples);
        FigureText::source(tunedFor(recording, TimeSpan{1e-5, 2e-5}));
    });
}

bool readsRecording(const Folder& folder, const std::string& bytes)
{
    return opens(folder.write("input", bytes));
}

bool readsHeaders(const Folder& folder, const std::string& bytes)
{
    folder.write("detached.hdr", bytes);
    const bool isDetached = opens(folder.write("detached", std::string(400, 1)));
    return readsRecording(folder, bytes) || isDetached || tagHeaderOf(bytes);
}

Seeds metadataSeeds()
{
    return {
        sigmfText(
            "ri16_be",
            R"("core:num_channels": 3, "core:offset": 2, "core:trailing_bytes": 4, "core:geolocation": {"coordinates": [7, 45, 1]}, )",
            R"({"core:sample_start": 2, "core:global_index": 0, "core:datetime": "2024-01-02T03:04:05Z", "core:frequency": 1e6},
                         {"core:sample_start": 9, "core:global_index": 20, "core:header_bytes": 6, "core:frequency": 2e6})"),
        R"({"global": {"core:datatype": "cu8", "fadescope:full_scale_dbm": 3, "fadescope:simulation": {"k_factor": 2}}, "annotations":
                [{"core:sample_start": 1, "core:sample_count": 5, "core:freq_lower_edge": 1, "core:freq_upper_edge": 9, "core:label": "a"}]})",
        iqTarXml("complex", "int16", 0.5, 2, "input.sigmf-data"),
        R"({"fadescope_calibration": 1, "points": [{"frequency_hz": 1e8, "gain_db": 2, "full_scale_dbm": -9}, {"frequency_hz": "2G", "full_scale_dbm": 1}]})",
        R"({"class": "TPV", "mode": 3, "lat": 45.5, "lon": "7", "altMSL": 200, "speed": 3})"};
}

bool readsMetadata(const Folder& folder, const std::string& bytes)
{
    folder.write("input.sigmf-data", std::string(400, 1));
    const Path path = folder.write("input.sigmf-meta", bytes);
    Notices warnings;
    const bool isCalibration = takes([&] { fullScaleDbm(readCalibrationTable(path), 5e8, 1, warnings); });
    return opens(path) || isCalibration || positionInGpsdReport(bytes);
}

Seeds signalTableSeeds()
{
    Seeds seeds = containersThat([](const std::string& name, const std::string&) {
        return name.ends_with(".csv") || name.ends_with(".txt");
    });
    seeds.insert(seeds.end(), {"2024-01-02, 03:04:05, 1000, 1300, 100.00, 4, -1.5, -2, nan, -3\n2024-01-02, "
                               "03:04:06, 1000, 1300, 100.00, 4, -1, -2, -3, -3\n",
                               "2024-01-02, 03:04:05.25, 200, 400, 100, 4, -1, -2\n2024-01-02, 03:04:05.25, "
                               "0, 200, 100, 4, -1, -2\n",
                               "time [ms];rssi (dBm)\n0;-80,5\n10;-81\n20;n/a\n30;-79\n",
                               "index,hex\n3," + std::string(36, 'A') + '\n'});
    return seeds;
}

bool readsSignalTable(const Folder& folder, const std::string& bytes)
{
    const Path path = folder.write("input.csv", bytes);
    const bool areSweeps = takes([&] {
        const auto sweeps = std::make_shared<const Sweeps>(readSweeps({"input", bytes}));
        if (sweeps->levelsDb.size() < 10'000)
            SweepReport({}, sweeps, {}, {}).waterfall();
    });
    const bool areLevels = takes([&] { readLevelColumn(path, {}); });
    const bool arePreambles = takes([&] { readPreambles(path); });
    return opens(path) || areSweeps || areLevels || arePreambles;
}

Seeds logSeeds()
{
    const std::string nemo =
        "#PRODUCT,,,\"NEMO\"\n#START,23:59:59.000,,\"25.3.2026\"\nGPS,23:59:59.100,,7.1,45.1,1,1,1,9,0\n"
        "CELLMEAS,00:00:00.500,1,42,7,0,1,9,0,70001,125,8,-50,-81,-9,1,101\nCI,00:00:00.500,,7,2,5.0,0,0,2\n";
    const std::string nmea = "$GPGGA,123519,4807.038,N,01131.000,E,1,08,0.9,545.4,M,46.9,M,,*47 -71.5\n"
                             "$GPRMC,100000,A,4500.000,N,00700.000,E,0,0,250326,,\n";
    const std::string sheet = R"(<worksheet><sheetData><row><c t="inlineStr"><is><t>rsrp</t></is></c></row>)"
                              R"(<row r="3"><c r="A3"><v>-80</v></c></row></sheetData></worksheet>)";
    return {northwardLog("earfcn,pci,cell_id,rsrp,sinr,n1_pci,n1_rsrp", 4,
                         [](int) { return "100,1,5-1,-80,3,7,-83"; }),
            "Date;Time;Lat;Lon;NetworkTech;Level;PSC\n25.03.2026;10:00:01;45,1 N;7°3'E;3G;-90;12\n",
            "<gpx><trk><trkpt lat='45' lon='7'><time>2026-03-25T10:00:00Z</time></trkpt></trk></gpx>",
            "name,lat,lon,earfcn,pci,azimuth\nA,45.001,7,100,1,90\n",
            nemo,
            nmea,
            sheet};
}

bool readsLog(const Folder& folder, const std::string& bytes)
{
    // Inside a zip, the fuzzer could not reach a sheet's text.
    if (bytes.starts_with("<worksheet"))
        return takes([&] {
            sheetsAsText(
                "input",
                {{"xl/workbook.xml",
                  R"(<workbook xmlns:r="r"><sheets><sheet name="A" r:id="1"/></sheets></workbook>)"},
                 {"xl/_rels/workbook.xml.rels",
                  R"(<Relationships><Relationship Id="1" Target="worksheets/sheet1.xml"/></Relationships>)"},
                 {"xl/worksheets/sheet1.xml", bytes},
                 {"xl/sharedStrings.xml", bytes},
                 {"xl/styles.xml", bytes}},
                {});
        });
    return takes([&] {
        survey::SurveyFiles files{{folder.write("input.csv", bytes)}};
        if (survey::kindOfText(files.paths.front()) == survey::TextKind::Companion)
            files.paths.push_back(folder.write("drive.csv", logSeeds().front()));
        const auto logs = std::make_shared<const survey::Survey>(readSurvey(files).survey);
        interference::sourceOfSurvey(logs, {});
        analyzeSurvey(logs, {});
    });
}

Seeds matrixSeeds()
{
    return {"SCELL,NCELL,PrC2I9,C2I_Mean,std,SampleCount\n9/1,9/4,84,5,4,10\n9/4,9/1@x,100,-9,0,2\n",
            ",1,2,10\n1,,0.25,\n2,50 %,,0\n10,,,\n", "0;-80\n-90;0\n",
            "victim,interferer,level_dbm,under_noise,link,out_of\na,b,-80,0,1,4\n",
            "name,kind,x,y,power,azimuth,parent\nA,base,0,0,40,90,\nB,relay,900,0,30,,A\nC,rs,0,9,2,,\n"};
}

void showsMatrix(interference::MatrixSource source)
{
    using namespace interference;
    const auto report =
        std::make_shared<const MatrixReport>(std::make_shared<const MatrixSource>(std::move(source)),
                                             MatrixSettings{.thresholdDb = 3, .order = Order::Cluster});
    MatrixCharts::heatMap(report);
    if (!report->matrix.pairs.empty())
        MatrixCharts::distribution(*report, report->matrix.pairs.front());
}

bool readsMatrix(const Folder& /*folder*/, const std::string& bytes)
{
    const bool isNetwork = takes([&] { interference::readNetwork({"input", bytes}); });
    return takes([&] {
               interference::MatrixSource source;
               source.matrix = interference::readMatrixTable({"input", bytes}, source.warnings);
               showsMatrix(std::move(source));
           }) ||
           isNetwork;
}

Seeds soundingSeeds()
{
    return {
        R"({"fadescope_sounding": 1, "fft": 512, "frequency_hz": 3.5e9, "rounds": 8, "alpha": 0.25, "schedule": [[1]], "stations":
               [{"name": "A", "x_m": 0, "y_m": 0, "power_dbm": 40, "azimuth_deg": 3}, {"name": "B", "x_m": 9, "y_m": 0, "power_dbm": 30, "parent": 0}]})",
        "station,message\nA,25 02 06 06 01 1E 07 01 2B\n",
        "\x24\x01\x0c\x09\x01\xc8\x0a\x01\x2c\x0b\x01\x0f\x0c\x01\x0d",
        "\x25\x02\x81\x04\x07\x02\x01\x02",
        "433,92 MHz",
        "86:938:3, 1000"};
}

bool readsSounding(const Folder& folder, const std::string& bytes)
{
    using namespace interference;
    parseQuantity(bytes, Unit::Hertz);
    parseNumberList(bytes, 2047);
    Notices warnings;
    const bool isMessage = takes([&] {
        const Message message = decode(Bytes(bytes.begin(), bytes.end()), warnings);
        if (decode(encode(message), warnings) != message)
            throw std::logic_error("A message changes when it is sent again");
    });
    const bool isPlan = bytes.starts_with('{');
    return takes([&] {
               showsMatrix(sourceOfSounding(
                   soundingOfReports(folder.write("plan.json", isPlan ? bytes : soundingSeeds()[0]),
                                     folder.write("reports.csv", isPlan ? soundingSeeds()[1] : bytes))));
           }) ||
           isMessage;
}

bool readsWorkspace(const Folder& folder, const std::string& bytes)
{
    return takes([&] {
        const SavedWorkspace saved = readWorkspace(folder.write("input.fadescope", bytes));
        writeWorkspace(folder / "again.fadescope", saved);
    });
}

} // namespace

std::span<const Parser> parsers()
{
    using Text = const std::string&;
    static const std::vector<Parser> all{
        {"wav",
         [] { return containersThat([](Text, Text bytes) { return bytes.substr(8).starts_with("WAVE"); }); },
         readsRecording},
        {"headers",
         [] {
             Seeds seeds = containersThat([](Text name, Text) {
                 return name.ends_with(".npy") || name.ends_with(".cfile") ||
                        name.find("sdriq") != std::string::npos;
             });
             seeds.push_back("\xF0\x5F\x01" + littleEndian(0, 8) + littleEndian(1, 8) + littleEndian(0, 8) +
                             fileMetaHeader(0).substr(151));
             return seeds;
         },
         readsHeaders},
        {"archives", [] { return containersThat([](Text, Text bytes) { return isPacked(bytes); }); },
         readsRecording},
        {"metadata", metadataSeeds, readsMetadata},
        {"signal-tables", signalTableSeeds, readsSignalTable},
        {"logs", logSeeds, readsLog},
        {"matrices", matrixSeeds, readsMatrix},
        {"sounding", soundingSeeds, readsSounding},
        {"workspaces", workspacesOfVersionOne, readsWorkspace}};
    return all;
}

} // namespace fadescope::test

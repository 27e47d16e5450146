#include "core/engine/survey/survey_export.h"

#include "core/engine/json_parts.h"
#include "core/engine/survey/survey_tables.h"
#include "core/io/output_file.h"

namespace fadescope::survey {
namespace {

/// Viewers show a KML value as HTML, so markup would still act after XML's own escapes are undone.
std::string kmlText(const std::string& text)
{
    QString plain = QString::fromStdString(text).replace('<', u'‹').replace('>', u'›');
    for (QChar& letter : plain)
        letter =
            letter.category() == QChar::Other_Control || letter.unicode() >= 0xfffe ? QChar(' ') : letter;
    return plain.toHtmlEscaped().toStdString();
}

class RouteWriter {
public:
    RouteWriter(const Path& path, const SurveyReport& report, const RouteMap& map, const Progress& progress)
        : m_file(path), m_map(map), m_table(SurveyTables::readings(report, map.readings)),
          m_progress(progress)
    {
    }

    void writeCsv()
    {
        m_file.write(toCsv({m_table.columns}));
        std::vector<TableCell> cells(m_table.columns.size());
        for (Index row = 0; row < m_table.rows; ++row) {
            for (int column = 0; column < std::ssize(cells); ++column)
                cells[column] = m_table.cell(row, column);
            write(row, csvRow(cells));
        }
        m_file.commit();
    }

    void writeGeoJson()
    {
        m_file.write(R"({"type": "FeatureCollection", "features": [)");
        for (const RouteMap::Dot& dot : m_map.dots) {
            const Place place = (*m_map.readings)[dot.reading].place;
            ReportJson properties = ReportJson::object();
            forEachProperty(dot, [&](const std::string& key, const TableCell& cell) {
                properties[key] = cellJson(cell);
            });
            const ReportJson feature{
                {"type", "Feature"},
                {"geometry",
                 {{"type", "Point"}, {"coordinates", {place.longitudeDegrees(), place.latitudeDegrees()}}}},
                {"properties", properties}};
            write(dot.reading, (&dot == m_map.dots.data() ? "\n" : ",\n") + toJsonText(feature, -1));
        }
        m_file.write("\n]}\n");
        m_file.commit();
    }

    /// A folder for each colour serves as the legend, and lets a viewer hide the good stretches.
    void writeKml()
    {
        m_file.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<kml "
                     "xmlns=\"http://www.opengis.net/kml/2.2\">\n<Document>\n<name>" +
                     kmlText(m_map.title.toStdString()) + "</name>\n");
        for (int colour = 0; colour < std::ssize(m_map.colours); ++colour) {
            const std::uint32_t rgb = m_map.colours[colour].rgb;
            m_file.write(
                QString::asprintf(
                    "<Style id=\"c%d\"><IconStyle><color>ff%02x%02x%02x</color><scale>0.5</scale><Icon><href>"
                    "https://maps.google.com/mapfiles/kml/shapes/shaded_dot.png</href></Icon></IconStyle></"
                    "Style>\n",
                    colour, rgb & 0xff, rgb >> 8 & 0xff, rgb >> 16)
                    .toStdString());
        }
        Index written = 0;
        for (int colour = 0; colour < std::ssize(m_map.colours); ++colour) {
            if (m_map.colours[colour].count == 0)
                continue;
            m_file.write("<Folder><name>" + kmlText(m_map.colours[colour].label.toStdString()) + "</name>\n");
            for (const RouteMap::Dot& dot : m_map.dots)
                if (m_map.colourOf(dot.value) == colour)
                    write(written++, placemarkOf(dot, colour));
            m_file.write("</Folder>\n");
        }
        m_file.write("</Document>\n</kml>\n");
        m_file.commit();
    }

private:
    void write(Index row, const std::string& text)
    {
        if (row % 4096 == 0) {
            m_progress.throwIfCancelled();
            m_progress.report(toDouble(row) / toDouble(m_table.rows));
        }
        m_file.write(text);
    }

    void forEachProperty(const RouteMap::Dot& dot,
                         const std::function<void(const std::string&, const TableCell&)>& take) const
    {
        for (int column = 0; column < std::ssize(m_table.columns); ++column)
            if (!m_table.columns[column].key.ends_with("_deg"))
                take(m_table.columns[column].key, m_table.cell(dot.reading, column));
    }

    std::string placemarkOf(const RouteMap::Dot& dot, int colour) const
    {
        const Place place = (*m_map.readings)[dot.reading].place;
        std::string text = "<Placemark><styleUrl>#c" + std::to_string(colour) + "</styleUrl><ExtendedData>";
        forEachProperty(dot, [&](const std::string& key, const TableCell& cell) {
            const auto* const number = std::get_if<double>(&cell);
            if (cell != TableCell())
                text +=
                    "<Data name=\"" + key + "\"><value>" +
                    (number != nullptr ? formatNumber(*number, 12) : kmlText(std::get<std::string>(cell))) +
                    "</value></Data>";
        });
        return text + "</ExtendedData><Point><coordinates>" + formatFixed(place.longitudeDegrees(), 7) + ',' +
               formatFixed(place.latitudeDegrees(), 7) + "</coordinates></Point></Placemark>\n";
    }

    OutputFile m_file;
    const RouteMap& m_map;
    Table m_table;
    const Progress& m_progress;
};

} // namespace

void exportRoute(const Path& path, RouteFormat format, const SurveyReport& report, const RouteMap& map,
                 const Progress& progress)
{
    if (format != RouteFormat::Csv && map.dots.empty())
        throw Failure(NoticeCode::ExportNeedsPositions);
    RouteWriter writer(path, report, map, progress);
    if (format == RouteFormat::Csv)
        writer.writeCsv();
    else if (format == RouteFormat::GeoJson)
        writer.writeGeoJson();
    else
        writer.writeKml();
}

} // namespace fadescope::survey

#include "tests/support/logs.h"

#include "tests/support/files.h"

#include <archive.h>
#include <archive_entry.h>

namespace fadescope::test {
namespace {

std::string packedWith(const PackedFiles& files, int (*format)(archive*), int (*filter)(archive*))
{
    std::size_t most = 1 << 16;
    for (const auto& [name, content] : files)
        most += 2048 + content.size() * 9 / 8;
    std::string bytes(most, '\0');
    std::size_t used = 0;
    archive* const writer = archive_write_new();
    format(writer);
    filter(writer);
    archive_write_set_bytes_in_last_block(writer, 1);
    archive_write_open_memory(writer, bytes.data(), bytes.size(), &used);
    for (const auto& [name, content] : files) {
        archive_entry* const entry = archive_entry_new();
        archive_entry_set_pathname(entry, name.c_str());
        archive_entry_set_filetype(entry, AE_IFREG);
        archive_entry_set_size(entry, std::ssize(content));
        archive_write_header(writer, entry);
        archive_write_data(writer, content.data(), content.size());
        archive_entry_free(entry);
    }
    archive_write_free(writer);
    return bytes.substr(0, used);
}

} // namespace

survey::SurveyReport surveyOf(const PackedFiles& files, const survey::SurveySettings& settings,
                              survey::SurveyFiles options)
{
    const Folder folder;
    for (const auto& [name, content] : files)
        options.paths.push_back(folder.write(name, content));
    return analyzeSurvey(std::make_shared<const survey::Survey>(readSurvey(options).survey), settings);
}

survey::SurveyReport surveyOfText(const std::string& text, const survey::SurveySettings& settings,
                                  const survey::SurveyFiles& options)
{
    return surveyOf({{"log.csv", text}}, settings, options);
}

QString readingsIn(const survey::SurveyReport& report)
{
    const auto textOf = [](float value) {
        return std::isnan(value) ? std::string() : formatNumber(value, 5);
    };
    QStringList all;
    for (const survey::Reading& reading : *report.readings) {
        std::string text = nameIn(survey::technologyNames, reading.technology) + ' ' +
                           report.survey->idOf(reading.cell) + ' ' + textOf(reading.level) + '/' +
                           textOf(reading.quality) + '/' + textOf(reading.sinr);
        text.erase(text.find_last_not_of('/') + 1);
        for (const survey::Heard& heard : report.survey->heardIn(reading))
            text += " +" + report.survey->idOf(heard.cell) + ':' + textOf(heard.level);
        all << (reading.hasNoService ? "none" : QString::fromStdString(text).simplified());
    }
    return all.join("; ");
}

std::string zipped(const PackedFiles& files)
{
    return packedWith(files, archive_write_set_format_zip, archive_write_add_filter_none);
}

std::string gzipped(const std::string& bytes)
{
    return packedWith({{"data", bytes}}, archive_write_set_format_raw, archive_write_add_filter_gzip);
}

std::string tarred(const PackedFiles& files)
{
    return packedWith(files, archive_write_set_format_pax_restricted, archive_write_add_filter_none);
}

std::string zstdPacked(const std::string& bytes)
{
    return packedWith({{"data", bytes}}, archive_write_set_format_raw, archive_write_add_filter_zstd);
}

std::string positionAt(double northMeters, double eastMeters)
{
    // A degree at 45° north, on WGS 84.
    return formatFixed(45 + northMeters / 111'132, 7) + ',' + formatFixed(7 + eastMeters / 78'847, 7);
}

std::string northwardLog(const std::string& furtherNames, int rows,
                         const std::function<std::string(int)>& rest)
{
    std::string text = "time,lat,lon," + furtherNames + '\n';
    for (int second = 0; second < rows; ++second)
        text += std::to_string(1'780'000'000 + second) + ',' + positionAt(10 * second) + ',' + rest(second) +
                '\n';
    return text;
}

} // namespace fadescope::test

#include "tests/support/containers.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

#include <nlohmann/json.hpp>

namespace fadescope::test {

/// What each writer gives, against the rules of SigMF 1.2's schema.
class WrittenSigmfTest : public QObject {
    Q_OBJECT

    static bool matches(const nlohmann::json& value, const QString& pattern)
    {
        return value.is_string() && QRegularExpression(QRegularExpression::anchoredPattern(pattern))
                                        .match(QString::fromStdString(value))
                                        .hasMatch();
    }

    static bool isValid(const std::string& key, const nlohmann::json& value)
    {
        const auto isAmong = [&](const char* keys) { return QString(keys).split(' ').contains(key.c_str()); };
        if (isAmong("core:sample_start core:sample_count core:global_index"))
            return value.is_number_unsigned();
        if (isAmong("core:sample_rate core:frequency core:freq_lower_edge core:freq_upper_edge"))
            return value.is_number() && std::abs(value.get<double>()) <= 1e12;
        if (isAmong("core:recorder core:hw core:description core:label"))
            return value.is_string();
        if (key == "core:datatype")
            return matches(value, "[cr]((f32|f64|[iu]32|[iu]16)_[lb]e|[iu]8)");
        if (key == "core:version")
            return matches(value, R"(\d+\.\d+\.\d+)");
        if (key == "core:datetime")
            return matches(value, R"(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?Z)");
        if (key == "core:geolocation")
            return value.at("type") == "Point" && value.at("coordinates").size() >= 2;
        if (key == "core:extensions")
            return value.size() == 1 && value[0].size() == 3 && value[0].at("name") == "fadescope" &&
                   value[0].at("version").is_string() && value[0].at("optional") == true;
        return key.starts_with("fadescope:");
    }

private slots:
    void everyWriterKeepsTheRules()
    {
        const Folder folder;
        folder.write("in.sigmf-data", std::string(8000, 1));
        folder.write("in.sigmf-meta",
                     sigmfText("ci16_be",
                               R"("core:geolocation": {"type": "Point", "coordinates": [7, 45]}, )",
                               R"({"core:sample_start": 0, "core:global_index": 0, "core:frequency": 1e6,
                                   "core:datetime": "2024-01-02T03:04:05+01:00"},
                                  {"core:sample_start": 900, "core:global_index": 1000, "core:frequency": 2e6})"));
        for (const QString command :
             {"analyze demo:bursts --full-scale -3 --save", "analyze @in.sigmf-meta --save",
              "simulate --rate 100k --duration 0.2 --doppler 30 --out",
              "record demo:radio --trigger=-35 --pre-trigger 5ms --post-trigger 5ms --triggers 2 --out"}) {
            std::filesystem::remove(folder / "out.sigmf-meta");
            std::filesystem::remove(folder / "out.sigmf-data");
            QCOMPARE(folder.run(command + " @out.sigmf-meta").status, 0);
            const nlohmann::json meta = nlohmann::json::parse(readFile(folder / "out.sigmf-meta"));
            QVERIFY(meta.size() == 3 && meta.at("global").contains("core:datatype") &&
                    meta.at("global").contains("core:version"));
            std::vector<nlohmann::json> objects{meta.at("global")};
            for (const char* const list : {"captures", "annotations"}) {
                for (Index start = 0; const nlohmann::json& segment : meta.at(list)) {
                    QVERIFY(std::exchange(start, segment.at("core:sample_start").get<Index>()) <=
                            segment.at("core:sample_start").get<Index>());
                    QCOMPARE(segment.contains("core:freq_lower_edge"),
                             segment.contains("core:freq_upper_edge"));
                    objects.push_back(segment);
                }
            }
            for (const nlohmann::json& object : objects)
                for (const auto& [key, value] : object.items())
                    QVERIFY2(isValid(key, value), (key + ": " + value.dump()).c_str());
        }
    }
};

const Suite<WrittenSigmfTest> writtenSigmfSuite("written_sigmf");

} // namespace fadescope::test

#include "written_sigmf_test.moc"

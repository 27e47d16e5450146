#include "core/engine/survey/survey_text.h"
#include "tests/support/logs.h"
#include "tests/support/suite.h"

namespace fadescope::test {

/// However a table was saved, it gives the same; and what cannot be read is said.
class LogReadingTest : public QObject {
    Q_OBJECT

    static std::string startOf(const survey::SurveyReport& report)
    {
        return survey::isoTimeOf(report.survey->logs.front(), report.readings->front().seconds);
    }

    static std::string workbook(const std::string& rows)
    {
        return zipped(
            {{"xl/workbook.xml",
              R"(<workbook xmlns:r="r"><sheets><sheet name="A" r:id="a"/></sheets></workbook>)"},
             {"xl/_rels/workbook.xml.rels",
              R"(<R><Relationship Id="a" Target="/xl/worksheets/sheet.xml"/></R>)"},
             {"xl/sharedStrings.xml",
              "<sst><si><r><t>RS</t></r><r><t>RP</t></r></si><si><t>Time</t></si></sst>"},
             {"xl/styles.xml", R"(<s><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></s>)"},
             {"xl/worksheets/sheet.xml", R"(<x:worksheet xmlns:x="x">)" + rows + "</x:worksheet>"}});
    }

    std::string m_clean = "time,lat,lon,pci,rsrp\n2026-03-25 10:00:00,45.5,7.25,7,-80.5\n2026-03-25 "
                          "10:00:01,45.5001,7.25,8,-90\n";

private slots:
    void everyWayOfSavingGivesTheSame()
    {
        const QString wide = QString::fromStdString(m_clean).replace(',', '\t');
        const std::vector<std::string> saved{
            m_clean,
            gzipped(m_clean),
            zipped({{"a/log.csv", m_clean}, {"__MACOSX/._log.csv", "x"}}),
            zipped({{"log.csv.gz", gzipped(m_clean)}}),
            "\xff\xfe" + std::string(reinterpret_cast<const char*>(wide.utf16()), 2 * wide.size()),
            ("TIME;LAT;LON;PCI;RSRP\r\n25.03.2026 10:00:00;45,5;7,25;7;-80,5\r\n;;;;\r\n\r\n25.03.2026 "
             "10:00:01;45,5001;7,25;8,0;-90"),
            "Drive 7,2026-03-25 09:00,,,\nby car,,,,\n\n" + m_clean,
            "sep=,\n# a comment\n" + m_clean,
            ("Zeit|Breite [\xb0]|L\xe4nge [\xb0]|PCI|RSRP\n25-Mar-26 10:00|45.5\xb0 N|7\xb0 15' E|7|-80.5 "
             "dBm\n25-Mar-26 10:00:01|45.5001|7.25|8|-90\n"),
            ("RSRP (dBm),Date,Time,PCI,Longitude,Latitude\n-80.5,3/25/2026,10:00:00 "
             "AM,7,7.25,45.5\n-90,3/25/2026,10:00:01 AM,8,7.25,45.5001\n"),
            ("\x95\xfe,lat,lon,pci,rsrp,note\n\"Wed Mar 25 10:00:00 CET "
             "2026\",45.5,7.25,7,-80.5,\"a,\nb\"\n20260325T100001,45.5001,7.25,8,-90\n"),
            ("time,lat,lon,pci,rsrp\n46106.41666666667,45.5,7.25,7,-80.5\n46106.41667824074,45.5001,7.25,8,-"
             "90\n")};
        for (const std::string& bytes : saved) {
            const survey::SurveyReport report = surveyOfText(bytes);
            QCOMPARE(readingsIn(report), "lte 7 -80.5; lte 8 -90");
            QCOMPARE(startOf(report).c_str(), "2026-03-25T10:00:00.000");
            VERIFY_NEAR(report.survey->span.endSeconds, 1, 1e-3);
            VERIFY_NEAR(report.meters, 11.11, 0.01);
            QVERIFY(report.warnings.empty());
        }
    }

    void thousandsAreToldFromDecimals()
    {
        for (const char* const text :
             {"distance;earfcn;eci;rsrp\n1.234;38.400;11.379.203;-80,5\n",
              "distance\tearfcn\teci\trsrp\n1,234\t38,400\t11,379,203\t-80.5\n",
              "distance;earfcn;eci;rsrp\nkm;;;dBm\n1,234;38 400;11 379 203;-80,5\nTotal;1;1;1\n",
              "distance,earfcn,eci,rsrp,\n1234,38400,11379203,-80.5,7\n"}) {
            const survey::SurveyReport report = surveyOfText(text);
            QCOMPARE(readingsIn(report), "lte 38400/11379203 -80.5");
            VERIFY_NEAR(report.readings->front().siteMeters, 1234, 1e-3);
        }
    }

    void aWorkbookIsATable()
    {
        const survey::SurveyReport report = surveyOfText(workbook(
            R"(<x:row r="2"><x:c r="B2" t="s"><x:v>1</x:v></x:c><x:c r="D2" t="s"><x:v>0</x:v></x:c></x:row>
               <x:row><x:c/><x:c s="1"><x:v>46106.5</x:v></x:c><x:c/><x:c t="inlineStr"><x:is><x:t>-80.5</x:t></x:is></x:c></x:row>
               <x:row r="9"><x:c r="B9" s="1"><x:v>46106.6</x:v></x:c><x:c r="D9" t="str"><x:v>bad</x:v></x:c></x:row>)"));
        QCOMPARE(readingsIn(report), "lte -80.5");
        QCOMPARE(startOf(report).c_str(), "2026-03-25T12:00:00.000");
        QCOMPARE(report.survey->logs[0].skipped.at(0).line, 9);
    }

    void marksForNoValueAreEachColumnsOwn()
    {
        std::string text = "rsrp,rsrq,sinr,pci,lat,lon\n-80,-9,0,0,0,0\n-81,0,-1,-1,45,7\n";
        for (const char* const mark : {"", "-", "--", "?", "NA", "N.A.", "n/a", "Unavailable", "-200", "-204",
                                       "-2000", "1000", "\"2147483647.0\""})
            text += std::string(mark) + ',' + mark + ',' + mark + ',' + "2147483647,45,7\n";
        const survey::SurveyReport report = surveyOfText(text + "0,0,0,,,\n-1,,,,,\n");
        QVERIFY(readingsIn(report).startsWith("lte 0 -80/-9/0; lte -81//-1; lte; "));
        QCOMPARE(report.metrics.size(), 3);
        for (const auto& [metric, values] : report.metrics)
            QCOMPARE(values.count(), metric->name == "rsrq" ? 1 : 2);
        QVERIFY(!report.readings->front().place.isKnown() && report.warnings.empty());
    }

    void skippedRowsAreListedWithLineAndReason()
    {
        const survey::SurveyReport report = surveyOfText(
            m_clean + "\nyesterday,45,7,7,-80\n2026-03-25 10:00:02,45,7,7,low\ntime,lat,lon,pci,rsrp\n" +
            "2026-03-25 10:00:03,45,5,7,7,-80\n2026-03-25 10:00:04,45,7,7,55\n2026-03-25 10:00:05,45,7");
        std::vector<std::pair<Index, NoticeCode>> skipped;
        for (const survey::SkippedRow& row : report.survey->logs[0].skipped)
            skipped.emplace_back(row.line, row.reason.code);
        using enum NoticeCode;
        QVERIFY(skipped == decltype(skipped)({{5, BadTimeInRow},
                                              {6, BadNumberInRow},
                                              {7, RepeatedHeader},
                                              {8, RowTooLong},
                                              {10, RowTooShort}}));
        QVERIFY(contains(report.warnings, RowsSkipped) && contains(report.warnings, LevelsOutOfRange));
        QCOMPARE(report.metrics.at(0).values.count(), 2);
    }

    void datesAreOrderedByTheEvidenceOrSaidToBeOpen()
    {
        const auto logOn = [](const std::string& first, const std::string& second) {
            return "time,rsrp\n" + first + " 23:59:59,-80\n" + second + " 00:00:01,-81\n";
        };
        QVERIFY(
            contains(surveyOfText(logOn("11-02-2019", "11-02-2019")).warnings, NoticeCode::AssumedDayFirst));
        QCOMPARE(startOf(surveyOfText(logOn("11-02-2019", "11-02-2019"), {},
                                      {.choices = {.dateOrder = DateOrder::MonthFirst}}))
                     .substr(0, 10),
                 "2019-11-02");
        for (const std::string& text : {logOn("03/04/2026", "04/04/2026"), logOn("04/03/2026", "04/04/2026"),
                                        logOn("2026.04.03", "2026.04.04")}) {
            const survey::SurveyReport report = surveyOfText(text);
            QVERIFY(startOf(report).starts_with("2026-04-03") && report.warnings.empty());
            QCOMPARE(report.survey->span.endSeconds, 2);
        }
        QCOMPARE(surveyOfText(logOn("", "")).survey->span.endSeconds, 2);
    }

    void aLongLogIsTheSameAcrossItsPieces()
    {
        constexpr int rows = 60'000;
        const std::string note = "\"" + std::string(40, '\n') + "1,45,7,9,-50,x\n\"";
        const survey::SurveyReport report = surveyOfText(northwardLog("pci,rsrp,note", rows, [&](int second) {
            return std::to_string(second / 1000) + (second == rows - 1 ? ",bad," : ",-80,") + note;
        }));
        QCOMPARE(report.readings->size(), rows - 1);
        QCOMPARE(report.handovers.size(), 59);
        QCOMPARE(report.survey->logs[0].skipped.at(0).line, 2 + 42 * (rows - 1));
    }

    void whatIsNotUnderstoodIsRefusedOrAssigned()
    {
        const std::string odd = "a,b,Battery Level,Tx Power\n5,-80,90,-3\n6,-81,89,-4\n";
        QCOMPARE(failureOf([&] { surveyOfText(odd); }), NoticeCode::UnknownColumns);
        QCOMPARE(readingsIn(surveyOfText(odd, {}, {.choices = {{{"rscp", "B"}, {"psc", "1"}}}})),
                 "umts 5 -80; umts 6 -81");
        QCOMPARE(failureOf([&] {
                     surveyOfText(m_clean, {}, {.choices = {{{"rsrq", "nothing"}}}});
                 }),
                 NoticeCode::NoSuchColumn);
        const survey::SurveyReport codes = surveyOfText("rsrp\n55\n56\n");
        QVERIFY(codes.level->name == "level" && contains(codes.warnings, NoticeCode::NotDbm));
        QCOMPARE(readingsIn(surveyOfText("RxLev,BCCH\n30,17\n")), "gsm 17/? -80");
        QVERIFY(contains(surveyOfText("time,rssi 1,rssi 2\n1,-70,-80\n").warnings, NoticeCode::ChoseColumn));
        QCOMPARE(failureOf([&] { surveyOfText("lat,lon,rsrp\n45,7,-80,5\n45,7,-81,5\n"); }),
                 NoticeCode::AllRowsSkipped);
        QCOMPARE(failureOf([&] { surveyOfText(gzipped(m_clean).substr(0, 40)); }), NoticeCode::BadArchive);
        QCOMPARE(failureOf([&] { surveyOfText(m_clean + std::string(1 << 19, 'x')); }),
                 NoticeCode::LineTooLong);
        QCOMPARE(failureOf([&] {
                     surveyOfText(zipped({{"a.nmfs", "x"}, {"a.csv", "Name;Value\nx;N.A.\n"}}));
                 }),
                 NoticeCode::ClosedNemoLog);
    }

    void aTrackPlacesALogAcrossTimeZones()
    {
        const std::string log = "time,rsrp\n2026-03-25 12:00:05,-80\n2026-03-25 12:30:00,-81\n";
        const auto gpx = [](const std::string& day) {
            return "<gpx><trk><trkpt lat='45' lon='7'><time>" + day +
                   "T10:00:00Z</time></trkpt><trkpt lat='45.001' lon='7'><time>" + day +
                   "T10:00:10Z</time></trkpt></trk></gpx>";
        };
        const std::string nmea =
            "$GPRMC,100000,A,4500.000,N,00700.000,E,0,0,250326,,\n$GPGGA,100005,1200.000,N,00700.000,E,1,8,1,"
            "0,M,0,M,,*00\n$GPGGA,100010,4500.060,N,00700.000,E,1,8,1,0,M,0,M,,\n";
        for (const std::string& track : {gpx("2026-03-25"), gpx(""), nmea}) {
            const survey::SurveyReport report = surveyOf({{"log.csv", log}, {"track.txt", track}});
            VERIFY_NEAR(report.readings->front().place.latitudeDegrees(), 45.0005, 1e-6);
            QCOMPARE(report.survey->logs[0].rowsWithPosition, 1);
            QCOMPARE(report.warnings.at(0).values.back(), "2");
        }
        QVERIFY(contains(surveyOf({{"log.csv", log}, {"a.gpx", gpx("2026-04-25")}}).warnings,
                         NoticeCode::TrackMisses));
    }

    void namesOfSitesKeepTheirScript()
    {
        const std::string gbk = "\xb1\xb1\xbe\xa9\xd6\xd0\xd0\xc4\xd0\xa1\xc7\xf8";
        const std::string sites = "cell name,lat,lon,pci\n" + gbk + ",45.5,7.26,7\n" + gbk + ",45.5,7.27,8\n";
        QCOMPARE(surveyOf({{"log.csv", m_clean}, {"sites.csv", sites}}).survey->sites.at(0).name,
                 "北京中心小区");
    }
};

const Suite<LogReadingTest> logReadingSuite("log_reading");

} // namespace fadescope::test

#include "log_reading_test.moc"

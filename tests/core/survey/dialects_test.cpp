#include "tests/support/logs.h"
#include "tests/support/suite.h"

namespace fadescope::test {

/// A few made-up rows under each tool's header.
class DialectsTest : public QObject {
    Q_OBJECT

    static void addAppsAndRecords()
    {
        QTest::newRow("tower-collector")
            << "cell_id,psc,asu,dbm,lat,lon,measured_at,net_type,neighboring,device,rsrp,rssnr,csi_rsrp,ss_"
               "rsrp,arfcn\n"
               "999,7,60,-80,45,7,\"2026-03-25T10:00:00.000Z\",LTE,false,\"x\",-80,5,,,1300\n,8,50,-70,45,7,"
               "\"2026-03-25T10:00:00.000Z\",LTE,true,\"x\",,,,,\n"
               "998,600,1,-99,45,7,\"2026-03-25T10:00:05.000Z\",NR,false,\"x\",,,-50,-98,640000\n"
            << "lte 1300/7 -80//5 +1300/8:-70; nr 640000/600 -98";
        QTest::newRow("network-survey")
            << "# Created by Network "
               "Survey\ndeviceTime,latitude,longitude,groupNumber,earfcn,pci,rsrp,rsrq,servingCell,"
               "signalStrength,snr\n"
               "2026-03-25T10:00:00.0+01:00,45,7,1,6200,9,-70,-8,false,,\n2026-03-25T10:00:00.2+01:00,45,7,1,"
               "1300,7,-80,-9,true,-51,5\n2026-03-25T10:00:01+01:00,45,7,2,1300,7,-81,-9,true,-51,6\n"
            << "lte 1300/7 -80/-9/5 +6200/9:-70; lte 1300/7 -81/-9/6";
        QTest::newRow("cellmapper") << "45.1,7.1,200,222,1,99,12345678,-80,LTE,LTE,1300,7\n45.1,7.1,200,222,"
                                       "1,99,345678,-70,UMTS,HSPA,10637,100\n"
                                    << "lte 1300/7 -80; umts 10637/100 -70";
        QTest::newRow("wigle") << "WigleWifi-1.4,appRelease=2,model=x,release=9,device=y,display=z,board=b,"
                                  "brand=c\nMAC,SSID,AuthMode,FirstSeen,Channel,RSSI,CurrentLatitude,"
                                  "CurrentLongitude,AltitudeMeters,AccuracyMeters,Type\n"
                                  "aa:bb:cc:00:11:22,Home,[ESS],2026-03-25 "
                                  "10:00:00,6,-60,45,7,0,5,WIFI\naa:bb:cc:00:11:33,Phone,Misc,2026-03-25 "
                                  "10:00:05,0,-50,45,7,0,5,BLE\n"
                               << "wifi 6/AP1 -60";
        QTest::newRow("fadescope") << "fadescope_log,time_utc,start_s,latitude,longitude,gain_db,rssi_dbm,"
                                      "rssi_dbfs,cinr_db,cinr_method,noise_dbfs_per_hz\n"
                                      "1,2026-03-25T10:00:00.000Z,0,45,7,20,-70,-30,12,burst,-110\n"
                                   << "unknown -70//12";
        QTest::newRow("nemo") << "#PRODUCT,,,\"NEMO "
                                 "OUTDOOR\"\n#START,23:59:59.000,,\"25.3.2026\"\nCELLMEAS,23:59:59.500,,7,0,"
                                 "2,10,2,70001,125,8,-55,-78,-13,1,,,0,70001,125,7,-50,-80,-9,1,101,\n"
                                 "CI,23:59:59.500,,7,2,5.0,0,0,2\nCELLMEAS,00:00:00.500,1,42,7,0,1,9,0,70001,"
                                 "125,8,-50,-81,-9,1,101\nCELLMEAS,00:00:01.000,,7,0,2,9,0,70001\n"
                              << "lte 125/7 -80/-9/5 +125/8:-78; lte 125/8 -81/-9";
        QTest::newRow("nemo, a scanner")
            << "#FF,,,\"2.31\"\nOFDMSCAN,10:00:00.000,,8,2,38000,1,2,7,7,1,1,-80,-9,5,0,8,1,1,-85,-12,1,0,1,"
               "2,7,-10\nOFDMSCAN,10:00:00.000,,8,2,38000,2,1,4,7,1,-20,-30\n"
               "PILOTSCAN,10:00:01.000,,5,3,10563,1,-40,1,3,33,-10,-50\n"
            << "lte 38000/7 -80/-9/5 +38000/8:-85; umts 10563/33 -50/-10";
        QTest::newRow("nmea")
            << "# title\n$GPGGA,123519,4807.038,N,01131.000,E,1,08,0.9,545.4,M,46.9,M,,*47 -71.5\n"
            << "unknown -71.5";
        QTest::newRow("table, lists")
            << "pci,rsrp,neighbor_pcis,neighbor_rsrps\n7,-80,\"[8, 9]\",\"[-85, "
               "-90.5]\"\n7,-81,8,-86\n7,-82,8|9,-87|-91\n"
            << "lte 7 -80 +8:-85 +9:-90.5; lte 7 -81 +8:-86; lte 7 -82 +8:-87 +9:-91";
        QTest::newRow("table, LoRa") << "time,sf,rssi,snr\n1,7,-110,-5\n"
                                     << "lora -110//-5";
    }

private slots:
    void eachToolsLayout_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("readings");
        QTest::newRow("g-nettrack")
            << "Timestamp\tOperatorname\tNode\tCellID\tNetworkTech\tNetworkMode\tLevel\tQual\tSNR\tPSC\tARFCN"
               "\tSecondCell_RSRP\tNTech1\tNCellid1\tNCell1\tNARFCN1\tNRxLev1\tNQual1\n"
               "2026.03.25_10.00.00\tx\t5\t1\t4G\tLTE\t-80\t-9\t0.0\t7\t1300\t-50\t4G\t-\t8\t1300\t-85\t-"
               "12\t\n"
               "2026.03.25_10.00.01\tx\t5\t99\t3G\tHSPA\t-70\t-5\t-\t100\t10637\t-\t2G\t4711\t-\t17\t-90\t-"
               "\t\n"
               "2026.03.25_10.00.02\tx\t0\t-1\t--\t\t-200\t-2\t-\t\t\t-\t\t\t\t\t\t\t\n"
            << "lte 1300/7 -80/-9/0 +1300/8:-85; umts 10637/100 -70/-5 +17/4711:-90; none";
        QTest::newRow("tems")
            << "Time\tMS\tMessage Type\tAll-Latitude\tAll-Longitude\tAll-Serving Cell Identity\tAll-Serving "
               "Cell RSRP (dBm)\tAll-Serving Cell RS CINR (dB)\tAll-Neighbor Cell Identity[1]\tAll-Neighbor "
               "Cell RSRP (dBm)[1]\n"
               "10:00:00.00\tMS1\tReport\t45\t7\t7\t\t\t\t\n10:00:00.10\tMS1\tReport\t\t\t\t-80\t\t8\t-85\n"
               "10:00:00.20\tMS1\tReport\t\t\t\t\t5\t\t\n10:00:00.30\tMS1\tPaging\t\t\t\t\t\t\t\n10:00:30."
               "00\tMS1\tReport\t\t\t\t-81\t\t\t\n"
            << "lte 7 -80//5 +8:-85; lte 7 -81";
        QTest::newRow("romes")
            << "Day;Timestamp [dd.mm.yyyy,hh:mm:ss.ss];GPS_Position_Distance (GPS) [m] : [1];5G NR UE_Cell "
               "Environment_1. PCI : [1];LTE UE_PCell_PCI, PCI[MCG-PCell] : [1];"
               "LTE UE_PCell_PCI, PCI[MCG-PCell] : [2];5G NR UE_5G NR Carriers_SS-RSRP, SS-RSRP[n.a.] [dBm] "
               ": [1];LTE UE_PCell_RSRP, RSRP[MCG-PCell] [dBm] : [1];"
               "LTE UE_PCell_RSRP, RSRP[MCG-PCell] [dBm] : [2];LTE UE_PCell_SINR, SINR[MCG-PCell] [dB] : "
               "[1];LTE UE_PCell Channel Quality_UL MCS Level, UL MCS Level[MCG-PCell] : [1]\r\n"
               "25.03.2026;10:00:00.100;5;600;7;9;?;?;?;?;?\r\n25.03.2026;10:00:00.200;?;?;?;?;?;-80;?;?;"
               "12\r\n25.03.2026;10:00:00.300;?;?;?;?;?;?;-95;4;?\r\n"
               "25.03.2026;10:00:00.400;?;?;?;?;-101;?;?;?;?\r\n"
            << "lte 7 -80//4; lte 9 -95; nr 600 -101";
        QTest::newRow("romes, a scanner")
            << "Date,Time,EARFCN,PCI,SSBIdx,SSS-SINR,SSS_RSRP,SSS-RePower,PBCH-RSRP\n25.03.2026,10:00:00.002,"
               "640000,7,0,1,-90,-1,-50\n25.03.2026,10:00:00.001,640000,8,0,2,-88,-1,-50\n"
               "25.03.2026,10:00:00.002,640000,7,1,3,-80,-1,-50\n25.03.2026,10:00:00.003,640000,8,1,2,-99,-1,"
               "-50\n25.03.2026,10:00:00.004,150000,1,0,4,-70,-1,-50\n"
            << "nr 640000/7 -80//3 +640000/8:-88; nr 150000/1 -70//4";
        QTest::newRow("xcal")
            << "TIME_STAMP,Lon,Lat,LTE KPI PCell Serving PCI,LTE KPI PCell Serving EARFCN(UL),LTE KPI PCell "
               "Serving EARFCN(DL),LTE KPI SCell[1] Serving RSRP[dBm],LTE KPI PCell Serving RSRP[dBm],"
               "LTE KPI PCell SINR[dB],5G KPI PCell RF Serving PCI,5G KPI PCell RF Serving SS-RSRP [dBm]\n"
               "2026-03-25 10:00:00.1,7,45,7,19300,1300,-60,-80,5,600,-99\n2026-03-25 "
               "10:00:00.2,7,45,,,,,,,600,-98\n"
            << "lte 1300/7 -80//5; nr 600 -98";
        QTest::newRow("xcal, UMTS sets") << "Time,DL UARFCN,Total Agg EcIo (dB),Active PSC(0),Active "
                                            "PSC(1),Active Agg EcIo (dB)(0),Active RSCP (dBm)(0),Active RSCP "
                                            "(dBm)(1),Detected PSC(0),Detected RSCP (dBm)(0),Absolute SeqNo\n"
                                            "25-03-2026 10:00:00,10782,-3,429,97,-7,-67,-70,25,-90,1\n"
                                         << "umts 10782/429 -67/-7 +10782/97:-70 +10782/25:-90";
        QTest::newRow("actix") << "Message,Time,Distance,Longitude,Latitude,NR_UE_PCI_0,NR_UE_RSRP_0,NR_UE_"
                                  "PCI_1,NR_UE_RSRP_1\n1,10:00:00,0,7,45,600,-80,601,-90\n"
                               << "nr 600 -80 +601:-90";
        addAppsAndRecords();
    }

    void eachToolsLayout()
    {
        QFETCH(QString, text);
        QFETCH(QString, readings);
        for (const QString& saved :
             {text, QTest::currentDataTag() == QString("nmea") ? text : text.toUpper()}) {
            const survey::SurveyReport report = surveyOfText(saved.toStdString());
            QCOMPARE(readingsIn(report), readings);
            QCOMPARE(QString::fromStdString(report.survey->logs[0].dialect),
                     QString(QTest::currentDataTag()).section(',', 0, 0));
        }
    }

    void unusualTablesAreNotMisread()
    {
        for (const auto& [text, readings] :
             {std::pair("time,Cell Type,pci,rsrp\n1,Serving,7,-95\n1.1,Neighbor,8,-70\n", "lte 7 -95 +8:-70"),
              {"邻区1PCI,邻区1RSRP,服务小区PCI,服务小区RSRP\n11,-100,10,-80\n", "lte 10 -80 +11:-100"},
              {"LTE PCI,LTE RSRP,5G Frequency [MHz]\n7,-80,3700\n", "lte 7 -80"},
              {"time,tech,rsrp\n1,H+,-70\n2,,-71\n3,LTE,-90\n4,?x,-60\n",
               "umts -70; umts -71; lte -90; unknown -60"},
              {"time,rsrp\n1,-80\n2,No Service\n", "lte -80; none"},
              {"time,rsrp,sinr\n1,-80,\n1.1,,-8\n2,-81,\n", "lte -80//-8; lte -81"},
              {"NPCI,NRSRP,RSSI\n7,-120,-90\n", "lte 7 -120"},
              {"time,bssid,channel,rssi\n1,a,1,-90\n1,b,6,-50\n", "wifi 6/AP2 -50 +1/AP1:-90"}})
            QCOMPARE(readingsIn(surveyOfText(text)), readings);
        for (const char* const text :
             {"date,time,rsrp\n20260325,95959,-80\n20260325,100001,-80\n",
              "time,rsrp\n59:59.0,-80\n00:01.0,-80\n", "time,rsrp\n5000,-80\n6000,-80\n7000,-80\n"})
            VERIFY_NEAR(surveyOfText(text).survey->span.endSeconds, 2, 1e-6);
        const survey::SurveyReport south =
            surveyOfText("lat,NS,lon,EW,rsrp\n-1,,-1,,-80\n33.9,S,70.6,W,-80\n3.39,S,70.6,W,-80\n");
        QVERIFY(south.readings->at(1).place == survey::Place::at(-33.9, -70.6) && south.meters == 0);
    }

    void aSecondServingCellCountsOnlyWhenItIsAskedFor()
    {
        const std::string text = "LTE PCI,LTE RSRP,NR PCI,NR RSRP\n7,-80,600,-99\n7,-81,,\n";
        QCOMPARE(readingsIn(surveyOfText(text)), "lte 7 -80; lte 7 -81");
        QVERIFY(contains(surveyOfText(text).warnings, NoticeCode::SecondTechnology));
        QCOMPARE(readingsIn(surveyOfText(text, {{.technology = survey::Technology::Nr}})), "nr 600 -99");
    }

    void uncalibratedLevelsAreNeverDbm()
    {
        const survey::SurveyReport report =
            surveyOfText("fadescope_log,start_s,rssi_dbm,rssi_dbfs\n1,0,,-30\n1,1,,-32\n");
        QCOMPARE(report.metrics.size(), 1);
        QVERIFY(report.level->unit == "dBFS" && !report.coverage);
    }
};

const Suite<DialectsTest> dialectsSuite("dialects");

} // namespace fadescope::test

#include "dialects_test.moc"

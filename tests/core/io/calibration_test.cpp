#include "core/io/calibration_file.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

namespace fadescope::test {

class CalibrationTest : public QObject {
    Q_OBJECT

    /// A file of format version 1, which every release has to read.
    static constexpr const char* versionOne = R"({"fadescope_calibration": 1, "device": "dongle", "points": [
        {"frequency_hz": 100e6, "gain_db": 20, "full_scale_dbm": -20},
        {"frequency_hz": 500e6, "gain_db": 20, "full_scale_dbm": -12},
        {"frequency_hz": 100e6, "gain_db": 40, "full_scale_dbm": -38},
        {"frequency_hz": 500e6, "gain_db": 40, "full_scale_dbm": -30}]})";

    Folder m_folder;

private slots:
    void interpolatesOverFrequencyAndGain()
    {
        const CalibrationTable table = readCalibrationTable(m_folder.write("table.json", versionOne));
        Notices warnings;
        VERIFY_NEAR(fullScaleDbm(table, 200e6, 20, warnings), -18, 1e-9);
        VERIFY_NEAR(fullScaleDbm(table, 300e6, 30, warnings), -25, 1e-9);
        QVERIFY(warnings.empty());
        VERIFY_NEAR(fullScaleDbm(table, 900e6, 45, warnings), -35, 1e-9);
        QVERIFY(contains(warnings, NoticeCode::OutsideCalibration));
        QVERIFY(failureOf([&] { fullScaleDbm(table, {}, 20, warnings); }) ==
                NoticeCode::CalibrationNeedsCenter);
        QVERIFY(failureOf([&] { fullScaleDbm(table, 2e8, {}, warnings); }) ==
                NoticeCode::CalibrationNeedsGain);
    }

    void refusesWhatItCannotTrust()
    {
        const auto failureWith = [&](const char* text) {
            return failureOf([&] {
                Notices warnings;
                fullScaleDbm(readCalibrationTable(m_folder.write("bad.json", text)), 1e8, 0, warnings);
            });
        };
        QVERIFY(failureWith(R"({"fadescope_calibration": 2, "points": []})") == NoticeCode::NewerFormat);
        QVERIFY(failureWith(R"({"fadescope_calibration": 1, "points": []})") == NoticeCode::EmptyCalibration);
        QVERIFY(failureWith(R"({"points": []})") == NoticeCode::MalformedMetadata);
        QVERIFY(failureWith(R"({"fadescope_calibration": 1, "points": [{"frequency_hz": 1}]})") ==
                NoticeCode::MalformedMetadata);
    }
};

const Suite<CalibrationTest> calibrationSuite("calibration");

} // namespace fadescope::test

#include "calibration_test.moc"

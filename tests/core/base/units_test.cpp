#include "core/base/units.h"
#include "tests/support/suite.h"

namespace fadescope::test {

class UnitsTest : public QObject {
    Q_OBJECT

private slots:
    void readsWhatPeopleType()
    {
        const std::vector<std::tuple<const char*, Unit, double>> cases{
            {"2.4M", Unit::SamplesPerSecond, 2.4e6},
            {"2,4M", Unit::SamplesPerSecond, 2.4e6},
            {"2.4 MS/s", Unit::SamplesPerSecond, 2.4e6},
            {"1920000.5", Unit::SamplesPerSecond, 1920000.5},
            {"1 920 000", Unit::Hertz, 1.92e6},
            {"433.92MHz", Unit::Hertz, 433.92e6},
            {" -100k ", Unit::Hertz, -1e5},
            {"1e6", Unit::Hertz, 1e6},
            {"5ms", Unit::Seconds, 0.005},
            {"20 µs", Unit::Seconds, 2e-5},
            {"-85,5", Unit::Decibels, -85.5},
            {"−30 dBm", Unit::Decibels, -30},
            {"500 mV", Unit::Volts, 0.5},
            {"50 Ω", Unit::Ohms, 50},
            {"5m", Unit::Meters, 5},
            {"5k", Unit::Meters, 5e3},
            {"1,5 km", Unit::Meters, 1500},
            {"100 ft", Unit::Meters, 30.48},
            {"90 km/h", Unit::MetersPerSecond, 25},
            {"10 MPH", Unit::MetersPerSecond, 4.4704},
            {"3 m/s", Unit::MetersPerSecond, 3},
            {"100mW", Unit::Watts, 0.1},
            {"-30 dBm", Unit::Watts, 1e-6},
            {"1 mW", Unit::Dbm, 0},
            {"-10 dBW", Unit::Dbm, 20},
            {"10 dBd", Unit::Dbi, 12.15},
            {"290K", Unit::Kelvin, 290},
            {"-10 °C", Unit::Kelvin, 263.15},
            {"99,9 %", Unit::Fraction, 0.999}};
        for (const auto& [text, unit, value] : cases) {
            VERIFY_NEAR(parseQuantity(text, unit), value, 1e-9 * std::abs(value));
        }
    }

    void refusesWhatIsNoNumberOrIsAmbiguous()
    {
        for (const char* const text : {"", "fast", "1.2.3", "nan", "inf", "1e999", "250,000", "5 ms", "2M4"})
            QVERIFY2(!parseQuantity(text, Unit::Hertz), text);
    }

    void writesPrefixesThatReadBack()
    {
        QCOMPARE(formatQuantity(433.92e6, Unit::Hertz, 6), "433.92 MHz");
        QCOMPARE(formatQuantity(999'999, Unit::Hertz), "1 MHz");
        QCOMPARE(formatFixed(-0.001, 2), "0.00");
        for (const Unit unit : {Unit::Hertz, Unit::SamplesPerSecond, Unit::Seconds, Unit::Volts, Unit::Ohms})
            for (const double value : {0.0, 2.5e-7, 0.125, 1920000.5, 5.8e9}) {
                VERIFY_NEAR(parseQuantity(formatQuantity(value, unit, 11), unit), value, 1e-10 * value);
            }
    }
};

const Suite<UnitsTest> unitsSuite("units");

} // namespace fadescope::test

#include "units_test.moc"

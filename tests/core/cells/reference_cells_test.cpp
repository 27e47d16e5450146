#include "core/engine/fading/fading_analysis.h"
#include "tests/support/air.h"
#include "tests/support/suite.h"

namespace fadescope::test {

/// Real LTE recordings. Cells, bandwidths and frequency errors are LTE-Cell-Scanner's and srsRAN's; levels
/// are computed with NumPy.
class ReferenceCellsTest : public QObject {
    Q_OBJECT

    struct Answer {
        const char* file;
        int id;
        std::optional<double> rsrpDbfs;
        cells::lte::Duplex duplex;
        int resourceBlocks;
        int ports;
        double errorHz;
    };

    CellReport measureReference(const char* name) const
    {
        return CellAnalyzer({}).run(openRecording(m_folder / "lte" / name));
    }

    Path m_folder = referenceFolder();

private slots:
    void initTestCase() { skipWithoutReferenceData(); }

    void everyKnownCellIsFound()
    {
        using enum cells::lte::Duplex;
        for (const Answer& answer : std::initializer_list<Answer>{
                 {"f1815_s1.92_from_dimitri_rtlsdr.bin", 263, -33.8, Fdd, 100, 2, -66.9e3},
                 {"f1815_s1.92_from_dimitri_rtlsdr.bin", 261, -38.1, Fdd, 100, 2, -66.9e3},
                 {"f1860_s1.92_g0_1s_strong_rtlsdr.bin", 142, -58.2, Fdd, 100, 2, -41.8e3},
                 {"f1860_s1.92_g0_1s_strong_rtlsdr.bin", 86, -58.1, Fdd, 100, 2, -41.8e3},
                 {"f1890_s1.92_g0_1s_rtlsdr.bin", 253, -48.4, Tdd, 100, 2, -41.1e3},
                 {"f2564.9_s1.92_g0_0.8s_rtlsdr.bin", 28, -25.9, Tdd, 100, 2, 6.5e3},
                 {"f2564.9_s1.92_g0_0.8s_rtlsdr.bin", 27, -23.9, Tdd, 100, 2, 6.5e3},
                 {"f1815.3_s19.2_bw20_0.08s_hackrf-1.bin", 301, {}, Fdd, 100, 2, 14.3e3},
                 {"f796_s1.92_bw1.2_0.08s_rtlsdr.bin", 360, {}, Fdd, 50, 2, -49.1e3},
                 {"f796_s19.2_bw20_0.08s_hackrf.bin", 360, {}, Fdd, 50, 2, 6.2e3},
                 {"srsran-a_1920k.cf32", 150, {}, Fdd, 50, 2, 0},
                 {"srsran-b_1920k.cf32", 1, {}, Fdd, 6, 1, 0}}) {
            const CellReport report = measureReference(answer.file);
            const auto cell = std::ranges::find(
                report.cells, answer.id, [](const MeasuredCell& any) { return any.identity.number(); });
            QVERIFY2(cell != report.cells.end() && cell->identity.asLte()->mib, answer.file);
            QCOMPARE(cell->identity.asLte()->duplex, answer.duplex);
            QCOMPARE(cell->identity.asLte()->mib->resourceBlocks, answer.resourceBlocks);
            QCOMPARE(cell->identity.asLte()->mib->ports, answer.ports);
            VERIFY_NEAR(cell->frequencyErrorHz, answer.errorHz, 500);
            if (answer.rsrpDbfs)
                VERIFY_NEAR(cell->levels.ownDbfs, *answer.rsrpDbfs, 1);
        }
        QVERIFY(measureReference("f2646_s1.92_noise_hackrf.bin").cells.empty());
    }

    void theNoiseOnStandingReceiversPilotsIsNoFading()
    {
        for (const auto& file : std::filesystem::directory_iterator(m_folder / "lte"))
            QVERIFY2(analyzeFading(openRecording(file.path()), {}).verdict != FadingVerdict::Fading,
                     file.path().c_str());
    }

    void trafficDoesNotPassForASectorsSignal()
    {
        const CellReport report = measureReference("f796_s19.2_bw20_0.08s_hackrf.bin");
        // In NumPy's delay profiles, cells 362 and 361 are 13 dB and more under cell 360, in its control
        // channel's way.
        VERIFY_NEAR(report.cells.at(0).levels.ownDbfs, -32.5, 1);
        for (const MeasuredCell& cell : std::span(report.cells).subspan(1))
            QVERIFY(cell.levels.ownDbfs < -43);
    }
};

const Suite<ReferenceCellsTest> referenceCellsSuite("reference_cells");

} // namespace fadescope::test

#include "reference_cells_test.moc"

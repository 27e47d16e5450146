#include "core/base/aligned_vector.h"
#include "tests/bench/bench.h"
#include "tests/support/files.h"

#include <QElapsedTimer>

#include <fftw3.h>
#include <nlohmann/json.hpp>

#include <thread>

namespace fadescope::bench {
namespace {

constexpr int fftSize = 4096;

struct Timing {
    double seconds = 0;
    double meanDbfs = 0;
    double peakMebibytes = 0;
};

double secondsOn(const QElapsedTimer& clock)
{
    return toDouble(clock.nsecsElapsed()) / 1e9;
}

double median(std::vector<double> values)
{
    std::ranges::sort(values);
    return values[values.size() / 2];
}

/// The whole process, from its start to its last line of JSON.
Timing timeAnalyze(const Path& path)
{
    QElapsedTimer clock;
    clock.start();
    const test::Run run = test::runProgram(
        "/usr/bin/time", {"-f", "%M", test::programPath("fadescope-cli").toStdString(), "analyze", path,
                          "--fft", std::to_string(fftSize), "--overlap", "0", "--json"});
    const double seconds = secondsOn(clock);
    const nlohmann::json report = run.json();
    const std::size_t placed = std::filesystem::file_size(path) / gibibyte * burstsPerGibibyte;
    if (report.at("bursts").size() != placed)
        throw std::runtime_error("analyze found " + std::to_string(report.at("bursts").size()) +
                                 " bursts of " + std::to_string(placed));
    return {seconds, report.at("rssi").at("mean"), run.errors.toDouble() / 1024};
}

Timing timeGnuRadio(const Path& path)
{
    const test::Run run =
        test::runProgram("/usr/bin/python3", {FADESCOPE_BENCH_FOLDER "/gnuradio_welch.py", path});
    const QStringList words = run.output.simplified().split(' ');
    if (run.status != 0 || words.size() < 2)
        throw std::runtime_error("GNU Radio failed: " + run.errors.toStdString());
    return {words[words.size() - 2].toDouble(), words.back().toDouble()};
}

/// The same number of FFTs on all cores, by FFTW's best plan, on data that stay in the cache.
double timeBareFfts()
{
    const auto asFftw = [](AlignedVector<Sample>& values) {
        return reinterpret_cast<fftwf_complex*>(values.data());
    };
    AlignedVector<Sample> planned(fftSize);
    AlignedVector<Sample> plannedBins(fftSize);
    fftwf_plan plan =
        fftwf_plan_dft_1d(fftSize, asFftw(planned), asFftw(plannedBins), FFTW_FORWARD, FFTW_MEASURE);
    const Index cores = std::max(1U, std::thread::hardware_concurrency());
    QElapsedTimer clock;
    clock.start();
    std::vector<std::jthread> threads(cores);
    for (std::jthread& thread : threads)
        thread = std::jthread([&] {
            AlignedVector<Sample> samples(fftSize, 1);
            AlignedVector<Sample> bins(fftSize);
            for (Index frame = 0; frame < gibibyte / 4 / fftSize / cores; ++frame)
                fftwf_execute_dft(plan, asFftw(samples), asFftw(bins));
        });
    threads.clear();
    fftwf_destroy_plan(plan);
    return secondsOn(clock);
}

} // namespace

void timeAgainstPeers(const Path& oneGibibyte)
{
    constexpr int rounds = 7;
    std::vector<double> own;
    std::vector<double> peer;
    std::vector<double> bare;
    for (int round = 0; round < rounds; ++round) {
        const Timing analyzed = timeAnalyze(oneGibibyte);
        const Timing flowgraph = timeGnuRadio(oneGibibyte);
        if (std::abs(analyzed.meanDbfs - flowgraph.meanDbfs) > 0.02)
            throw std::runtime_error("analyze and GNU Radio disagree on the mean power");
        own.push_back(analyzed.seconds);
        peer.push_back(flowgraph.seconds);
        bare.push_back(timeBareFfts());
    }
    std::printf("1 GiB of cs16 with %d bursts, %u cores, median of %d rounds\n", burstsPerGibibyte,
                std::thread::hardware_concurrency(), rounds);
    std::printf("  analyze, bursts included         %.3f s\n", median(own));
    std::printf("  GNU Radio, spectrum and history  %.3f s   analyze is %.2f times as fast\n", median(peer),
                median(peer) / median(own));
    std::printf("  bare FFTW                        %.3f s   analyze takes %.2f times as long\n",
                median(bare), median(own) / median(bare));
}

void timeScaling(const Path& oneGibibyte, const Path& tenGibibytes)
{
    std::array<std::vector<double>, 2> seconds;
    std::array<double, 2> mebibytes{};
    for (int round = 0; round < 3; ++round) {
        for (const int which : {0, 1}) {
            const Timing timing = timeAnalyze(which == 0 ? oneGibibyte : tenGibibytes);
            seconds[which].push_back(timing.seconds);
            mebibytes[which] = std::max(mebibytes[which], timing.peakMebibytes);
        }
    }
    std::printf("10 GiB against 1 GiB\n  time    %.1f times as long\n  memory  %.0f MiB against %.0f MiB\n",
                median(seconds[1]) / median(seconds[0]), mebibytes[1], mebibytes[0]);
}

} // namespace fadescope::bench

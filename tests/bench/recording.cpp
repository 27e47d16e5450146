#include "core/io/iq/sample_codec.h"
#include "core/io/output_file.h"
#include "tests/bench/bench.h"
#include "tests/support/scene.h"

namespace fadescope::bench {

void writeRecording(const Path& path, int gibibytes, Index longestBurst)
{
    constexpr SampleFormat format{NumberKind::Signed, 16};
    constexpr Index blockSamples = gibibyte / 4 / burstsPerGibibyte;

    constexpr double noiseDbfs = -40;
    constexpr std::array<double, 4> bandShares{0.02, 0.05, 0.1, 0.3};
    test::Scene noise(8 * blockSamples);
    noise.noise(noiseDbfs);
    const std::string noiseBytes = encodeSamples(noise.samples, format);
    std::vector<sim::Waveform> waveforms;
    waveforms.reserve(bandShares.size());
    for (const double share : bandShares)
        waveforms.push_back(sim::flatBand(longestBurst, share, noise.random));
    const auto between = [&](double low, double high) {
        return std::uniform_real_distribution(low, high)(noise.random);
    };

    OutputFile file(path);
    for (int block = 0; block < gibibytes * burstsPerGibibyte; ++block) {
        const auto first = Index(between(0, 7 * blockSamples));
        const auto start = Index(between(toDouble(longestBurst), toDouble(blockSamples - 2 * longestBurst)));
        const auto noisy =
            std::span(noise.samples).subspan(first + start, Index(between(0.1, 1) * toDouble(longestBurst)));
        std::vector<Sample> burst(noisy.begin(), noisy.end());
        const std::size_t kind = block % bandShares.size();
        sim::mixInto(burst, std::span(waveforms[kind]).first(burst.size()), 0,
                     noiseDbfs + toDb(bandShares[kind]) + between(10, 30), between(-0.3, 0.3));
        file.write(noiseBytes.substr(4 * first, 4 * blockSamples)
                       .replace(4 * start, 4 * burst.size(), encodeSamples(burst, format)));
    }
    file.commit();
}

} // namespace fadescope::bench

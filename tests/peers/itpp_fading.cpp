// IT++ as the benchmark's peer. ./run bench builds it, so that nothing else needs the library.
//
//   itpp-fading SAMPLES                prints the seconds that its FIR generator takes
//   itpp-fading SAMPLES K SEED FILE    writes its output as cf32, at 0.01 cycles a sample

#include <itpp/itcomm.h>

#include <chrono>
#include <fstream>
#include <iostream>

int main(int argc, char** argv)
{
    constexpr double dopplerCycles = 0.01;
    constexpr int blockSamples = 100'000;
    const std::vector<std::string> arguments(argv + 1, argv + argc);
    const bool writes = arguments.size() == 4;
    itpp::RNG_reset(writes ? std::stoi(arguments[2]) : 1);
    itpp::FIR_Fading_Generator generator(dopplerCycles);
    std::ofstream file;
    if (writes) {
        generator.set_LOS_power(std::stod(arguments[1]));
        file.open(arguments[3], std::ios::binary);
    }
    generator.init();
    itpp::cvec gains;
    const auto start = std::chrono::steady_clock::now();
    for (int done = 0; done < std::stoi(arguments.at(0)); done += blockSamples) {
        generator.generate(blockSamples, gains);
        for (int at = 0; writes && at < blockSamples; ++at) {
            const std::complex<float> sample(0.1 * gains[at]);
            file.write(reinterpret_cast<const char*>(&sample), sizeof sample);
        }
    }
    std::cout << std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() << '\n';
}

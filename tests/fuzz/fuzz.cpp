// libFuzzer's entry. FADESCOPE_FUZZ names the parser, whose seeds go into the folder FADESCOPE_CORPUS. With
// no name, the parsers are listed.

#include "tests/support/parsers.h"

#include <fstream>
#include <iostream>

namespace {

const fadescope::test::Parser& parserToFuzz()
{
    using namespace fadescope::test;
    const std::string name = qgetenv("FADESCOPE_FUZZ").toStdString();
    for (const Parser& parser : parsers()) {
        if (parser.name != name)
            continue;
        for (int number = 0; const std::string& seed : parser.seeds())
            std::ofstream(qgetenv("FADESCOPE_CORPUS").toStdString() + "/seed-" + std::to_string(number++))
                << seed;
        return parser;
    }
    for (const Parser& parser : parsers())
        std::cout << parser.name << std::endl;
    std::_Exit(name.empty() ? 0 : 2);
}

const fadescope::test::Parser& fuzzedParser = parserToFuzz();

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size)
{
    static const fadescope::test::Folder folder;
    fuzzedParser.run(folder, {bytes, size});
    return 0;
}

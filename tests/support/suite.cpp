#include "tests/support/suite.h"

#include <iostream>
#include <map>

namespace fadescope::test {
namespace {

std::map<std::string, std::function<QObject*()>>& suites()
{
    static std::map<std::string, std::function<QObject*()>> known;
    return known;
}

bool isSuiteSkipped = false;

} // namespace

void registerSuite(const char* name, std::function<QObject*()> make)
{
    suites().emplace(name, std::move(make));
}

int runSuite(int argc, char** argv)
{
    constexpr int skippedStatus = 77;
    const auto suite = suites().find(argc > 1 ? argv[1] : "");
    if (suite == suites().end()) {
        std::cerr << "Name one suite:\n";
        for (const auto& known : suites())
            std::cerr << "  " << known.first << '\n';
        return 2;
    }
    const std::unique_ptr<QObject> tests(suite->second());
    if (QTest::qExec(tests.get(), argc - 1, argv + 1) != 0)
        return 1;
    return isSuiteSkipped ? skippedStatus : 0;
}

void markSuiteSkipped()
{
    isSuiteSkipped = true;
}

std::filesystem::path referenceFolder()
{
    return qgetenv("FADESCOPE_REFERENCE_DATA").toStdString();
}

void skipWithoutReferenceData()
{
    if (!referenceFolder().empty())
        return;
    markSuiteSkipped();
    QSKIP("FADESCOPE_REFERENCE_DATA is not set");
}

bool isNear(std::optional<double> actual, double expected, double tolerance, const char* text,
            const char* file, int line)
{
    const QString detail = QStringLiteral("it is %1, not %2 ± %3")
                               .arg(actual ? QString::number(*actual, 'g', 10) : "missing")
                               .arg(expected, 0, 'g', 10)
                               .arg(tolerance);
    return QTest::qVerify(actual && std::abs(*actual - expected) <= tolerance, text, qPrintable(detail), file,
                          line);
}

std::optional<NoticeCode> failureOf(const std::function<void()>& work)
{
    try {
        work();
    } catch (const Failure& failure) {
        return failure.notice().code;
    }
    return std::nullopt;
}

bool contains(const Notices& notices, NoticeCode code)
{
    return std::ranges::find(notices, code, &Notice::code) != notices.end();
}

} // namespace fadescope::test

#pragma once

#include "core/base/notice.h"

// QCOMPARE on a JSON value needs every type that it may convert to.
#include <QFloat16>
#include <QTest>

#include <filesystem>
#include <functional>
#include <optional>

namespace fadescope::test {

void registerSuite(const char* name, std::function<QObject*()> make);

/// One of these in each NAME_test.cpp makes its class known as NAME.
template <typename TestClass>
struct Suite {
    explicit Suite(const char* name)
    {
        registerSuite(name, [] { return new TestClass; });
    }
};

/// Runs the suite that the first argument names, with the rest as Qt Test's arguments.
int runSuite(int argc, char** argv);

/// Skips the running suite in a way that CTest shows.
void markSuiteSkipped();

/// Of the real recordings and logs. Empty where they are not at hand.
std::filesystem::path referenceFolder();
/// For initTestCase().
void skipWithoutReferenceData();

/// Reports a failure if `actual` is missing or too far off.
bool isNear(std::optional<double> actual, double expected, double tolerance, const char* text,
            const char* file, int line);

/// The code of the Failure that `work` throws.
std::optional<NoticeCode> failureOf(const std::function<void()>& work);
bool contains(const Notices& notices, NoticeCode code);

} // namespace fadescope::test

#define VERIFY_NEAR(actual, expected, tolerance)                                                             \
    if (!fadescope::test::isNear(actual, expected, tolerance, #actual, __FILE__, __LINE__))                  \
    return

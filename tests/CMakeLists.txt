fadescope_sources(support_sources support)
add_library(fadescope_test_support STATIC ${support_sources})
target_link_libraries(fadescope_test_support PUBLIC fadescope_core Qt6::Test PRIVATE PkgConfig::ARCHIVE)
target_compile_definitions(fadescope_test_support PRIVATE FADESCOPE_PROGRAMS="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")

target_compile_options(fadescope_test_support PRIVATE ${light_optimisation})

# Libraries that other programs load. SoapySDR takes all that lie in its folder for drivers.
add_library(test-radio MODULE modules/test_radio.cpp)
target_link_libraries(test-radio PRIVATE PkgConfig::SOAPY)
set_target_properties(test-radio PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/test-modules/soapy)
add_library(unannounced MODULE modules/unannounced.cpp)
set_target_properties(unannounced PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/test-modules)
# SoapySDRServer loads both, and has no sanitizer.
foreach(module test-radio unannounced)
    target_compile_options(${module} PRIVATE -fno-sanitize=all)
    target_link_options(${module} PRIVATE -fno-sanitize=all)
    add_dependencies(fadescope_test_support ${module})
endforeach()

# One program for the files in these folders, and one CTest test for each file NAME_test.cpp.
function(fadescope_add_tests program)
    fadescope_sources(sources ${ARGN})
    add_executable(${program} ${sources})
    target_link_libraries(${program} PRIVATE fadescope_test_support)
    set_target_properties(${program} PROPERTIES AUTOMOC ON)
    # The tests' own loops are short, and optimising them would double the build time.
    target_compile_options(${program} PRIVATE -O0)
    list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
    foreach(source IN LISTS sources)
        string(REGEX REPLACE ".*/(.*)_test\\.cpp$" "\\1" suite ${source})
        add_test(NAME ${suite} COMMAND ${program} ${suite})
        set_tests_properties(${suite} PROPERTIES TIMEOUT 900 SKIP_RETURN_CODE 77)
    endforeach()
endfunction()

fadescope_add_tests(fadescope-core-tests core app/cli)
target_link_libraries(fadescope-core-tests PRIVATE PkgConfig::HIGHWAY PkgConfig::ZEROMQ)
target_precompile_headers(fadescope-core-tests PRIVATE <QtTest> <nlohmann/json.hpp> <filesystem> <random>)

fadescope_add_tests(fadescope-window-tests app/gui)
target_link_libraries(fadescope-window-tests PRIVATE fadescope_window fadescope_translations PkgConfig::SQLITE)
target_compile_definitions(fadescope-window-tests PRIVATE FADESCOPE_TRANSLATIONS="${PROJECT_SOURCE_DIR}/translations"
                           FADESCOPE_CMAKE="${CMAKE_COMMAND}" FADESCOPE_BUILD="${PROJECT_BINARY_DIR}")
target_precompile_headers(fadescope-window-tests PRIVATE <QtTest> <QtWidgets> <filesystem> <random>)
add_dependencies(fadescope-window-tests fadescope fadescope-cli)
foreach(scale 1.25 1.5 2)
    add_test(NAME markers_at_scale_${scale} COMMAND fadescope-window-tests measuring deltaMarkerReadsTwoTones)
    set_tests_properties(markers_at_scale_${scale} PROPERTIES ENVIRONMENT QT_SCALE_FACTOR=${scale})
endforeach()

fadescope_sources(bench_sources bench)
add_executable(fadescope-bench ${bench_sources})
target_link_libraries(fadescope-bench PRIVATE fadescope_test_support fadescope_window PkgConfig::FFTW)
target_compile_definitions(fadescope-bench PRIVATE FADESCOPE_BENCH_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}/bench")
target_compile_options(fadescope-bench PRIVATE ${light_optimisation})

# Only Clang has libFuzzer; see the preset `fuzz`.
add_executable(fadescope-fuzz EXCLUDE_FROM_ALL fuzz/fuzz.cpp)
target_link_libraries(fadescope-fuzz PRIVATE fadescope_test_support)
target_link_options(fadescope-fuzz PRIVATE -fsanitize=fuzzer)

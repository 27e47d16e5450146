cmake_minimum_required(VERSION 3.22)
project(Fadescope VERSION 0.1.0 LANGUAGES CXX)

option(FADESCOPE_WARNINGS_AS_ERRORS "Fail the build on any compiler warning" "$ENV{FADESCOPE_WARNINGS_AS_ERRORS}")

option(FADESCOPE_CORE_SANITIZED "For ./run sanitize: only the tests of tests/core/sanitized.txt" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(FFTW REQUIRED IMPORTED_TARGET fftw3f)
pkg_check_modules(HIGHWAY REQUIRED IMPORTED_TARGET libhwy)
pkg_check_modules(SOAPY REQUIRED IMPORTED_TARGET SoapySDR)
pkg_check_modules(ZEROMQ REQUIRED IMPORTED_TARGET libzmq)
pkg_check_modules(ARCHIVE REQUIRED IMPORTED_TARGET libarchive)
pkg_check_modules(GEOGRAPHIC REQUIRED IMPORTED_TARGET geographiclib)
pkg_check_modules(UCHARDET REQUIRED IMPORTED_TARGET uchardet)
pkg_check_modules(MATIO REQUIRED IMPORTED_TARGET matio)
pkg_check_modules(SQLITE REQUIRED IMPORTED_TARGET sqlite3)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(ZLIB REQUIRED)
find_package(CLI11 REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Network Widgets PrintSupport Test)
find_package(QCustomPlotQt6 REQUIRED)

# Sign conversions stay quiet: Qt's sizes are signed and the standard library's are not.
add_compile_options(-Wall -Wextra -Wpedantic -Wconversion -Wno-sign-conversion -Wshadow -Wold-style-cast
                    -Wnon-virtual-dtor -Woverloaded-virtual -Wno-missing-field-initializers -fno-math-errno)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 reports faults that do not exist inside std::string's operator+ and std::variant.
    add_compile_options(-Wno-restrict -Wno-maybe-uninitialized)
endif()
if(FADESCOPE_WARNINGS_AS_ERRORS)
    add_compile_options(-Werror)
endif()
add_compile_definitions(FADESCOPE_VERSION="${PROJECT_VERSION}")
include(GNUInstallDirs)
set(helper_folder ${CMAKE_INSTALL_LIBEXECDIR}/fadescope)
include_directories(${PROJECT_SOURCE_DIR})

# Sets `variable` to the sources and headers below the given folders.
function(fadescope_sources variable)
    set(patterns)
    foreach(folder IN LISTS ARGN)
        list(APPEND patterns ${folder}/*.cpp ${folder}/*.h)
    endforeach()
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${patterns})
    set(${variable} ${files} PARENT_SCOPE)
endfunction()

# Parsing the libraries' headers is most of a build, so files are compiled some at a time.
set(CMAKE_UNITY_BUILD ON CACHE BOOL "Compile sources together")
set(CMAKE_UNITY_BUILD_BATCH_SIZE 50 CACHE STRING "So many at a time. Fewer make a small change build sooner")
# moc need not wait for the libraries.
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF)
# For the targets that touch no samples, where full optimisation only costs build time.
set(light_optimisation $<$<CONFIG:Release>:-O1>)

add_subdirectory(translations)
add_subdirectory(core)
add_subdirectory(widgets)
add_subdirectory(app)
add_subdirectory(packaging)

enable_testing()
add_subdirectory(tests)

if(FADESCOPE_LINT)
    include(cmake/lint.cmake)
endif()

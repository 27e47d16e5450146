fadescope_sources(option_sources options)
add_library(fadescope_options STATIC ${option_sources})
target_link_libraries(fadescope_options PUBLIC fadescope_core CLI11::CLI11)

fadescope_sources(cli_sources cli)
add_executable(fadescope-cli ${cli_sources})
target_link_libraries(fadescope-cli PRIVATE fadescope_options fadescope_translations)

# Everything of the window but main(), so that the tests can drive it.
fadescope_sources(window_sources gui)
list(FILTER window_sources EXCLUDE REGEX "/main\\.cpp$")
add_library(fadescope_window STATIC ${window_sources})
target_link_libraries(fadescope_window PUBLIC fadescope_widgets PRIVATE fadescope_tiles)
set_target_properties(fadescope_window PROPERTIES AUTOMOC ON)
target_precompile_headers(fadescope_window REUSE_FROM fadescope_widgets)

add_executable(fadescope gui/main.cpp)
target_link_libraries(fadescope PRIVATE fadescope_window fadescope_options fadescope_translations)

foreach(target fadescope_options fadescope-cli fadescope_window fadescope)
    target_compile_options(${target} PRIVATE ${light_optimisation})
endforeach()

add_executable(fadescope-mat mat/main.cpp)
target_link_libraries(fadescope-mat PRIVATE PkgConfig::MATIO)
# It limits its own memory, which leaves a sanitizer none.
target_compile_options(fadescope-mat PRIVATE -fno-sanitize=all)
target_link_options(fadescope-mat PRIVATE -fno-sanitize=all)
add_dependencies(fadescope_core fadescope-mat)

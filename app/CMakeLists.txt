fadescope_sources(option_sources options)
add_library(fadescope_options STATIC ${option_sources})
target_link_libraries(fadescope_options PUBLIC fadescope_core CLI11::CLI11)

fadescope_sources(cli_sources cli)
add_executable(fadescope-cli ${cli_sources})
target_link_libraries(fadescope-cli PRIVATE fadescope_options)

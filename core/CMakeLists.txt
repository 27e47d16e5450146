# In this order: a folder may include only those before it.
set(plain_layers base dsp measure fading radio cells survey interference sim)
set(qt_layers io engine)

# Qt is not on this target's include path, so the plain layers cannot use it.
fadescope_sources(plain_sources ${plain_layers})
add_library(fadescope_plain STATIC ${plain_sources})
target_link_libraries(fadescope_plain PUBLIC Threads::Threads
                      PRIVATE PkgConfig::FFTW PkgConfig::HIGHWAY PkgConfig::GEOGRAPHIC Boost::headers)
# Highway includes these files once for each instruction set.
set_source_files_properties(dsp/kernels.cpp dsp/code_kernels.cpp dsp/fused_fft.cpp dsp/phasors.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

fadescope_sources(qt_sources ${qt_layers})
list(FILTER qt_sources EXCLUDE REGEX "/io/tiles/")
# What only words results is compiled lightly, and goes into the same library.
set(wording_pattern "/engine/(planning|lessons|report|workspace)/|/io/(json_fields|programs)\\.cpp$|/engine/.*(text|wording|json|json_report|json_parts|charts|figures|preview|sweep_report)\\.cpp$")
set(wording_sources ${qt_sources})
list(FILTER wording_sources INCLUDE REGEX "${wording_pattern}")
set(working_sources ${qt_sources})
list(FILTER working_sources EXCLUDE REGEX "${wording_pattern}")
add_library(fadescope_wording OBJECT ${wording_sources})
target_link_libraries(fadescope_wording PRIVATE Qt6::Core nlohmann_json::nlohmann_json)
file(RELATIVE_PATH helpers_from_programs /${CMAKE_INSTALL_BINDIR} /${helper_folder})
target_compile_definitions(fadescope_wording PRIVATE FADESCOPE_HELPERS_FROM_PROGRAMS="${helpers_from_programs}")
target_compile_options(fadescope_wording PRIVATE ${light_optimisation})
add_library(fadescope_core STATIC ${working_sources} $<TARGET_OBJECTS:fadescope_wording>)
target_link_libraries(fadescope_core PUBLIC fadescope_plain Qt6::Core nlohmann_json::nlohmann_json
                      PRIVATE ZLIB::ZLIB PkgConfig::SOAPY PkgConfig::ZEROMQ PkgConfig::ARCHIVE PkgConfig::UCHARDET)

# Apart, so that the command line starts without loading Qt Network.
fadescope_sources(tile_sources io/tiles)
add_library(fadescope_tiles STATIC ${tile_sources})
target_link_libraries(fadescope_tiles PUBLIC Qt6::Core PRIVATE Qt6::Network PkgConfig::SQLITE)

fadescope_sources(layered_sources . ../widgets ../app)
add_custom_command(
    OUTPUT layers.checked
    COMMAND ${CMAKE_COMMAND} "-DLAYERS=${plain_layers};${qt_layers}" -DROOT=${PROJECT_SOURCE_DIR}
            -P ${PROJECT_SOURCE_DIR}/cmake/check_layers.cmake
    COMMAND ${CMAKE_COMMAND} -E touch layers.checked
    DEPENDS ${layered_sources}
    COMMENT "Checking the layers"
    VERBATIM)
add_custom_target(fadescope_layers ALL DEPENDS layers.checked)

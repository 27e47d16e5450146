# The translations are machine-translated, and no native speaker has reviewed them.
# They go into both programs, which then need no files beside them.
find_program(LRELEASE NAMES lrelease lrelease-qt6 HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} REQUIRED)
file(GLOB sources CONFIGURE_DEPENDS *.ts)
set(compiled)
foreach(source IN LISTS sources)
    cmake_path(GET source STEM name)
    set(output ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
    add_custom_command(OUTPUT ${output} COMMAND ${LRELEASE} -silent ${source} -qm ${output} DEPENDS ${source} VERBATIM)
    list(APPEND compiled ${output})
endforeach()

add_library(fadescope_translations OBJECT)
target_link_libraries(fadescope_translations PRIVATE Qt6::Core)
qt_add_resources(fadescope_translations translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR}
                 FILES ${compiled})

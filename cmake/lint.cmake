# For clang-tidy, most of whose time goes into the libraries' headers. All sources are joined into two files, so
# that each header is read as seldom as can be. Nothing here is ever built.

function(fadescope_lint_unit unit)
    set(sources)
    foreach(target IN LISTS ARGN)
        get_target_property(own ${target} SOURCES)
        get_target_property(folder ${target} SOURCE_DIR)
        list(FILTER own INCLUDE REGEX "\\.cpp$")
        list(TRANSFORM own PREPEND ${folder}/ REGEX "^[^/]")
        list(APPEND sources ${own})
        list(APPEND includes $<TARGET_PROPERTY:${target},INCLUDE_DIRECTORIES>)
        list(APPEND definitions $<TARGET_PROPERTY:${target},COMPILE_DEFINITIONS>)
    endforeach()
    set(text)
    foreach(source IN LISTS sources)
        # Each program has its own main().
        string(SHA1 mark ${source})
        string(APPEND text "#undef main\n#define main main${mark}\n#include \"${source}\"\n")
    endforeach()
    file(CONFIGURE OUTPUT lint-${unit}.cpp CONTENT "${text}")
    add_library(lint-${unit} OBJECT EXCLUDE_FROM_ALL ${PROJECT_BINARY_DIR}/lint-${unit}.cpp)
    set_target_properties(lint-${unit} PROPERTIES UNITY_BUILD OFF)
    target_include_directories(lint-${unit} SYSTEM PRIVATE "$<FILTER:${includes},INCLUDE,^/usr|_autogen>")
    target_compile_definitions(lint-${unit} PRIVATE ${definitions})
endfunction()

fadescope_lint_unit(core fadescope_core fadescope_wording fadescope_tiles fadescope_options fadescope-cli fadescope
                    fadescope-mat)
fadescope_lint_unit(window fadescope_widgets fadescope_window fadescope_test_support fadescope-core-tests
                    fadescope-window-tests fadescope-bench fadescope-fuzz test-radio)

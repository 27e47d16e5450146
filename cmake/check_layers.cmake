# Fails when a folder includes one that docs/architecture.md does not allow it.

# Each of the folders may include `allowed`, itself, and those before it.
function(check_in_order allowed)
    foreach(folder IN LISTS ARGN)
        string(APPEND allowed "|${folder}/")
        file(GLOB_RECURSE files ${ROOT}/${folder}/*.cpp ${ROOT}/${folder}/*.h)
        foreach(file IN LISTS files)
            file(STRINGS ${file} includes REGEX "^#include \"")
            list(FILTER includes EXCLUDE REGEX "\"(${allowed})")
            if(includes)
                message(SEND_ERROR "${file}: ${folder} may not use ${includes}")
            endif()
        endforeach()
    endforeach()
endfunction()

list(TRANSFORM LAYERS PREPEND core/)
check_in_order("core/base/" ${LAYERS})
check_in_order("core/|widgets/[a-z_]*\\.h" widgets/plots widgets/map widgets/panels widgets/settings widgets/dialogs
               widgets/views widgets/report)
check_in_order("core/" app/options app/cli)
check_in_order("core/|widgets/|app/options/" app/gui)

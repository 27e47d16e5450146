# Writes PROGRAM's manual page and its completions into FOLDER.
cmake_path(GET PROGRAM FILENAME name)
file(MAKE_DIRECTORY ${FOLDER})
foreach(kind man bash zsh)
    execute_process(COMMAND ${CMAKE_COMMAND} -E env --unset=DISPLAY --unset=WAYLAND_DISPLAY QT_LOGGING_RULES=*=false
                            ${PROGRAM} --language en --describe-as ${kind}
                    OUTPUT_FILE ${FOLDER}/${name}.${kind} COMMAND_ERROR_IS_FATAL ANY)
endforeach()
execute_process(COMMAND gzip -9 --no-name --force ${FOLDER}/${name}.man COMMAND_ERROR_IS_FATAL ANY)

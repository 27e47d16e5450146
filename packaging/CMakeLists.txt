set(id org.fadescope.Fadescope)
install(TARGETS fadescope fadescope-cli)
install(TARGETS fadescope-mat DESTINATION ${helper_folder})
install(FILES ${id}.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES ${id}.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES ${id}.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES ${id}.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
set(documents ${CMAKE_INSTALL_DATADIR}/doc/fadescope)
install(FILES ${PROJECT_SOURCE_DIR}/README.md copyright DESTINATION ${documents})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${documents})

# Each program describes its own options, so the manual pages and the completions cannot fall behind.
set(described ${CMAKE_CURRENT_BINARY_DIR}/described)
foreach(program fadescope fadescope-cli)
    install(CODE "set(PROGRAM \"$<TARGET_FILE:${program}>\")
                  set(FOLDER \"${described}\")
                  include(\"${CMAKE_CURRENT_SOURCE_DIR}/describe.cmake\")")
    install(FILES ${described}/${program}.man.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 RENAME ${program}.1.gz)
    install(FILES ${described}/${program}.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions
            RENAME ${program})
    install(FILES ${described}/${program}.zsh DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/vendor-completions
            RENAME _${program})
endforeach()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME fadescope)
set(CPACK_PACKAGE_CONTACT "Fadescope developers <fadescope@example.invalid>" CACHE STRING "The package's maintainer")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "analyzer of radio recordings, live radios and drive tests")
set(CPACK_PACKAGE_DESCRIPTION "Fadescope measures RSSI, bursts, CINR and fading in IQ recordings and live
SDR streams. It lists LTE cells, maps drive-test logs, ranks their problems
and writes reports, in a window and on the command line.")
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR}/package)
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE
                                                WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION hamradio)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, which dpkg-shlibdeps cannot see.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-translations-l10n, fonts-noto-cjk | fonts-wqy-microhei, ca-certificates, \
qt6-wayland, soapysdr-module-all")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "gpsd, parallel")
set(CPACK_OUTPUT_CONFIG_FILE ${PROJECT_BINARY_DIR}/CPackConfig.cmake)
set(CPACK_SOURCE_GENERATOR "")
include(CPack)

# What `cmake --install` puts in place, and the .deb that `cpack` makes of it.
include(GNUInstallDirs)

install(TARGETS tacdiff)
install(DIRECTORY corpus/proposals corpus/campaigns corpus/laws
  DESTINATION ${CMAKE_INSTALL_DATADIR}/tacdiff USE_SOURCE_PERMISSIONS)
install(DIRECTORY reports/schema DESTINATION ${CMAKE_INSTALL_DATADIR}/tacdiff)
install(FILES README.md LICENSE TYPE DOC)
install(DIRECTORY docs TYPE DOC)
install(FILES packaging/completion.bash
  DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME tacdiff)

# The man page comes from the same tables as --help.
install(CODE "execute_process(COMMAND \"$<TARGET_FILE:tacdiff>\" --man
  OUTPUT_FILE \"${PROJECT_BINARY_DIR}/tacdiff.1\" COMMAND_ERROR_IS_FATAL ANY)")
install(FILES ${PROJECT_BINARY_DIR}/tacdiff.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The tacdiff maintainers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "afl++")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS coq)
include(CPack)

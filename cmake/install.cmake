# Installs the library, its headers, the program, and the config with which find_package(ifvs) offers ifvs::ifvs.

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

install(TARGETS ifvs EXPORT ifvs-targets INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(DIRECTORY include/ifvs TYPE INCLUDE)
install(FILES LICENSE TYPE DOC)
ifvs_install_highs("${CMAKE_INSTALL_LIBDIR}/ifvs")
if(TARGET ifvs_cli)
  install(TARGETS ifvs_cli)
  install(FILES README.md TYPE DOC)
  install(DIRECTORY docs examples TYPE DOC)
endif()
if(TARGET ifvs_cli AND NOT CMAKE_CROSSCOMPILING)
  set(manual "${PROJECT_BINARY_DIR}/manual")
  install(FILES "${manual}/ifvs.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
  install(FILES "${manual}/ifvs" DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
  # Debian's zsh looks in the first of these under /usr, and in the second under /usr/local.
  install(FILES "${manual}/_ifvs" DESTINATION "${CMAKE_INSTALL_DATADIR}/zsh/vendor-completions")
  install(FILES "${manual}/_ifvs" DESTINATION "${CMAKE_INSTALL_DATADIR}/zsh/site-functions")
endif()

# The library is static, so whoever links it needs what it was built with.
get_target_property(ifvs_links ifvs LINK_LIBRARIES)
set(config_folder "${CMAKE_INSTALL_LIBDIR}/cmake/ifvs")
configure_file(cmake/ifvs-config.cmake.in cmake/ifvs-config.cmake @ONLY)
write_basic_package_version_file(cmake/ifvs-config-version.cmake COMPATIBILITY SameMinorVersion)
install(EXPORT ifvs-targets NAMESPACE ifvs:: DESTINATION "${config_folder}")
install(FILES "${PROJECT_BINARY_DIR}/cmake/ifvs-config.cmake" "${PROJECT_BINARY_DIR}/cmake/ifvs-config-version.cmake"
        DESTINATION "${config_folder}")

# A Debian package of all that, by cpack. Its shared libraries are found from the program itself.
if(TARGET ifvs_cli)
  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_CONTACT "The ifvs authors")
  set(CPACK_PACKAGE_DESCRIPTION "An exact solver with certificates, for tables, BED files and interval graphs.")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION science)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  get_property(not_linked GLOBAL PROPERTY ifvs_lazy_packages)
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "tzdata${not_linked}")
  if(ifvs_links MATCHES hwy)
    string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", libhwy-dev")  # find_package(ifvs) asks for it
  endif()
  include(CPack)
endif()

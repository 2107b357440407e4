# What `cmake --install` puts where, and the Debian package that CPack makes of it.

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

if(TARGET hornet)
  install(TARGETS hornet)
  install(FILES docs/hornet.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR} RENAME copyright)
install(DIRECTORY docs/ DESTINATION ${CMAKE_INSTALL_DOCDIR} PATTERN "hornet.1" EXCLUDE)
install(DIRECTORY examples DESTINATION ${CMAKE_INSTALL_DOCDIR})

set_target_properties(hornet_library PROPERTIES EXPORT_NAME hornet)
set_target_properties(hornet_unify PROPERTIES EXPORT_NAME unify)
install(DIRECTORY include/hornet TYPE INCLUDE)
install(TARGETS hornet_library hornet_unify EXPORT hornet-targets
  INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/hornet)
write_basic_package_version_file(hornet-config-version.cmake COMPATIBILITY SameMinorVersion)
install(EXPORT hornet-targets NAMESPACE hornet:: DESTINATION ${package_folder})
install(FILES
  cmake/hornet-config.cmake
  cmake/hornet-dependencies.cmake
  ${PROJECT_BINARY_DIR}/hornet-config-version.cmake
  DESTINATION ${package_folder})

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_CONTACT "The Hornet authors")
  set(CPACK_PACKAGE_DESCRIPTION
    "Hornet runs ISO Prolog and the common libraries of SWI-Prolog, with tabling and
integer constraints. The package also holds a C++ library for embedding it.")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION interpreters)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_DEPENDS libedit2) # opened at run time, so not found by the above
  # Only a program that embeds Hornet needs these.
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libfmt-dev, libgmp-dev, libutf8proc-dev")
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS graphviz)
  include(CPack)
endif()

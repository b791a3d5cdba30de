# Makes the wheel self-contained. Debian has Highway only as shared libraries, so they travel beside the module, with
# their licence. They need no patching: each of the binaries names both, and so both are found through its run path.

find_package(hwy 1.0 CONFIG QUIET)
if(NOT hwy_FOUND OR NOT TARGET hwy::hwy_contrib)
  return()
endif()

get_target_property(kind hwy::hwy TYPE)
if(kind STREQUAL "SHARED_LIBRARY" AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
  foreach(library IN ITEMS hwy::hwy hwy::hwy_contrib)
    install(FILES "$<TARGET_FILE:${library}>" DESTINATION ifvs/highway RENAME "$<TARGET_SONAME_FILE_NAME:${library}>")
  endforeach()
  foreach(binary IN LISTS binaries)
    set_target_properties(${binary} PROPERTIES INSTALL_RPATH "$ORIGIN/highway")
    target_link_options(${binary} PRIVATE LINKER:--no-as-needed)
  endforeach()
endif()

file(WRITE "${CMAKE_CURRENT_BINARY_DIR}/NOTICE"
  "This package includes Highway ${hwy_VERSION} (https://github.com/google/highway), unmodified.\n"
  "Copyright Google LLC, under the Apache License 2.0 (https://www.apache.org/licenses/LICENSE-2.0).\n")
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/NOTICE" DESTINATION ifvs/highway)
install(FILES /usr/share/doc/libhwy-dev/copyright /usr/share/common-licenses/Apache-2.0
        DESTINATION ifvs/highway OPTIONAL)

# ifvs_require(NAME...) finds libraries for the calling folder, or stops and says what to install.

# The Debian package of each, and the target to link.
set(ifvs_package_cctz libcctz-dev)                  # cctz::cctz
set(ifvs_package_CLI11 libcli11-dev)                # CLI11::CLI11
set(ifvs_package_fmt libfmt-dev)                    # fmt::fmt
set(ifvs_package_GTest "libgtest-dev libgmock-dev") # linked by ifvs_add_test
set(ifvs_package_LEMON liblemon-dev)                # LEMON::LEMON
set(ifvs_package_pugixml libpugixml-dev)            # pugixml::pugixml
set(ifvs_package_ZLIB zlib1g-dev)                   # ZLIB::ZLIB

# Defines NAME::NAME for a library that Debian ships without a CMake target.
function(ifvs_find_by_files name header library)
  find_path(${name}_INCLUDE_DIR ${header})
  find_library(${name}_LIBRARY ${library})
  if(${name}_INCLUDE_DIR AND ${name}_LIBRARY)
    set(${name}_FOUND TRUE PARENT_SCOPE)
    if(NOT TARGET ${name}::${name})
      add_library(${name}::${name} INTERFACE IMPORTED)
      target_include_directories(${name}::${name} INTERFACE "${${name}_INCLUDE_DIR}")
      target_link_libraries(${name}::${name} INTERFACE "${${name}_LIBRARY}")
    endif()
  endif()
endfunction()

function(ifvs_require)
  foreach(name IN LISTS ARGN)
    if(name STREQUAL "cctz")
      ifvs_find_by_files(cctz cctz/time_zone.h cctz)
    elseif(name STREQUAL "LEMON")
      ifvs_find_by_files(LEMON lemon/core.h lemon)
    else()
      find_package(${name} QUIET)
    endif()
    if(NOT ${name}_FOUND)
      file(RELATIVE_PATH folder "${PROJECT_SOURCE_DIR}" "${CMAKE_CURRENT_SOURCE_DIR}")
      message(FATAL_ERROR
        "${name} was not found, and ${folder}/ needs it. On Debian or Ubuntu:\n"
        "  apt-get install ${ifvs_package_${name}}\n"
        "The library alone needs no packages: -DIFVS_BUILD_CLI=OFF -DIFVS_BUILD_TESTS=OFF -DIFVS_BUILD_BENCH=OFF")
    endif()
  endforeach()
endfunction()

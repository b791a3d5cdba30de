# Finds libraries for the calling folder, and says what to install where one is missing.

set(ifvs_reader_needs cctz fmt pugixml ZLIB)

# The Debian package of each. Its target is NAME::NAME, but ifvs_add_test links GTest.
set(ifvs_package_cctz libcctz-dev)
set(ifvs_package_CLI11 libcli11-dev)
set(ifvs_package_expat libexpat1-dev)
set(ifvs_package_fmt libfmt-dev)
set(ifvs_package_GTest "libgtest-dev libgmock-dev")
set(ifvs_package_ical libical-dev)
set(ifvs_package_LEMON liblemon-dev)
set(ifvs_package_pugixml libpugixml-dev)
set(ifvs_package_xlsxwriter libxlsxwriter-dev)
set(ifvs_package_zip libzip-dev)
set(ifvs_package_ZLIB zlib1g-dev)

# A header of each that Debian ships without a CMake package that works.
set(ifvs_header_cctz cctz/time_zone.h)
set(ifvs_header_expat expat.h)
set(ifvs_header_ical libical/ical.h)
set(ifvs_header_LEMON lemon/core.h)
set(ifvs_header_xlsxwriter xlsxwriter.h)
set(ifvs_header_zip zip.h)

function(ifvs_find_by_files name)
  string(TOLOWER ${name} library)
  find_path(${name}_INCLUDE_DIR ${ifvs_header_${name}})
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

# ifvs_find(RESULT NAME...) sets RESULT to the Debian packages of those that are not found.
function(ifvs_find result)
  set(packages "")
  foreach(name IN LISTS ARGN)
    if(ifvs_header_${name})
      ifvs_find_by_files(${name})
    else()
      find_package(${name} QUIET)
    endif()
    if(NOT ${name}_FOUND)
      string(STRIP "${packages} ${ifvs_package_${name}}" packages)
    endif()
  endforeach()
  set(${result} "${packages}" PARENT_SCOPE)
endfunction()

# ifvs_require(NAME...) stops if one is not found.
function(ifvs_require)
  foreach(name IN LISTS ARGN)
    ifvs_find(missing ${name})
    if(missing)
      file(RELATIVE_PATH folder "${PROJECT_SOURCE_DIR}" "${CMAKE_CURRENT_SOURCE_DIR}")
      message(FATAL_ERROR
        "${name} was not found, and ${folder}/ needs it. On Debian or Ubuntu:\n"
        "  apt-get install ${missing}\n"
        "The library alone needs no packages: -DIFVS_BUILD_CLI=OFF -DIFVS_BUILD_TESTS=OFF -DIFVS_BUILD_BENCH=OFF")
    endif()
  endforeach()
endfunction()

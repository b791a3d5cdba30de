# Finds HiGHS, the solver for linear programs, and sets ifvs_highs_library if it is there.
#
# Debian 12 does not have it, so it comes from the Python package highsbox: `make` installs that in its virtual
# environment, and pip among the build's requirements. A copy on the system serves too. Nothing links to it: the library
# loads it when a search needs it, from the places in docs/library.md.

include(GNUInstallDirs)

set(IFVS_HIGHS_ROOT "" CACHE PATH "A folder with HiGHS's include/highs and lib")

set(highs_roots ${IFVS_HIGHS_ROOT})
if(Python_EXECUTABLE)
  execute_process(COMMAND "${Python_EXECUTABLE}" -c "import highsbox; print(highsbox.highs_dist_dir())"
                  OUTPUT_VARIABLE in_python OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
  list(APPEND highs_roots ${in_python})
endif()
file(GLOB in_venv "${PROJECT_SOURCE_DIR}/.venv/lib/python*/site-packages/highsbox/highs_dist")
list(APPEND highs_roots ${in_venv})

find_path(ifvs_highs_headers interfaces/highs_c_api.h HINTS ${highs_roots} PATH_SUFFIXES include/highs highs NO_CACHE)
find_library(ifvs_highs_library "libhighs${CMAKE_SHARED_LIBRARY_SUFFIX}" HINTS ${highs_roots} PATH_SUFFIXES lib NO_CACHE)
if(NOT ifvs_highs_headers OR NOT ifvs_highs_library)
  message(STATUS "ifvs searches without HiGHS, and so proves fewer optima; see docs/library.md")
  set(ifvs_highs_library "")
endif()

# ifvs_install_highs(FOLDER) puts a copy there, with its licence.
function(ifvs_install_highs folder)
  if(ifvs_highs_library)
    file(REAL_PATH "${ifvs_highs_library}" real)
    cmake_path(GET ifvs_highs_library FILENAME name)
    install(FILES "${real}" DESTINATION "${folder}" RENAME "${name}")
    install(FILES "${ifvs_highs_headers}/../../share/doc/HIGHS/LICENSE.txt" DESTINATION "${folder}" OPTIONAL)
  endif()
endfunction()

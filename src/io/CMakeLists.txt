# Reading and writing files. A folder includes only from those before it.
ifvs_require(${ifvs_reader_needs})

add_library(ifvs_io STATIC open_file.cpp)
foreach(folder source values json table guess limits graph output)
  ifvs_add_folder(ifvs_io ${folder})
endforeach()
target_include_directories(ifvs_io PUBLIC ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(ifvs_io PUBLIC ifvs cctz::cctz fmt::fmt ZLIB::ZLIB PRIVATE pugixml::pugixml ${CMAKE_DL_LIBS})
set_target_properties(ifvs_io PROPERTIES POSITION_INDEPENDENT_CODE ON)  # for the Python module
target_compile_options(ifvs_io PRIVATE -fno-semantic-interposition)

# ifvs_optional_part(MACRO FOLDER LAZY [OTHER...]) builds a part of source/optional_parts.hpp if its libraries are there.
# The first is loaded only when it is needed: see source/lazy_function.hpp.
function(ifvs_optional_part macro folder lazy)
  ifvs_find(missing ${lazy} ${ARGN})
  target_compile_definitions(ifvs_io PRIVATE ${macro}=$<NOT:$<BOOL:${missing}>>)
  if(missing)
    message(WARNING "${macro} is off. On Debian or Ubuntu it needs: apt-get install ${missing}")
    return()
  endif()
  if(folder)
    ifvs_add_folder(ifvs_io ${folder})
  endif()
  foreach(name IN LISTS ARGN)
    target_link_libraries(ifvs_io PRIVATE ${name}::${name})
  endforeach()

  file(REAL_PATH "${${lazy}_LIBRARY}" library)
  string(REGEX REPLACE "(\\.so\\.[0-9]+)[.0-9]*$" "\\1" library "${library}")
  target_compile_definitions(ifvs_io PRIVATE IFVS_LIBRARY_${lazy}="${library}")
  target_include_directories(ifvs_io SYSTEM PRIVATE "${${lazy}_INCLUDE_DIR}")
  string(REGEX REPLACE ".*/|\\.so\\." "" package "${library}")
  set_property(GLOBAL APPEND_STRING PROPERTY ifvs_lazy_packages ", ${package}")
  if(SKBUILD)
    target_link_libraries(ifvs_io PRIVATE -Wl,--no-as-needed ${lazy}::${lazy})
  endif()
endfunction()

ifvs_optional_part(IFVS_READS_WORKBOOKS workbook zip expat)
ifvs_optional_part(IFVS_WRITES_WORKBOOKS "" xlsxwriter)
ifvs_optional_part(IFVS_READS_CALENDARS calendar ical)

find_package(hwy 1.0 CONFIG QUIET)
if(TARGET hwy::hwy_contrib)
  set_source_files_properties(table/marks.cpp PROPERTIES COMPILE_DEFINITIONS IFVS_HAVE_HIGHWAY)
  target_link_libraries(ifvs_io PRIVATE hwy::hwy)
endif()
ifvs_unite(ifvs_io)

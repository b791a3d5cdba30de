# Reading and writing files. A folder includes only from those before it.
ifvs_require(${ifvs_reader_needs})

add_library(ifvs_io STATIC open_file.cpp)
foreach(folder source values json table guess limits graph output)
  ifvs_add_folder(ifvs_io ${folder})
endforeach()
target_include_directories(ifvs_io PUBLIC ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(ifvs_io PUBLIC ifvs cctz::cctz fmt::fmt ZLIB::ZLIB PRIVATE pugixml::pugixml)
set_target_properties(ifvs_io PROPERTIES POSITION_INDEPENDENT_CODE ON)  # for the Python module
target_compile_options(ifvs_io PRIVATE -fno-semantic-interposition)

# ifvs_optional_part(MACRO FOLDER LIBRARY...) builds a part of source/optional_parts.hpp if its libraries are there.
function(ifvs_optional_part macro folder)
  ifvs_find(missing ${ARGN})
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
endfunction()

ifvs_optional_part(IFVS_READS_WORKBOOKS workbook expat zip)
ifvs_optional_part(IFVS_WRITES_WORKBOOKS "" xlsxwriter)
ifvs_optional_part(IFVS_READS_CALENDARS calendar ical)

find_package(hwy 1.0 CONFIG QUIET)
if(TARGET hwy::hwy_contrib)
  set_source_files_properties(table/marks.cpp PROPERTIES COMPILE_DEFINITIONS IFVS_HAVE_HIGHWAY)
  target_link_libraries(ifvs_io PRIVATE hwy::hwy)
endif()
ifvs_unite(ifvs_io)

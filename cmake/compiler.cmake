# The language, warnings and sanitizers of every target here. None of it reaches a project that includes this one.

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Debug, Release, RelWithDebInfo or MinSizeRel" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

add_compile_options(-Wall -Wextra -Wconversion -Wshadow)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  add_compile_options(-Wno-restrict)  # a false alarm on every "text" + std::string
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND IFVS_UNITY)
  add_compile_options(-Wno-subobject-linkage)  # it takes the united files for headers
endif()
if(IFVS_WERROR)
  add_compile_options(-Werror)
endif()

if(IFVS_SANITIZE)
  add_compile_options(-fsanitize=${IFVS_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${IFVS_SANITIZE})
  # Scratch buffers are reused and cut into spans, so most bad indices would stay inside their allocation.
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
endif()

if(IFVS_BUILD_FUZZERS AND CMAKE_CXX_COMPILER_ID MATCHES Clang)
  set(ifvs_traces_coverage ON)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

# ifvs_unite(TARGET), once it has all its sources
#
# Compiles each folder of the target as one file. Our files are small, so parsing headers and instantiating their
# templates is most of the cost of each.
function(ifvs_unite target)
  get_target_property(sources ${target} SOURCES)
  get_target_property(home ${target} SOURCE_DIR)
  foreach(source IN LISTS sources)
    cmake_path(ABSOLUTE_PATH source BASE_DIRECTORY "${home}")
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME folder)
    set_source_files_properties("${source}" TARGET_DIRECTORY ${target} PROPERTIES UNITY_GROUP ${folder})
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${IFVS_UNITY} UNITY_BUILD_MODE GROUP)
endfunction()

# ifvs_add_folder(TARGET FOLDER) adds the folder's C++ files, so that a new file needs no line in the build.
function(ifvs_add_folder target folder)
  file(GLOB sources CONFIGURE_DEPENDS "${folder}/*.cpp")
  target_sources(${target} PRIVATE ${sources})
endfunction()

ifvs_require(CLI11 fmt)

# The fuzzers drive the stream too.
add_library(ifvs_stream STATIC)
ifvs_add_folder(ifvs_stream terminal)
ifvs_add_folder(ifvs_stream stream)
target_include_directories(ifvs_stream PUBLIC .)
target_link_libraries(ifvs_stream PUBLIC ifvs_io)
ifvs_unite(ifvs_stream)

# It runs once, and optimising CLI11 fully would take longer than the rest of the program.
add_library(ifvs_command_line OBJECT)
ifvs_add_folder(ifvs_command_line command_line)
target_link_libraries(ifvs_command_line PRIVATE ifvs_stream CLI11::CLI11)
target_compile_options(ifvs_command_line PRIVATE $<$<NOT:$<CONFIG:Debug>>:-O1>)
ifvs_unite(ifvs_command_line)

add_executable(ifvs_cli main.cpp)
ifvs_add_folder(ifvs_cli commands)
target_link_libraries(ifvs_cli PRIVATE ifvs_command_line ifvs_stream)
set_target_properties(ifvs_cli PROPERTIES OUTPUT_NAME ifvs RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
if(ifvs_traces_coverage)
  target_compile_options(ifvs_command_line PRIVATE -fno-sanitize=fuzzer-no-link)
  target_compile_options(ifvs_cli PRIVATE -fno-sanitize=fuzzer-no-link)
endif()
ifvs_unite(ifvs_cli)

# The program writes its own man page and completions, which it can do only where it runs.
if(NOT CMAKE_CROSSCOMPILING)
  set(manual "${PROJECT_BINARY_DIR}/manual")
  add_custom_command(TARGET ifvs_cli POST_BUILD
    COMMAND "${CMAKE_COMMAND}" -E make_directory "${manual}"
    COMMAND ifvs_cli --generate man > "${manual}/ifvs.1"
    COMMAND ifvs_cli --generate bash > "${manual}/ifvs"
    COMMAND ifvs_cli --generate zsh > "${manual}/_ifvs")
endif()

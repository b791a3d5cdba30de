ifvs_require(CLI11 fmt)

add_executable(ifvs_cli
  arguments.cpp input.cpp main.cpp progress_bar.cpp signals.cpp summary.cpp text_table.cpp
  ask.cpp findings.cpp curve_command.cpp enumerate_command.cpp explain_command.cpp inspect_command.cpp
  report_command.cpp report_labels.cpp
  graph_commands.cpp graph_input.cpp recognize_command.cpp
  manual/completions.cpp manual/man_page.cpp
  solve_command.cpp
  trace_command.cpp trace/dot.cpp trace/json.cpp trace/text.cpp
  verify_command.cpp)
target_link_libraries(ifvs_cli PRIVATE ifvs_io CLI11::CLI11)
set_target_properties(ifvs_cli PROPERTIES OUTPUT_NAME ifvs RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
ifvs_unite(ifvs_cli)

# It runs once, and optimising CLI11 fully would take longer than the rest of the program.
set_source_files_properties(arguments.cpp PROPERTIES COMPILE_OPTIONS $<$<NOT:$<CONFIG:Debug>>:-O1>)

# The program writes its own man page and completions, which it can do only where it runs.
if(NOT CMAKE_CROSSCOMPILING)
  set(manual "${PROJECT_BINARY_DIR}/manual")
  add_custom_command(TARGET ifvs_cli POST_BUILD
    COMMAND "${CMAKE_COMMAND}" -E make_directory "${manual}"
    COMMAND ifvs_cli --generate man > "${manual}/ifvs.1"
    COMMAND ifvs_cli --generate bash > "${manual}/ifvs"
    COMMAND ifvs_cli --generate zsh > "${manual}/_ifvs")
endif()

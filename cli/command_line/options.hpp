// The commands and their options, as the parser holds them.
#pragma once

#include <CLI/CLI.hpp>

#include "commands/arguments.hpp"

namespace ifvs::cli {

// Parsing then fills in the arguments.
void add_commands(CLI::App& app, Arguments& arguments);

// How to read the file, which every command has.
void add_input_options(CLI::App& command, io::ReadOptions& read);

}  // namespace ifvs::cli

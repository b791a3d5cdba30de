// What solve does when the file is a graph.
#pragma once

#include "commands/arguments.hpp"
#include "commands/input.hpp"
#include "io/output/output_file.hpp"
#include "io/output/row_writer.hpp"

namespace ifvs::cli {

// Each file may be null, and otherwise belongs to `outputs`.
Exit solve_graphs(const OpenFile& file, const Arguments& arguments, io::Outputs& outputs, io::RowFiles row_files,
                  io::OutputFile* certificate);

}  // namespace ifvs::cli

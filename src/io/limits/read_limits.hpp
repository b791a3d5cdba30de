// Reads a file of caps or floors, by the reader of every table, and in the terms of the input that it goes with.
#pragma once

#include <string>

#include "io/limits/limits_file.hpp"
#include "io/table/table.hpp"

namespace ifvs::io {

// Throws BadInput. No line is ever skipped.
[[nodiscard]] LimitsFile read_limits(const std::string& path, bool are_floors, const Table& input, Notes& notes);

}  // namespace ifvs::io

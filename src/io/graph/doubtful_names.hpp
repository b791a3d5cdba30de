// In an edge list any text is a name, so a misspelling or a stray line makes another graph and no error.
#pragma once

#include <string>

#include "base/name_table.hpp"
#include "io/source/errors.hpp"

namespace ifvs::io {

// Notes the first name that is no whole number where most are, or else that differs from another in case or spacing
// only.
void note_doubtful_names(const NameTable& names, const std::string& file, Notes& notes);

}  // namespace ifvs::io

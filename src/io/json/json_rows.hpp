// JSON as rows. Each object is a row, and each of its keys a column; a nested key is joined to its parents by dots.
//
//     {"jobs": [{"id": 1, "run": {"start": 5, "end": 9}}]}      "id","run.start","run.end"
//                                                               1,5,9
//
// A file may hold several values, as JSON Lines and the pages of a web service do.
#pragma once

#include <memory>
#include <vector>

#include "io/source/converted.hpp"
#include "io/source/text.hpp"

namespace ifvs::io {

// Of the spaces, comment lines and Markdown fences that may stand before each outermost value.
[[nodiscard]] std::size_t json_preamble_size(std::string_view text);

struct JsonOptions {
  bool are_lines = false;  // the outermost objects are the rows, even if there is only one
  bool decimal_comma = false;
  bool skip_bad_rows = false;
};

// The outermost objects, named "$", and each array of objects inside them, named by its keys; the likelier first.
[[nodiscard]] std::vector<DocumentPart> json_parts(const std::shared_ptr<const Text>& file, const JsonOptions& options);

}  // namespace ifvs::io

// JSON as rows. Each object is a row, and each of its keys a column; a nested key is joined to its parents by dots.
//
//     {"jobs": [{"id": 1, "run": {"start": 5, "end": 9}}]}      "id","run.start","run.end"
//                                                               1,5,9
//
// A file may hold several values, as JSON Lines and the pages of a web service do.
#pragma once

#include <memory>
#include <vector>

#include "base/json_reader.hpp"
#include "io/source/converted.hpp"
#include "io/source/text.hpp"

namespace ifvs::io {

// Of the spaces, comment lines and Markdown fences that may stand before each outermost value.
[[nodiscard]] std::size_t json_preamble_size(std::string_view text);

struct JsonOptions {
  bool are_lines = false;  // the outermost objects are the rows, even if there is only one
  bool decimal_comma = false;
  bool skip_bad_rows = false;
  std::string named{};  // the options that name columns, end to end
};

// The outermost objects, named "$", and each array of objects inside them, named by its keys; the likelier first.
[[nodiscard]] std::vector<DocumentPart> json_parts(const std::shared_ptr<const Text>& file, const JsonOptions& options);

// The part at a path in which * stands for every element of an array, or every key of an object: days.*.rooms.*
[[nodiscard]] DocumentPart json_part_at(const std::shared_ptr<const Text>& file, const JsonOptions& options,
                                        std::string path);

// What to say of a text on which the JSON reader failed.
[[nodiscard]] std::string describe_json_fault(const Text& file, const JsonError& error);

}  // namespace ifvs::io

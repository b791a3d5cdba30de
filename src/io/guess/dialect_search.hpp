// Tries each way of splitting a table's first lines, and keeps the most believable.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "io/guess/header.hpp"
#include "io/guess/sample.hpp"
#include "io/table/read_options.hpp"

namespace ifvs::io {

struct Attempt {
  Dialect dialect;
  std::vector<SampleLine> lines;
  Heading heading;
};

// The table begins at `offset`.
[[nodiscard]] Attempt attempt_with(Dialect dialect, std::string_view text, std::size_t offset,
                                   const ColumnChoices& choices);

// A known delimiter narrows the search.
[[nodiscard]] Attempt best_attempt(std::string_view text, std::size_t offset, std::optional<char> delimiter,
                                   const ColumnChoices& choices);

}  // namespace ifvs::io

// Finds the header among the first lines, split one way, and says how believable that makes the split.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <tuple>
#include <vector>

#include "io/guess/sample.hpp"
#include "io/table/read_options.hpp"

namespace ifvs::io {

struct Heading {
  std::optional<std::size_t> header;  // among the lines
  std::vector<std::string> names;
  bool unnamed_index = false;  // rows have a first cell that the header lacks; `names` has a blank for it
  std::size_t first_row = 0;

  // Larger is better: does it name a start and an end, how many rows bear it out, and how many of those are tidy?
  std::tuple<bool, std::size_t, std::size_t> score;

  [[nodiscard]] bool borne_out_by_name() const { return std::get<0>(score) && std::get<1>(score) > 0; }
};

[[nodiscard]] Heading find_heading(std::span<const SampleLine> lines, const Dialect& dialect,
                                   const ColumnChoices& choices);

}  // namespace ifvs::io

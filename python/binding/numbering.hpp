#pragma once

#include <cstddef>
#include <vector>

#include "result/result.hpp"

namespace ifvs::python {

using Numbers = std::vector<std::size_t>;

// How the library's intervals, limits and demands stand to the caller's.
struct Numbering {
  std::size_t rows;
  Numbers repeated;  // the row of each later meeting
  Numbers limit_numbers;
  int demand_exponent;
  Numbers omitted;  // of a file's rows; empty if the caller's rows are not from one
  Numbers skipped;

  void apply(RowNumbers& numbers, RowLabels& labels) const {
    if (!omitted.empty()) numbers = {.omitted = omitted, .skipped = skipped};
    numbers.first_repeat = rows;
    numbers.repeated = repeated;
    labels.limit_numbers = limit_numbers;
    labels.demand_exponent = demand_exponent;
  }
};

}  // namespace ifvs::python

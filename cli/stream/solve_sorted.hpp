// Solves a table that is sorted by group and start, through a window that slides along its text.
#pragma once

#include <cstddef>
#include <ifvs/error.hpp>
#include <ifvs/solve.hpp>
#include <memory>
#include <string>
#include <utility>

#include "flow/stream_sweep.hpp"
#include "io/limits/limits_file.hpp"
#include "io/output/row_writer.hpp"
#include "io/source/errors.hpp"
#include "io/table/problem.hpp"
#include "io/table/table.hpp"
#include "result/result.hpp"

namespace ifvs::cli {

// Enough text to find a table's layout and, as a rule, its conventions.
inline constexpr std::size_t first_window_bytes = std::size_t{1} << 20;

struct SortedJob {
  Options options;  // with the outline of the limits
  io::RowFiles files;
  bool with_lists = false;   // of removed rows and ids, in the result
  bool with_prices = false;  // and so with the lists too
  std::size_t rows_to_show = 0;
  io::LimitsFile limits{};
};

struct SortedResult : Result {
  io::Problem first_listed;  // an excerpt of the removed rows, or for a cover of the kept
  std::string where_limits_bind;
  std::size_t groups = 0;
  bool some_end_touches_a_start = false;
};

// Its intervals are those of `excerpt`.
struct StreamedPinsExceedCap : PinsExceedCap {
  StreamedPinsExceedCap(const PinsExceedCap& refusal, io::Problem pins)
      : PinsExceedCap(refusal), excerpt(std::make_shared<const io::Problem>(std::move(pins))) {}

  std::shared_ptr<const io::Problem> excerpt;
};

// Throws io::BadInput at the first row out of order, StreamHasNoLimit and StreamedPinsExceedCap.
[[nodiscard]] SortedResult solve_sorted(io::Table& table, const SortedJob& job, io::Notes& notes);

}  // namespace ifvs::cli

// Adds up a stream's decisions into its result.
#pragma once

#include <cstddef>
#include <memory>

#include "flow/stream_solver.hpp"
#include "io/output/json_spool.hpp"
#include "stream/excerpt.hpp"
#include "stream/solve_sorted.hpp"

namespace ifvs::cli {

class Tally {
 public:
  Tally(const io::Table& table, const SortedJob& job);

  // The row is at this offset of the scanner's text.
  void add(std::size_t row, const DecidedRow& decision, io::Scanner& scanner, std::size_t offset);

  void add(const StreamPrice& price);

  // All but what only the reader and the solver know.
  [[nodiscard]] SortedResult result() &&;

 private:
  const io::Table& table_;
  const SortedJob& job_;
  SortedResult result_;
  Excerpt first_listed_;
  std::shared_ptr<io::JsonSpool> rows_;  // each is null unless wanted
  std::shared_ptr<io::JsonSpool> ids_;
  std::shared_ptr<io::JsonSpool> prices_;
};

}  // namespace ifvs::cli

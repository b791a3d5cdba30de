// The JSON result of a solve. With prices it is a certificate, whose format docs/command-line.md defines.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <ifvs/solve.hpp>
#include <optional>
#include <string_view>
#include <vector>

#include "io/output/json_writer.hpp"
#include "io/output/output_file.hpp"
#include "io/problem.hpp"

namespace ifvs::io {

// Raise it only for a change that older programs would misread; every older version must still be read.
inline constexpr int certificate_version = 1;

[[nodiscard]] constexpr std::string_view name_of(Ends ends) { return ends == Ends::closed ? "closed" : "half-open"; }

// What results for tables, streams and graphs have in common.
struct Totals {
  std::int64_t peak_overlap = 0;
  std::size_t removed_count = 0;
  bool weighted = false;
  Decimal removed_weight;
  Decimal kept_weight;
  std::optional<Decimal> error_bound;
};

[[nodiscard]] Totals totals_of(const Solution& solution, const Weights& weights);
void write_totals(JsonWriter& json, const Totals& totals);

struct Result {
  using List = std::function<void(JsonWriter&)>;  // writes an array, from wherever its items are

  std::size_t count = 0;
  std::int64_t max_overlap = 0;
  Ends ends = Ends::closed;
  Totals totals;
  std::vector<std::size_t> skipped_rows;
  std::size_t excluded_count = 0;
  List removed_rows;
  List removed_ids;  // null if there are no ids
  List prices;
};

// Its lists refer to the problem and the solution.
[[nodiscard]] Result result_of(const Problem& problem, const Solution& solution, std::int64_t max_overlap);

void write_price(JsonWriter& json, std::size_t row, const Decimal& amount);
void write_result(OutputFile& out, const Result& result);
void write_certificate(OutputFile& out, const Result& result);

}  // namespace ifvs::io

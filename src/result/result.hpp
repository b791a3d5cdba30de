// The JSON result of a solve, for tables, streams and graphs. With its proof it is a certificate. docs/json.md defines
// every key, and certificate.hpp reads and checks them.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <ifvs/arcs.hpp>
#include <ifvs/solve.hpp>
#include <ifvs/solve_graph.hpp>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/json_writer.hpp"
#include "base/name_table.hpp"
#include "formulation/named_resources.hpp"
#include "model/row_numbers.hpp"
#include "model/weights.hpp"

namespace ifvs {

// Format 1 is for one cap, and is written whenever that is the question, so that the first release can check it. Format
// 2 adds limits that vary, and format 3 demands, links and searched graphs. Format 4 adds arcs, and pins in graphs,
// and format 5 assignments. Add a format only for what older programs would misread; every older one must still be
// read.
inline constexpr int latest_certificate_format = 5;

inline constexpr std::array<std::string_view, 4> anchor_names{"start", "after_end", "period_start", "after_period"};

inline constexpr std::array<std::pair<SubgraphKind, std::string_view>, 3> subgraph_names{
    {{SubgraphKind::cycle, "cycle"}, {SubgraphKind::clique, "clique"}, {SubgraphKind::dense, "dense"}}};

[[nodiscard]] constexpr std::string_view name_of(Ends ends) { return ends == Ends::closed ? "closed" : "half-open"; }

// How the user speaks of intervals and weights. The functions take an interval's index.
struct RowLabels {
  const RowNumbers& rows;
  const WeightUnit& unit;
  std::function<std::string(std::size_t)> id = nullptr;        // null if there are no ids
  std::function<std::string(std::size_t)> describe = nullptr;  // for a message, such as: row 3 ("Lee")
  std::function<std::string(Coordinate)> point = [](Coordinate at) { return std::to_string(at); };

  // The user's number for each of the options' caps or floors, of which several may come from one line. If it is empty,
  // they count from 1.
  std::span<const std::size_t> limit_numbers{};

  int demand_exponent = 0;  // demands and limits count units of 10^this

  [[nodiscard]] std::size_t limit_number(std::size_t line) const {
    return limit_numbers.empty() ? line + 1 : limit_numbers[line];
  }
};

struct VertexLabels {
  const NameTable& names;
  const WeightUnit& unit;
  const NameTable* ids = nullptr;  // other names for the same vertices, by which a certificate may call them
};

struct Totals {
  std::optional<Decimal> peak_overlap;  // not known for a graph that was searched
  std::size_t removed_count = 0;
  Decimal removed_weight;
  Decimal kept_weight;
  std::optional<Decimal> error_bound;
  std::optional<Decimal> bound_if_unproved{};  // the lower bound, if the answer does not meet it
  std::optional<Decimal> optimum{};            // what it minimises, if that is no weight
};

// Which of the things that need a search the intervals have.
struct SearchFeatures {
  bool demands = false;
  bool links = false;

  [[nodiscard]] bool any() const { return demands || links; }
};

[[nodiscard]] Totals totals_of(const Solution& solution, const WeightUnit& unit, int demand_exponent = 0);

struct Result {
  using List = std::function<void(JsonWriter&)>;  // writes an array, from wherever its items are

  std::size_t count = 0;
  Options question;
  Totals totals;
  std::vector<std::size_t> skipped_rows;
  std::size_t excluded_count = 0;
  List removed_rows;
  List removed_ids;  // null if there are no ids
  List prices;

  SearchFeatures features{};
  int demand_exponent = 0;
  List assignment = nullptr;  // for one, it writes the keys that follow the removals, and `prices` are of resources
};

// `count` is of the intervals. Its lists refer to the solution, and to what the labels refer to.
[[nodiscard]] Result result_of(std::size_t count, const Solution& solution, const Options& question,
                               const RowLabels& labels, SearchFeatures features);

// All that needs only the removed rows, which are their first meetings.
[[nodiscard]] Result result_of(std::size_t count, std::span<const std::size_t> removed, const RowLabels& labels,
                               SearchFeatures features);

// Its lists refer to the answer, the resources, and what the labels refer to.
[[nodiscard]] Result result_of(const Assignment& answer, const NamedResources& resources, Ends ends,
                               const RowLabels& labels, SearchFeatures features);

// A price of an assignment counts units of 10^this, at a scale of 1.
[[nodiscard]] inline int price_exponent(const Resources& resources, const RowLabels& labels) {
  return (resources.fewest ? 0 : labels.unit.exponent) - labels.demand_exponent;
}

enum class Proof : std::uint8_t { left_out, included };

void write_result(JsonWriter& json, const Result& result, Proof proof);

void write_result(JsonWriter& json, const Graph& graph, std::int64_t max_overlap, const GraphSolution& solution,
                  const VertexLabels& labels, Proof proof);
void write_result(JsonWriter& json, const ArcGraph& graph, const GraphSolution& solution, const VertexLabels& labels,
                  Proof proof);

// Parts that the results of other commands have too.

// `max_overlap` or `min_overlap`, which is null if only lines give the limits; and `has_caps` or `has_floors`.
void write_limits(JsonWriter& json, const Options& question, int demand_exponent = 0);

// `period` is the user's number for the line, if the anchor needs one.
void write_price(JsonWriter& json, std::size_t row, const Decimal& amount, Anchor anchor = Anchor::start,
                 std::size_t period = 0, std::size_t meeting = 1);

// What `max_overlap` or `min_overlap` is in a result.
[[nodiscard]] std::optional<std::int64_t> stated_limit(const Options& question);

// `exact`, and `error_bound` if it is false.
void write_exactness(JsonWriter& json, const std::optional<Decimal>& error_bound);

// `skipped_rows` and `excluded_count`.
void write_omitted_rows(JsonWriter& json, std::span<const std::size_t> skipped, std::size_t excluded_count);

// A list of their names.
void write_ids(JsonWriter& json, std::span<const Vertex> vertices, const VertexLabels& labels);

// The intervals' row numbers under one key, and their ids, if there are any, under the other unless that is empty.
void write_rows(JsonWriter& json, const RowLabels& labels, std::span<const std::size_t> intervals,
                std::string_view rows_key, std::string_view ids_key = "");

}  // namespace ifvs

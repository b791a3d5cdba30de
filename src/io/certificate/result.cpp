#include "io/certificate/result.hpp"

#include "io/output/json_keys.hpp"

namespace ifvs::io {
namespace {

void write_keys(JsonWriter& json, const Result& result) {
  json.key("count").number(result.count);
  json.key("max_overlap").number(result.max_overlap);
  json.key("ends").string(name_of(result.ends));
  write_totals(json, result.totals);
  result.removed_rows(json.key("removed_rows"));
  if (result.removed_ids) result.removed_ids(json.key("removed_ids"));
  write_omitted_rows(json, result.skipped_rows, result.excluded_count);
}

template <class Items, class Write>
Result::List list_of(const Items& items, Write write) {
  return [&items, write](JsonWriter& json) {
    json.begin_array();
    for (const auto& item : items) write(json, item);
    json.end_array();
  };
}

}  // namespace

Totals totals_of(const Solution& solution, const Weights& weights) {
  return {.peak_overlap = solution.peak_overlap,
          .removed_count = solution.removed.size(),
          .weighted = !weights.all_one(),
          .removed_weight = {solution.removed_weight, weights.exponent},
          .kept_weight = {solution.kept_weight, weights.exponent},
          .error_bound = weights.error_bound};
}

void write_totals(JsonWriter& json, const Totals& totals) {
  json.key("peak_overlap").number(totals.peak_overlap);
  json.key("removed_count").number(totals.removed_count);
  json.key("removed_weight").number(totals.removed_weight);
  json.key("kept_weight").number(totals.kept_weight);
  write_exactness(json, totals.error_bound);
}

Result result_of(const Problem& problem, const Solution& solution, std::int64_t max_overlap) {
  const auto row = [&](JsonWriter& json, std::size_t interval) { json.number(problem.row_of(interval)); };
  const auto id = [&](JsonWriter& json, std::size_t interval) { json.string(problem.id(interval)); };
  const auto price = [&](JsonWriter& json, const Price& on) {
    write_price(json, problem.row_of(on.interval), {on.amount, problem.weights.exponent});
  };
  return {.count = problem.size(),
          .max_overlap = max_overlap,
          .ends = problem.ends,
          .totals = totals_of(solution, problem.weights),
          .skipped_rows = problem.skipped_rows,
          .excluded_count = problem.excluded_count(),
          .removed_rows = list_of(solution.removed, row),
          .removed_ids = problem.has_ids() ? list_of(solution.removed, id) : nullptr,
          .prices = list_of(solution.prices, price)};
}

void write_price(JsonWriter& json, std::size_t row, const Decimal& amount) {
  json.begin_object().key("row").number(row).key("price").number(amount).end_object();
}

void write_result(OutputFile& out, const Result& result) {
  JsonWriter json(out);
  write_keys(json.begin_object(), result);
  json.end_object();
}

void write_certificate(OutputFile& out, const Result& result) {
  JsonWriter json(out);
  json.begin_object().key("format_version").number(certificate_version);
  write_keys(json, result);
  result.prices(json.key("prices"));
  json.end_object();
}

}  // namespace ifvs::io

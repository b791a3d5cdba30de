#include "result/result.hpp"

#include "model/limits.hpp"

namespace ifvs {
namespace {

void write_totals(JsonWriter& json, const Totals& totals) {
  json.key("peak_overlap").number(totals.peak_overlap);
  json.key("removed_count").number(totals.removed_count);
  json.key("removed_weight").number(totals.removed_weight);
  json.key("kept_weight").number(totals.kept_weight);
  write_exactness(json, totals.error_bound);
}

void write_model_and_prices(JsonWriter& json, std::span<const Interval> model, std::span<const Price> prices,
                            const VertexLabels& labels) {
  json.key("model").begin_array();
  for (std::size_t v = 0; v < model.size(); ++v) {
    json.begin_object()
        .key("id")
        .string(labels.names[v])
        .key("start")
        .number(model[v].start)
        .key("end")
        .number(model[v].end)
        .end_object();
  }
  json.end_array().key("prices").array(prices, [&](const Price& price) {
    json.begin_object()
        .key("id")
        .string(labels.names[price.interval])
        .key("price")
        .number(labels.unit.value(price.amount))
        .end_object();
  });
}

}  // namespace

Totals totals_of(const Solution& solution, const WeightUnit& unit) {
  return {.peak_overlap = solution.peak_overlap,
          .removed_count = solution.removed.size(),
          .removed_weight = unit.value(solution.removed_weight),
          .kept_weight = unit.value(solution.kept_weight),
          .error_bound = unit.error_bound};
}

Result result_of(std::size_t count, const Solution& solution, const Options& question, const RowLabels& labels) {
  const auto rows = [&solution, labels](JsonWriter& json) {
    json.array(solution.removed, [&](std::size_t i) { json.number(labels.rows.row_of(i)); });
  };
  const auto ids = [&solution, labels](JsonWriter& json) {
    json.array(solution.removed, [&](std::size_t i) { json.string(labels.id(i)); });
  };
  const auto prices = [&solution, labels](JsonWriter& json) {
    json.begin_array();
    for (const auto& [interval, amount] : solution.prices)
      write_price(json, labels.rows.row_of(interval), labels.unit.value(amount));
    for (const auto& [interval, anchor, line, amount] : solution.point_prices) {
      write_price(json, labels.rows.row_of(interval), labels.unit.value(amount), anchor, labels.limit_number(line));
    }
    json.end_array();
  };
  return {.count = count,
          .question = question,
          .totals = totals_of(solution, labels.unit),
          .skipped_rows = labels.rows.skipped,
          .excluded_count = labels.rows.excluded_count(),
          .removed_rows = rows,
          .removed_ids = labels.id ? Result::List(ids) : nullptr,
          .prices = prices};
}

void write_result(JsonWriter& json, const Result& result, Proof proof) {
  json.begin_object();
  if (proof == Proof::included) json.key("format_version").number(uniform_cap(result.question) ? 1 : 2);
  json.key("count").number(result.count);
  write_limits(json, result.question);
  json.key("ends").string(name_of(result.question.ends));
  write_totals(json, result.totals);
  result.removed_rows(json.key("removed_rows"));
  if (result.removed_ids) result.removed_ids(json.key("removed_ids"));
  write_omitted_rows(json, result.skipped_rows, result.excluded_count);
  if (proof == Proof::included) result.prices(json.key("prices"));
  json.end_object();
}

void write_result(JsonWriter& json, const GraphResult& result, Proof proof) {
  const auto& [edge_count, max_overlap, solution, labels] = result;
  json.begin_object();
  if (proof == Proof::included) json.key("format_version").number(1);
  json.key("count").number(labels.names.size());
  json.key("edge_count").number(edge_count);
  json.key("max_overlap").number(max_overlap);
  write_totals(json, totals_of(solution, labels.unit));
  json.key("removed_ids").array(solution.removed, [&](std::size_t v) { json.string(result.labels.names[v]); });
  if (proof == Proof::included && solution.model)
    write_model_and_prices(json, *solution.model, solution.prices, labels);
  json.end_object();
}

std::optional<std::int64_t> stated_limit(const Options& question) {
  const std::optional<std::int64_t> cap = uniform_cap(question);
  return cap ? cap : default_limit(question);
}

void write_limits(JsonWriter& json, const Options& question) {
  const std::optional<std::int64_t> limit = stated_limit(question);
  json.key(question.is_cover() ? "min_overlap" : "max_overlap");
  limit ? json.number(*limit) : json.null();
  if (!lines_of(question).empty() && !uniform_cap(question))
    json.key(question.is_cover() ? "has_floors" : "has_caps").boolean(true);
}

void write_price(JsonWriter& json, std::size_t row, const Decimal& amount, Anchor anchor, std::size_t period) {
  json.begin_object().key("row").number(row);
  if (anchor != Anchor::start) json.key("anchor").string(anchor_names[static_cast<std::size_t>(anchor)]);
  if (anchor == Anchor::period_start || anchor == Anchor::after_period) json.key("period").number(period);
  json.key("price").number(amount).end_object();
}

void write_exactness(JsonWriter& json, const std::optional<Decimal>& error_bound) {
  json.key("exact").boolean(!error_bound);
  if (error_bound) json.key("error_bound").number(*error_bound);
}

void write_omitted_rows(JsonWriter& json, std::span<const std::size_t> skipped, std::size_t excluded_count) {
  json.key("skipped_rows").array(skipped, [&](std::size_t row) { json.number(row); });
  json.key("excluded_count").number(excluded_count);
}

void write_rows(JsonWriter& json, const RowLabels& labels, std::span<const std::size_t> intervals,
                std::string_view rows_key, std::string_view ids_key) {
  json.key(rows_key).array(intervals, [&](std::size_t i) { json.number(labels.rows.row_of(i)); });
  if (labels.id && !ids_key.empty())
    json.key(ids_key).array(intervals, [&](std::size_t i) { json.string(labels.id(i)); });
}

}  // namespace ifvs

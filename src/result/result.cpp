#include "result/result.hpp"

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
    json.array(solution.prices, [&](const Price& price) {
      write_price(json, labels.rows.row_of(price.interval), labels.unit.value(price.amount));
    });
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
  if (proof == Proof::included) json.key("format_version").number(certificate_version);
  json.key("count").number(result.count);
  json.key("max_overlap").number(result.question.max_overlap);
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
  if (proof == Proof::included) json.key("format_version").number(certificate_version);
  json.key("count").number(labels.names.size());
  json.key("edge_count").number(edge_count);
  json.key("max_overlap").number(max_overlap);
  write_totals(json, totals_of(solution, labels.unit));
  json.key("removed_ids").array(solution.removed, [&](std::size_t v) { json.string(result.labels.names[v]); });
  if (proof == Proof::included && solution.model)
    write_model_and_prices(json, *solution.model, solution.prices, labels);
  json.end_object();
}

void write_price(JsonWriter& json, std::size_t row, const Decimal& amount) {
  json.begin_object().key("row").number(row).key("price").number(amount).end_object();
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

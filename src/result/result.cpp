#include "result/result.hpp"

#include <algorithm>

#include "model/limits.hpp"

namespace ifvs {
namespace {

void write_totals(JsonWriter& json, const Totals& totals, bool is_cover = false) {
  json.key("peak_overlap").number_or_null(totals.peak_overlap);
  json.key("removed_count").number(totals.removed_count);
  json.key("removed_weight").number(totals.removed_weight);
  json.key("kept_weight").number(totals.kept_weight);
  json.key("optimal").boolean(!totals.bound_if_unproved);
  json.key("lower_bound")
      .number(totals.bound_if_unproved.value_or(
          totals.optimum.value_or(is_cover ? totals.kept_weight : totals.removed_weight)));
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

void write_multipliers(JsonWriter& json, const GraphSolution& solution, const VertexLabels& labels) {
  const int exponent = price_exponent(solution, labels.unit.exponent, 0);
  const auto write_list = [&](const std::vector<Vertex>& vertices) { write_ids(json, vertices, labels); };
  json.key("multipliers").array(solution.multipliers, [&](const Multiplier& each) {
    const auto& [kind, vertices, cliques] = each.subgraph;
    json.begin_object().key(
        std::ranges::find(subgraph_names, kind, [](const auto& entry) { return entry.first; })->second);
    if (kind == SubgraphKind::dense) {
      json.array(cliques, write_list);
    } else {
      write_list(vertices);
    }
    json.key("multiplier").number(normalized({each.amount, exponent})).end_object();
  });
}

// Up to the list of removals.
template <class AnyGraph>
void write_graph_totals(JsonWriter& json, const AnyGraph& graph, std::size_t edges, std::int64_t max_overlap,
                        const Totals& totals) {
  json.key("count").number(graph.vertex_count());
  json.key("edge_count").number(edges);
  json.key("max_overlap").number(max_overlap);
  if (graph.kind() != GraphKind::simple) json.key(graph.is_directed() ? "directed" : "multigraph").boolean(true);
  if (graph.has_pins()) json.key("has_pins").boolean(true);
  write_totals(json, totals);
}

int oldest_format_for(const Graph& graph, const GraphSolution& solution) {
  if (graph.has_pins()) return 4;
  return solution.was_searched ? 3 : 1;
}

int oldest_format_for(const Result& result) {
  if (result.assignment) return 5;
  if (result.features.any()) return 3;
  return uniform_cap(result.question) ? 1 : 2;
}

}  // namespace

Totals totals_of(const Solution& solution, const WeightUnit& unit, int demand_exponent) {
  return {.peak_overlap = Decimal{solution.peak_overlap, demand_exponent},
          .removed_count = solution.removed.size(),
          .removed_weight = unit.value(solution.removed_weight),
          .kept_weight = unit.value(solution.kept_weight),
          .error_bound = unit.error_bound,
          .bound_if_unproved = solution.optimal ? std::nullopt : std::optional(unit.value(solution.lower_bound))};
}

Result result_of(std::size_t count, std::span<const std::size_t> removed, const RowLabels& labels,
                 SearchFeatures features) {
  const auto rows = [removed, labels](JsonWriter& json) {
    json.array(removed, [&](std::size_t i) { json.number(labels.rows.row_of(i)); });
  };
  const auto ids = [removed, labels](JsonWriter& json) {
    json.array(removed, [&](std::size_t i) { json.string(labels.id(i)); });
  };
  return {.count = count - labels.rows.repeated.size(),
          .question = {},
          .totals = {},
          .skipped_rows = labels.rows.skipped,
          .excluded_count = labels.rows.excluded_count(),
          .removed_rows = rows,
          .removed_ids = labels.id ? Result::List(ids) : nullptr,
          .prices = nullptr,
          .features = features,
          .demand_exponent = labels.demand_exponent};
}

Result result_of(std::size_t count, const Solution& solution, const Options& question, const RowLabels& labels,
                 SearchFeatures features) {
  const std::span<const std::size_t> removed(solution.removed.begin(),
                                             std::ranges::lower_bound(solution.removed, labels.rows.first_repeat));
  Result result = result_of(count, removed, labels, features);
  result.question = question;
  result.totals = totals_of(solution, labels.unit, labels.demand_exponent);
  result.totals.removed_count = removed.size();
  result.prices = [&solution, labels](JsonWriter& json) {
    const int exponent = price_exponent(solution, labels.unit.exponent, labels.demand_exponent);
    const auto write = [&](std::size_t interval, Sum amount, Anchor anchor, std::size_t period) {
      write_price(json, labels.rows.row_of(interval), {amount, exponent}, anchor, period,
                  labels.rows.meeting_of(interval));
    };
    json.begin_array();
    for (const auto& [interval, amount] : solution.prices) write(interval, amount, Anchor::start, 0);
    for (const auto& [interval, anchor, line, amount] : solution.point_prices)
      write(interval, amount, anchor, anchor == Anchor::after_end ? 0 : labels.limit_number(line));
    json.end_array();
  };
  return result;
}

void write_result(JsonWriter& json, const Result& result, Proof proof) {
  json.begin_object();
  if (proof == Proof::included) json.key("format_version").number(oldest_format_for(result));
  json.key("count").number(result.count);
  write_limits(json, result.question, result.demand_exponent);
  if (result.features.demands) json.key("has_demands").boolean(true);
  if (result.features.links) json.key("has_links").boolean(true);
  json.key("ends").string(name_of(result.question.ends));
  write_totals(json, result.totals, result.question.is_cover());
  result.removed_rows(json.key("removed_rows"));
  if (result.removed_ids) result.removed_ids(json.key("removed_ids"));
  write_omitted_rows(json, result.skipped_rows, result.excluded_count);
  if (result.assignment) result.assignment(json);
  if (proof == Proof::included) result.prices(json.key(result.assignment ? "resource_prices" : "prices"));
  json.end_object();
}

void write_result(JsonWriter& json, const ArcGraph& graph, const GraphSolution& solution, const VertexLabels& labels,
                  Proof proof) {
  json.begin_object();
  if (proof == Proof::included) json.key("format_version").number(4);
  Totals totals = totals_of(solution, labels.unit);
  totals.peak_overlap.reset();
  write_graph_totals(json, graph, graph.arcs().size(), 2, totals);
  json.key("removed_arcs").array(solution.removed, [&](std::size_t i) {
    write_ids(json, std::array{graph.arcs()[i].from, graph.arcs()[i].to}, labels);
  });
  if (proof == Proof::included && !solution.multipliers.empty()) write_multipliers(json, solution, labels);
  json.end_object();
}

void write_result(JsonWriter& json, const Graph& graph, std::int64_t max_overlap, const GraphSolution& solution,
                  const VertexLabels& labels, Proof proof) {
  json.begin_object();
  if (proof == Proof::included) json.key("format_version").number(oldest_format_for(graph, solution));
  Totals totals = totals_of(solution, labels.unit);
  if (solution.was_searched) totals.peak_overlap.reset();
  write_graph_totals(json, graph, graph.edge_count(), max_overlap, totals);
  json.key("removed_ids").array(solution.removed, [&](std::size_t v) { json.string(labels.names[v]); });
  if (proof == Proof::included && solution.model)
    write_model_and_prices(json, *solution.model, solution.prices, labels);
  if (proof == Proof::included && !solution.multipliers.empty()) write_multipliers(json, solution, labels);
  json.end_object();
}

std::optional<std::int64_t> stated_limit(const Options& question) {
  const std::optional<std::int64_t> cap = uniform_cap(question);
  return cap ? cap : default_limit(question);
}

void write_limits(JsonWriter& json, const Options& question, int demand_exponent) {
  const std::optional<std::int64_t> limit = stated_limit(question);
  json.key(question.is_cover() ? "min_overlap" : "max_overlap");
  json.number_or_null(limit ? std::optional(Decimal{*limit, demand_exponent}) : std::nullopt);
  if (!lines_of(question).empty() && !uniform_cap(question))
    json.key(question.is_cover() ? "has_floors" : "has_caps").boolean(true);
}

void write_price(JsonWriter& json, std::size_t row, const Decimal& amount, Anchor anchor, std::size_t period,
                 std::size_t meeting) {
  json.begin_object().key("row").number(row);
  if (meeting > 1) json.key("meeting").number(meeting);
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

void write_ids(JsonWriter& json, std::span<const Vertex> vertices, const VertexLabels& labels) {
  json.array(vertices, [&](Vertex v) { json.string(labels.names[v]); });
}

void write_rows(JsonWriter& json, const RowLabels& labels, std::span<const std::size_t> intervals,
                std::string_view rows_key, std::string_view ids_key) {
  json.key(rows_key).array(intervals, [&](std::size_t i) { json.number(labels.rows.row_of(i)); });
  if (labels.id && !ids_key.empty())
    json.key(ids_key).array(intervals, [&](std::size_t i) { json.string(labels.id(i)); });
}

}  // namespace ifvs

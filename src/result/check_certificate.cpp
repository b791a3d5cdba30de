#include <algorithm>
#include <ifvs/recognize.hpp>
#include <ifvs/verify.hpp>
#include <ifvs/verify_graph.hpp>

#include "base/printable.hpp"
#include "model/limits.hpp"
#include "result/certificate.hpp"
#include "verify/largest_clique.hpp"

namespace ifvs {
namespace {

// A well-formed certificate says something untrue.
struct FalseClaim : std::runtime_error {
  using std::runtime_error::runtime_error;
};

void expect_claim(const std::string& key, bool holds, const std::string& claim, const std::string& truth) {
  if (!holds) throw FalseClaim("its " + key + " is " + claim + ", but should be " + truth);
}

void expect_number(const Certificate& certificate, const std::string& key, const Decimal& truth) {
  const auto claim = certificate.numbers.find(key);
  if (claim != certificate.numbers.end())
    expect_claim(key, claim->second == truth, to_string(claim->second), to_string(truth));
}

void expect_count(const Certificate& certificate, const std::string& key, std::integral auto truth) {
  expect_number(certificate, key, {truth, 0});
}

void expect_features(const Certificate& certificate, const Intervals& intervals) {
  if (intervals.size == 0) return;
  if (certificate.features.demands && !intervals.demand)
    throw FalseClaim("it was made with demands or weekdays, and none are given");
  if (certificate.features.links && !intervals.together)
    throw FalseClaim("it was made with linked rows or weekdays, and none are given");
}

void expect_limit(const Certificate& certificate, const Options& question, int demand_exponent = 0) {
  if (certificate.is_cover && !question.is_cover())
    throw FalseClaim("it is that of a cover, and answers for floors, not caps");
  if (certificate.max_overlap && question.is_cover())
    throw FalseClaim("it answers for a cap, and is not that of a cover");
  if (certificate.has_lines && lines_of(question).empty()) {
    throw FalseClaim(std::string("it was made with a list of ") + (question.is_cover() ? "floors" : "caps") +
                     ", and none is given");
  }
  const std::optional<Decimal> claim = question.is_cover() ? certificate.min_overlap : certificate.max_overlap;
  const std::optional<std::int64_t> units = stated_limit(question);
  const std::optional<Decimal> truth = units ? std::optional(Decimal{*units, demand_exponent}) : std::nullopt;
  if (claim)
    expect_claim(question.is_cover() ? "min_overlap" : "max_overlap", claim == truth, to_string(*claim),
                 truth ? to_string(*truth) : "null");
}

template <class List>
const List& required(const std::optional<List>& list, const std::string& key) {
  if (!list) refuse_certificate("it has no list \"" + key + '"');
  return *list;
}

// The weights and the prices in one unit. Another solver's prices may be finer than the weights, which are then refined
// to match.
class CommonUnit {
 public:
  template <class WeightOf>
  CommonUnit(std::size_t count, const WeightOf& weight_of, const WeightUnit& unit,
             std::span<const Certificate::Price> prices, std::span<const Certificate::Multiplier> multipliers = {})
      : exponent_(unit.exponent) {
    const auto refine = [this](const auto& each) {
      if (each.amount.mantissa != 0) exponent_ = std::min(exponent_, normalized(each.amount).exponent);
    };
    std::ranges::for_each(prices, refine);
    std::ranges::for_each(multipliers, refine);
    Sum total = 0;
    for (std::size_t i = 0; i < count; ++i) {
      weights_.push_back(units_of(unit.value(weight_of(i))));
      if (weights_.back() > max_total_weight - total) refuse_width();
      total += weights_.back();
    }
  }

  [[nodiscard]] const std::vector<Sum>& weights() const { return weights_; }
  [[nodiscard]] Decimal value(Sum units) const { return {units, exponent_}; }
  [[nodiscard]] std::string text(Sum units) const { return to_string(value(units)); }

  [[nodiscard]] Sum units_of(const Decimal& value) const {
    const std::optional<Sum> units = in_units(value, exponent_);
    if (!units) refuse_width();
    return *units;
  }

  [[nodiscard]] Finding finding(Sum lower_bound, Sum gap) const {
    return {.fault = {}, .proven_optimal = gap == 0, .lower_bound = value(lower_bound), .gap = value(gap)};
  }

  // Sets the solution's weights from its removals.
  void weigh(Solution& solution) const {
    std::vector<bool> is_removed(weights_.size());
    for (const std::size_t i : solution.removed) is_removed[i] = true;
    for (std::size_t i = 0; i < weights_.size(); ++i)
      (is_removed[i] ? solution.removed_weight : solution.kept_weight) += weights_[i];
  }

  void expect_totals(const Certificate& certificate, const Solution& solution, const WeightUnit& unit) const {
    expect_number(certificate, "removed_weight", {solution.removed_weight, exponent_});
    expect_number(certificate, "kept_weight", {solution.kept_weight, exponent_});
    const bool exact = !unit.error_bound;
    expect_claim("exact", certificate.exact.value_or(exact) == exact, exact ? "false" : "true",
                 exact ? "true" : "false");
    expect_number(certificate, "error_bound", unit.error_bound.value_or(Decimal{}));
  }

  // A bound from a search cannot be checked, but it must agree with the answer's weight and with `optimal`.
  void expect_bound(const Certificate& certificate, Sum weight, bool may_fall_short) const {
    const auto claim = certificate.numbers.find("lower_bound");
    const bool falls_short = claim != certificate.numbers.end() && claim->second < value(weight);
    if (!may_fall_short || !falls_short) expect_number(certificate, "lower_bound", value(weight));
    if (claim != certificate.numbers.end() || !may_fall_short)
      expect_claim("optimal", certificate.optimal != falls_short, falls_short ? "true" : "false",
                   falls_short ? "false" : "true");
  }

 private:
  [[noreturn]] static void refuse_width() {
    throw FalseClaim("its prices and the weights together need more than 128 bits");
  }

  int exponent_;
  std::vector<Sum> weights_;
};

void check_ids(const Certificate& certificate, std::span<const std::size_t> removed, const RowLabels& labels) {
  if (!certificate.removed_ids) return;
  const std::vector<std::string>& ids = *certificate.removed_ids;
  if (ids.size() != removed.size()) throw FalseClaim("its removed_ids and removed_rows differ in number");
  for (std::size_t i = 0; i < ids.size() && labels.id; ++i) {
    if (ids[i] != labels.id(removed[i]))
      throw FalseClaim("it gives " + labels.describe(removed[i]) + " the id " + in_quotes(ids[i]));
  }
}

// From the user's rows to the library's intervals.
class RowFinder {
 public:
  RowFinder(const RowNumbers& rows, std::size_t intervals) : rows_(rows), count_(intervals - rows.repeated.size()) {}

  [[nodiscard]] std::size_t count() const { return count_; }

  [[nodiscard]] std::size_t interval_of(std::size_t row, std::size_t meeting = 1) const {
    const std::optional<std::size_t> first = rows_.interval_of(row, count_);
    if (!first) throw FalseClaim("it names row " + std::to_string(row) + ", which is left out or is not in the input");
    if (meeting == 1) return *first;
    const auto [begin, end] = rows_.later_meetings(*first);
    if (meeting > 1 && meeting - 2 < end - begin) return begin + (meeting - 2);
    throw FalseClaim("row " + std::to_string(row) + " has no meeting " + std::to_string(meeting));
  }

  // Their first meetings, and then the later ones.
  [[nodiscard]] std::vector<std::size_t> intervals_of(const std::vector<std::size_t>& rows) const {
    std::vector<std::size_t> intervals(rows.size());
    std::ranges::transform(rows, intervals.begin(), [this](std::size_t row) { return interval_of(row); });
    for (std::size_t i = 0; i < rows.size() && intervals.size() < count_ + rows_.repeated.size(); ++i) {
      for (auto [later, end] = rows_.later_meetings(intervals[i]); later != end; ++later) intervals.push_back(later);
    }
    return intervals;
  }

 private:
  const RowNumbers& rows_;
  std::size_t count_;
};

void expect_same_question(const Certificate& certificate, const Options& question, const RowLabels& labels) {
  expect_limit(certificate, question, labels.demand_exponent);
  const Ends ends = certificate.ends.value_or(question.ends);
  expect_claim("ends", ends == question.ends, std::string(name_of(ends)), std::string(name_of(question.ends)));
}

Finding check_table(const Certificate& certificate, Intervals intervals, const Options& question,
                    const RowLabels& labels) {
  const std::vector<std::size_t>& removed_rows = required(certificate.removed_rows, "removed_rows");
  std::vector<Certificate::Price> prices = required(certificate.prices, "prices");
  for (Certificate::Price& price : prices) price.amount.exponent += labels.demand_exponent;
  const RowFinder rows(labels.rows, intervals.size);
  expect_features(certificate, intervals);
  expect_same_question(certificate, question, labels);
  expect_count(certificate, "count", rows.count());
  expect_count(certificate, "excluded_count", labels.rows.excluded_count());
  if (certificate.skipped_rows.value_or(labels.rows.skipped) != labels.rows.skipped)
    throw FalseClaim("its skipped_rows are not those that were skipped now");

  const CommonUnit unit(
      intervals.size, [&](std::size_t i) { return intervals.weight_of(i); }, labels.unit, prices);
  Solution solution;
  solution.removed = rows.intervals_of(removed_rows);
  for (const Certificate::Price& price : prices) {
    if (!price.row) refuse_certificate("each of its prices must have a row and a price");
    // A line's own limit comes before any copies of it, so its index is its number less one.
    const std::size_t line = price.period - 1;
    const bool is_a_line = line < lines_of(question).size() && labels.limit_number(line) == price.period;
    solution.point_prices.push_back({rows.interval_of(*price.row, price.meeting), price.anchor,
                                     is_a_line ? line : lines_of(question).size(), unit.units_of(price.amount)});
  }
  unit.weigh(solution);
  intervals.wide_weight = Column(unit.weights().data());

  const Verdict verdict = verify(intervals, solution, question);
  if (!verdict) {
    throw FalseClaim(describe(verdict, {.interval = labels.describe,
                                        .weight = [&](Sum units) { return unit.text(units); },
                                        .point = labels.point,
                                        .load =
                                            [&](Sum units) {
                                              return to_string(Decimal{units, labels.demand_exponent});
                                            }}));
  }
  expect_number(certificate, "peak_overlap", {verdict.peak_overlap, labels.demand_exponent});
  expect_count(certificate, "removed_count", removed_rows.size());
  unit.expect_totals(certificate, solution, labels.unit);
  unit.expect_bound(certificate, verdict.lower_bound + verdict.gap, intervals.needs_search());
  check_ids(certificate, std::span(solution.removed).first(removed_rows.size()), labels);
  return unit.finding(verdict.lower_bound, verdict.gap);
}

template <class VertexOf>
Subgraph subgraph_of(const Certificate::Multiplier& multiplier, const VertexOf& vertex_of) {
  Subgraph subgraph{multiplier.kind};
  for (const std::vector<std::string>& ids : multiplier.ids) {
    std::vector<Vertex>& vertices =
        multiplier.kind == SubgraphKind::dense ? subgraph.cliques.emplace_back() : subgraph.vertices;
    for (const std::string& id : ids) vertices.push_back(vertex_of(id));
  }
  return subgraph;
}

Finding check_graph(const Certificate& certificate, const Graph& graph, const VertexWeights& weights, std::int64_t cap,
                    const VertexLabels& labels) {
  const std::vector<std::string>& removed_ids = required(certificate.removed_ids, "removed_ids");
  expect_limit(certificate, {.max_overlap = cap});
  if ((certificate.graph_kind == GraphKind::directed) != graph.is_directed() &&
      certificate.numbers.contains("edge_count"))
    throw FalseClaim(graph.is_directed() ? "it is for an undirected graph" : "it is for a directed graph");
  expect_count(certificate, "count", graph.vertex_count());

  const auto vertex_of = [&](const std::string& id) {
    if (const std::optional<Vertex> v = labels.names.find(id)) return *v;
    if (const std::optional<Vertex> v = labels.ids != nullptr ? labels.ids->find(id) : std::nullopt) return *v;
    throw FalseClaim("it names vertex " + in_quotes(id) + ", which is not in the graph");
  };
  const std::vector<Certificate::Price> prices = certificate.prices.value_or(std::vector<Certificate::Price>());
  const CommonUnit unit(
      graph.vertex_count(), [&](std::size_t v) { return weights[v]; }, labels.unit, prices, certificate.multipliers);
  GraphSolution solution;
  for (const std::string& id : removed_ids) solution.removed.push_back(vertex_of(id));
  for (const Certificate::Price& price : prices) {
    if (!price.id || price.anchor != Anchor::start)
      refuse_certificate("each of its prices must have an id and a price");
    solution.prices.push_back({vertex_of(*price.id), unit.units_of(price.amount)});
  }
  for (const Certificate::Multiplier& each : certificate.multipliers)
    solution.multipliers.push_back({subgraph_of(each, vertex_of), unit.units_of(each.amount)});
  if (certificate.model || certificate.prices) {
    constexpr Interval missing{.start = 0, .end = -1};  // which verify_graph() rejects
    std::vector<Interval>& model = solution.model.emplace(graph.vertex_count(), missing);
    for (const auto& [id, start, end] : certificate.model.value_or(std::vector<Certificate::ModelInterval>()))
      model[vertex_of(id)] = {start, end};
  }
  unit.weigh(solution);

  const GraphVerdict verdict = verify_graph(graph, unit.weights(), solution, {.max_overlap = cap});
  if (!verdict) {
    throw FalseClaim(
        describe(verdict, {.interval = [&](std::size_t v) { return "vertex " + in_quotes(labels.names[v]); },
                           .weight = [&](Sum units) { return unit.text(units); }}));
  }
  expect_count(certificate, "edge_count", graph.edge_count());
  expect_count(certificate, "removed_count", solution.removed.size());
  if (certificate.numbers.contains("peak_overlap")) {
    const std::optional<std::size_t> peak = largest_clique(graph);
    if (!peak) throw FalseClaim("its peak_overlap should be null, as the graph is not chordal");
    expect_count(certificate, "peak_overlap", *peak);
  }
  unit.expect_bound(certificate, solution.removed_weight, !solution.model || graph.is_directed());
  unit.expect_totals(certificate, solution, labels.unit);
  if (!verdict.proven_optimal && !graph.is_directed() && graph.double_edges().empty() &&
      recognize(graph).graph_class == GraphClass::interval) {
    throw FalseClaim("not proven optimal: this is an interval graph, but the certificate has no model and no prices");
  }
  return unit.finding(verdict.lower_bound, verdict.gap);
}

}  // namespace

Finding check_certificate(const Certificate& certificate, const Intervals& intervals, const Options& question,
                          const RowLabels& labels) {
  try {
    return check_table(certificate, intervals, question, labels);
  } catch (const FalseClaim& claim) {
    return {.fault = claim.what()};
  }
}

Finding check_certificate(const Certificate& certificate, const Graph& graph, const VertexWeights& weights,
                          std::int64_t max_overlap, const VertexLabels& labels) {
  try {
    return check_graph(certificate, graph, weights, max_overlap, labels);
  } catch (const FalseClaim& claim) {
    return {.fault = claim.what()};
  }
}

}  // namespace ifvs

#include "io/graph/read_graphs.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <initializer_list>
#include <memory>
#include <optional>
#include <utility>

#include "base/printable.hpp"
#include "io/graph/partial_graph.hpp"
#include "io/graph/weights_file.hpp"

namespace ifvs::io {
namespace {

void refuse_table_options(const Text& text, Format format, const ReadOptions& options) {
  const ColumnChoices& columns = options.columns;
  const bool has_attributes = format == Format::graphml || format == Format::dot || format == Format::json_graph;
  const std::initializer_list<std::pair<std::string_view, bool>> given{
      {"--start", !columns.start.empty()},       {"--end", !columns.end.empty()},
      {"--duration", !columns.duration.empty()}, {"--date", !columns.date.empty()},
      {"--group", !columns.groups.empty()},      {"--pin", !columns.pin.empty()},
      {"--demand", !columns.demand.empty()},     {"--together", !columns.together.empty()},
      {"--days", !columns.days.empty()},         {"--id", !columns.id.empty() && !has_attributes},
      {"--where", !columns.tests.empty()},       {"--fill-down", !columns.filled_down.empty()},
      {"--ignore", !columns.ignored.empty()},    {"--open-ends", !options.open_ends.empty()},
      {"--gap", !options.gap.empty()},           {"--weight-by-length", options.weight_by_length},
      {"--skip-bad-rows", options.skip_bad_rows}};
  for (const auto& [option, is_given] : given) {
    if (!is_given) continue;
    throw BadInput(
        fmt::format("{} is read as a graph, and {} is for tables; leave it out, or {}", text.name(), option,
                    format == Format::json_graph ? "name an array of rows with --sheet" : "use --format csv"));
  }
  if (!columns.weight.empty() && !has_attributes) {
    throw BadInput(text.name() +
                   ": of graphs, only GraphML, DOT and JSON have attributes for --weight to name; use --weights FILE");
  }
}

GraphKind choose_kind(const PartialGraph& partial, const Text& text, const ReadOptions& options) {
  if (options.directed == true && partial.is_directed == false)
    throw BadInput(text.name() + " says that its graph is undirected, so its edges have no direction for --directed");
  if (options.directed.value_or(partial.is_directed.value_or(false))) return GraphKind::directed;
  return options.multigraph && partial.repeats_count ? GraphKind::multigraph : GraphKind::simple;
}

Weights complete_weights(PartialGraph& partial, const std::string& source, Notes& notes) {
  if (partial.weights.empty()) return {};
  partial.weights.resize(partial.names.size());
  if (const auto missing = std::find(partial.weights.begin(), partial.weights.end(), std::nullopt);
      missing != partial.weights.end()) {
    notes.push_back(fmt::format("{}: a vertex with no weight weighs 1 ({} in all, such as {})", source,
                                std::count(partial.weights.begin(), partial.weights.end(), std::nullopt),
                                in_quotes(partial.names[static_cast<std::size_t>(missing - partial.weights.begin())])));
  }
  DecimalColumn column;
  for (const std::optional<Decimal>& weight : partial.weights)
    column.push_back(weight.value_or(Decimal{.mantissa = 1}));
  return to_weights(std::move(column), partial.rounded_weights);
}

}  // namespace

void read_graphs(const Text& text, Format format, const ReadOptions& options, Notes& notes,
                 const std::function<void(NamedGraph)>& take) {
  refuse_table_options(text, format, options);
  std::optional<Text> weights_file;
  if (!options.weights_file.empty()) weights_file.emplace(options.weights_file, options.encoding).read_all();

  const auto finish = [&](PartialGraph partial) {
    if (weights_file)
      apply_weights(*weights_file, options, format == Format::edges || format == Format::sif, partial, notes);
    Weights weights = complete_weights(partial, (weights_file ? *weights_file : text).name(), notes);
    if (format != Format::graph6 && format != Format::dot) text.release(text.view());
    Graph graph(partial.names.size(), std::exchange(partial.edges, {}), choose_kind(partial, text, options));
    if (partial.suggests_direction && !partial.is_directed && !options.directed && options.may_be_directed &&
        !options.multigraph) {
      notes.push_back(text.name() +
                      ": its names for the two ends suggest a direction, but it is read as undirected; if only "
                      "directed cycles count, add --directed, and else --undirected");
    }
    if (graph.repeated_edges() > 0 && graph.kind() == GraphKind::simple) {
      notes.push_back(
          fmt::format("{}: an edge that is listed twice counts once ({} in all); --multigraph makes it a cycle, and "
                      "--directed reads arcs",
                      text.name(), graph.repeated_edges()));
    }
    take({.graph = std::move(graph),
          .names = std::move(partial.names),
          .weights = std::move(weights),
          .ids = std::move(partial.ids)});
  };
  const Reading reading{.text = text, .options = options, .notes = notes, .hand_over = finish};
  switch (format) {
    case Format::dimacs:
      return read_dimacs(reading);
    case Format::graph6:
      return read_graph6(reading);
    case Format::dot:
      return read_dot(reading);
    case Format::pace2022:
      return read_pace2022(reading);
    case Format::graphml:
      return read_graphml(reading);
    case Format::sif:
      return read_sif(reading);
    case Format::json_graph:
      return read_json_graph(reading);
    default:
      return read_edge_list(reading);
  }
}

Problem to_problem(NamedGraph graph, std::span<const Interval> model, std::string name) {
  Problem problem;
  problem.name = std::move(name);
  for (const Interval& interval : model) {
    problem.coordinates.start.push_back(interval.start);
    problem.coordinates.end.push_back(interval.end);
  }
  problem.weights = std::move(graph.weights);
  problem.id_of_row = [names = std::make_shared<const NameTable>(std::move(graph.names))](std::size_t row) {
    return std::string((*names)[row - 1]);
  };
  return problem;
}

}  // namespace ifvs::io

#include "io/graph/read_graphs.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <initializer_list>
#include <memory>
#include <optional>
#include <tuple>
#include <utility>

#include "base/printable.hpp"
#include "io/graph/partial_graph.hpp"
#include "io/graph/weights_file.hpp"

namespace ifvs::io {
namespace {

void refuse_table_options(const Text& text, Format format, const ReadOptions& options) {
  const ColumnChoices& columns = options.columns;
  const bool has_attributes = format == Format::graphml || format == Format::dot || format == Format::json_graph;
  const std::initializer_list<std::pair<std::string_view, bool>> given{{"--start", !columns.start.empty()},
                                                                       {"--end", !columns.end.empty()},
                                                                       {"--duration", !columns.duration.empty()},
                                                                       {"--date", !columns.date.empty()},
                                                                       {"--group", !columns.groups.empty()},
                                                                       {"--demand", !columns.demand.empty()},
                                                                       {"--together", !columns.together.empty()},
                                                                       {"--days", !columns.days.empty()},
                                                                       {"--id", !columns.id.empty() && !has_attributes},
                                                                       {"--where", !columns.tests.empty()},
                                                                       {"--fill-down", !columns.filled_down.empty()},
                                                                       {"--ignore", !columns.ignored.empty()},
                                                                       {"--open-ends", !options.open_ends.empty()},
                                                                       {"--gap", !options.gap.empty()},
                                                                       {"--weight-by-length", options.weight_by_length},
                                                                       {"--skip-bad-rows", options.skip_bad_rows}};
  for (const auto& [option, is_given] : given) {
    if (!is_given) continue;
    throw BadInput(
        fmt::format("{} is read as a graph, and {} is for tables; leave it out, or {}", text.name(), option,
                    format == Format::json_graph ? "name an array of rows with --sheet" : "use --format csv"));
  }
  if (!columns.weight.empty() && !has_attributes && !options.arcs) {
    throw BadInput(text.name() +
                   ": of graphs, only GraphML, DOT and JSON have attributes for --weight to name; use --weights FILE, "
                   "or --arcs if the column weighs arcs");
  }
}

// Each reader takes what its format has, so what is left over is in no format or not in this file.
void refuse_unmet_choices(const PartialGraph& partial, const Reading& reading) {
  const ColumnChoices& chosen = reading.options.columns;
  if (reading.options.arcs ? partial.edges.empty() : partial.names.size() == 0) return;
  const auto refuse_choice = [&](std::string_view option, const std::string& name, std::string_view advice) {
    throw BadInput(fmt::format("{}: no {} has the attribute {} of {}{}", reading.text.name(), reading.part_noun(),
                               in_quotes(name), option, advice));
  };
  if (!chosen.weight.empty() && partial.weights.empty()) refuse_choice("--weight", chosen.weight, "");
  if (!chosen.pin.empty() && partial.pins.empty()) {
    refuse_choice("--pin", chosen.pin,
                  reading.options.arcs ? "" : "; give it as a column of --weights FILE, or add --arcs if it pins arcs");
  }
}

GraphKind choose_kind(const PartialGraph& partial, const Text& text, Format format, const ReadOptions& options) {
  if (options.directed == true && partial.is_directed == false)
    throw BadInput(text.name() + " says that its graph is undirected, so its edges have no direction for --directed");
  const bool lists_arcs = options.arcs && !options.multigraph && format != Format::sif && format != Format::dimacs;
  if (options.directed.value_or(partial.is_directed.value_or(lists_arcs))) return GraphKind::directed;
  return options.multigraph && partial.repeats_count ? GraphKind::multigraph : GraphKind::simple;
}

Weights complete_weights(PartialGraph& partial, bool of_arcs, const std::string& source, Notes& notes) {
  if (partial.weights.empty()) return {};
  partial.weights.resize(of_arcs ? partial.edges.size() : partial.names.size());
  if (const auto missing = std::find(partial.weights.begin(), partial.weights.end(), std::nullopt);
      missing != partial.weights.end()) {
    const auto first = static_cast<std::size_t>(missing - partial.weights.begin());
    notes.push_back(fmt::format("{}: {} with no weight weighs 1 ({} in all, such as {})", source,
                                of_arcs ? "an arc" : "a vertex",
                                std::count(partial.weights.begin(), partial.weights.end(), std::nullopt),
                                of_arcs ? partial.describe({first, true}) : in_quotes(partial.names[first])));
  }
  DecimalColumn column;
  for (const std::optional<Decimal>& weight : std::exchange(partial.weights, {}))
    column.push_back(weight.value_or(Decimal{.mantissa = 1}));
  return to_weights(std::move(column), partial.rounded_weights);
}

ArcGraph weigh_arcs(const PartialGraph& partial, const VertexWeights& weights, GraphKind kind) {
  std::vector<WeightedArc> arcs(partial.edges.size());
  for (std::size_t i = 0; i < arcs.size(); ++i)
    arcs[i] = {partial.edges[i].u, partial.edges[i].v, weights[i], i < partial.pins.size() && partial.pins[i]};
  return {partial.names.size(), arcs, kind};
}

void note_directions(const PartialGraph& partial, const Graph& graph, const Reading& reading) {
  const ReadOptions& options = reading.options;
  if (graph.kind() != GraphKind::simple) return;
  if (partial.suggests_direction && !partial.is_directed && !options.directed && options.may_be_directed &&
      !options.multigraph) {
    reading.notes.push_back(reading.text.name() +
                            ": its names for the two ends suggest a direction, but it is read as undirected; if only "
                            "directed cycles count, add --directed, and else --undirected");
  }
  if (graph.repeated_edges() > 0) {
    reading.notes.push_back(fmt::format(
        "{}: an edge that is listed twice {} ({} in all); --multigraph makes it a cycle, and "
        "--directed reads arcs",
        reading.text.name(), options.arcs ? "is one, and weighs the sum" : "counts once", graph.repeated_edges()));
  }
}

NamedGraph finish(PartialGraph partial, const Reading& reading, Format format,
                  const std::optional<Text>& weights_file) {
  const auto& [text, options, notes] = std::tie(reading.text, reading.options, reading.notes);
  if (weights_file)
    apply_weights(*weights_file, options, format == Format::edges || format == Format::sif, partial, notes);
  refuse_unmet_choices(partial, reading);
  NamedGraph graph;
  graph.weights = complete_weights(partial, options.arcs, (weights_file ? *weights_file : text).name(), notes);
  if (format != Format::graph6 && format != Format::dot && !partial.lines) text.release(text.view());
  const GraphKind kind = choose_kind(partial, text, format, options);
  if (options.arcs) graph.arcs = weigh_arcs(partial, graph.vertex_weights(), kind);
  graph.graph = Graph(partial.names.size(), std::exchange(partial.edges, {}), kind);
  for (Vertex v = 0; !options.arcs && v < partial.pins.size(); ++v) {
    if (partial.pins[v]) graph.graph.pin(v);
  }
  note_directions(partial, graph.graph, reading);
  graph.names = std::move(partial.names);
  graph.ids = std::move(partial.ids);
  graph.lines = std::move(partial.lines);
  return graph;
}

}  // namespace

bool NamedGraph::is_weighted() const {
  return arcs ? std::ranges::any_of(arcs->arcs(), [](const WeightedArc& arc) { return arc.weight != 1; }) ||
                    weights.exponent != 0
              : !weights.all_one();
}

void read_graphs(const Text& text, Format format, const ReadOptions& options, Notes& notes,
                 const std::function<void(NamedGraph)>& take) {
  refuse_table_options(text, format, options);
  std::optional<Text> weights_file;
  if (!options.weights_file.empty()) weights_file.emplace(options.weights_file, options.encoding).read_all();

  Reading reading{.text = text, .options = options, .notes = notes, .hand_over = nullptr};
  reading.hand_over = [&](PartialGraph partial) { take(finish(std::move(partial), reading, format, weights_file)); };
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
  for (Vertex v = 0; graph.graph.has_pins() && v < model.size(); ++v)
    problem.pinned.push_back(std::uint8_t{graph.graph.is_pinned(v)});
  problem.weights = std::move(graph.weights);
  problem.id_of_row = [names = std::make_shared<const NameTable>(std::move(graph.names))](std::size_t row) {
    return std::string((*names)[row - 1]);
  };
  return problem;
}

}  // namespace ifvs::io

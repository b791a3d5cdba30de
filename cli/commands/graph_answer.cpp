#include "commands/graph_answer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <ifvs/version.hpp>
#include <vector>

#include "base/printable.hpp"
#include "commands/summary.hpp"
#include "terminal/text_table.hpp"

namespace ifvs::cli {
namespace {

std::string why_unsolved(const io::NamedGraph& graph, const UnsupportedGraph& refusal) {
  if (const auto bounds = refusal.unproved())
    return describe_bounds(graph, *bounds) +
           ".\nAdd --time-limit SECONDS to accept the best answer found in that time" +
           (highs_version().empty() ? ".\n" + std::string(highs_is_missing) : "");
  const Recognition& evidence = refusal.evidence();
  return describe_obstacle(graph, evidence) +
         (evidence.graph_class == GraphClass::other
              ? ". Graphs that are not chordal are solved only for k = 2, by the default method"
              : ". Chordal graphs that are not interval graphs are solved only for k up to 2");
}

std::string describe_removed(const io::NamedGraph& graph, std::span<const std::size_t> removed) {
  std::vector<TextColumn> columns{{graph.arcs ? std::string(edge_noun(graph.graph)) : "vertex"},
                                  {"weight", Align::right}};
  for (const std::size_t part : removed.first(std::min(removed.size(), most_shown))) {
    columns[0].cells.push_back(name_of_part(graph, part));
    columns[1].cells.push_back(abridged(graph.weights.text(graph.weight_of(part))));
  }
  if (!graph.is_weighted()) columns.pop_back();
  return '\n' + text_table(columns) + describe_rest(removed.size(), "--removed");
}

std::string describe_method(const io::NamedGraph& graph, const GraphSolution& solution, std::int64_t cap) {
  if (solution.was_searched)
    return fmt::format("Method   a search that breaks every {}cycle\n", graph.graph.is_directed() ? "directed " : "");
  if (graph.arcs) return "Method   a heaviest spanning forest is kept; exact\n";
  return fmt::format(
      "Method   {}\nCliques  {} in the largest; the cap is {}\n",
      solution.model ? "through an interval model, with a proof" : "over the clique tree of a chordal graph; exact",
      solution.peak_overlap, cap);
}

std::string summarise(const OpenFile& file, const io::NamedGraph& graph, const GraphSolution& solution,
                      std::int64_t cap) {
  std::string text = describe_reading(file, graph);
  if (const std::size_t loops = graph.graph.loops().size(); loops > 0) {
    text += fmt::format("Loops    at {}; a {}loop is always removed\n", count_vertices(loops),
                        graph.arcs ? "" : "vertex with a ");
  }
  text += describe_method(graph, solution, cap) + '\n';
  text += describe_removal(count_parts(graph, solution.removed.size()), totals_of(solution, graph.weights),
                           graph.is_weighted());
  return solution.removed.empty() ? text : text + describe_removed(graph, solution.removed);
}

// A search may use all the time that it is given, so it gets less if a proof must follow.
GraphSolution solve_and_prove(const OpenFile& file, const io::NamedGraph& graph, Options options) {
  constexpr double share_of_the_search = 0.8;
  const auto begin = std::chrono::steady_clock::now();
  const double limit = options.time_limit.value_or(default_time_limit);
  if (options.time_limit) options.time_limit = share_of_the_search * limit;
  GraphSolution solution = solve_named_graph(file, graph, options);
  options.time_limit =
      std::max(0.0, limit - std::chrono::duration<double>(std::chrono::steady_clock::now() - begin).count());
  if (graph.arcs) {
    add_proof(*graph.arcs, solution, options);
  } else {
    add_proof(graph.graph, graph.vertex_weights(), solution, options);
  }
  return solution;
}

}  // namespace

GraphSolution solve_named_graph(const OpenFile& file, const io::NamedGraph& graph, const Options& options) {
  try {
    return graph.arcs ? solve_arcs(*graph.arcs, options) : solve_graph(graph.graph, graph.vertex_weights(), options);
  } catch (const PinnedCycle& refusal) {
    throw AnswerIsNo(fmt::format("{} has no answer, as all of this cycle is pinned: {}\nUnpin one of its {}",
                                 file.text.name(), describe_cycle(graph, refusal.cycle()),
                                 graph.arcs ? std::string(edge_noun(graph.graph)) + 's' : "vertices"));
  } catch (const PinsExceedCap& refusal) {
    const std::vector<Vertex> pins(refusal.pins().begin(), refusal.pins().end());
    throw AnswerIsNo(fmt::format("{} has no answer, as a clique has {} pinned and the cap is {}: {}", file.text.name(),
                                 count_vertices(pins.size()), refusal.cap(), list_names(graph, pins, 100)));
  }
}

GraphSolution solve_only_graph(const OpenFile& file, const io::NamedGraph& graph, const Arguments& arguments) {
  ProgressBar bar("Solving", arguments.wants_progress());
  Options options = question_of(Ends::closed, arguments);
  watch(options, graph.weights, bar);
  try {
    GraphSolution solution =
        arguments.certificate.empty() ? solve_named_graph(file, graph, options) : solve_and_prove(file, graph, options);
    if (!solution.optimal) note_if_highs_is_missing(arguments);
    return solution;
  } catch (const UnsupportedGraph& refusal) {
    throw AnswerIsNo(file.text.name() + " " + why_unsolved(graph, refusal));
  }
}

void write_json(io::OutputFile& out, const io::NamedGraph& graph, const GraphSolution& solution,
                const Arguments& arguments, Proof proof) {
  JsonWriter json(out);
  if (graph.arcs) return write_result(json, *graph.arcs, solution, graph.labels(), proof);
  write_result(json, graph.graph, arguments.cap(), solution, graph.labels(), proof);
}

void print_result(io::OutputFile& out, const OpenFile& file, const io::NamedGraph& graph, const GraphSolution& solution,
                  const Arguments& arguments) {
  if (arguments.json) {
    write_json(out, graph, solution, arguments, Proof::left_out);
  } else if (!arguments.quiet) {
    out.write(summarise(file, graph, solution, arguments.cap()));
  }
  out.flush();
}

std::string count_parts(const io::NamedGraph& graph, std::size_t count) {
  return graph.arcs ? count_of(count, edge_noun(graph.graph)) : count_vertices(count);
}

std::string name_of_part(const io::NamedGraph& graph, std::size_t part) {
  if (!graph.arcs) return abridged(graph.names[part]);
  const WeightedArc& arc = graph.arcs->arcs()[part];
  return fmt::format("{}{}{}", abridged(graph.names[arc.from]), arrow_of(graph.graph), abridged(graph.names[arc.to]));
}

std::string describe_bounds(const io::NamedGraph& graph, const UnsupportedGraph::Bounds& bounds) {
  return fmt::format("has no proved optimum after {} s: the best answer weighs {}, and the lower bound is {}",
                     default_time_limit, graph.weights.text(bounds.best_weight),
                     graph.weights.text(bounds.lower_bound));
}

}  // namespace ifvs::cli

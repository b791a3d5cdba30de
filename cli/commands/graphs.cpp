#include "commands/graphs.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <ifvs/solve_graph.hpp>
#include <ifvs/version.hpp>
#include <optional>
#include <vector>

#include "base/json_writer.hpp"
#include "base/printable.hpp"
#include "commands/commands.hpp"
#include "commands/graph_input.hpp"
#include "commands/summary.hpp"
#include "io/output/write_graphs.hpp"
#include "terminal/text_table.hpp"

namespace ifvs::cli {
namespace {

void write_json(io::OutputFile& out, const io::NamedGraph& graph, const GraphSolution& solution,
                const Arguments& arguments, Proof proof) {
  JsonWriter json(out);
  write_result(json,
               GraphResult{graph.graph.edge_count(), arguments.cap(), solution, graph.labels(), graph.graph.kind()},
               proof);
}

std::string describe_bounds(const io::NamedGraph& graph, const UnsupportedGraph::Bounds& bounds) {
  return fmt::format("has no proved optimum after {} s: the best answer weighs {}, and the lower bound is {}",
                     default_time_limit, graph.weights.text(bounds.best_weight),
                     graph.weights.text(bounds.lower_bound));
}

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
  std::vector<TextColumn> columns{{"vertex"}, {"weight", Align::right}};
  for (const std::size_t v : removed.first(std::min(removed.size(), most_shown))) {
    columns[0].cells.push_back(abridged(graph.names[v]));
    columns[1].cells.push_back(abridged(graph.weights.text(graph.vertex_weights()[v])));
  }
  if (graph.weights.all_one()) columns.pop_back();
  return '\n' + text_table(columns) + describe_rest(removed.size(), "--removed");
}

std::string summarise(const OpenFile& file, const io::NamedGraph& graph, const GraphSolution& solution,
                      std::int64_t cap) {
  std::string text = fmt::format("Read     {} from {}\n", describe_size(graph.graph), file.text.name());
  if (const std::size_t loops = graph.graph.loops().size(); loops > 0) {
    text += fmt::format("Loops    at {}; a vertex with a loop is always removed\n", count_vertices(loops));
  }
  if (solution.was_searched) {
    text +=
        fmt::format("Method   a search that breaks every {}cycle\n\n", graph.graph.is_directed() ? "directed " : "");
  } else {
    text += solution.model ? "Method   through an interval model, with a proof\n"
                           : "Method   over the clique tree of a chordal graph; exact\n";
    text += fmt::format("Cliques  {} in the largest; the cap is {}\n\n", solution.peak_overlap, cap);
  }
  text += describe_removal(count_vertices(solution.removed.size()), totals_of(solution, graph.weights),
                           !graph.weights.all_one());
  return solution.removed.empty() ? text : text + describe_removed(graph, solution.removed);
}

// Writes a line for one graph of many, and says whether it was solved.
bool solve_one_of_many(const io::NamedGraph& graph, std::size_t number, const Arguments& arguments,
                       io::OutputFile& out) {
  try {
    const GraphSolution solution =
        solve_graph(graph.graph, graph.vertex_weights(), question_of(Ends::closed, arguments));
    if (!solution.optimal) note_if_highs_is_missing(arguments);
    if (arguments.json) {
      write_json(out, graph, solution, arguments, Proof::left_out);
    } else if (!arguments.quiet) {
      out.write(
          fmt::format("{}: Remove {} of {}", number, solution.removed.size(), count_vertices(graph.names.size())));
      if (!graph.weights.all_one()) out.write(", weighing " + graph.weights.text(solution.removed_weight));
      if (!solution.optimal) out.write(" (not proved; the bound is " + graph.weights.text(solution.lower_bound) + ")");
      for (const std::size_t v : solution.removed)
        out.write((v == solution.removed.front() ? ": " : ", ") + abridged(graph.names[v]));
      out.write("\n");
    }
    return true;
  } catch (const UnsupportedGraph& refusal) {
    const std::optional<UnsupportedGraph::Bounds> bounds = refusal.unproved();
    if (bounds) note_if_highs_is_missing(arguments);
    if (arguments.json && bounds) {
      JsonWriter json(out);
      json.begin_object()
          .key("optimal")
          .boolean(false)
          .key("best_weight")
          .number(graph.weights.value(bounds->best_weight));
      json.key("lower_bound").number(graph.weights.value(bounds->lower_bound)).end_object();
    } else if (arguments.json) {
      write_recognition(out, graph, refusal.evidence());
    } else if (!arguments.quiet) {
      out.write(fmt::format("{}: Not solved, as it {}\n", number,
                            bounds ? describe_bounds(graph, *bounds) : describe_obstacle(graph, refusal.evidence())));
    }
    return false;
  }
}

// A search may use all the time that it is given, so it gets less if a proof must follow.
GraphSolution solve_and_prove(const io::NamedGraph& graph, Options options) {
  constexpr double share_of_the_search = 0.8;
  const auto begin = std::chrono::steady_clock::now();
  const double limit = options.time_limit.value_or(default_time_limit);
  if (options.time_limit) options.time_limit = share_of_the_search * limit;
  GraphSolution solution = solve_graph(graph.graph, graph.vertex_weights(), options);
  options.time_limit =
      std::max(0.0, limit - std::chrono::duration<double>(std::chrono::steady_clock::now() - begin).count());
  add_proof(graph.graph, graph.vertex_weights(), solution, options);
  return solution;
}

GraphSolution solve_only_graph(const OpenFile& file, const io::NamedGraph& graph, const Arguments& arguments) {
  ProgressBar bar("Solving", arguments.wants_progress());
  Options options = question_of(Ends::closed, arguments);
  watch(options, graph.weights, bar);
  try {
    if (!arguments.certificate.empty()) return solve_and_prove(graph, options);
    return solve_graph(graph.graph, graph.vertex_weights(), options);
  } catch (const UnsupportedGraph& refusal) {
    throw AnswerIsNo(file.text.name() + " " + why_unsolved(graph, refusal));
  }
}

}  // namespace

Exit solve_graphs(const OpenFile& file, const Arguments& arguments, io::Outputs& outputs, io::RowFiles row_files,
                  io::OutputFile* certificate) {
  io::OutputFile out = summary_output(outputs);
  std::size_t unsolved = 0;
  const auto answer = [&](const io::NamedGraph& graph, std::size_t number) {
    if (number != only_graph) {
      unsolved += std::size_t{!solve_one_of_many(graph, number, arguments, out)};
      return;
    }
    const GraphSolution solution = solve_only_graph(file, graph, arguments);
    if (!solution.optimal) note_if_highs_is_missing(arguments);
    write_vertices(graph, solution, row_files);
    if (certificate != nullptr) write_json(*certificate, graph, solution, arguments, Proof::included);
    outputs.commit([&] {
      if (arguments.json) {
        write_json(out, graph, solution, arguments, Proof::left_out);
      } else if (!arguments.quiet) {
        out.write(summarise(file, graph, solution, arguments.cap()));
      }
      out.flush();
    });
  };
  if (row_files.any() || certificate != nullptr) {
    answer(read_one_graph(file, arguments, "an output file"), only_graph);
  } else {
    for_each_graph(file, arguments, answer);
  }
  out.flush();
  if (unsolved > 0) {
    throw AnswerIsNo(
        fmt::format("{}: {} not solved, for want of a proof in time or, unless k = 2, for a chordless cycle or an "
                    "asteroidal triple",
                    file.text.name(), count_of(unsolved, "graph")));
  }
  return Exit::answered;
}

}  // namespace ifvs::cli

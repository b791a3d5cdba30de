#include "commands/graphs.hpp"

#include <fmt/core.h>

#include <ifvs/solve_graph.hpp>
#include <optional>

#include "base/json_writer.hpp"
#include "commands/commands.hpp"
#include "commands/graph_answer.hpp"
#include "commands/summary.hpp"
#include "io/output/write_graphs.hpp"
#include "terminal/text_table.hpp"

namespace ifvs::cli {
namespace {

// Writes a line for one graph of many, and says whether it was solved.
bool solve_one_of_many(const OpenFile& file, const io::NamedGraph& graph, std::size_t number,
                       const Arguments& arguments, io::OutputFile& out) {
  try {
    const GraphSolution solution = solve_named_graph(file, graph, question_of(Ends::closed, arguments));
    if (!solution.optimal) note_if_highs_is_missing(arguments);
    if (arguments.json) {
      write_json(out, graph, solution, arguments, Proof::left_out);
    } else if (!arguments.quiet) {
      out.write(
          fmt::format("{}: Remove {} of {}", number, solution.removed.size(), count_parts(graph, graph.part_count())));
      if (graph.is_weighted()) out.write(", weighing " + graph.weights.text(solution.removed_weight));
      if (!solution.optimal) out.write(" (not proved; the bound is " + graph.weights.text(solution.lower_bound) + ")");
      for (const std::size_t v : solution.removed)
        out.write((v == solution.removed.front() ? ": " : ", ") + name_of_part(graph, v));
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

}  // namespace

Exit solve_graphs(const OpenFile& file, const Arguments& arguments, io::Outputs& outputs, io::RowFiles row_files,
                  io::OutputFile* certificate) {
  io::OutputFile out = summary_output(outputs);
  std::size_t unsolved = 0;
  const auto answer = [&](const io::NamedGraph& graph, std::size_t number) {
    if (number != only_graph) {
      unsolved += std::size_t{!solve_one_of_many(file, graph, number, arguments, out)};
      return;
    }
    const GraphSolution solution = solve_only_graph(file, graph, arguments);
    write_removal(graph, solution, file.text.encoding(), row_files);
    if (certificate != nullptr) write_json(*certificate, graph, solution, arguments, Proof::included);
    outputs.commit([&] { print_result(out, file, graph, solution, arguments); });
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

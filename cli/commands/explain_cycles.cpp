#include "commands/explain_cycles.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <ifvs/cycles.hpp>

#include "base/printable.hpp"
#include "commands/graph_answer.hpp"
#include "commands/summary.hpp"

namespace ifvs::cli {
namespace {

void write_cycles(JsonWriter& json, const io::NamedGraph& graph, const GraphSolution& solution, RemovalCycles& cycles) {
  json.begin_object().key("cycles").begin_array();
  for (std::size_t place = 0; const std::size_t part : solution.removed) {
    json.begin_object().key("removed");
    if (graph.arcs) {
      write_ids(json, std::array{graph.arcs->arcs()[part].from, graph.arcs->arcs()[part].to}, graph.labels());
    } else {
      json.string(graph.names[part]);
    }
    write_ids(json.key("weight").number(graph.weights.value(graph.weight_of(part))).key("cycle"),
              cycles.cycle_of(place++), graph.labels());
    json.end_object();
  }
  json.end_array().key("removed_weight").number(graph.weights.value(solution.removed_weight));
  json.key("optimal").boolean(solution.optimal).key("lower_bound").number(graph.weights.value(solution.lower_bound));
  write_exactness(json, graph.weights.error_bound);
  json.end_object();
}

std::string describe_cycles(const io::NamedGraph& graph, const GraphSolution& solution, RemovalCycles& cycles,
                            std::size_t limit) {
  const std::size_t count = solution.removed.size();
  const bool is_weighted = graph.is_weighted();
  std::string text = describe_removal(count_parts(graph, count), totals_of(solution, graph.weights), is_weighted);
  if (count > 0 && limit > 0) text += "Under each is a shortest cycle that no other removal breaks.\n";
  for (std::size_t place = 0; place < std::min(count, limit); ++place) {
    const std::size_t part = solution.removed[place];
    const Cycle cycle = cycles.cycle_of(place);
    text += fmt::format(
        "\n  {}{}\n      {}\n", name_of_part(graph, part),
        is_weighted ? ", weighing " + abridged(graph.weights.text(graph.weight_of(part))) : "",
        cycle.empty() ? "none; the time ran out before it was put back" : describe_cycle(graph, cycle, "--json"));
  }
  return text + describe_unlisted(count, limit);
}

}  // namespace

void explain_cycles(const OpenFile& file, const io::NamedGraph& graph, const Arguments& arguments) {
  if (arguments.row) {
    throw io::BadInput(file.text.name() +
                       " is explained by its cycles, and --row is for tables and interval graphs; to see what keeping "
                       "a part costs, --pin it");
  }
  const GraphSolution solution = solve_only_graph(file, graph, arguments);
  RemovalCycles cycles = graph.arcs ? RemovalCycles(*graph.arcs, solution) : RemovalCycles(graph.graph, solution);
  io::OutputFile out("-");
  if (arguments.json) {
    JsonWriter json(out);
    write_cycles(json, graph, solution, cycles);
  } else {
    if (!arguments.quiet) out.write(describe_reading(file, graph) + '\n');
    out.write(describe_cycles(graph, solution, cycles, arguments.limit.value_or(usual_limit)));
  }
  out.flush();
}

}  // namespace ifvs::cli

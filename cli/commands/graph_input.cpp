#include "commands/graph_input.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "base/printable.hpp"
#include "commands/commands.hpp"
#include "terminal/text_table.hpp"

namespace ifvs::cli {
namespace {

// Holds each graph back until it is known whether another follows, and returns the last.
std::optional<io::NamedGraph> read_graphs(const OpenFile& file, const Arguments& arguments,
                                          const std::function<void(const io::NamedGraph&)>& take_earlier) {
  std::optional<io::NamedGraph> held;
  with_notes(arguments, [&](io::Notes& notes) {
    std::optional<ProgressBar> bar(std::in_place, "Reading", arguments.wants_progress());
    io::read_graphs(file.text, file.format, arguments.read, notes, [&](io::NamedGraph graph) {
      bar.reset();
      if (held) take_earlier(*held);
      print_notes(std::exchange(notes, {}), arguments);
      held = std::move(graph);
    });
  });
  return held;
}

}  // namespace

void for_each_graph(const OpenFile& file, const Arguments& arguments,
                    const std::function<void(const io::NamedGraph&, std::size_t)>& take) {
  std::size_t count = 0;
  const auto last = read_graphs(file, arguments, [&](const io::NamedGraph& graph) { take(graph, ++count); });
  if (last) take(*last, count == 0 ? only_graph : count + 1);
}

io::NamedGraph read_one_graph(const OpenFile& file, const Arguments& arguments, std::string_view needed_by) {
  std::optional<io::NamedGraph> graph = read_graphs(file, arguments, [&](const io::NamedGraph& /*earlier*/) {
    throw io::BadInput(fmt::format("{} holds several graphs, and {} takes one; put that in a file of its own",
                                   file.text.name(), needed_by));
  });
  if (!graph) throw io::BadInput(file.text.name() + " holds no graph");
  return *std::move(graph);
}

io::Problem read_interval_graph(const OpenFile& file, const Arguments& arguments) {
  io::NamedGraph graph = read_one_graph(file, arguments, "this command");
  const auto refusal = [&](std::string_view obstacle) {
    return AnswerIsNo(
        fmt::format("{} {}. Of graphs, this command takes only interval graphs", file.text.name(), obstacle));
  };
  require_undirected(graph, file);
  if (!graph.graph.double_edges().empty())
    throw refusal("has a double edge at " + in_quotes(graph.names[graph.graph.double_edges().front().u]));
  if (const std::span<const Vertex> loops = graph.graph.loops(); !loops.empty()) {
    throw refusal("has a loop at " + in_quotes(graph.names[loops.front()]));
  }
  ProgressBar bar("Recognising", arguments.wants_progress());
  const Recognition found = recognize(graph.graph, bar.callback());
  if (found.graph_class != GraphClass::interval) throw refusal(describe_obstacle(graph, found));
  return io::to_problem(std::move(graph), found.model, file.text.name());
}

void require_undirected(const io::NamedGraph& graph, const OpenFile& file) {
  if (!graph.graph.is_directed()) return;
  throw io::BadInput(
      file.text.name() +
      " is a directed graph, which only solve, verify and inspect take; --undirected ignores the directions");
}

std::string count_vertices(std::size_t count) {
  return fmt::format("{} {}", count, count == 1 ? "vertex" : "vertices");
}

std::string describe_size(const Graph& graph) {
  return count_vertices(graph.vertex_count()) + " and " +
         count_of(graph.edge_count(), graph.is_directed() ? "arc" : "edge");
}

std::string describe_obstacle(const io::NamedGraph& graph, const Recognition& recognition) {
  const auto name = [&](Vertex v) { return abridged(graph.names[v]); };
  if (recognition.graph_class == GraphClass::chordal) {
    const auto [x, y, z] = recognition.asteroidal_triple;
    return fmt::format("has the asteroidal triple {}, {}, {}", name(x), name(y), name(z));
  }
  constexpr std::size_t longest_shown = 100;
  const std::span<const Vertex> cycle = recognition.chordless_cycle;
  std::string text = "has the chordless cycle ";
  for (const Vertex v : cycle.first(std::min(cycle.size(), longest_shown))) text += name(v) + " - ";
  if (cycle.size() > longest_shown) {
    text += fmt::format("({} more, which ifvs recognize --json lists) - ", cycle.size() - longest_shown);
  }
  return text + name(cycle.front());
}

}  // namespace ifvs::cli

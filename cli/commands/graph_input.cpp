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

io::Problem to_interval_problem(io::NamedGraph graph, const OpenFile& file, const Arguments& arguments) {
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
      " is a directed graph, which only solve, check, explain, report, verify and inspect take, at a cap of 2; "
      "--undirected ignores the directions");
}

std::string count_vertices(std::size_t count) {
  return fmt::format("{} {}", count, count == 1 ? "vertex" : "vertices");
}

std::string describe_size(const Graph& graph) {
  return count_vertices(graph.vertex_count()) + " and " + count_of(graph.edge_count(), edge_noun(graph));
}

std::string describe_reading(const OpenFile& file, const io::NamedGraph& graph) {
  return fmt::format("Read     {} from {}\n", describe_size(graph.graph), file.text.name());
}

std::string describe_obstacle(const io::NamedGraph& graph, const Recognition& recognition) {
  const auto name = [&](Vertex v) { return abridged(graph.names[v]); };
  if (recognition.graph_class == GraphClass::chordal) {
    const auto [x, y, z] = recognition.asteroidal_triple;
    return fmt::format("has the asteroidal triple {}, {}, {}", name(x), name(y), name(z));
  }
  return "has the chordless cycle " + describe_cycle(graph, recognition.chordless_cycle, "ifvs recognize --json");
}

std::string describe_cycle(const io::NamedGraph& graph, std::span<const Vertex> cycle, std::string_view lister) {
  constexpr std::size_t longest_shown = 100;
  const std::string_view arrow = arrow_of(graph.graph);
  std::string text;
  for (const Vertex v : cycle.first(std::min(cycle.size(), longest_shown)))
    text.append(abridged(graph.names[v])).append(arrow);
  if (cycle.size() > longest_shown) {
    text += fmt::format("({} more{}){}", cycle.size() - longest_shown,
                        lister.empty() ? "" : fmt::format(", which {} lists", lister), arrow);
  }
  return text + abridged(graph.names[cycle.front()]);
}

std::string list_names(const io::NamedGraph& graph, std::span<const Vertex> vertices, std::size_t most) {
  std::string text;
  for (const Vertex v : vertices.first(std::min(vertices.size(), most)))
    text += (text.empty() ? "" : ", ") + abridged(graph.names[v]);
  return vertices.size() > most ? fmt::format("{} and {} more", text, vertices.size() - most) : text;
}

}  // namespace ifvs::cli

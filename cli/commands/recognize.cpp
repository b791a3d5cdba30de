#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <vector>

#include "base/printable.hpp"
#include "commands/commands.hpp"
#include "commands/graph_input.hpp"
#include "commands/summary.hpp"
#include "io/graph/detect.hpp"
#include "io/output/write_graphs.hpp"
#include "terminal/text_table.hpp"

namespace ifvs::cli {
namespace {

// Only graphs are asked about here, so whatever is not plainly a table is an edge list.
OpenFile open_as_graph(const Arguments& arguments) {
  OpenFile file = open_input(arguments);
  if (io::is_graph(file.format)) return file;
  if (arguments.read.format || file.text.converted() != nullptr || file.format != io::Format::csv ||
      io::has_interval_header(file.text.view())) {
    throw io::BadInput(file.text.name() +
                       " is a table of intervals, and recognize takes a graph; if it lists edges, use --format edges");
  }
  file.format = io::Format::edges;
  return file;
}

Recognition recognize_with_progress(const io::NamedGraph& graph, std::size_t number, const Arguments& arguments) {
  if (number != only_graph) return recognize(graph.graph);
  ProgressBar bar("Recognising", arguments.wants_progress());
  return recognize(graph.graph, bar.callback());
}

std::string describe_model(const io::NamedGraph& graph, std::span<const Interval> model) {
  std::vector<TextColumn> columns{{"vertex"}, {"start", Align::right}, {"end", Align::right}};
  for (std::size_t v = 0; v < std::min(model.size(), most_shown); ++v) {
    columns[0].cells.push_back(abridged(graph.names[v]));
    columns[1].cells.push_back(std::to_string(model[v].start));
    columns[2].cells.push_back(std::to_string(model[v].end));
  }
  return '\n' + text_table(columns) + describe_rest(model.size(), "--model");
}

std::string describe(const io::NamedGraph& graph, const Recognition& found, std::size_t number) {
  const std::string size = describe_size(graph.graph);
  const std::string label = number == only_graph ? "" : fmt::format("{}: ", number);
  if (found.graph_class == GraphClass::interval) {
    return fmt::format("{}An interval graph, of {}.\n{}", label, size,
                       number == only_graph ? describe_model(graph, found.model) : "");
  }
  return fmt::format("{}Not an interval graph, {} chordal: with {}, it {}.\n", label,
                     found.graph_class == GraphClass::chordal ? "but" : "nor", size, describe_obstacle(graph, found));
}

}  // namespace

Exit run_recognize(const Arguments& arguments) {
  io::Outputs outputs(arguments.inputs());
  io::OutputFile* const model = outputs.open(arguments.model);
  const OpenFile file = open_as_graph(arguments);
  io::OutputFile out = summary_output(outputs);

  const auto answer = [&](const io::NamedGraph& graph, std::size_t number) {
    require_undirected(graph, file);
    if (const std::span<const Vertex> loops = graph.graph.loops(); !loops.empty()) {
      print_notes({fmt::format("{}: loops are ignored ({} in all, such as at {})", file.text.name(), loops.size(),
                               in_quotes(graph.names[loops.front()]))},
                  arguments);
    }
    Recognition found = recognize_with_progress(graph, number, arguments);
    if (arguments.json) {
      write_recognition(out, graph, found);
    } else if (!arguments.quiet) {
      out.write(describe(graph, found, number));
    }
    return found;
  };
  if (model == nullptr) {
    for_each_graph(file, arguments, answer);
    out.flush();
    return Exit::answered;
  }

  const io::NamedGraph graph = read_one_graph(file, arguments, "--model");
  const Recognition found = answer(graph, only_graph);
  out.flush();
  if (found.graph_class != GraphClass::interval) throw AnswerIsNo(file.text.name() + " has no interval model to write");
  write_model(*model, graph, found.model);
  outputs.commit();
  return Exit::answered;
}

}  // namespace ifvs::cli

#include "io/output/write_graphs.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <ifvs/cycles.hpp>
#include <string>
#include <utility>

#include "base/ascii.hpp"
#include "base/json_writer.hpp"
#include "io/graph/lines.hpp"
#include "io/source/errors.hpp"

namespace ifvs::io {
namespace {

// A space keeps a spreadsheet from taking a name for a formula, and is dropped again when the cell is read.
std::string csv_cell(std::string_view name) {
  const bool is_formula = name.find_first_of("=+-@\t\r") == 0 && !natural(name.substr(1));
  if (!is_formula && !is_comment(name) && name.find_first_of(",;\t\"\r\n") == std::string_view::npos)
    return std::string(name);
  std::string cell = is_formula ? "\" " : "\"";
  for (const char c : name) cell.append(c == '"' ? 2 : 1, c);
  return cell + '"';
}

std::string_view status_of(std::size_t part, const Solution& solution) {
  return std::ranges::binary_search(solution.removed, part) ? "removed" : "kept";
}

// To the file of its status, if there is one.
void write_by_status(std::string_view line, std::string_view status, RowFiles files) {
  if (OutputFile* const file = status == "kept" ? files.kept : files.removed) file->write(line);
}

void write_vertices(const NamedGraph& graph, const Solution& solution, RowFiles files) {
  const bool has_order = graph.graph.is_directed() && files.annotated != nullptr;
  std::vector<std::size_t> place(graph.names.size());
  for (std::size_t next = 0; const Vertex v : has_order ? topological_order(graph.graph, solution) : Cycle())
    place[v] = ++next;
  const auto or_empty = [](std::size_t number) { return number == 0 ? "" : std::to_string(number); };
  if (files.annotated != nullptr)
    files.annotated->write(has_order ? "id,ifvs_status,ifvs_lane,ifvs_order\n" : "id,ifvs_status,ifvs_lane\n");
  for (std::size_t v = 0; v < place.size(); ++v) {
    const std::string name = csv_cell(graph.names[v]);
    const std::string_view status = status_of(v, solution);
    write_by_status(name + '\n', status, files);
    if (files.annotated == nullptr) continue;
    files.annotated->write(fmt::format("{},{},{}{}\n", name, status, or_empty(solution.lane[v]),
                                       has_order ? "," + or_empty(place[v]) : ""));
  }
}

void write_arc_table(const NamedGraph& graph, const ArcGraph& arcs, const Solution& solution, RowFiles files) {
  for (const std::string_view status : {"removed", "kept"}) write_by_status("source,target,weight\n", status, files);
  if (files.annotated != nullptr) files.annotated->write("source,target,weight,ifvs_status\n");
  for (std::size_t i = 0; const WeightedArc& arc : arcs.arcs()) {
    const std::string cells = fmt::format("{},{},{}", csv_cell(graph.names[arc.from]), csv_cell(graph.names[arc.to]),
                                          graph.weights.text(arc.weight));
    const std::string_view status = status_of(i++, solution);
    write_by_status(cells + '\n', status, files);
    if (files.annotated != nullptr) files.annotated->write(fmt::format("{},{}\n", cells, status));
  }
}

// The new cell must fall under its name, so a short line is filled up. It goes before any comment.
std::string with_last_cell(std::string_view line, std::string_view cell, const ListedLines& lines, std::size_t width) {
  const std::string_view text = line.substr(0, line.find_first_of("\r\n"));
  Fields fields;
  split(text, lines.separator, fields, lines.header.empty() ? 0 : width);
  auto end = static_cast<std::size_t>(fields.back().data() + fields.back().size() - line.data());
  const std::size_t missing = lines.separator == blanks ? 0 : width - std::min(width, fields.size());
  std::string annotated = fmt::format("{}{}{}", line.substr(0, end), std::string(missing + 1, lines.separator), cell);
  while (end < text.size() && lines.separator != blanks && (text[end] == lines.separator || text[end] == ' ')) ++end;
  if (end < text.size() && lines.separator != blanks) annotated += lines.separator;
  return annotated.append(line.substr(end));
}

void write_arc_lines(const ListedLines& lines, const ArcGraph& arcs, const Solution& solution, RowFiles files) {
  const auto whole = [](std::string_view line) { return std::string(line) + (is_line_break(line.back()) ? "" : "\n"); };
  if (!lines.header.empty()) {
    for (const std::string_view status : {"removed", "kept"}) write_by_status(whole(lines.header), status, files);
    if (files.annotated != nullptr)
      files.annotated->write(with_last_cell(whole(lines.header), "ifvs_status", lines, 0));
  }
  for (std::size_t i = 0; i < lines.of_arcs.size(); ++i) {
    const std::string line = whole(lines.of_arcs[i]);
    const std::string_view status = status_of(arcs.arc_of(i), solution);
    write_by_status(line, status, files);
    if (files.annotated != nullptr) files.annotated->write(with_last_cell(line, status, lines, lines.width));
  }
  for (const std::string_view line : lines.of_lone_vertices) {
    write_by_status(whole(line), "kept", files);
    if (files.annotated != nullptr) files.annotated->write(whole(line));
  }
}

}  // namespace

void write_recognition(OutputFile& out, const NamedGraph& graph, const Recognition& recognition) {
  JsonWriter json(out);
  json.begin_object().key("class");
  switch (recognition.graph_class) {
    case GraphClass::interval:
      json.string("interval").key("intervals").begin_object();
      for (std::size_t v = 0; v < recognition.model.size(); ++v) {
        json.key(graph.names[v])
            .begin_array()
            .number(recognition.model[v].start)
            .number(recognition.model[v].end)
            .end_array();
      }
      json.end_object();
      break;
    case GraphClass::chordal:
      write_ids(json.string("chordal").key("asteroidal_triple"), recognition.asteroidal_triple, graph.labels());
      break;
    case GraphClass::other:
      write_ids(json.string("other").key("chordless_cycle"), recognition.chordless_cycle, graph.labels());
      break;
  }
  json.end_object();
}

void write_model(OutputFile& out, const NamedGraph& graph, std::span<const Interval> model) {
  const bool weighted = !graph.weights.all_one();
  const VertexWeights weights = graph.vertex_weights();
  out.encode_as({});
  out.write(weighted ? "id,start,end,weight\n" : "id,start,end\n");
  for (std::size_t v = 0; v < model.size(); ++v) {
    out.write(fmt::format("{},{},{}{}\n", csv_cell(graph.names[v]), model[v].start, model[v].end,
                          weighted ? "," + graph.weights.text(weights[v]) : ""));
  }
}

void write_removal(const NamedGraph& graph, const Solution& solution, const Encoding& encoding, RowFiles files) {
  if (!files.any()) return;
  for (OutputFile* const file : {files.removed, files.kept, files.annotated}) {
    if (file == nullptr) continue;
    if (file->extension() == ".xlsx")
      throw BadInput("a graph's vertices and arcs are written as text; choose another name than " + file->name());
    file->encode_as(graph.lines ? encoding : Encoding{});
  }
  if (!graph.arcs) return write_vertices(graph, solution, files);
  if (!graph.lines) return write_arc_table(graph, *graph.arcs, solution, files);
  if (graph.lines->width == 0)
    write_arc_table(graph, *graph.arcs, solution, {.annotated = std::exchange(files.annotated, nullptr)});
  write_arc_lines(*graph.lines, *graph.arcs, solution, files);
}

}  // namespace ifvs::io

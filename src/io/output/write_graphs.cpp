#include "io/output/write_graphs.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <string>

#include "base/json_writer.hpp"
#include "io/graph/lines.hpp"
#include "io/source/errors.hpp"

namespace ifvs::io {
namespace {

template <class Vertices>
void write_names(JsonWriter& json, const NamedGraph& graph, const Vertices& vertices) {
  json.array(vertices, [&](Vertex v) { json.string(graph.names[v]); });
}

// A space keeps a spreadsheet from taking a name for a formula, and is dropped again when the cell is read.
std::string csv_cell(std::string_view name) {
  const bool is_formula = name.find_first_of("=+-@\t\r") == 0 && !natural(name.substr(1));
  if (!is_formula && !is_comment(name) && name.find_first_of(",;\t\"\r\n") == std::string_view::npos)
    return std::string(name);
  std::string cell = is_formula ? "\" " : "\"";
  for (const char c : name) cell.append(c == '"' ? 2 : 1, c);
  return cell + '"';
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
      write_names(json.string("chordal").key("asteroidal_triple"), graph, recognition.asteroidal_triple);
      break;
    case GraphClass::other:
      write_names(json.string("other").key("chordless_cycle"), graph, recognition.chordless_cycle);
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

void write_vertices(const NamedGraph& graph, const Solution& solution, RowFiles files) {
  for (const OutputFile* const file : {files.removed, files.kept, files.annotated}) {
    if (file != nullptr && file->extension() == ".xlsx")
      throw BadInput("a graph's vertices are written as text; choose another name than " + file->name());
  }
  if (!files.any()) return;
  for (OutputFile* const file : {files.removed, files.kept, files.annotated}) {
    if (file != nullptr) file->encode_as({});
  }
  if (files.annotated != nullptr) files.annotated->write("id,ifvs_status,ifvs_lane\n");
  for (std::size_t v = 0; v < solution.lane.size(); ++v) {
    const std::string name = csv_cell(graph.names[v]);
    const bool kept = !std::ranges::binary_search(solution.removed, v);
    if (OutputFile* const list = kept ? files.kept : files.removed) list->write(name + '\n');
    if (files.annotated == nullptr) continue;
    const std::string lane = solution.lane[v] == no_lane ? "" : std::to_string(solution.lane[v]);
    files.annotated->write(fmt::format("{},{},{}\n", name, kept ? "kept" : "removed", lane));
  }
}

}  // namespace ifvs::io

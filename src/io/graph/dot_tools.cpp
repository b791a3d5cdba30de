#include "io/graph/dot_tools.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "base/printable.hpp"
#include "base/text_cursor.hpp"

namespace ifvs::io {
namespace {

// "b (shop.jar)" is b and shop.jar. Without brackets at its end, the second is empty.
std::pair<std::string_view, std::string_view> split_off_brackets(std::string_view name) {
  const std::size_t opening = name.find(" (");
  if (opening == std::string_view::npos || !name.ends_with(')')) return {name, {}};
  return {name.substr(0, opening), name.substr(opening + 2, name.size() - opening - 3)};
}

}  // namespace

void drop_archives_from_heads(std::string_view graph_name, const Reading& reading, PartialGraph& partial) {
  const auto parts_of = [&](Vertex v) { return split_off_brackets(partial.names[v]); };
  const auto sign = std::ranges::find_if(partial.edges, [&](Edge arc) {
    const auto [name, archive] = parts_of(arc.v);
    return !archive.empty() && (archive == graph_name || archive.ends_with(".jar")) && partial.names.find(name);
  });
  if (sign == partial.edges.end() || (!reading.options.arcs && !(partial.weights.empty() && partial.pins.empty())) ||
      std::ranges::any_of(partial.edges, [&](Edge arc) { return !parts_of(arc.u).second.empty(); }))
    return;
  reading.notes.push_back(fmt::format("{}: jdeps adds the archive to the head of each arc, so {} is read as {}",
                                      reading.text.name(), in_quotes(partial.names[sign->v]),
                                      in_quotes(parts_of(sign->v).first)));
  NameTable names;
  std::vector<Vertex> merged(partial.names.size());
  for (Vertex v = 0; v < merged.size(); ++v) merged[v] = names.add(parts_of(v).first);
  for (Edge& arc : partial.edges) arc = {merged[arc.u], merged[arc.v]};
  partial.names = std::move(names);
}

void name_numbered_nodes(std::map<Vertex, std::string> labels, PartialGraph& partial) {
  if (labels.empty()) return;
  for (Vertex v = 0; v < partial.names.size(); ++v) {
    TextCursor in(partial.names[v]);
    if (!in.take_word("node legendnode") || in.take_digits().empty() || !in.done()) return;
  }
  for (auto& [v, label] : labels) {
    label.resize(std::min(label.size(), label.find("\\n")));  // CMake lists a target's aliases below its name
    if (label.empty() || partial.names.find(label).value_or(v) != v) return;
  }
  if (std::optional<NameTable> names = partial.relabelled(labels))
    partial.ids = std::exchange(partial.names, *std::move(names));
}

}  // namespace ifvs::io

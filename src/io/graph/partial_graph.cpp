#include "io/graph/partial_graph.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/printable.hpp"
#include "io/graph/lines.hpp"
#include "io/source/size_limits.hpp"

namespace ifvs::io {

std::uint64_t PartialGraph::unmentioned(std::uint64_t count) const {
  if (count > size_limits::unmentioned_vertices + 2 * edges.size()) return count - 2 * edges.size();  // at least
  std::vector<bool> mentioned(count);
  for (const Edge edge : edges) mentioned[edge.u] = mentioned[edge.v] = true;
  return static_cast<std::uint64_t>(std::count(mentioned.begin(), mentioned.end(), false));
}

void PartialGraph::number_vertices(std::uint64_t count, std::uint64_t first, const Reading& reading,
                                   std::string_view place) {
  constexpr std::uint64_t small = 1000;  // a file may hold any number of small graphs
  if (count > small) reading.unmentioned_vertices += unmentioned(count);
  if (reading.unmentioned_vertices > size_limits::unmentioned_vertices) {
    refuse(reading.text, place,
           fmt::format("{} vertices are declared, and more than {} in the file lie on no edge; check that number",
                       count, size_limits::unmentioned_vertices));
  }
  for (std::uint64_t v = 0; v < count; ++v) names.add(std::to_string(first + v));
}

std::optional<NameTable> PartialGraph::relabelled(const std::map<Vertex, std::string>& labels,
                                                  std::string* twice) const {
  NameTable others;
  for (Vertex v = 0; v < names.size(); ++v) {
    const std::string_view name = labels.contains(v) ? std::string_view(labels.at(v)) : names[v];
    if (others.add(name) == v) continue;
    if (twice != nullptr) *twice = name;
    return std::nullopt;
  }
  return others;
}

void PartialGraph::rename(const std::map<Vertex, std::string>& labels, const Reading& reading) {
  const std::string& file = reading.text.name();
  if (labels.empty())
    throw BadInput(
        fmt::format("{}: no node has the attribute {} of --id", file, in_quotes(reading.options.columns.id)));
  std::string twice;
  std::optional<NameTable> others = relabelled(labels, &twice);
  if (!others) throw BadInput(fmt::format("{}: two nodes are called {}; leave out --id", file, in_quotes(twice)));
  names = *std::move(others);
}

void PartialGraph::note_direction(bool directed, const Reading& reading, std::string_view place) {
  if (is_directed == !directed && reading.options.directed != false)
    refuse(reading.text, place, "some edges are directed and some are not; make all alike, or add --undirected");
  is_directed = directed;
}

std::string PartialGraph::describe(Part part) const {
  if (!part.is_arc) return "vertex " + in_quotes(names[part.index]);
  return fmt::format("the arc {} to {}", in_quotes(names[edges[part.index].u]), in_quotes(names[edges[part.index].v]));
}

std::optional<std::string> PartialGraph::set_pin(Part part, std::string_view written) {
  const std::optional<bool> is_pinned = parse_pin(written);
  if (!is_pinned) return fmt::format("for {}, {} {}", describe(part), in_quotes(written), no_pin_mark);
  if (part.index >= pins.size()) pins.resize(part.index + 1);
  pins[part.index] = *is_pinned;
  return std::nullopt;
}

std::optional<std::string> PartialGraph::set_weight(Part part, std::string_view written,
                                                    std::optional<DecimalMark> mark) {
  const auto fault = [&](std::string_view what) {
    return fmt::format("the weight {} of {} {}", in_quotes(written), describe(part), what);
  };
  if (!mark && written.find(',') != std::string_view::npos) {
    return fault("has a comma; say which mark is the decimal one, with --decimal comma or --decimal point");
  }
  const Value value = parse_amount(written, mark.value_or(DecimalMark::point));
  if (!value) return fault(fmt::format("{}; a weight is a number, 0 or more", value.fault));
  if (value.amount.mantissa < 0) return fault("is negative; a weight is 0 or more");

  const std::size_t v = part.index;
  if (v >= weights.size()) weights.resize(v + 1);
  if (weights[v] && weights[v] != value.amount) return fault("differs from the one given before; keep one of them");
  weights[v] = value.amount;
  rounded_weights += std::size_t{value.rounded};
  return std::nullopt;
}

}  // namespace ifvs::io

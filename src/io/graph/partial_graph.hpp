// A graph as a reader finds it: names, edges as they are listed, and whichever weights are given.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <ifvs/graph.hpp>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/name_table.hpp"
#include "io/source/errors.hpp"
#include "io/source/text.hpp"
#include "io/table/read_options.hpp"
#include "values/number.hpp"

namespace ifvs::io {

struct Reading;

// What has a weight or a pin: a vertex or, under --arcs, an edge by its place in the list.
struct Part {
  std::size_t index = 0;
  bool is_arc = false;
};

// An edge list as it is written, so that its arcs can be written back.
struct ListedLines {
  std::string_view header{};  // with its line break, as the others are; empty if there is none
  char separator = ' ';
  std::size_t width = 2;  // 0 if the lines have arrows, and so no columns
  std::vector<std::string_view> of_arcs{};
  std::vector<std::string_view> of_lone_vertices{};
};

struct PartialGraph {
  NameTable names;
  std::vector<Edge> edges;
  std::vector<std::optional<Decimal>> weights;  // by part; those at the end may be left off
  std::vector<bool> pins;                       // likewise
  std::optional<ListedLines> lines;             // under --arcs
  std::size_t rounded_weights = 0;
  std::optional<bool> is_directed;  // if the file says
  bool suggests_direction = false;  // by words such as "from" and "to"
  bool repeats_count = true;        // in a multigraph
  NameTable ids;                    // of the vertices, if their names were taken from their labels unasked

  // For --id. Throws BadInput if there are no labels, or two names would be the same.
  void rename(const std::map<Vertex, std::string>& labels, const Reading& reading);

  // The names with these in their place; nothing if two would be the same.
  [[nodiscard]] std::optional<NameTable> relabelled(const std::map<Vertex, std::string>& labels,
                                                    std::string* twice = nullptr) const;

  // For a file that says it edge by edge. Throws BadInput, about the line at `place`, if it has both kinds.
  void note_direction(bool directed, const Reading& reading, std::string_view place);

  // Calls the vertices first, first + 1, ... Throws BadInput, about the line at `place`, if that is far more of them
  // than the edges mention.
  void number_vertices(std::uint64_t count, std::uint64_t first, const Reading& reading, std::string_view place);
  [[nodiscard]] std::uint64_t unmentioned(std::uint64_t count) const;

  // These return what is wrong, or nothing.
  [[nodiscard]] std::optional<std::string> set_weight(Part part, std::string_view written,
                                                      std::optional<DecimalMark> mark);
  [[nodiscard]] std::optional<std::string> set_pin(Part part, std::string_view written);

  [[nodiscard]] Part last_arc() const { return {edges.size() - 1, true}; }

  // For a message: vertex "a", or the arc "a" to "b".
  [[nodiscard]] std::string describe(Part part) const;
};

// What every reader is given. It throws BadInput, or hands over each graph of the text in turn.
struct Reading {
  const Text& text;
  const ReadOptions& options;
  Notes& notes;
  std::function<void(PartialGraph)> hand_over;
  mutable std::uint64_t unmentioned_vertices = 0;  // so far

  // Are the weights that the file itself gives wanted?
  [[nodiscard]] bool wants_weights() const { return !options.unweighted && options.weights_file.empty(); }

  // What formats with attributes call the parts.
  [[nodiscard]] std::string_view part_noun() const { return options.arcs ? "edge" : "node"; }
};

void read_edge_list(const Reading& reading);
void read_arrows(const Reading& reading);
void read_dot(const Reading& reading);
void read_pace2022(const Reading& reading);
void read_dimacs(const Reading& reading);
void read_graph6(const Reading& reading);
void read_graphml(const Reading& reading);
void read_sif(const Reading& reading);
void read_json_graph(const Reading& reading);

[[nodiscard]] bool is_arrow_list(std::string_view text);
[[nodiscard]] bool is_sif(std::string_view text);

}  // namespace ifvs::io

// The fast path of edge lists: lines of just two short numbers, as nearly all of a large file's are.
#pragma once

#include <cstddef>
#include <cstdint>
#include <ifvs/graph.hpp>
#include <vector>

#include "io/graph/lines.hpp"
#include "io/graph/partial_graph.hpp"

namespace ifvs::io {

class NumberedEdges {
 public:
  explicit NumberedEdges(std::size_t text_bytes) : table_limit_(text_bytes / sizeof(Vertex)) {}

  [[nodiscard]] static bool come_next(const Lines& lines, char separator);

  // Adds edges to the partial, up to the first line of any other kind.
  void read(Lines& lines, char separator, PartialGraph& partial);

 private:
  Vertex vertex_called(std::uint32_t number, NameTable& names);
  Vertex look_up(std::uint32_t number, NameTable& names);

  // By number, to spare hashing it each time; 0 until it is seen. It never takes more memory than the text.
  std::vector<Vertex> vertex_plus_one_;
  std::size_t table_limit_;
};

}  // namespace ifvs::io

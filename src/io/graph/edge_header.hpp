// What the top of an edge list says about the rest.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "io/graph/lines.hpp"

namespace ifvs::io {

// A line of column names, such as "Source,Target,Type".
struct EdgeHeader {
  std::size_t source = 0;
  std::size_t target = 1;
  std::optional<std::size_t> type;  // where Gephi says whether an edge is directed
  std::size_t width = 3;
  bool has_row_names = false;       // in a first column without a name, as R and pandas write
  bool could_head_a_table = false;  // as "from,to" could, or "caller,callee" in a log of calls
};

[[nodiscard]] std::optional<EdgeHeader> edge_header(const Fields& fields);

// Of the first line with data. R leaves the column of row names out of its header, which only the lines below show.
[[nodiscard]] std::optional<EdgeHeader> edge_header(std::string_view text, char separator);

// SNAP's comment "# Nodes: 5 Edges: 7".
struct DeclaredSize {
  std::string_view line;
  std::uint64_t vertices = 0;
  std::uint64_t edges = 0;
};

[[nodiscard]] std::optional<DeclaredSize> declared_size(std::string_view text);

// Whether a comment such as SNAP's or KONECT's says that the graph is directed.
[[nodiscard]] std::optional<bool> declared_direction(std::string_view text);

}  // namespace ifvs::io

// Files that could be read as lists of undirected edges, but would then mean another graph.
#pragma once

#include <string_view>

#include "io/source/text.hpp"

namespace ifvs::io {

// Is this a line of counts and then, for each vertex, a line of its neighbours, in just the numbers declared?
[[nodiscard]] bool is_metis(std::string_view text);

// Is this a graph in DOT, GML, Pajek's format or Matrix Market's, or one that says it is directed?
[[nodiscard]] bool is_foreign_graph(std::string_view text);

// Throws BadInput, naming the kind of file, for either.
void refuse_lookalikes(const Text& text);

}  // namespace ifvs::io

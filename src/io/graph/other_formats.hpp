// Files that could be read as lists of edges, but would then mean another graph.
#pragma once

#include <string_view>

#include "io/source/text.hpp"

namespace ifvs::io {

// Is this a line of counts and then, for each vertex, a line of its neighbours, in just the numbers declared?
[[nodiscard]] bool is_metis(std::string_view text);

// The same, but with each arc of a directed graph listed once. That is read, and not refused.
[[nodiscard]] bool is_pace2022(std::string_view text);

// Is this a graph in GML, Pajek's format or Matrix Market's?
[[nodiscard]] bool is_foreign_graph(std::string_view text);

// Throws BadInput, naming the kind of file, for a foreign graph or METIS.
void refuse_lookalikes(const Text& text);

}  // namespace ifvs::io

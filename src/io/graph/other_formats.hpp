// Files that could be read as lists of edges, but would then mean another graph.
#pragma once

#include <string_view>

#include "io/source/text.hpp"

namespace ifvs::io {

inline constexpr std::string_view foreign_extensions = ".bnet .mmd .mermaid";

// Is this a line of counts and then, for each vertex, a line of its neighbours, in just the numbers declared?
[[nodiscard]] bool is_metis(std::string_view text);

// The same, but with each arc of a directed graph listed once. That is read, and not refused.
[[nodiscard]] bool is_pace2022(std::string_view text);

// Is this a graph in a format that is known but not read, such as GML or Mermaid?
[[nodiscard]] bool is_foreign_graph(std::string_view text);

// These throw BadInput, which names the kind of file.
void refuse_foreign_graph(const Text& text);
void refuse_metis(const Text& text);

}  // namespace ifvs::io

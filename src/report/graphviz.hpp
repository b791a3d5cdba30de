// Has Graphviz lay out a graph.
#pragma once

#include <string>
#include <string_view>

namespace ifvs::report {

// A label in DOT, with its quotes, that shows this displayable text as it is.
[[nodiscard]] std::string dot_label(std::string_view text);

// Runs `dot`, with no shell. Throws GraphvizFailure.
[[nodiscard]] std::string dot_to_svg(std::string_view dot);

}  // namespace ifvs::report

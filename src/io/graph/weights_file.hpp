// The file that --weights names: lines of a vertex and its weight, perhaps under a header.
#pragma once

#include "io/graph/partial_graph.hpp"

namespace ifvs::io {

// An edge list need not mention its isolated vertices. With `may_add_vertices`, unknown names are taken for those,
// unless a known vertex lacks a weight, which suggests a misspelling.
void apply_weights(const Text& file, const ReadOptions& options, bool may_add_vertices, PartialGraph& partial,
                   Notes& notes);

}  // namespace ifvs::io

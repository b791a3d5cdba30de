// What some tools mean by the DOT that they write.
#pragma once

#include <map>
#include <string>
#include <string_view>

#include "io/graph/partial_graph.hpp"

namespace ifvs::io {

// jdeps writes "a" -> "b (shop.jar)" and "b" -> "a (shop.jar)", which as they stand are four vertices and no cycle.
void drop_archives_from_heads(std::string_view graph_name, const Reading& reading, PartialGraph& partial);

// CMake and Doxygen only number their nodes, as node0 and node1. If all are so, their labels become their names.
void name_numbered_nodes(std::map<Vertex, std::string> labels, PartialGraph& partial);

}  // namespace ifvs::io

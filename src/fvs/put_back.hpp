// Puts back every removed vertex that closes no cycle, so that nothing is removed needlessly.
#pragma once

#include "base/deadline.hpp"
#include "fvs/piece.hpp"

namespace ifvs::fvs {

// What is kept must have no cycle. Vertices are tried in order of weight for each edge, from the highest.
// Undirected, it takes O(m log n) time; directed, O(k m / 512) for k vertices, and it stops at the deadline.
void put_back(const Piece& graph, Removal& removed, const Deadline& deadline, const Removal& forced = {});

// The same for a directed graph, trying these vertices in about this order.
void put_back_directed(const Piece& graph, std::span<const Vertex> order, Removal& removed, const Deadline& deadline);

// A first answer, in O(m log n) time.
[[nodiscard]] Removal greedy_removal(const Piece& graph);

// Keeps the pins, and each other vertex in turn if it closes no cycle.
[[nodiscard]] Removal keep_in_order(const Piece& graph, std::vector<Vertex> order, const Deadline& deadline);

[[nodiscard]] bool leaves_no_cycle(const Piece& graph, const Removal& removed);

}  // namespace ifvs::fvs

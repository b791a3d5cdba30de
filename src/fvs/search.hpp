// A minimum weight feedback vertex set of any graph, directed or not: reduce it, split it, and search the pieces in
// turns. docs/graph-search.md has the methods.
#pragma once

#include <functional>
#include <optional>

#include "base/deadline.hpp"
#include "fvs/piece.hpp"

namespace ifvs::fvs {

struct Found {
  Removal removed;  // it leaves no cycle, and none could be put back
  Sum lower_bound = 0;
};

// An optimum of a piece, if it is of a kind that has a method of its own.
using SpecialCase = std::function<std::optional<Removal>(const Piece&)>;

// `forced` must be removed in any case.
[[nodiscard]] Found search(const Piece& graph, const Removal& forced, const SpecialCase& special_case,
                           std::size_t threads, SearchMonitor& monitor);

}  // namespace ifvs::fvs

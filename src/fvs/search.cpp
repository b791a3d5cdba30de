#include "fvs/search.hpp"

#include <algorithm>
#include <deque>
#include <vector>

#include "base/turns.hpp"
#include "fvs/piece_search.hpp"
#include "fvs/put_back.hpp"
#include "fvs/reduce.hpp"

namespace ifvs::fvs {

namespace {

// Roughly, on a slow machine.
double seconds_to_put_back(const Kernel& kernel) {
  double seconds = 1e-9;
  for (const Piece& piece : kernel.pieces)
    seconds += static_cast<double>(piece.out.total()) * (piece.is_directed ? 2.5e-11 * piece.size() : 1e-7);
  return seconds;
}

}  // namespace

Found search(const Piece& graph, const Removal& forced, const SpecialCase& special_case, std::size_t threads,
             SearchMonitor& monitor) {
  const Deadline deadline(monitor);
  Kernel kernel = split(graph, forced);
  const auto is_special = [&](const Piece& piece) {
    const std::optional<Removal> optimum = special_case(piece);
    if (optimum) kernel.weight += piece.weight_of(*optimum);
    if (optimum) piece.write_back(*optimum, kernel.removed);
    return optimum.has_value();
  };
  std::erase_if(kernel.pieces, is_special);  // first, as the rules may spoil what makes it so
  reduce(kernel, deadline.share(0.5));
  std::erase_if(kernel.pieces, is_special);

  monitor.add(kernel.weight, kernel.weight);
  std::deque<PieceSearch> searches;
  for (const Piece& piece : kernel.pieces) searches.emplace_back(piece, monitor);
  search_in_turns(searches, threads,
                  deadline.share(1 - std::min(0.75, seconds_to_put_back(kernel) / deadline.seconds_left())));

  Found found{.removed = {}, .lower_bound = kernel.weight};
  for (std::size_t i = 0; i < searches.size(); ++i) {
    kernel.pieces[i].write_back(searches[i].best().removed(), kernel.removed);
    found.lower_bound += searches[i].best().bound();
  }
  kernel.lift();
  found.removed = std::move(kernel.removed);
  put_back(graph, found.removed, forced);
  return found;
}

}  // namespace ifvs::fvs

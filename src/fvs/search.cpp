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

// The steps that may still be taken once the time is up, so that even a limit of 0 leaves small graphs well solved.
constexpr std::uint64_t overtime_for_rules = 2'000'000;
constexpr std::uint64_t overtime_to_put_back = 40'000'000;

// Roughly, on a slow machine. An order of pins leaves so little to put back that annealing has more use for the time.
double seconds_to_put_back(const Kernel& kernel) {
  double seconds = 0;
  for (const Piece& piece : kernel.pieces)
    seconds += static_cast<double>(piece.out.total()) *
               (piece.is_directed && !piece.is_subdivided() ? 2.5e-11 * piece.size() : 0);
  return seconds;
}

}  // namespace

Found search(const Piece& graph, const Removal& forced, const SpecialCase& special_case, std::size_t threads,
             SearchMonitor& monitor) {
  Kernel kernel = split(graph, forced);
  const auto is_special = [&](const Piece& piece) {
    monitor.poll();
    const std::optional<Removal> optimum = special_case(piece);
    if (optimum) kernel.weight += piece.weight_of(*optimum);
    if (optimum) piece.write_back(*optimum, kernel.removed);
    return optimum.has_value();
  };
  std::erase_if(kernel.pieces, is_special);  // first, as the rules may spoil what makes it so
  // To split the pieces again and give each a first answer takes about twice as long as to come here.
  const double seconds_to_finish = 2 * monitor.seconds_used();
  const Deadline deadline(monitor);
  reduce(kernel, deadline.leaving(seconds_to_finish).with_overtime(overtime_for_rules));
  std::erase_if(kernel.pieces, is_special);

  monitor.add(kernel.weight, kernel.weight);
  std::deque<PieceSearch> searches;
  for (const Piece& piece : kernel.pieces) {
    searches.emplace_back(piece, monitor);
    monitor.poll();
  }
  monitor.start_telling_bounds();
  search_in_turns(
      searches, threads,
      deadline.leaving(std::max(seconds_to_finish, std::min(seconds_to_put_back(kernel), monitor.seconds_left() / 3))));

  Found found{.removed = {}, .lower_bound = kernel.weight};
  for (std::size_t i = 0; i < searches.size(); ++i) {
    kernel.pieces[i].write_back(searches[i].best().removed(), kernel.removed);
    found.lower_bound += searches[i].best().bound();
  }
  kernel.lift();
  found.removed = std::move(kernel.removed);
  put_back(graph, found.removed, deadline.with_overtime(overtime_to_put_back), forced);
  return found;
}

}  // namespace ifvs::fvs

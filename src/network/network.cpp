#include "network/network.hpp"

#include <algorithm>
#include <limits>
#include <numeric>
#include <utility>

#include "base/random.hpp"

namespace ifvs {

void Network::build(const Timeline& timeline, Stretch stretch, const Limits& limits) {
  const bool has_pins = timeline.pinned.size() > 0;
  if (!has_pins && !timeline.has_points()) {
    const std::span<const Index> reach = timeline.reach.span().subspan(stretch.begin, stretch.size());
    find_maximal_cliques(reach, stretch.begin, limits.least());
    return make_arcs(stretch, [reach, first = stretch.begin](Index p) { return Arc{p, reach[p] - first}; });
  }

  const Index first = timeline.first_point(stretch.begin);
  const std::span<Index> limit = point_room_.assign(timeline.first_point(stretch.end) - first, limits.least());
  if (timeline.has_points()) {
    std::ranges::transform(timeline.points.limit.span().subspan(first, limit.size()), limit.begin(),
                           [&](Index given) { return limits.shift(given); });
  }
  const auto points_of = [&](Index p) {
    const Arc span = timeline.span(stretch.begin + p);
    return Arc{span.from - first, span.to - first};
  };
  const std::span<const bool> pinned =
      has_pins ? timeline.pinned.span().subspan(stretch.begin) : std::span<const bool>();
  find_binding_cliques(stretch, first, pinned, limits.are_floors(), points_of);
  make_arcs(stretch, [&](Index p) {
    const Arc span = points_of(p);
    return has_pins && pinned[p] ? Arc{span.from, span.from} : span;
  });
}

void Network::shuffle(std::uint64_t seed) {
  for (const BlockRange& block : blocks_) {
    for (Index arc = block.first_arc, first = arc; arc < block.first_arc + block.arcs; ++arc) {
      if (arcs_[arc].from != arcs_[first].from) first = arc;
      const auto other = static_cast<Index>(first + random_bits(seed, arc_positions_[arc]) % (arc - first + 1));
      std::swap(arcs_[arc], arcs_[other]);
      std::swap(arc_positions_[arc], arc_positions_[other]);
    }
  }
}

// A start is a maximal clique when some interval ends before the next start. The loops here write every candidate and
// advance past only the real ones, since a branch on that would be a coin toss.
void Network::find_maximal_cliques(std::span<const Index> reach, Index first, Index cap) {
  // Each slot counts the intervals that end there, until the sweep overwrites it with its node.
  const std::span<Index> slots = node_at_.assign(reach.size() + 1, 0);
  for (const Index end : reach) ++slots[end - first];

  const std::span<Index> points = clique_points_.reset(reach.size());
  Index cliques = 0;
  Index overlap = 0;
  Index peak = 0;
  for (Index p = 0; p < reach.size(); ++p) {
    const Index ending = slots[p + 1];
    peak = std::max(peak, ++overlap);
    points[cliques] = first + p;
    cliques += static_cast<Index>(ending > 0) & static_cast<Index>(overlap > cap);
    slots[p + 1] = cliques;
    overlap -= ending;
  }
  clique_points_.truncate(cliques);
  room_.assign(cliques, cap);
  peak_overlap_ = peak;
  worst_overload_ = std::max(peak, cap) - cap;
}

// `point_room_` comes with each point's limit. Pins take their lanes out of it, and are no arcs.
template <class PointsOf>
void Network::find_binding_cliques(Stretch stretch, Index first_point, std::span<const bool> pinned, bool are_floors,
                                   const PointsOf& points_of) {
  const std::span<Index> room = point_room_.span();
  const std::span<Index> load = point_load_.assign(room.size() + 1, 0);
  const std::span<Index> pins = node_at_.assign(room.size() + 1, 0);
  const std::span<Arc> free = arcs_.reset(stretch.size());
  Index count = 0;
  for (Index p = 0; p < stretch.size(); ++p) {
    const Arc arc = free[count] = points_of(p);
    const bool is_pin = !pinned.empty() && pinned[p];
    const std::span<Index> change = is_pin ? pins : load;  // modulo 2^32
    ++change[arc.from];
    --change[arc.to];
    count += static_cast<Index>(!is_pin);
  }
  std::partial_sum(load.begin(), load.end(), load.begin());
  std::partial_sum(pins.begin(), pins.end(), pins.begin());
  peak_overlap_ = worst_overload_ = 0;
  for (Index point = 0; point < room.size(); ++point) {
    const Index overlap = load[point] + pins[point];
    room[point] = are_floors ? overlap - std::min(room[point], overlap) : room[point] - pins[point];
    peak_overlap_ = std::max(peak_overlap_, overlap);
    worst_overload_ = std::max(worst_overload_, std::max(load[point], room[point]) - room[point]);
  }

  drop_implied_cliques(free.first(count), room, node_at_, clique_points_);
  const std::span<Index> points = clique_points_.span();
  const std::span<Index> node_at = node_at_.assign(room.size() + 1, 0);
  room_.reset(points.size());
  Index cliques = 0;
  for (const Index point : points) {
    const auto overloaded = static_cast<Index>(load[point] > room[point]);
    room_[cliques] = room[point];
    points[cliques] = first_point + point;
    cliques += node_at[point + 1] = overloaded;
  }
  std::partial_sum(node_at.begin(), node_at.end(), node_at.begin());
  clique_points_.truncate(cliques);
  room_.truncate(cliques);
}

template <class PointsOf>
void Network::make_arcs(Stretch stretch, const PointsOf& points_of) {
  const std::span<const Index> node_at = node_at_.span();
  const std::span<Arc> arcs = arcs_.reset(stretch.size());
  const std::span<Index> positions = arc_positions_.reset(stretch.size());
  const auto tail = [&](Index p) { return p < stretch.size() ? node_at[points_of(p).from] : no_index; };
  blocks_.clear();
  Index count = 0;
  for (Index p = 0; tail(p) < clique_points_.size();) {
    const Index first_arc = count;
    const Index source = tail(p);
    Index sink = source + 1;
    for (; tail(p) < sink; ++p) {
      const Index from = tail(p);
      const Index to = node_at[points_of(p).to];
      arcs[count] = {.from = from - source, .to = to - source};
      positions[count] = stretch.begin + p;
      count += static_cast<Index>(from < to);
      sink = std::max(sink, to);
    }
    blocks_.push_back(
        {.first_arc = first_arc, .arcs = count - first_arc, .first_clique = source, .cliques = sink - source});
  }
  arcs_.truncate(count);
  arc_positions_.truncate(count);
}

// A sweep each way. `implied` is the most arcs that the cliques already passed would let into this one: it grows by one
// for each arc that does not reach back to them.
void drop_implied_cliques(std::span<const Arc> arcs, std::span<const Index> room, Buffer<Index>& scratch,
                          Buffer<Index>& binding) {
  constexpr std::int64_t unlimited = std::numeric_limits<std::int64_t>::max() / 2;
  const std::span<Index> ending_at = scratch.assign(room.size() + 1, 0);
  for (const Arc arc : arcs) ++ending_at[arc.to];

  const std::span<Index> cliques = binding.reset(room.size());
  std::size_t first = room.size();
  std::int64_t implied = unlimited;
  for (auto clique = static_cast<Index>(room.size()); clique-- > 0;) {
    implied += ending_at[clique + 1];
    cliques[first - 1] = clique;
    first -= static_cast<Index>(std::int64_t{room[clique]} < implied);
    implied = std::min<std::int64_t>(implied, room[clique]);
  }

  Index count = 0;
  std::size_t arc = 0;
  implied = unlimited;
  for (const Index clique : cliques.subspan(first)) {
    for (; arc < arcs.size() && arcs[arc].from <= clique; ++arc) ++implied;
    cliques[count] = clique;
    count += static_cast<Index>(std::int64_t{room[clique]} < implied);
    implied = std::min<std::int64_t>(implied, room[clique]);
  }
  binding.truncate(count);
}

void count_load(std::span<const Arc> arcs, std::span<Index> load) {
  std::ranges::fill(load, 0);
  for (const Arc arc : arcs) {
    ++load[arc.from];
    --load[arc.to];  // modulo 2^32
  }
  std::partial_sum(load.begin(), load.end(), load.begin());
}

}  // namespace ifvs

#include "flow/windows.hpp"

#include <algorithm>
#include <cstdint>
#include <mutex>

#include "base/choose.hpp"
#include "base/parallel.hpp"

namespace ifvs {
namespace {

constexpr Index chunk = 64;

constexpr Index large_window = 100'000;  // arcs
constexpr std::int64_t margin_in_lengths = 3;
constexpr std::uint64_t radius_in_lengths = 2;

}  // namespace

template <class P>
void Windows<P>::solve(const Block<P>& block, WindowPlan plan, std::size_t threads, Meter& meter) {
  parts_.resize(std::max(parts_.size(), threads));
  const Index windows = plan.count;
  const std::uint64_t length = plan.typical_length;
  const std::uint64_t arcs_a_length = length * block.size() / block.cliques();
  index_heads(block);
  const auto node_at = [&](std::size_t window, std::int64_t lengths) {
    const auto arc =
        static_cast<std::int64_t>(block.size() * window / windows) + lengths * static_cast<std::int64_t>(arcs_a_length);
    if (window == 0 || arc <= 0) return Index{0};
    return window == windows || std::cmp_greater_equal(arc, block.size())
               ? block.cliques()
               : block.arcs[static_cast<std::size_t>(arc)].from;
  };
  std::mutex turn;
  Index done = 0;
  for_each_task(windows, threads, [&](std::size_t window, std::size_t worker) {
    Meter own = meter.for_helper();
    const Arc range{node_at(window, 0), node_at(window + 1, 0)};
    if (range.from < range.to)
      solve_window(block, range, {node_at(window, -margin_in_lengths), node_at(window + 1, margin_in_lengths)},
                   parts_[worker], own);
    const std::lock_guard lock(turn);
    meter.reach(0.95 * ++done / windows);
    meter.count(block.size() / windows);
  });

  if (block.size() / windows > large_window)
    std::ranges::generate(parts_, [] { return Part(); });  // to free their memory
  for (std::uint64_t radius = radius_in_lengths * length;; radius *= 3) {
    const std::vector<Arc> ranges =
        broken_ranges(block, static_cast<Index>(std::min<std::uint64_t>(radius, block.cliques())));
    if (ranges.empty()) return;
    std::vector<Changes> changes(ranges.size());
    for_each_task(ranges.size(), threads, [&](std::size_t range, std::size_t worker) {
      Meter own = meter.for_helper();
      changes[range] = repair_range(block, ranges[range], parts_[worker], own);
    });
    for (const Changes& in_range : changes) {
      for (const auto& [arc, kept] : in_range) block.kept[arc] = kept;
    }
    meter.count(block.size());
  }
}

template <class P>
void Windows<P>::index_heads(const Block<P>& block) {
  farthest_head_.clear();
  farthest_so_far_.clear();
  for (Index first = 0, so_far = 0; first < block.size(); first += chunk) {
    Index farthest = 0;
    for (const Arc arc : block.arcs.subspan(first, std::min(chunk, block.size() - first)))
      farthest = std::max(farthest, arc.to);
    farthest_head_.push_back(farthest);
    farthest_so_far_.push_back(so_far = std::max(so_far, farthest));
  }
}

template <class P>
void Windows<P>::cut_out(const Block<P>& block, Arc range, Part& part) const {
  const auto end =
      static_cast<Index>(std::ranges::lower_bound(block.arcs, range.to, {}, &Arc::from) - block.arcs.begin());
  part.members.clear();
  for (auto first = chunk * static_cast<Index>(std::ranges::upper_bound(farthest_so_far_, range.from) -
                                               farthest_so_far_.begin());
       first < end; first += chunk) {
    if (farthest_head_[first / chunk] <= range.from) continue;
    for (Index arc = first; arc < std::min(first + chunk, end); ++arc) {
      if (block.arcs[arc].to > range.from) part.members.push_back(arc);
    }
  }
  std::ranges::transform(part.members, part.arcs.reset(part.members.size()).begin(), [&](Index arc) {
    return Arc{std::max(block.arcs[arc].from, range.from) - range.from,
               std::min(block.arcs[arc].to, range.to) - range.from};
  });
  part.weight.reset(part.members.size());
  part.kept.reset(part.members.size());
}

// An arc that is cut off keeps its weight, which keeps any ties among the weights. Only one that reaches far outside
// loses weight in proportion.
template <class P>
void Windows<P>::solve_window(const Block<P>& block, Arc window, Arc with_margins, Part& part, Meter& meter) const {
  cut_out(block, with_margins, part);
  const Index margins = (window.from - with_margins.from) + (with_margins.to - window.to);
  for (std::size_t i = 0; i < part.members.size(); ++i) {
    const Index arc = part.members[i];
    const Index length = block.arcs[arc].to - block.arcs[arc].from;
    const Index inside = part.arcs[i].to - part.arcs[i].from;
    part.weight[i] = length - inside <= margins ? block.weight[arc] : block.weight[arc] * inside / length;
  }
  const Index cliques = with_margins.to - with_margins.from;
  const Block<P> piece{part.arcs.span(), part.weight.span(), block.room.subspan(with_margins.from, cliques),
                       part.kept.span(), part.price.reset(cliques)};
  part.methods.run(choose_method(piece, MayCut::no, part.load), piece, meter);

  for (std::size_t i = 0; i < part.members.size(); ++i) {
    const Index tail = block.arcs[part.members[i]].from;
    if (tail >= window.from && tail < window.to) block.kept[part.members[i]] = part.kept[i];
  }
  // A price above every weight says no more than one just above, and their sum must not overflow.
  const P highest = std::ranges::max(part.weight.span()) + 1;
  for (Index clique = window.from; clique < window.to; ++clique)
    block.price[clique] = std::min(part.price[clique - with_margins.from], highest);
}

template <class P>
std::vector<Arc> Windows<P>::broken_ranges(const Block<P>& block, Index radius) {
  const std::span<P> potential = potential_.reset(block.cliques() + 1);
  potential[0] = 0;
  for (Index clique = 0; clique < block.cliques(); ++clique)
    potential[clique + 1] = potential[clique] + block.price[clique];

  std::vector<Arc> broken;
  const Pseudoflow<P> flow{block.arcs, block.weight, block.kept, potential};
  const std::span<Index> change = load_.assign(block.cliques() + 1, 0);
  for (Index arc = 0; arc < block.size(); ++arc) {
    change[block.arcs[arc].from] += static_cast<Index>(block.kept[arc]);
    change[block.arcs[arc].to] -= static_cast<Index>(block.kept[arc]);
    if (flow.reduced_cost(arc) < 0) broken.push_back(block.arcs[arc]);
  }
  for (Index clique = 0, load = 0; clique < block.cliques(); ++clique) {
    load += change[clique];
    if (both(load != block.room[clique], !both(load < block.room[clique], block.price[clique] == 0)))
      broken.push_back({clique, clique + 1});
  }
  std::ranges::sort(broken, {}, &Arc::from);

  std::vector<Arc> ranges;
  for (const auto [from, to] : broken) {
    const Arc range{from - std::min(from, radius), to + std::min(block.cliques() - to, radius)};
    if (ranges.empty() || ranges.back().to < range.from) ranges.push_back(range);
    ranges.back().to = std::max(ranges.back().to, range.to);
  }
  return ranges;
}

// An arc that is cut off has paid the prices outside already.
template <class P>
typename Windows<P>::Changes Windows<P>::repair_range(const Block<P>& block, Arc range, Part& part,
                                                      Meter& meter) const {
  cut_out(block, range, part);
  const Index cliques = range.to - range.from;
  const std::span<P> inside = part.price.reset(cliques + 1);
  std::ranges::transform(potential_.span().subspan(range.from, cliques + 1), inside.begin(),
                         [&](P level) { return level - potential_[range.from]; });
  for (std::size_t i = 0; i < part.members.size(); ++i) {
    const Index arc = part.members[i];
    const P outside = potential_[block.arcs[arc].to] - potential_[block.arcs[arc].from] -
                      (inside[part.arcs[i].to] - inside[part.arcs[i].from]);
    part.weight[i] = std::max<P>(block.weight[arc] - outside, -1);
    part.kept[i] = block.kept[arc];
  }
  part.repair.run({part.arcs.span(), part.weight.span(), part.kept.span(), inside},
                  block.room.subspan(range.from, cliques), 0, meter);

  for (Index clique = 0; clique < cliques; ++clique)
    block.price[range.from + clique] = inside[clique + 1] - inside[clique];
  Changes changes;
  for (std::size_t i = 0; i < part.members.size(); ++i) {
    if (part.kept[i] != block.kept[part.members[i]]) changes.emplace_back(part.members[i], part.kept[i]);
  }
  return changes;
}

template class Windows<Weight>;
template class Windows<Sum>;

}  // namespace ifvs

#include "search/implied_points.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "search/blocks.hpp"
#include "search/packing_problem.hpp"

namespace ifvs::search {
namespace {

using Terms = std::vector<std::pair<Index, Demand>>;  // of a point: its items, ascending

bool covers(const Terms& larger, const Terms& smaller) {
  auto other = larger.begin();
  return std::ranges::all_of(smaller, [&](const auto& term) {
    while (other != larger.end() && other->first < term.first) ++other;
    return other != larger.end() && other->first == term.first && other->second >= term.second;
  });
}

// The points with most items come first, and each is compared with those that were kept and have its rarest item.
std::vector<Index> find_implied(const Packing& block, const Deadline& deadline) {
  std::vector<Terms> terms(block.points());
  for (Index item = 0; item < block.items(); ++item) {
    for (const Use& use : block.uses_of(item)) {
      for (Index p = use.from; p < use.to; ++p) terms[p].emplace_back(item, use.demand);
    }
  }
  std::vector<Index> order(block.points());
  std::iota(order.begin(), order.end(), Index{0});
  std::ranges::sort(order, {}, [&](Index p) { return std::pair(-std::ssize(terms[p]), p); });

  std::vector<Index> implied;
  std::vector<std::vector<Index>> kept_with(block.items());
  for (const Index p : order) {
    const Index rarest =
        std::ranges::min(terms[p], {}, [&](const auto& term) { return kept_with[term.first].size(); }).first;
    if (deadline.passed_after(terms[p].size() * (kept_with[rarest].size() + 2))) break;
    if (std::ranges::any_of(kept_with[rarest],
                            [&](Index q) { return block.room[q] <= block.room[p] && covers(terms[q], terms[p]); })) {
      implied.push_back(p);
    } else {
      for (const auto& [item, demand] : terms[p]) kept_with[item].push_back(p);
    }
  }
  return implied;
}

}  // namespace

void relax_implied_points(Packing& packing, const Deadline& deadline) {
  constexpr std::size_t most_terms = 5'000'000;
  const std::vector<Demand> load = packing.full_load();
  const Blocks split = split_into_blocks(packing, std::vector(packing.items(), Fate::open)).value();
  for (const Block& block : split.blocks) {
    if (count_terms(block) > most_terms) continue;
    for (const Index p : find_implied(block, deadline)) packing.room[block.point_of[p]] = load[block.point_of[p]];
  }
}

}  // namespace ifvs::search

#include "search/core_search.hpp"

#include <algorithm>

#include "search/greedy.hpp"
#include "search/halves.hpp"

namespace ifvs::search {
namespace {

// Beyond it a linear program gains less than the other steps do in the same time.
constexpr std::size_t most_terms_to_branch_on = 300'000;

}  // namespace

CoreSearch::CoreSearch(const Packing& block, Blocks core, PackingKind kind)
    : block_(block), fixed_(std::move(core.taken)) {
  std::vector<std::pair<Index, std::size_t>> by_size(core.blocks.size());
  for (std::size_t i = 0; i < by_size.size(); ++i) by_size[i] = {core.blocks[i].items(), i};
  std::ranges::sort(by_size);
  for (const auto& [items, i] : by_size) parts_.emplace_back(std::move(core.blocks[i]), kind);
}

void CoreSearch::run(const Choice& best, std::uint64_t steps, const Deadline& deadline) {
  std::uint64_t items_left = 0;
  for (const Part& part : parts_) items_left += part.best.is_proved() ? 0 : part.block.items();
  Sum gap = bound() - block_.weight_of(best);
  for (Part& part : parts_) {
    if (gap <= 0 || deadline.passed()) return;
    if (part.best.is_proved()) continue;
    const Block& own = part.block;
    part.best.offer(complement(take_greedily(own, order_by_density(own), own.read(best))));
    const Sum before = part.best.bound();
    const Sum enough = before + (gap + own.weight_unit - 1) / own.weight_unit;  // to close the gap alone
    advance(part, enough, steps / items_left * own.items() + 1, deadline);
    gap -= (part.best.bound() - before) * own.weight_unit;
  }
}

void CoreSearch::advance(Part& part, Sum enough, std::uint64_t steps, const Deadline& deadline) {
  const Block& own = part.block;
  if (own.items() <= most_items_in_halves) {
    if (const std::optional<Choice> optimum = solve_in_halves(own, deadline)) {
      part.best.offer(complement(*optimum));
      part.best.raise_bound(part.best.weight());
    }
  } else if (count_terms(own) <= most_terms_to_branch_on) {
    if (!part.search)
      part.search = std::make_unique<lp::BranchAndCut>(part.problem, part.best, lp::choose_proposer(own.items()));
    part.search->run(steps, deadline, enough);
    if (part.best.is_proved()) part.search.reset();
  }
}

Choice CoreSearch::taken() const {
  Choice taken = fixed_;
  for (const Part& part : parts_) part.block.write_back(complement(part.best.removed()), taken);
  return taken;
}

Sum CoreSearch::bound() const {
  Sum bound = block_.weight_of(fixed_);
  for (const Part& part : parts_) bound += (part.block.total_weight() - part.best.bound()) * part.block.weight_unit;
  return bound;
}

}  // namespace ifvs::search

// Branch and cut on the core of a block: the items that the prices leave open to any choice that beats the best so far.
// The core falls apart into blocks of its own, and such a choice is the sum of one for each of these parts.
#pragma once

#include <cstdint>
#include <deque>
#include <memory>

#include "base/deadline.hpp"
#include "lp/branch_and_cut.hpp"
#include "search/blocks.hpp"
#include "search/packing_problem.hpp"

namespace ifvs::search {

class CoreSearch {
 public:
  // The core is of `block`, which must outlive the search.
  CoreSearch(const Packing& block, Blocks core, PackingKind kind = PackingKind::timeline);

  // Goes on for about so many steps. `best` is the best choice for the block that is known.
  void run(const Choice& best, std::uint64_t steps, const Deadline& deadline);

  // A feasible choice for the block.
  [[nodiscard]] Choice taken() const;

  // No choice weighs more, unless the best one known does.
  [[nodiscard]] Sum bound() const;

 private:
  struct Part {
    Part(Block own, PackingKind kind) : block(std::move(own)), problem(block, kind), best(problem) {}

    Block block;
    PackingProblem problem;
    lp::Incumbent best;
    std::unique_ptr<lp::BranchAndCut> search;
  };

  static void advance(Part& part, Sum enough, std::uint64_t steps, const Deadline& deadline);

  const Packing& block_;
  Choice fixed_;  // the items that are in no part, and are taken
  std::deque<Part> parts_;
};

}  // namespace ifvs::search

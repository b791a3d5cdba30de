#include "search/block_search.hpp"

#include <algorithm>

#include "lp/linear_program.hpp"
#include "search/greedy.hpp"
#include "search/halves.hpp"
#include "search/neighbourhoods.hpp"
#include "search/relaxation.hpp"
#include "search/sweep.hpp"

namespace ifvs::search {
namespace {

constexpr std::uint64_t first_rounds = 200;
constexpr std::uint64_t later_rounds = 5000;
constexpr std::uint64_t fewest_rounds = 40;
constexpr std::size_t usual_width = 1024;

constexpr std::size_t most_uses_to_relax = 30'000;  // beyond it HiGHS is slower than the estimate

// No early step should take more than about a second, as the later ones may do better.
constexpr std::uint64_t longest_early_step = 300'000'000;

// The steps that a round gives to improving in parts, and how many times as many go to the core. The sweeps have mostly
// found the optimum by then, and what is lacking is the proof.
constexpr std::uint64_t shortest_round = 4'000'000;
constexpr std::uint64_t share_of_the_core = 8;

bool is_small(const Block& block) { return block.items() <= most_items_in_halves; }

// A small block is sure to be solved in halves, so nothing before that may take long.
std::uint64_t early_steps(const Block& block) { return is_small(block) ? shortest_round : longest_early_step; }

}  // namespace

BlockSearch::BlockSearch(const Block& block, SearchMonitor& monitor)
    : block_(block),
      order_(order_by_density(block)),
      total_(block.total_weight()),
      best_({}, total_, &monitor, block.weight_unit) {
  keep(take_greedily_in_time(block_, order_, Deadline(monitor)));
}

void BlockSearch::step(const Deadline& deadline) {
  switch (stage_) {
    case Stage::first_prices:
      estimate_prices(first_rounds, early_steps(block_), deadline);
      stage_ = Stage::sweeps;
      [[fallthrough]];
    case Stage::sweeps:
      if (!is_done() && !deadline.passed()) sweep_wider(deadline);
      break;
    case Stage::better_prices:
      tighten_prices(deadline);
      stage_ = Stage::rounds;
      break;
    case Stage::rounds:
      run_round(deadline);
      break;
  }
  if (!is_done()) return;
  order_ = {};
  estimate_ = {};
  tightest_.reset();
  core_.reset();
}

void BlockSearch::offer(const Choice& preferred) { keep(take_greedily(block_, order_, preferred)); }

void BlockSearch::keep(Choice choice) {
  const Sum lost = total_ - block_.weight_of(choice);
  best_.keep(std::move(choice), lost);
}

void BlockSearch::use_prices(const Relaxation& relaxed) {
  order_ = order_by(relaxed.fraction);
  offer({});
  Prices prices(block_, relaxed.price);
  if (tightest_ && !prices.is_tighter_than(*tightest_)) return;
  lower_bound_to(prices.bound());
  tightest_ = std::move(prices);
  best_prices_.resize(block_.points());
  for (Index p = 0; p < block_.points(); ++p) best_prices_[p] = tightest_->in_weight(tightest_->price(p));
}

// A sweep that is cut short has still decided the first items well, and the best choice supplies the rest.
void BlockSearch::sweep_at(std::size_t width, const Deadline& deadline) {
  const std::uint64_t before = deadline.steps();
  SweepResult result = sweep(block_, Prices(block_, estimate_.price), taken_weight(), width, deadline);
  if (result.taken) {
    std::copy(taken().begin() + result.decided, taken().end(), result.taken->begin() + result.decided);
    offer(*result.taken);
  }
  if (result.is_exact) lower_bound_to(taken_weight());
  width_ = width;
  states_ = result.states;
  sweep_steps_ = deadline.steps() - before;
}

// Past the usual width it goes on only while the states grow slowly, since an exact sweep is then near.
void BlockSearch::sweep_wider(const Deadline& deadline) {
  const std::size_t width = std::min(4 * width_, widest_sweep(block_));
  if (width >= 2 * width_) {
    const std::size_t states_before = states_;
    sweep_at(width, deadline);
    const bool is_cheap = width < usual_width && 4 * sweep_steps_ < early_steps(block_);
    if (is_done() || is_cheap || (states_ < 2 * states_before && !is_small(block_))) return;
  }
  stage_ = Stage::better_prices;
  if (!is_small(block_)) return;
  if (const std::optional<Choice> optimum = solve_in_halves(block_, deadline)) {
    offer(*optimum);
    lower_bound_to(taken_weight());
  }
}

void BlockSearch::estimate_prices(std::uint64_t most_rounds, std::uint64_t most_steps, const Deadline& deadline) {
  const std::uint64_t rounds = std::clamp(most_steps / steps_of_a_round(block_), fewest_rounds, most_rounds);
  Relaxation better = estimate_relaxation(block_, estimate_, static_cast<int>(rounds), deadline);
  use_prices(better);
  has_best_prices_ = rounds == later_rounds;
  if (!has_best_prices_) estimate_ = std::move(better);
}

void BlockSearch::tighten_prices(const Deadline& deadline) {
  if (!lp::LinearProgram::is_available() || block_.uses.size() > most_uses_to_relax) return;
  const std::optional<Relaxation> exact = solve_relaxation(block_, deadline);
  has_best_prices_ = exact.has_value();
  if (exact) use_prices(*exact);
}

void BlockSearch::run_round(const Deadline& deadline) {
  const std::uint64_t steps = std::max<std::uint64_t>(shortest_round, 200 * block_.uses.size())
                              << std::min(round_++, 20);
  const auto goes_on = [&] { return !is_done() && !deadline.passed(); };
  if (!has_best_prices_) estimate_prices(later_rounds, steps, deadline);
  if (goes_on()) search_core(share_of_the_core * steps, deadline);
  for (const std::uint64_t until = deadline.steps() + steps; deadline.steps() < until && goes_on();)
    improve_parts(deadline);
  const std::size_t width = std::min(4 * width_, widest_sweep(block_));
  if (width >= 2 * width_ && 4 * sweep_steps_ <= steps && goes_on()) sweep_at(width, deadline);
}

// It starts afresh when a better choice has made the core much smaller.
void BlockSearch::search_core(std::uint64_t steps, const Deadline& deadline) {
  const Sum gap = tightest_.value().bound() - taken_weight();
  if (!core_ || gap < core_gap_ - core_gap_ / 4) {
    std::optional<Blocks> core = split_into_blocks(block_, tightest_->fates_to_beat(taken_weight()));
    if (!core) return lower_bound_to(taken_weight());
    core_ = std::make_unique<CoreSearch>(block_, *std::move(core));
    core_gap_ = gap;
  }
  core_->run(taken(), steps, deadline);
  if (const Choice found = core_->taken(); block_.weight_of(found) > taken_weight()) offer(found);
  lower_bound_to(core_->bound());
}

void BlockSearch::improve_parts(const Deadline& deadline) {
  constexpr std::uint64_t most_idle_passes = 8;
  constexpr int top_level = 6;
  const Sum before = taken_weight();
  offer(improve_in_parts(block_, taken(), level_, ++passes_, deadline));
  deadline.count(100 * block_.uses.size());
  idle_passes_ = taken_weight() > before ? 0 : idle_passes_ + 1;
  if (idle_passes_ < most_idle_passes >> std::min(level_, 3)) return;
  idle_passes_ = 0;
  level_ = (level_ + 1) % top_level;
}

}  // namespace ifvs::search

#include "search/block_search.hpp"

#include <algorithm>
#include <stdexcept>

#include "lp/linear_program.hpp"
#include "search/greedy.hpp"
#include "search/neighbourhoods.hpp"
#include "search/programs.hpp"
#include "search/sweep.hpp"

namespace ifvs::search {
namespace {

constexpr int first_rounds = 200;
constexpr int later_rounds = 5000;
constexpr std::size_t usual_width = 1024;

// Beyond these HiGHS is slower than the other steps, and slow to notice its deadline.
constexpr Index most_items_to_relax = 30'000;
constexpr std::size_t largest_integer_program = 300'000;

}  // namespace

BlockSearch::BlockSearch(const Block& block, SearchMonitor& monitor)
    : block_(block), monitor_(monitor), order_(order_by_density(block)), bound_(block.total_weight()) {
  monitor_.add(bound_ * block_.weight_unit, 0);
  offer({});
}

void BlockSearch::step(const Deadline& deadline) {
  switch (stage_) {
    case Stage::first_prices:
      estimate_ = estimate_relaxation(block_, {}, first_rounds, deadline.share(0.4));
      use_prices(estimate_);
      stage_ = Stage::sweeps;
      [[fallthrough]];
    case Stage::sweeps:
      sweep_wider(deadline.share(0.8));
      break;
    case Stage::better_prices:
      tighten_prices(deadline);
      stage_ = Stage::integer_programs;
      break;
    case Stage::integer_programs:
      solve_core(deadline.share(0.8));
      stage_ = Stage::parts;
      break;
    case Stage::parts:
      improve_parts(deadline);
      break;
  }
  if (!is_proved()) return;
  order_ = {};
  estimate_ = {};
  tightest_.reset();
}

void BlockSearch::offer(const Choice& preferred) {
  Choice taken = take_greedily(block_, order_, preferred);
  const Sum weight = block_.weight_of(taken);
  if (weight < weight_) return;
  monitor_.add((weight_ - weight) * block_.weight_unit, 0);
  taken_ = std::move(taken);
  weight_ = weight;
  if (weight_ > bound_) throw std::logic_error("the search passed its own bound; please report this input");
}

void BlockSearch::lower_bound_to(Sum bound) {
  bound = std::min(std::max(bound, weight_), bound_);
  monitor_.add(0, (bound_ - bound) * block_.weight_unit);
  bound_ = bound;
}

void BlockSearch::use_prices(const Relaxation& relaxed) {
  order_ = order_by(relaxed.fraction);
  offer({});
  Prices prices(block_, relaxed.price);
  if (tightest_ && !prices.is_tighter_than(*tightest_)) return;
  lower_bound_to(prices.bound());
  tightest_ = std::move(prices);
  best_prices_.resize(block_.points());
  for (Index p = 0; p < block_.points(); ++p) best_prices_[p] = tightest_->price(p);
}

// Past the usual width it goes on only while the states grow slowly, since an exact sweep is then near.
void BlockSearch::sweep_wider(const Deadline& deadline) {
  const double seconds = deadline.seconds_left();
  const double growth = std::min(4.0, 0.8 * seconds / (sweep_seconds_ + 1e-9));
  const auto width = std::min(static_cast<std::size_t>(growth * static_cast<double>(width_)), widest_sweep(block_));
  bool goes_on = !is_proved() && width >= 2 * width_;
  if (goes_on) {
    const SweepResult result = sweep(block_, Prices(block_, estimate_.price), weight_, width, deadline);
    if (result.taken) offer(*result.taken);
    if (result.is_exact) lower_bound_to(weight_);
    goes_on = width < usual_width || result.states < 2 * states_;
    width_ = width;
    states_ = result.states;
    sweep_seconds_ = seconds - deadline.seconds_left();
  }
  if (!goes_on && stage_ == Stage::sweeps) stage_ = Stage::better_prices;
}

void BlockSearch::tighten_prices(const Deadline& deadline) {
  if (LinearProgram::is_available() && block_.items() <= most_items_to_relax) {
    if (const std::optional<Relaxation> exact = solve_relaxation(block_, deadline.share(0.5)))
      return use_prices(*exact);
  }
  use_prices(estimate_relaxation(block_, estimate_, later_rounds, deadline.share(0.5)));
}

// Any better choice agrees with the fates that the prices fix, so it is the sum of one choice for each part of the
// core.
void BlockSearch::solve_core(const Deadline& deadline) {
  if (!tightest_ || !LinearProgram::is_available()) return;
  std::optional<Blocks> core = split_into_blocks(block_, tightest_->fates_to_beat(weight_));
  if (!core) return lower_bound_to(weight_);
  std::ranges::sort(core->blocks, {}, &Packing::items);

  Choice& taken = core->taken;
  Sum bound = block_.weight_of(taken);
  double items_left = 0;
  for (const Block& part : core->blocks) {
    part.write_back(take_greedily(part, order_by_density(part), part.read(taken_)), taken);
    bound += part.total_weight() * part.weight_unit;
    items_left += part.items();
  }
  for (const Block& part : core->blocks) {
    if (integer_program_size(part) > largest_integer_program || deadline.passed()) continue;
    const Sum of_the_others = bound - part.total_weight() * part.weight_unit;
    const auto on_choice = [&](const Choice& found) {
      part.write_back(take_greedily(part, order_by_density(part), found), taken);
      offer(taken);
    };
    const auto on_bound = [&](Sum found) {
      bound = std::min(bound, of_the_others + found * part.weight_unit);
      lower_bound_to(bound);
    };
    solve_integer_program(part, part.read(taken), deadline.share(part.items() / items_left), on_choice, on_bound);
    items_left -= part.items();
  }
  offer(taken);
  lower_bound_to(bound);
}

void BlockSearch::improve_parts(const Deadline& deadline) {
  constexpr std::uint64_t most_idle_passes = 8;
  constexpr int top_level = 6;
  const Sum before = weight_;
  offer(improve_in_parts(block_, taken_, level_, ++passes_, deadline));
  idle_passes_ = weight_ > before ? 0 : idle_passes_ + 1;
  if (idle_passes_ < most_idle_passes >> std::min(level_, 3)) return;
  idle_passes_ = 0;
  level_ = (level_ + 1) % top_level;
  if (level_ % 3 == 0) sweep_wider(deadline);
}

}  // namespace ifvs::search

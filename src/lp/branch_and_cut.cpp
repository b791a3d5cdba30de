#include "lp/branch_and_cut.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

#include "base/random.hpp"

namespace ifvs::lp {
namespace {

Removal all_but_kept(const std::vector<Decision>& decisions) {
  Removal removed(decisions.size());
  std::ranges::transform(decisions, removed.begin(), [](Decision each) { return each != Decision::kept; });
  return removed;
}

// The tree is smallest when both branches gain.
double score_of(double one_gain, double other_gain) { return std::max(one_gain, 1e-6) * std::max(other_gain, 1e-6); }

}  // namespace

CutProgram::Proposer choose_proposer(std::size_t elements) {
  constexpr std::size_t most_without_highs = 12;
  return elements > most_without_highs && LinearProgram::is_available() ? CutProgram::Proposer::highs
                                                                        : CutProgram::Proposer::dual_ascent;
}

BranchAndCut::BranchAndCut(Problem& problem, Incumbent& best, CutProgram::Proposer proposer)
    : problem_(problem),
      best_(best),
      levels_(problem.weights()),
      program_(levels_.weights(), problem.constraints(), proposer),
      pseudocosts_(problem.weights().size()),
      open_{{.decisions = program_.settled()}} {}

void BranchAndCut::run(std::uint64_t steps, const Deadline& deadline, Sum enough) {
  enough_ = enough;
  steps_left_ += static_cast<std::int64_t>(steps);
  run_begin_ = deadline.steps();
  std::uint64_t last = run_begin_;
  while (best_.bound() < std::min(best_.weight(), enough) &&
         (open_.back().bound >= cutoff() || tighten(open_.back(), deadline))) {
    steps_until_dive_ -= static_cast<std::int64_t>(deadline.steps() - std::exchange(last, deadline.steps()));
    Node node = std::move(open_.back());
    open_.pop_back();
    if (node.bound < cutoff()) branch(std::move(node), deadline);
    effort_ = Problem::Effort::subtree;
    values_.clear();
    // Bounds rise along the stack.
    tell_bound(open_.empty() ? cutoff() : open_.front().bound);
  }
  steps_left_ -= static_cast<std::int64_t>(deadline.steps() - run_begin_);
}

// Have the last rounds of cuts closed too little of the gap? The numbers were tuned on PACE 2016's graphs.
bool BranchAndCut::has_stalled() const {
  const std::size_t rounds = effort_ == Problem::Effort::root ? 10 : 1;
  const double least_share = effort_ == Problem::Effort::subtree ? 0.2 : 0.03;
  if (values_.size() <= rounds) return false;
  const double gap = std::max(0.0, static_cast<double>(cutoff() - 1) - values_.back());
  return !(values_.back() - values_[values_.size() - 1 - rounds] >= least_share * gap + 1e-6);
}

// False if the node holds no feasible answer.
bool BranchAndCut::prepare(Node& node) {
  if (!problem_.is_feasible(all_but_kept(node.decisions))) {
    node.bound = cutoff();
    return false;
  }
  program_.propagate(node.decisions);
  program_.set_decisions(node.decisions);
  return true;
}

// Returns how many elements stay open.
std::size_t BranchAndCut::fix_by_reduced_costs(Node& node) const {
  for (Index element = 0; element < node.decisions.size(); ++element) {
    Decision& decision = node.decisions[element];
    if (decision == Decision::open) decision = program_.decision_to_beat(cutoff(), element);
  }
  return static_cast<std::size_t>(std::ranges::count(node.decisions, Decision::open));
}

bool BranchAndCut::tighten(Node& node, const Deadline& deadline) {
  if (!prepare(node)) return true;
  while (std::cmp_less(deadline.steps() - run_begin_, steps_left_) && !deadline.passed()) {
    program_.solve(cutoff(), deadline);
    if (const std::optional<Branch> last = std::exchange(node.branch, std::nullopt))
      pseudocosts_.record(last->element, node.decisions[last->element], last->x, program_.value() - last->value);
    node.bound = std::max(node.bound, levels_.to_narrow(levels_.to_given(std::min(program_.bound(), cutoff()))));
    if (effort_ != Problem::Effort::subtree) tell_bound(node.bound);
    if (node.bound >= cutoff()) return true;
    values_.push_back(program_.value());
    if (deadline.passed()) break;
    if (effort_ != Problem::Effort::subtree && fix_by_reduced_costs(node) > 0 &&
        program_.gains_by_settling(node.decisions)) {
      if (!prepare(node)) return true;
      program_.settle(node.decisions);
      continue;
    }
    if (!has_stalled() && program_.add(problem_.find_cuts(program_, effort_, deadline)) > 0) continue;
    if (effort_ != Problem::Effort::first) {
      best_.offer(problem_.round(program_.x(), deadline));
      return true;
    }
    effort_ = Problem::Effort::root;
    values_.clear();
  }
  return false;
}

// Keeps the element that the relaxation keeps most of, again and again. One that raises the bound is removed instead,
// if that does less harm.
void BranchAndCut::dive(std::vector<Decision> decisions, std::vector<double> x, const Deadline& deadline) {
  constexpr double noise = 0.1;  // so that no two dives are the same
  Random random(++dives_);
  const auto value_with = [&](Index element, Decision decision) {
    std::vector<Decision> trial = decisions;
    trial[element] = decision;
    if (!problem_.is_feasible(all_but_kept(trial))) return std::pair(unbounded, trial);
    program_.propagate(trial);
    program_.set_decisions(trial);
    program_.solve(cutoff(), deadline);
    return std::pair(program_.bound() < cutoff() ? program_.value() : unbounded, trial);
  };
  for (double value = program_.value(); value != unbounded && !deadline.passed();) {
    std::optional<Index> chosen;
    double least = unbounded;
    for (Index element = 0; element < x.size(); ++element) {
      if (decisions[element] != Decision::open || std::min(x[element], 1 - x[element]) < least_violation) continue;
      const double score = x[element] + noise * random.fraction();
      if (score < least) chosen = element;
      least = std::min(least, score);
    }
    if (!chosen) break;
    auto next = value_with(*chosen, Decision::kept);
    x.assign(program_.x().begin(), program_.x().end());
    if (next.first > std::ceil(value - least_violation) + least_violation) {
      if (auto other = value_with(*chosen, Decision::removed); other.first < next.first) {
        next = std::move(other);
        x.assign(program_.x().begin(), program_.x().end());
      }
    }
    std::tie(value, decisions) = std::move(next);
  }
  best_.offer(problem_.round(x, deadline));
}

void BranchAndCut::branch(Node node, const Deadline& deadline) {
  if (fix_by_reduced_costs(node) == 0) {
    if (Removal removed = all_but_kept(node.decisions); problem_.is_feasible(removed)) best_.offer(std::move(removed));
    return;
  }
  const std::vector<double> x(program_.x().begin(), program_.x().end());
  const double value = program_.value();
  if (effort_ == Problem::Effort::root) program_.drop_slack_cuts();
  if (problem_.wants_dives() && steps_until_dive_ <= 0) {
    const std::uint64_t before = deadline.steps();
    dive(node.decisions, x, deadline);
    steps_until_dive_ = 2 * static_cast<std::int64_t>(deadline.steps() - before) + 1;  // dives get half of the work
    return open_.push_back(std::move(node));
  }
  const std::optional<Index> element = choose_element(node, x, deadline);
  if (!element) return open_.push_back(std::move(node));
  node.branch = {*element, x[*element], value};
  for (const Decision decision : {Decision::kept, Decision::removed}) {
    node.decisions[*element] = decision;
    open_.push_back(node);
  }
}

// Nothing if it has decided an element instead.
std::optional<Index> BranchAndCut::choose_element(Node& node, Fractions x, const Deadline& deadline) {
  const std::vector<double> rating = problem_.rate_branches(x, node.decisions);
  if (rating.empty()) return choose_by_trials(node, x, deadline);
  std::optional<Index> chosen;
  for (Index element = 0; element < x.size(); ++element) {
    if (node.decisions[element] == Decision::open && (!chosen || rating[element] > rating[*chosen])) chosen = element;
  }
  return chosen;
}

// The open elements, each after its score negated, so that the best is first.
std::vector<std::pair<double, Index>> BranchAndCut::rank_for_branching(const Node& node, Fractions x) const {
  std::vector<std::pair<double, Index>> candidates;
  for (Index element = 0; element < x.size(); ++element) {
    if (node.decisions[element] != Decision::open) continue;
    candidates.emplace_back(-score_of(pseudocosts_.expected_gain(element, Decision::kept, x[element]),
                                      pseudocosts_.expected_gain(element, Decision::removed, x[element])),
                            element);
    if (std::min(x[element], 1 - x[element]) < least_violation) candidates.back().first = 1 - x[element];
  }
  std::ranges::sort(candidates);
  return candidates;
}

// Reliability branching (Achterberg, Koch and Martin, 2005): the elements that promise most are tried both ways, until
// their pseudocosts can be relied on.
std::optional<Index> BranchAndCut::choose_by_trials(Node& node, Fractions x, const Deadline& deadline) {
  constexpr int reliable_after = 2;
  constexpr int most_vain_trials = 4;
  constexpr int iterations_of_a_trial = 30;
  const std::vector<std::pair<double, Index>> candidates = rank_for_branching(node, x);

  const double value = program_.value();
  Index chosen = candidates.front().second;
  double highest = 0;
  for (int vain_trials = 0; const auto& [negative_score, element] : candidates) {
    if (negative_score >= 0 || vain_trials == most_vain_trials || deadline.passed()) break;
    double score = -negative_score;
    if (pseudocosts_.trials(element) < reliable_after) {
      std::vector<double> gains;
      for (const Decision decision : {Decision::kept, Decision::removed}) {
        std::vector<Decision> trial = node.decisions;
        trial[element] = decision;
        program_.propagate(trial);
        program_.set_decisions(trial);
        program_.solve(cutoff(), deadline, iterations_of_a_trial);
        gains.push_back(program_.value() - value);
        pseudocosts_.record(element, decision, x[element], gains.back());
        if (program_.bound() < cutoff()) continue;
        node.decisions[element] = decision == Decision::kept ? Decision::removed : Decision::kept;
        return std::nullopt;
      }
      score = score_of(gains[0], gains[1]);
      vain_trials = score > highest ? 0 : vain_trials + 1;
    }
    if (score > highest) chosen = element;
    highest = std::max(highest, score);
  }
  return chosen;
}

}  // namespace ifvs::lp

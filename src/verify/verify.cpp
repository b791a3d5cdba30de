// Plain on purpose: this folder is all that a reader must trust. It includes nothing that the solvers
// use.
#include <algorithm>
#include <ifvs/error.hpp>
#include <ifvs/verify.hpp>
#include <limits>
#include <tuple>
#include <vector>

#include "verify/events.hpp"
#include "verify/limit_map.hpp"
#include "verify/price_bound.hpp"

namespace ifvs {
namespace {

using namespace checker;  // NOLINT(google-build-using-namespace)

void check_input(const Intervals& intervals, const Options& options) {
  if (options.max_overlap < 0) throw InvalidInput("max_overlap must be 0 or more");
  if (options.min_overlap.value_or(0) < 0) throw InvalidInput("min_overlap must be 0 or more");
  if (options.is_cover() && !options.caps.empty()) throw InvalidInput("a cover has floors, and no caps");
  for (const Limit& line : lines_in(options)) {
    if (line.count < 0 || (line.start && line.end && *line.end < *line.start))
      throw InvalidInput("a limit is negative, or its period ends before its start");
  }
  Sum room = max_total_weight;
  Demand room_for_demand = max_total_demand;
  for (std::size_t i = 0; i < intervals.size; ++i) {
    const auto refusal = [i](const char* why) { return InvalidInput("interval " + std::to_string(i) + why); };
    if (intervals.end[i] < intervals.start[i]) throw refusal(" ends before its start");
    if (intervals.weight_of(i) < 0) throw refusal(" has a negative weight");
    if (intervals.weight_of(i) > room) throw refusal(" takes the total weight past 2^125");
    room -= intervals.weight_of(i);
    if (intervals.demand_of(i) < 0) throw refusal(" has a negative demand");
    if (intervals.demand_of(i) > room_for_demand) throw refusal(" takes the total demand to 2^62");
    room_for_demand -= intervals.demand_of(i);
  }
}

class Checker {
 public:
  Checker(const Intervals& intervals, const Solution& solution, const Options& options)
      : intervals_(intervals),
        options_(options),
        limits_(options),
        kept_(intervals.size, true),
        price_(intervals.size, 0) {
    for (const auto& [interval, amount] : solution.prices) prices_.push_back({.interval = interval, .amount = amount});
    prices_.insert(prices_.end(), solution.point_prices.begin(), solution.point_prices.end());
  }

  // Is the answer well formed?
  Verdict check_form(const Solution& solution) {
    Sum removed_weight = 0;
    for (const std::size_t i : solution.removed) {
      if (i >= intervals_.size) return {Fault::unknown_interval, i};
      if (!kept_[i]) return {Fault::removed_twice, i};
      if (intervals_.pinned[i]) return {Fault::removed_pin, i};
      kept_[i] = false;
      removed_weight += intervals_.weight_of(i);
    }
    if (removed_weight != solution.removed_weight)
      return {Fault::wrong_weight, std::nullopt, solution.removed_weight, removed_weight};
    Sum total = 0;
    for (const PointPrice& price : prices_) {
      if (price.interval >= intervals_.size) return {Fault::unknown_interval, price.interval};
      if (!anchor_of(price, intervals_, options_)) return {Fault::unknown_period, price.interval};
      if (price.amount < 0 || __builtin_add_overflow(total, price.amount, &total))
        return {Fault::bad_price, price.interval, price.amount};
    }
    return {};
  }

  // Does every point meet its limit, and unless there was a search, every priced point meet it exactly?
  Verdict check_points() {
    events_ = sorted_events(intervals_, prices_, options_);
    Sum paid = 0;
    Verdict slack;  // held back, as a limit that is missed further on is the graver fault
    for (std::size_t e = 0; e < events_.size(); ++e) {
      const Event& event = events_[e];
      if (event.kind == Kind::start) {
        price_[event.index] = -paid;
        peak_ = std::max(peak_, overlap_ += intervals_.demand_of(event.index));
        kept_overlap_ += kept_demand(event.index);
        const std::int64_t cap = options_.is_cover() ? overlap_ : limits_.at(event.group, event.at).value_or(overlap_);
        if (kept_[event.index] && kept_overlap_ > cap) return {Fault::overloaded, event.index, kept_overlap_, cap};
      } else if (event.kind == Kind::price) {
        paid += prices_[event.index].amount;
        if (slack && prices_[event.index].amount > 0) slack = check_priced(event);
      } else {
        price_[event.index] += paid;
        overlap_ -= intervals_.demand_of(event.index);
        kept_overlap_ -= kept_demand(event.index);
      }
      for (Sum point = event.point(); overlap_ > 0 && point < events_[e + 1].point();
           point = limits_.next_change(event.group, point)) {
        if (const Verdict met = check_limit(event.group, static_cast<Coordinate>(point)); !met) return met;
      }
    }
    return intervals_.needs_search() ? Verdict{} : slack;
  }

  // Is each interval on the right side of its price?
  [[nodiscard]] Verdict check_fates() const {
    for (std::size_t i = 0; i < intervals_.size; ++i) {
      const Sum weight = intervals_.weight_of(i);
      if (intervals_.pinned[i] || weight == price_[i]) continue;
      const bool heavier = weight > price_[i];
      if (!options_.is_cover() && kept_[i] != heavier)
        return {kept_[i] ? Fault::kept_below_price : Fault::removed_above_price, i, weight, price_[i]};
      if (options_.is_cover() && kept_[i] == heavier)
        return {kept_[i] ? Fault::kept_above_price : Fault::removed_below_price, i, weight, price_[i]};
    }
    return proved(weight_paid());
  }

  // After a search: are linked intervals treated alike, and what do the prices prove?
  [[nodiscard]] Verdict check_links_and_bound(Sum price_scale) const {
    const std::vector<std::size_t> first = first_of_links(intervals_);
    for (std::size_t i = 0; i < intervals_.size; ++i) {
      if (kept_[i] != kept_[first[i]]) return {Fault::split_link, kept_[i] ? first[i] : i};
    }
    const std::optional<Sum> bound = price_bound(intervals_, options_, events_, prices_, price_scale);
    return bound ? proved(*bound) : Verdict{Fault::prices_too_large};
  }

 private:
  [[nodiscard]] Demand kept_demand(std::size_t i) const { return kept_[i] ? intervals_.demand_of(i) : 0; }

  // What the question makes least.
  [[nodiscard]] Sum weight_paid() const {
    Sum paid = 0;
    for (std::size_t i = 0; i < intervals_.size; ++i)
      paid += kept_[i] == options_.is_cover() ? intervals_.weight_of(i) : 0;
    return paid;
  }

  [[nodiscard]] Verdict proved(Sum bound) const {
    return {.peak_overlap = peak_, .lower_bound = bound, .gap = weight_paid() - bound};
  }

  // The cap here, or the floor as far as the intervals reach it. Where no interval lies, none need be stated.
  [[nodiscard]] std::int64_t limit_at(Group group, Sum point) const {
    const std::optional<std::int64_t> limit = limits_.at(group, point);
    if (!limit && overlap_ > 0)
      throw NoLimit(interval_over(group, static_cast<Coordinate>(point)), static_cast<Coordinate>(point));
    return options_.is_cover() ? std::min(limit.value_or(0), overlap_) : limit.value_or(0);
  }

  [[nodiscard]] std::size_t interval_over(Group group, Coordinate point) const {
    for (std::size_t i = 0; i < intervals_.size; ++i) {
      const bool goes_on = point < intervals_.end[i] || (point == intervals_.end[i] && options_.ends == Ends::closed);
      if (intervals_.group[i] == group && intervals_.start[i] <= point && goes_on) return i;
    }
    return 0;
  }

  [[nodiscard]] Verdict check_limit(Group group, Coordinate point) const {
    const std::int64_t limit = limit_at(group, point);
    if (options_.is_cover() ? kept_overlap_ >= limit : kept_overlap_ <= limit) return {};
    return {options_.is_cover() ? Fault::uncovered : Fault::overloaded,
            interval_over(group, point),
            kept_overlap_,
            limit,
            0,
            point};
  }

  [[nodiscard]] Verdict check_priced(const Event& event) const {
    const PointPrice& price = prices_[event.index];
    const std::int64_t limit = limit_at(event.group, event.point());
    if (kept_overlap_ == limit) return {};
    const Sum last = std::numeric_limits<Coordinate>::max();
    return {options_.is_cover() ? Fault::price_on_surplus : Fault::price_on_slack,
            price.interval,
            kept_overlap_,
            limit,
            0,
            price.anchor == Anchor::start ? std::nullopt
                                          : std::optional(static_cast<Coordinate>(std::min(event.point(), last)))};
  }

  const Intervals& intervals_;
  const Options& options_;
  const LimitMap limits_;
  std::vector<PointPrice> prices_;
  std::vector<Event> events_;
  std::vector<bool> kept_;
  std::vector<Sum> price_;  // inside each interval

  std::int64_t overlap_ = 0;
  std::int64_t kept_overlap_ = 0;
  std::int64_t peak_ = 0;
};

}  // namespace

Verdict verify(const Intervals& intervals, const Solution& solution, const Options& options) {
  check_input(intervals, options);
  Checker check(intervals, solution, options);
  if (const Verdict form = check.check_form(solution); !form) return form;
  if (const Verdict points = check.check_points(); !points) return points;
  return intervals.needs_search() ? check.check_links_and_bound(solution.price_scale) : check.check_fates();
}

std::string describe(const Verdict& verdict, const Wording& wording) {
  const std::string name = verdict.interval ? wording.interval(*verdict.interval) : "";
  const std::string found = wording.weight(verdict.found);
  const std::string expected = wording.weight(verdict.expected);
  const std::string overlap = wording.load(verdict.found);
  const std::string limit = wording.load(verdict.expected);
  const std::string point = verdict.point ? wording.point(*verdict.point) : "";
  const std::string where = verdict.point ? "at " + point + ", in " + name : "where " + name + " starts";
  const std::string unproven = "not proven optimal: ";
  const std::string priced = unproven +
                             (verdict.point ? "the point " + point + " on the timeline of " : "the start of ") + name +
                             " has a price, but its kept overlap is " + overlap;
  const auto misjudged = [&](const char* fate, const char* side) {
    return unproven + name + " is " + fate + ", but its weight " + found + " is " + side + " than the prices in it, " +
           expected;
  };
  switch (verdict.fault) {
    case Fault::none:
      break;
    case Fault::unknown_interval:
      return "there is no " + name;
    case Fault::unknown_period:
      return "the price given with " + name + " is on the start or the end of a period that has none";
    case Fault::removed_twice:
      return name + " is removed twice";
    case Fault::removed_pin:
      return "not feasible: " + name + " is pinned, but removed";
    case Fault::wrong_weight:
      return "the removed weight is given as " + found + ", but adds up to " + expected;
    case Fault::overloaded:
      return "not feasible: the kept overlap reaches " + overlap + ' ' + where + ", and the cap is " + limit;
    case Fault::uncovered:
      return "not feasible: the kept overlap falls to " + overlap + ' ' + where + ", and must be " + limit;
    case Fault::bad_price:
      return "the price " + found + " at " + name + (verdict.found < 0 ? " is negative" : " is too large");
    case Fault::price_on_slack:
      return priced + ", below the cap of " + limit;
    case Fault::price_on_surplus:
      return priced + ", above the " + limit + " that it needs";
    case Fault::kept_below_price:
      return misjudged("kept", "less");
    case Fault::removed_above_price:
      return misjudged("removed", "more");
    case Fault::kept_above_price:
      return misjudged("kept", "more");
    case Fault::removed_below_price:
      return misjudged("removed", "less");
    case Fault::split_link:
      return "not feasible: " + name + " is removed, but one that is linked to it is kept";
    case Fault::prices_too_large:
      return "the prices are too large to add up in 128 bits";
  }
  if (verdict.gap == 0) return "feasible and optimal";
  return "feasible, and by its prices at most " + wording.weight(verdict.gap) + " from optimal";
}

}  // namespace ifvs

// Plain on purpose: this file is all that a reader must trust. It includes nothing that the solvers use.
#include <algorithm>
#include <ifvs/error.hpp>
#include <ifvs/verify.hpp>
#include <tuple>
#include <vector>

namespace ifvs {
namespace {

// At one coordinate: half-open intervals end, then intervals start, then prices are paid, then closed intervals end.
enum class Kind : std::uint8_t { open_end, start, price, closed_end };

struct Event {
  Coordinate at;
  Group group;
  Kind kind;
  std::size_t index;  // of the interval, or of the price

  bool operator<(const Event& other) const {
    return std::tie(group, at, kind, index) < std::tie(other.group, other.at, other.kind, other.index);
  }
};

void check_input(const Intervals& intervals, const Options& options) {
  if (options.max_overlap < 0) throw InvalidInput("max_overlap must be 0 or more");
  Sum room = max_total_weight;
  for (std::size_t i = 0; i < intervals.size; ++i) {
    const auto refusal = [i](const char* why) { return InvalidInput("interval " + std::to_string(i) + why); };
    if (intervals.end[i] < intervals.start[i]) throw refusal(" ends before its start");
    if (intervals.weight_of(i) < 0) throw refusal(" has a negative weight");
    if (intervals.weight_of(i) > room) throw refusal(" takes the total weight past 2^125");
    room -= intervals.weight_of(i);
  }
}

// Is the answer well formed? Fills in `kept` on the way.
Verdict check_form(const Intervals& intervals, const Solution& solution, std::vector<bool>& kept) {
  Sum removed_weight = 0;
  for (const std::size_t i : solution.removed) {
    if (i >= intervals.size) return {Fault::unknown_interval, i};
    if (!kept[i]) return {Fault::removed_twice, i};
    if (intervals.pinned[i]) return {Fault::removed_pin, i};
    kept[i] = false;
    removed_weight += intervals.weight_of(i);
  }
  if (removed_weight != solution.removed_weight) {
    return {Fault::wrong_weight, std::nullopt, solution.removed_weight, removed_weight};
  }
  Sum total = 0;
  for (const auto& [i, amount] : solution.prices) {
    if (i >= intervals.size) return {Fault::unknown_interval, i};
    if (amount < 0 || __builtin_add_overflow(total, amount, &total)) return {Fault::bad_price, i, amount};
  }
  return {};
}

bool is_empty(const Intervals& intervals, std::size_t i, Ends ends) {
  return ends == Ends::half_open && intervals.start[i] == intervals.end[i];
}

std::vector<Event> sorted_events(const Intervals& intervals, const std::vector<Price>& prices, Ends ends) {
  std::vector<Event> events;
  events.reserve(2 * intervals.size + prices.size());
  for (std::size_t i = 0; i < intervals.size; ++i) {
    if (is_empty(intervals, i, ends)) continue;
    events.push_back({intervals.start[i], intervals.group[i], Kind::start, i});
    events.push_back(
        {intervals.end[i], intervals.group[i], ends == Ends::closed ? Kind::closed_end : Kind::open_end, i});
  }
  for (std::size_t p = 0; p < prices.size(); ++p) {
    events.push_back({intervals.start[prices[p].interval], intervals.group[prices[p].interval], Kind::price, p});
  }
  std::sort(events.begin(), events.end());
  return events;
}

Verdict check_fates(const Intervals& intervals, const std::vector<bool>& kept, const std::vector<Sum>& price) {
  for (std::size_t i = 0; i < intervals.size; ++i) {
    if (intervals.pinned[i]) continue;
    const Sum weight = intervals.weight_of(i);
    if (kept[i] && weight < price[i]) return {Fault::kept_below_price, i, weight, price[i]};
    if (!kept[i] && weight > price[i]) return {Fault::removed_above_price, i, weight, price[i]};
  }
  return {};
}

}  // namespace

Verdict verify(const Intervals& intervals, const Solution& solution, const Options& options) {
  check_input(intervals, options);
  std::vector<bool> kept(intervals.size, true);
  if (const Verdict form = check_form(intervals, solution, kept); !form) return form;

  const std::int64_t cap = options.max_overlap;
  std::vector<Sum> price(intervals.size, 0);
  Sum paid = 0;
  std::int64_t overlap = 0;
  std::int64_t kept_overlap = 0;
  std::int64_t peak = 0;
  Verdict slack;  // held back, as an overload further on is the graver fault
  for (const Event& event : sorted_events(intervals, solution.prices, options.ends)) {
    if (event.kind == Kind::start) {
      price[event.index] = -paid;
      peak = std::max(peak, ++overlap);
      if (kept[event.index] && ++kept_overlap > cap) return {Fault::overloaded, event.index, kept_overlap, cap};
    } else if (event.kind == Kind::price) {
      const auto& [interval, amount] = solution.prices[event.index];
      paid += amount;
      if (slack && amount > 0 && kept_overlap < cap) slack = {Fault::price_on_slack, interval, kept_overlap, cap};
    } else {
      price[event.index] += paid;
      --overlap;
      if (kept[event.index]) --kept_overlap;
    }
  }
  if (!slack) return slack;
  if (const Verdict fates = check_fates(intervals, kept, price); !fates) return fates;
  return {.peak_overlap = peak};
}

std::string describe(const Verdict& verdict, const Wording& wording) {
  const std::string name = verdict.interval ? wording.interval(*verdict.interval) : "";
  const std::string found = wording.weight(verdict.found);
  const std::string expected = wording.weight(verdict.expected);
  const std::string overlap = to_string(verdict.found);
  const std::string cap = to_string(verdict.expected);
  const std::string unproven = "not proven optimal: ";
  switch (verdict.fault) {
    case Fault::none:
      break;
    case Fault::unknown_interval:
      return "there is no " + name;
    case Fault::removed_twice:
      return name + " is removed twice";
    case Fault::removed_pin:
      return "not feasible: " + name + " is pinned, but removed";
    case Fault::wrong_weight:
      return "the removed weight is given as " + found + ", but adds up to " + expected;
    case Fault::overloaded:
      return "not feasible: the kept overlap reaches " + overlap + " where " + name + " starts, and the cap is " + cap;
    case Fault::bad_price:
      return "the price " + found + " at " + name + (verdict.found < 0 ? " is negative" : " is too large");
    case Fault::price_on_slack:
      return unproven + "the start of " + name + " has a price, but its kept overlap is " + overlap +
             ", below the cap of " + cap;
    case Fault::kept_below_price:
      return unproven + name + " is kept, but its weight " + found + " is less than the prices in it, " + expected;
    case Fault::removed_above_price:
      return unproven + name + " is removed, but its weight " + found + " is more than the prices in it, " + expected;
  }
  return "feasible and optimal";
}

}  // namespace ifvs

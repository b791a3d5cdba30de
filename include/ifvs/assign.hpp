// Gives each interval a named resource that it may use, such as a room or a worker, or else removes it.
//
// The least cost is sought: the removed weight, plus the costs of the places and of the moves. That is NP-hard. Equal
// resources are merged, and what is then a flow is solved as by solve(). The rest is searched until the optimum is
// proved or the time is up. The answer is always feasible, and says how far from optimal it may be. docs/assign.md has
// the rules, and docs/assign-search.md the methods.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <ifvs/intervals.hpp>
#include <ifvs/solve.hpp>
#include <ifvs/verify.hpp>
#include <limits>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace ifvs {

// Numbered from 0.
using Resource = std::uint32_t;
inline constexpr Resource no_resource = std::numeric_limits<Resource>::max();

// A resource that an interval may use, and what that costs.
struct Place {
  Resource resource = 0;
  Sum cost = 0;  // not negative

  bool operator==(const Place&) const = default;
};

// Any vector may be empty, if there is nothing to say.
struct Resources {
  std::size_t size = 0;

  // How many intervals a resource holds at once, or how much demand. The lines follow the rules of Options::caps, with
  // a resource as their `group`, and where none applies the count is 0. With no lines, every count is 1.
  std::vector<Limit> counts{};

  // For each interval, its places. Intervals can share lists: then `list_of` has the index of each one's. With no
  // lists, every interval may use every resource at no cost.
  std::vector<std::vector<Place>> allowed{};
  std::vector<std::uint32_t> list_of{};

  // For each interval, the resource that it has now, or no_resource. A pinned interval stays there.
  std::vector<Resource> current{};

  // For each interval, what it costs to give it another. By default that is less than any difference in cost, so that
  // of the cheapest answers, one with the fewest moves is found.
  std::vector<Sum> move_cost{};

  // Keep every interval, on the fewest resources; the cost only breaks ties. If `size` is 0, there are as many as are
  // needed, and all have the same counts.
  bool fewest = false;

  [[nodiscard]] std::size_t list_for(std::size_t interval) const {
    return list_of.empty() ? interval : list_of[interval];
  }
  [[nodiscard]] Resource current_of(std::size_t interval) const {
    return current.empty() ? no_resource : current[interval];
  }
};

// Each of these resources has each of these prices, for a unit of demand. A price's `line` is an index into `counts`.
struct ResourcePrices {
  std::vector<Resource> resources;
  std::vector<PointPrice> prices;

  bool operator==(const ResourcePrices&) const = default;
};

struct Assignment {
  std::vector<Resource> resource;  // for each interval; no_resource if it is removed

  // Indices into the input, ascending. A moved interval had a resource, and now has another.
  std::vector<std::size_t> removed;
  std::vector<std::size_t> moved;
  std::vector<std::size_t> unsuited;  // the removed ones that would have no place even if they were alone

  Sum cost = 0;
  Sum removed_weight = 0;
  Sum kept_weight = 0;
  std::size_t resource_count = 0;  // those in use
  std::int64_t peak_overlap = 0;   // the most intervals over one point, or the most demand

  // No answer costs less than the bound; or with `fewest`, uses fewer resources. `optimal` covers the ties too.
  bool optimal = true;
  Sum lower_bound = 0;

  // They prove a bound, which may be lower than the search's own. A price is `amount / price_scale`, in units of the
  // bound. The scale is a power of ten.
  std::vector<ResourcePrices> prices{};
  Sum price_scale = 1;

  bool operator==(const Assignment&) const = default;
};

// How messages write a resource, besides intervals and weights.
struct AssignmentWording : Wording {
  std::function<std::string(Resource)> resource = [](Resource r) { return "resource " + std::to_string(r); };
};

// Some intervals must be kept, as they are pinned or for `fewest`, and no answer was found that keeps them.
class NoAssignment : public std::runtime_error {
 public:
  enum class Reason : std::uint8_t {
    suits_none,    // the first interval fits on no resource that it may use, even alone
    cannot_stay,   // it is pinned to resource(), which it may not use, or which is closed or too small
    pins_clash,    // the intervals are pinned to resource(), and do not fit on it together
    pins_differ,   // they are linked, but pinned to different resources
    no_room,       // the intervals cannot all be kept: that is proved
    none_in_time,  // the time ran out, and the best answer left these out; one that keeps them may exist
  };

  NoAssignment(Reason reason, std::vector<std::size_t> intervals, Resource resource = no_resource);

  [[nodiscard]] Reason reason() const { return reason_; }
  [[nodiscard]] const std::vector<std::size_t>& intervals() const { return *intervals_; }
  [[nodiscard]] Resource resource() const { return resource_; }

 private:
  Reason reason_;
  std::shared_ptr<const std::vector<std::size_t>> intervals_;  // shared, so that copying the exception cannot throw
  Resource resource_;
};

[[nodiscard]] std::string describe(const NoAssignment& refusal, const AssignmentWording& wording = {});

// Linked intervals share one resource, and their weights and costs add up. Intervals of different groups never overlap,
// so groups are for timelines such as the days of a week, and all of them have the same resources.
//
// Reads `ends`, `threads`, `time_limit`, `progress` and `on_bounds` of the options, and refuses caps, floors, a seed
// and another method. Throws InvalidInput and NoAssignment.
[[nodiscard]] Assignment assign(const Intervals& intervals, const Resources& resources, const Options& options = {});

// What verify() finds. It converts to true if the answer is feasible and its totals are right.
struct AssignmentVerdict {
  std::optional<std::string> fault;

  // If there is no fault: the bound that the prices prove, and how far the cost is above it; or with `fewest`, the
  // number of resources. How ties are broken is no part of this proof.
  Sum lower_bound = 0;
  Sum gap = 0;
  std::int64_t peak_overlap = 0;

  explicit operator bool() const { return !fault; }
};

// Reads `resource`, `cost` and the prices of the answer, with no code in common with the solvers. For any prices that
// are not negative, every answer costs at least
//
//     sum over the intervals of min(weight, the least of cost + prices inside it, over its places)
//       -  sum over the resources of count * price
//
// With `fewest`, weights and costs are left out, and a resource's sum counts only by as much as it is above 1.
[[nodiscard]] AssignmentVerdict verify(const Intervals& intervals, const Resources& resources, const Assignment& answer,
                                       const Options& options = {}, const AssignmentWording& wording = {});

}  // namespace ifvs

// The checker's own account of what lies on a resource, against the resource's count.
#pragma once

#include <ifvs/assign.hpp>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "verify/limit_map.hpp"

namespace ifvs::checker {

using Position = std::pair<Group, Sum>;

// From `from` up to, but not including, the point `past` of the same group.
struct Stretch {
  Position from;
  Sum past;
  Sum load;
};

// The demand of some intervals, wherever it is positive; ascending.
[[nodiscard]] std::vector<Stretch> load_of(const Intervals& intervals, std::span<const std::size_t> chosen, Ends ends);

class Counts {
 public:
  Counts(const Resources& resources, Ends ends)
      : lines_({.max_overlap = resources.counts.empty() ? 1 : 0, .ends = ends, .caps = resources.counts}) {}

  [[nodiscard]] Sum at(Resource resource, Sum point) const { return lines_.at(resource, point).value_or(0); }

  [[nodiscard]] Sum greatest(Resource resource) const;

  // The first point of the stretch where its load, on top of another, is more than the count.
  [[nodiscard]] std::optional<Sum> find_overload(Resource resource, const Stretch& stretch,
                                                 std::span<const Stretch> under = {}) const;

 private:
  LimitMap lines_;
};

// An interval, or all that are linked.
struct AssignedItem {
  std::span<const std::size_t> intervals;
  Resource fixed = no_resource;
  bool must_be_kept = false;
};

// The bound that the answer's prices prove. Nothing if they are negative or ill-formed, or pass 128 bits.
[[nodiscard]] std::optional<Sum> bound_of_prices(const Intervals& intervals, const Resources& resources,
                                                 const Assignment& answer, std::span<const AssignedItem> items,
                                                 Ends ends);

}  // namespace ifvs::checker

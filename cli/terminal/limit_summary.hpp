// Tells where the caps bind, or where the rows cannot reach the floor.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "flow/stream_sweep.hpp"
#include "values/value.hpp"

namespace ifvs::cli {

class LimitSummary {
 public:
  explicit LimitSummary(bool are_floors) : are_floors_(are_floors) {}

  // In order of group and start. The segment's line is the number of a row in the file of limits.
  void add(Group group, const StreamSegment& segment);

  // How to show what was added.
  struct Wording {
    ValueKind kind;
    Decimal spacing;                               // from a closed segment's last point to the next; else 0
    std::function<std::string(Group)> group_name;  // null if there are no groups
    int demand_exponent = 0;

    [[nodiscard]] std::string load(std::int64_t units) const { return to_string(Decimal{units, demand_exponent}); }
  };

  // Lines for the summary of a solve; none if there is nothing to tell.
  [[nodiscard]] std::string describe(const Wording& wording) const;

 private:
  struct Place {
    Group group;
    StreamSegment whole;  // with the worst overlap
    bool in_several_groups = false;
  };

  // Adds up lengths, with one sum for each unbroken run.
  struct Length {
    Decimal before_run;
    Decimal from;
    Decimal past;

    void add(const StreamSegment& segment);
    [[nodiscard]] Decimal total() const;
  };

  void add_overload(Group group, const StreamSegment& segment);
  void add_shortfall(Group group, const StreamSegment& segment);
  [[nodiscard]] std::string describe_overloads(const Wording& wording) const;
  [[nodiscard]] std::string describe_shortfalls(const Wording& wording) const;

  bool are_floors_;
  std::map<Bound, Place> overloads_;  // from the first under each cap to the last
  std::vector<Place> shortfalls_;     // the first few, and then the latest
  std::size_t shortfall_count_ = 0;
  Length with_a_floor_;
  Length short_;
};

}  // namespace ifvs::cli

// The checker's own reading of the caps or the floors. It shares no code with the solvers' (model/schedule.hpp).
#pragma once

#include <cstdint>
#include <ifvs/solve.hpp>
#include <map>
#include <optional>
#include <vector>

namespace ifvs {

class LimitMap {
 public:
  static constexpr Sum far = Sum{1} << 65;  // from every coordinate

  explicit LimitMap(const Options& options);

  [[nodiscard]] std::optional<std::int64_t> at(Group group, Sum point) const;

  // The limit is the same from this point to just before the one returned.
  [[nodiscard]] Sum next_change(Group group, Sum point) const;

 private:
  using Count = std::optional<std::int64_t>;
  using Steps = std::map<Sum, Count>;  // the tightest of some lines, from each point on

  [[nodiscard]] Steps make_steps(const std::vector<Limit>& lines, Ends ends) const;
  [[nodiscard]] Count tighter(Count a, Count b) const;

  bool are_floors_;
  Count default_;
  Steps for_all_groups_;
  std::map<Group, Steps> for_all_time_;
  std::map<Group, Steps> with_both_;
};

}  // namespace ifvs

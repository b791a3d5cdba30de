// Random questions for assign(), and their optima by trying every answer.
#pragma once

#include <ifvs/assign.hpp>
#include <optional>
#include <tuple>
#include <vector>

#include "support/instances.hpp"

namespace ifvs::test {

struct Question {
  std::vector<Interval> intervals;
  std::vector<Demand> demand{};  // either may be empty
  std::vector<Link> link{};
  Resources resources{};
  Options options{};

  [[nodiscard]] Intervals view() const;
  [[nodiscard]] Assignment answer() const { return assign(view(), resources, options); }
};

// Each feature is there in some: counts, closures, equal resources, links, demands, groups, pins, moves, huge weights.
[[nodiscard]] Question random_question(std::uint64_t seed, std::size_t most_intervals, std::size_t most_resources);

// Resources in use if the fewest are sought, the cost, and moves if they have no cost.
using Score = std::tuple<std::size_t, Sum, std::size_t>;

[[nodiscard]] Score score_of(const Question& question, const Assignment& answer);

// Nothing if there is no answer.
[[nodiscard]] std::optional<Score> best_score(const Question& question);

}  // namespace ifvs::test

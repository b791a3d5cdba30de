#include "questions.hpp"

#include <algorithm>

namespace ifvs::test {
namespace {

constexpr Coordinate horizon = 34;
constexpr Group groups = 2;

// The rules of caps, read straight from the manual.
Demand count_at(const Question& question, Resource resource, Coordinate point) {
  if (question.resources.counts.empty()) return 1;
  std::optional<Demand> winner;
  std::optional<Demand> other;
  for (const Limit& line : question.resources.counts) {
    const Coordinate past = line.end ? *line.end + Coordinate{question.options.ends == Ends::closed} : horizon;
    if (line.group.value_or(resource) != resource || point < line.start.value_or(0) || point >= past) continue;
    std::optional<Demand>& least = line.group && (line.start || line.end) ? winner : other;
    least = std::min(least.value_or(line.count), line.count);
  }
  return winner.value_or(other.value_or(0));
}

// NOLINTBEGIN(misc-no-recursion): once for each interval
class Trier {
 public:
  explicit Trier(const Question& question)
      : question_(question), view_(question.view()), users_(question.resources.size, 0) {
    for (Resource resource = 0; resource < users_.size(); ++resource) {
      for (Coordinate point = 0; point < groups * horizon; ++point)
        room_.push_back(count_at(question, resource, point % horizon));
    }
  }

  std::optional<Score> best;

  void try_from(std::size_t i, const Score& score) {
    if (best && score >= *best) return;
    if (i == view_.size) {
      best = score;
      return;
    }
    const std::size_t first = question_.resources.current_of(i);  // so that a good answer comes early
    for (std::size_t turn = 0; turn <= users_.size(); ++turn) {
      const auto resource = static_cast<Resource>((first + turn) % (users_.size() + 1));
      chosen_.resize(i);
      try_one(i, resource < users_.size() ? resource : no_resource, score);
    }
  }

 private:
  [[nodiscard]] std::optional<Sum> cost_of(std::size_t i, Resource resource) const {
    const Resources& resources = question_.resources;
    for (std::size_t earlier = 0; earlier < i; ++earlier) {
      if (view_.link_of(i) != no_link && view_.link_of(i) == view_.link_of(earlier) && chosen_[earlier] != resource)
        return std::nullopt;
    }
    if (resource == no_resource)
      return view_.pinned[i] || resources.fewest ? std::nullopt : std::optional(view_.weight_of(i));
    if (resources.allowed.empty()) return 0;
    const std::vector<Place>& list = resources.allowed[resources.list_for(i)];
    const auto place = std::ranges::find(list, resource, &Place::resource);
    return place == list.end() ? std::nullopt : std::optional(place->cost);
  }

  // False if some room is then negative.
  bool take(std::size_t i, Resource resource, Demand times) {
    bool fits = true;
    for (Coordinate point = view_.start[i]; point < view_.end[i] + Coordinate{question_.options.ends == Ends::closed};
         ++point) {
      Demand& room = room_[static_cast<std::size_t>((resource * groups + view_.group[i]) * horizon + point)];
      room -= times * view_.demand_of(i);
      fits = fits && room >= 0;
    }
    users_[resource] += times;
    return fits;
  }

  void try_one(std::size_t i, Resource resource, Score score) {
    const Resources& resources = question_.resources;
    const std::optional<Sum> cost = cost_of(i, resource);
    const bool moves =
        resource != no_resource && resources.current_of(i) != no_resource && resources.current[i] != resource;
    if (!cost || (moves && view_.pinned[i])) return;
    chosen_.push_back(resource);
    auto& [used, total, moved] = score;
    total += *cost + (moves && !resources.move_cost.empty() ? resources.move_cost[i] : 0);
    moved += std::size_t{moves && resources.move_cost.empty()};
    if (resource == no_resource) return try_from(i + 1, score);
    used += std::size_t{resources.fewest && users_[resource] == 0};
    if (take(i, resource, 1)) try_from(i + 1, score);
    take(i, resource, -1);
  }

  const Question& question_;
  const Intervals view_;
  std::vector<Demand> room_;
  std::vector<Demand> users_;
  std::vector<Resource> chosen_;
};
// NOLINTEND(misc-no-recursion)

void add_counts(Random& random, Resources& resources) {
  const bool are_alike = random.one_in(2);
  for (Resource resource = 0; resource < resources.size; ++resource)
    resources.counts.push_back({.count = random.one_in(3) ? random.between(0, 3) : 1, .group = resource});
  for (std::size_t lines = random.below(4); lines > 0; --lines) {
    const Coordinate start = random.between(0, 10);
    Limit& line = resources.counts.emplace_back(Limit{.count = random.one_in(2) ? 0 : random.between(1, 3)});
    if (!are_alike) line.group = random.below(resources.size);
    if (!random.one_in(5)) line.start = start;
    if (!random.one_in(5)) line.end = start + random.between(0, 3);
  }
}

void add_lists(Random& random, Question& question, Sum unit) {
  Resources& resources = question.resources;
  const bool are_shared = random.one_in(2);
  const bool have_costs = random.one_in(2);
  const bool are_single = random.one_in(6);
  resources.allowed.resize(are_shared ? 1 + random.below(3) : question.intervals.size());
  for (std::vector<Place>& list : resources.allowed) {
    for (Resource resource = 0; resource < resources.size; ++resource) {
      if (!random.one_in(4)) list.push_back({resource, have_costs ? unit * random.between(0, 4) : 0});
    }
    if (are_single && !list.empty()) list = {list[random.below(list.size())]};
  }
  for (std::size_t i = 0; are_shared && i < question.intervals.size(); ++i)
    resources.list_of.push_back(static_cast<std::uint32_t>(random.below(resources.allowed.size())));
}

}  // namespace

Intervals Question::view() const {
  Intervals all(intervals);
  if (!demand.empty()) all.demand = Column(demand.data());
  if (!link.empty()) all.together = Column(link.data());
  return all;
}

Question random_question(std::uint64_t seed, std::size_t most_intervals, std::size_t most_resources) {
  Random random(seed);
  Question question{.intervals = std::vector<Interval>(most_intervals - random.below(most_intervals / 2 + 1))};
  question.options.ends = random.one_in(2) ? Ends::closed : Ends::half_open;
  Resources& resources = question.resources;
  resources.size = most_resources - random.below(most_resources / 2 + 1);
  resources.fewest = random.one_in(4);

  // Huge weights differ by less than a double can tell.
  const Weight unit = random.one_in(4) ? 100'000'000'000'000'000 : 1;
  const bool has_groups = random.one_in(6);
  const bool has_pins = random.one_in(3);
  for (Interval& interval : question.intervals) {
    interval.start = random.between(0, 10);
    interval.end = interval.start + random.between(0, resources.fewest ? 2 : 4);
    interval.weight = unit * random.between(0, 9) + random.between(0, 2);
    interval.group = has_groups ? static_cast<Group>(random.below(groups)) : 0;
    interval.pinned = has_pins && random.one_in(5);
  }
  const auto fill = [&](auto& column, std::size_t one_in, const auto& value) {
    column.resize(random.one_in(one_in) ? question.intervals.size() : 0);
    for (auto& each : column) each = static_cast<std::decay_t<decltype(each)>>(value());
  };
  fill(question.demand, 6, [&] { return random.between(0, 2); });
  fill(question.link, 4, [&] { return random.one_in(2) ? 0 : random.between(1, 4); });
  fill(resources.current, 3, [&] { return random.one_in(4) ? no_resource : random.below(resources.size); });
  fill(resources.move_cost, 2, [&] { return random.between(0, 5); });
  if (random.one_in(2)) add_counts(random, resources);
  if (!random.one_in(3)) add_lists(random, question, random.one_in(2) ? unit : 1);
  return question;
}

Score score_of(const Question& question, const Assignment& answer) {
  const Resources& resources = question.resources;
  return {resources.fewest ? answer.resource_count : 0, answer.cost,
          resources.move_cost.empty() ? answer.moved.size() : 0};
}

std::optional<Score> best_score(const Question& question) {
  Trier trier(question);
  trier.try_from(0, {});
  return trier.best;
}

}  // namespace ifvs::test

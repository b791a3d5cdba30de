// Which cap or floor holds at a point, given lines that each name a group, a period, both or neither.
//
// Lines with both a group and a period win over the others. Among the winners the tightest holds: the least cap, or the
// greatest floor. Where no line applies, the default does.
//
// A Point is anything ordered: a whole number for the library, and a decimal for a stream. A question takes O(log n)
// time for n lines.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <ifvs/solve.hpp>
#include <optional>
#include <set>
#include <tuple>
#include <unordered_map>
#include <utility>
#include <vector>

namespace ifvs {

// A cap or a floor, and the line that sets it unless it is the default.
struct Bound {
  std::int64_t count = 0;
  std::optional<std::size_t> line{};

  auto operator<=>(const Bound&) const = default;
};

template <class Point>
class Schedule {
 public:
  struct Line {
    Bound bound;
    std::optional<Point> from;
    std::optional<Point> past;  // the first point after it
  };

  // Where a line's period begins or is over.
  struct Change {
    Point at;
    Anchor anchor;
    std::size_t line;
  };

  struct Step {
    std::optional<Bound> bound;
    const Change* next = nullptr;  // the first later place where the bound may be another
  };

  Schedule(bool of_floors, std::optional<std::int64_t> by_default, const std::vector<Line>& for_all_groups)
      : of_floors_(of_floors), shared_(make_steps(for_all_groups)) {
    if (by_default) default_ = {*by_default};
  }

  void set_group(Group group, std::vector<Line> lines) {
    Own& own = groups_[group];
    const auto has_no_period = [](const Line& line) { return !line.from && !line.past; };
    for (const Line& line : lines) {
      if (has_no_period(line)) own.always = tighter(own.always, line.bound);
    }
    std::erase_if(lines, has_no_period);
    own.periods = make_steps(lines);
  }

  [[nodiscard]] Step at(Group group, const Point& point) const {
    Step step = shared_.at(point);
    if (const auto own = groups_.find(group); own != groups_.end()) {
      const Step period = own->second.periods.at(point);
      if (period.bound) return period;
      step.bound = tighter(step.bound, own->second.always);
      if (period.next != nullptr && (step.next == nullptr || period.next->at < step.next->at)) step.next = period.next;
    }
    if (!step.bound) step.bound = default_;
    return step;
  }

 private:
  struct Steps {
    std::vector<Change> changes;
    std::vector<std::optional<Bound>> bounds{std::nullopt};  // before each change, and after the last

    [[nodiscard]] Step at(const Point& point) const {
      const auto next = std::ranges::upper_bound(changes, point, std::less(), &Change::at);
      return {bounds[static_cast<std::size_t>(next - changes.begin())], next == changes.end() ? nullptr : &*next};
    }
  };

  struct Own {
    std::optional<Bound> always;
    Steps periods;
  };

  [[nodiscard]] std::optional<Bound> tighter(const std::optional<Bound>& a, const std::optional<Bound>& b) const {
    if (!a || !b) return a ? a : b;
    return of_floors_ ? std::max(a, b) : std::min(a, b);
  }

  [[nodiscard]] Steps make_steps(const std::vector<Line>& lines) const {
    std::multiset<Bound> open;
    std::vector<std::pair<Change, Bound>> events;
    for (const Line& line : lines) {
      if (line.from && line.past && !(*line.from < *line.past)) continue;
      const std::size_t number = line.bound.line.value_or(0);
      if (!line.from) open.insert(line.bound);
      if (line.from) events.push_back({{*line.from, Anchor::period_start, number}, line.bound});
      if (line.past) events.push_back({{*line.past, Anchor::after_period, number}, line.bound});
    }
    std::ranges::sort(events, {}, [](const auto& event) { return std::tie(event.first.at, event.first.line); });

    const auto tightest = [&] { return open.empty() ? std::nullopt : tighter(*open.begin(), *open.rbegin()); };
    Steps steps{.changes = {}, .bounds = {tightest()}};
    for (std::size_t i = 0; i < events.size(); ++i) {
      const auto& [change, bound] = events[i];
      change.anchor == Anchor::period_start ? open.insert(bound) : open.erase(open.find(bound));
      const bool more_here = i + 1 < events.size() && !(change.at < events[i + 1].first.at);
      if (more_here || tightest() == steps.bounds.back()) continue;
      steps.changes.push_back(change);
      steps.bounds.push_back(tightest());
    }
    return steps;
  }

  bool of_floors_;
  std::optional<Bound> default_;
  Steps shared_;
  std::unordered_map<Group, Own> groups_;
};

}  // namespace ifvs

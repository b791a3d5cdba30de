#include "stream/stream_limits.hpp"

#include <utility>
#include <vector>

#include "model/limits.hpp"

namespace ifvs::cli {

StreamLimits::StreamLimits(io::LimitsFile file, const Options& options, ValueKind kind)
    : file_(std::move(file)),
      options_(options),
      kind_(kind),
      schedule_(options.is_cover(), default_limit(options), lines_for_all_groups()),
      summary_(options.is_cover()) {}

Schedule<StreamPoint>::Line StreamLimits::line(std::size_t index) const {
  const auto& [count, group, period] = file_.lines()[index];
  Schedule<StreamPoint>::Line line{.bound = {limit_in_units(count, 0), index}, .from = {}, .past = {}};
  if (period.start) line.from = {*period.start};
  if (period.end) line.past = {*period.end, options_.ends == Ends::closed && !period.is_day};
  return line;
}

std::vector<Schedule<StreamPoint>::Line> StreamLimits::lines_for_all_groups() const {
  std::vector<Schedule<StreamPoint>::Line> lines;
  for (std::size_t index = 0; index < file_.lines().size(); ++index) {
    if (file_.lines()[index].group.empty()) lines.push_back(line(index));
  }
  return lines;
}

SweepRules StreamLimits::rules() {
  SweepRules rules{.schedule = &schedule_,
                   .ends = options_.ends,
                   .one_cap = uniform_cap(options_).has_value(),
                   .are_floors = options_.is_cover()};
  if (rules.one_cap) return rules;
  rules.on_segment = [this](const StreamSegment& segment, bool outside) { add_segment(segment, outside); };
  if (options_.ends == Ends::half_open) return rules;
  rules.spacing = kind_ == ValueKind::date ? one_day : Decimal{1, 0};
  for (const LimitLine& each : file_.lines()) {
    for (const std::optional<Decimal>& value : {each.period.start, each.period.end}) {
      if (value && rules.spacing && !is_on_grid(*value, *rules.spacing)) rules.spacing.reset();
    }
  }
  return rules;
}

void StreamLimits::begin_group(Group group, std::string_view name) {
  group_ = group;
  std::vector<Schedule<StreamPoint>::Line> lines;
  for (const std::size_t index : file_.match_group(name)) lines.push_back(line(index));
  if (!lines.empty()) schedule_.set_group(group, std::move(lines));
}

void StreamLimits::add_segment(StreamSegment segment, bool outside) {
  std::optional<std::size_t>& index = segment.bound.line;
  if (outside && !(index && file_.lines()[*index].period.start && file_.lines()[*index].period.end)) return;
  if (index) ++*index;
  summary_.add(group_, segment);
}

}  // namespace ifvs::cli

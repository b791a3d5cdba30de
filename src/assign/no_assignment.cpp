#include <algorithm>
#include <ifvs/assign.hpp>
#include <span>
#include <utility>

namespace ifvs {
namespace {

using Reason = NoAssignment::Reason;

std::string list(std::span<const std::size_t> intervals, const AssignmentWording& wording) {
  constexpr std::size_t most_named = 20;
  std::string text = wording.interval(intervals.front());
  for (std::size_t i = 1; i < std::min(intervals.size(), most_named); ++i)
    text += (i + 1 == intervals.size() ? " and " : ", ") + wording.interval(intervals[i]);
  if (intervals.size() > most_named) text += " and " + std::to_string(intervals.size() - most_named) + " more";
  return text;
}

std::string explain(Reason reason, std::span<const std::size_t> intervals, Resource resource,
                    const AssignmentWording& wording) {
  const std::string all = list(intervals, wording);
  const std::string rivals = intervals.size() > 1 ? ", which overlaps " + list(intervals.subspan(1), wording) : "";
  switch (reason) {
    case Reason::suits_none:
      return "no answer exists: " + all + " must be kept, but suits no resource that is open for all of its time";
    case Reason::cannot_stay:
      return "no answer exists: " + all + " is pinned to " + wording.resource(resource) +
             ", which it may not use, or which is closed or too small for it";
    case Reason::pins_clash:
      return "no answer exists: " + all + " are pinned to " + wording.resource(resource) +
             ", and do not fit on it together";
    case Reason::pins_differ:
      return "no answer exists: " + all + " go together, but are pinned to different resources";
    case Reason::no_room:
      return "no answer exists: the resources cannot hold all that must be kept, such as " +
             wording.interval(intervals.front()) + rivals;
    default:
      return "no answer was found in the time limit, though one may exist: the best had no place for " +
             wording.interval(intervals.front()) + rivals;
  }
}

}  // namespace

NoAssignment::NoAssignment(Reason reason, std::vector<std::size_t> intervals, Resource resource)
    : std::runtime_error(explain(reason, intervals, resource, {})),
      reason_(reason),
      intervals_(std::make_shared<const std::vector<std::size_t>>(std::move(intervals))),
      resource_(resource) {}

std::string describe(const NoAssignment& refusal, const AssignmentWording& wording) {
  return explain(refusal.reason(), refusal.intervals(), refusal.resource(), wording);
}

}  // namespace ifvs

#include "commands/question.hpp"

#include <fmt/core.h>

#include "base/printable.hpp"
#include "io/limits/read_limits.hpp"
#include "terminal/text_table.hpp"

namespace ifvs::cli {

io::LimitsFile read_limits(const io::Table& input, const Arguments& arguments, io::Notes& notes) {
  if (arguments.limits_file().empty()) return {};
  return io::read_limits(arguments.limits_file(), arguments.is_cover(), input, notes);
}

Options question_of(Ends ends, const Arguments& arguments, const std::vector<Limit>& lines) {
  Options options{.max_overlap = arguments.cap(),
                  .ends = ends,
                  .threads = arguments.read.threads,
                  .method = arguments.method,
                  .seed = arguments.seed};
  (arguments.is_cover() ? options.floors : options.caps) = lines;
  options.only_caps = !arguments.caps.empty() && !arguments.max_overlap;
  if (arguments.is_cover())
    options.min_overlap = arguments.floors.empty() ? arguments.min_overlap.value_or(1) : arguments.min_overlap;
  return options;
}

std::string describe_limits(const Arguments& arguments) {
  const std::string_view noun = arguments.is_cover() ? "floor" : "cap";
  const std::optional<std::int64_t> given = arguments.is_cover() ? arguments.min_overlap : arguments.max_overlap;
  if (arguments.limits_file().empty())
    return fmt::format("a {} of {}", noun, given.value_or(arguments.is_cover() ? 1 : arguments.cap()));
  return fmt::format("the {}s of {}{}", noun, io::input_name(arguments.limits_file()),
                     given ? fmt::format(" (and elsewhere {})", *given) : "");
}

std::string describe_pins(const io::Problem& problem, const PinsExceedCap& refusal, const std::string& point) {
  std::string where = refusal.point() ? point : problem.start_text(refusal.interval());
  if (!problem.groups.empty()) where += " in " + in_quotes(problem.group_name(problem.groups[refusal.interval()]));
  constexpr std::size_t most_pins_shown = 100;
  return fmt::format(
      "{}: the pinned rows cannot all be kept. The cap is {}, but at {} there {} {}:\n\n{}\n"
      "Unpin some, or raise the cap. This is the first such point; ifvs curve shows the least cap that fits.",
      problem.name, refusal.cap(), where, refusal.pins().size() == 1 ? "is" : "are", refusal.pins().size(),
      interval_table(problem, refusal.pins(), most_pins_shown));
}

void refuse_missing_limit(const std::string& file, const std::string& row, const std::string& point,
                          const Arguments& arguments) {
  throw io::BadInput(fmt::format(
      "{}: {} lies at {}, for which {} has no {}.\nAdd a line for it, or give {} for wherever no line applies.", file,
      row, point, io::input_name(arguments.limits_file()), arguments.is_cover() ? "floor" : "cap",
      arguments.is_cover() ? "-m (--min-overlap)" : "-k (--max-overlap)"));
}

void refuse_missing_limit(const io::Problem& problem, const NoLimit& refusal, const Arguments& arguments) {
  std::string point = problem.coordinates.text(refusal.point());
  if (problem.coordinates.spacing == io::Spacing::halves && refusal.point() % 2 != 0)
    point = "a point just after " + point;
  if (!problem.groups.empty()) point += " in " + in_quotes(problem.group_name(problem.groups[refusal.interval()]));
  refuse_missing_limit(problem.name, problem.describe(refusal.interval()), point, arguments);
}

}  // namespace ifvs::cli

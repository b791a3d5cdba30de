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

Options question_of(Ends ends, const Arguments& arguments, const std::vector<Limit>& lines, int demand_exponent) {
  Options options{.ends = ends,
                  .threads = arguments.read.threads,
                  .method = arguments.method,
                  .seed = arguments.seed,
                  .time_limit = arguments.time_limit};
  (arguments.is_cover() ? options.floors : options.caps) = lines;
  if (const std::optional<Decimal> limit = arguments.default_limit()) {
    const std::int64_t units = limit_in_units(*limit, demand_exponent);
    if (arguments.is_cover()) {
      options.min_overlap = units;
    } else {
      options.max_overlap = units;
    }
  } else {
    options.only_caps = !arguments.is_cover();
  }
  return options;
}

std::string describe_limits(const Arguments& arguments) {
  const std::string_view noun = arguments.is_cover() ? "floor" : "cap";
  const std::string limit = to_string(arguments.default_limit().value_or(Decimal{}));
  if (arguments.limits_file().empty()) return fmt::format("a {} of {}", noun, limit);
  return fmt::format("the {}s of {}{}", noun, io::input_name(arguments.limits_file()),
                     arguments.default_limit() ? fmt::format(" (and elsewhere {})", limit) : "");
}

std::string describe_pins(const io::Problem& problem, const PinsExceedCap& refusal, const std::string& point) {
  std::string where = refusal.point() ? point : problem.start_text(refusal.interval());
  if (!problem.groups.empty()) where += " in " + in_quotes(problem.group_name(problem.groups[refusal.interval()]));
  constexpr std::size_t most_pins_shown = 100;
  const std::size_t pins = refusal.pins().size();
  const std::string load = problem.demands.empty() ? fmt::format("there {} {}", pins == 1 ? "is" : "are", pins)
                                                   : "they take " + problem.load_text(refusal.demand());
  return fmt::format(
      "{}: the pinned rows cannot all be kept. The cap is {}, but at {} {}:\n\n{}\n"
      "Unpin some, or raise the cap. This is the first such point; {}.",
      problem.name, problem.load_text(refusal.cap()), where, load,
      interval_table(problem, refusal.pins(), most_pins_shown),
      problem.intervals().needs_search() ? "a pin holds for all rows that go together with its own"
                                         : "ifvs curve shows the least cap that fits");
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
  if (problem.coordinates.spacing == Spacing::halves && refusal.point() % 2 != 0) point = "a point just after " + point;
  if (!problem.groups.empty()) point += " in " + in_quotes(problem.group_name(problem.groups[refusal.interval()]));
  refuse_missing_limit(problem.name, problem.describe(refusal.interval()), point, arguments);
}

}  // namespace ifvs::cli

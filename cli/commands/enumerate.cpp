#include <fmt/core.h>

#include <ifvs/enumerate.hpp>

#include "base/printable.hpp"
#include "commands/input.hpp"
#include "commands/summary.hpp"
#include "result/result.hpp"

namespace ifvs::cli {
namespace {

void write_json(io::OutputFile& out, const io::Problem& problem, const Optima& optima,
                std::span<const std::size_t> removed) {
  JsonWriter json(out);
  write_rows(json.begin_object(), problem.labels(), removed, "removed_rows", "removed_ids");
  json.key("removed_weight").number(problem.weights.value(optima.removed_weight()));
  write_exactness(json, problem.weights.error_bound);
  json.key("more").boolean(optima.has_next()).end_object();
}

// Such as: 3 ("Lee"), 7 ("Kim"). An id that only repeats the row's number is left out.
void write_line(io::OutputFile& out, const io::Problem& problem, std::span<const std::size_t> removed) {
  for (const std::size_t interval : removed) {
    const std::string row = std::to_string(problem.row_of(interval));
    const std::string id = problem.has_ids() ? problem.id(interval) : row;
    out.write(interval == removed.front() ? row : ", " + row);
    if (id != row) out.write(" (" + in_quotes(id) + ")");
  }
  out.write(removed.empty() ? "none\n" : "\n");
}

std::string describe_count(const Optima& optima, std::size_t shown) {
  if (optima.has_next()) return fmt::format("more optima exist than the {} shown; raise --limit to see them", shown);
  return shown == 1 ? "that is the only optimum" : fmt::format("those are all {} optima", shown);
}

}  // namespace

Exit run_enumerate(const Arguments& arguments) {
  const Input input = read_input(arguments);
  const io::Problem& problem = input.problem;
  Optima optima = call_library(problem, arguments, [](const Intervals& intervals, const Options& options) {
    return Optima(intervals, options);
  });

  // Standard output holds the optima and nothing else, so that its lines can be counted.
  if (!arguments.json && !arguments.quiet) {
    fmt::print(stderr, "{}At {}, each optimum {}. A line lists the rows {}:\n", preamble(input, arguments),
               describe_limits(arguments), describe_outcome(problem, arguments, optima.removed_weight()),
               arguments.is_cover() ? "that one removes" : "of one");
  }
  io::OutputFile out("-");
  std::size_t shown = 0;
  for (; shown < arguments.limit.value_or(100); ++shown) {
    const std::optional<std::vector<std::size_t>> removed = optima.next();
    if (!removed) break;
    if (arguments.json) {
      write_json(out, problem, optima, *removed);
    } else {
      write_line(out, problem, *removed);
    }
    out.flush();
  }
  print_notes({describe_count(optima, shown)}, arguments);
  return Exit::answered;
}

}  // namespace ifvs::cli

#include "commands/summary.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <ifvs/segments.hpp>

#include "base/printable.hpp"
#include "io/table/touching.hpp"
#include "model/limits.hpp"
#include "model/validate.hpp"
#include "result/result.hpp"
#include "terminal/limit_summary.hpp"
#include "terminal/text_table.hpp"

namespace ifvs::cli {
namespace {

std::string describe_optimality(const Decimal& weight, const Totals& totals, bool weighted) {
  if (!totals.bound_if_unproved) return weighted ? " No lighter choice will do.\n" : " No fewer will do.\n";
  const Decimal& bound = *totals.bound_if_unproved;
  const Decimal gap = subtract(weight, bound).value_or(weight);
  return fmt::format(
      "\nThat is not proved optimal. No choice {} than {}, so it may be off by {} ({:.2g}%).\n"
      "A longer --time-limit may narrow that.\n",
      weighted ? "is lighter" : "has fewer", to_string(bound), to_string(gap),
      100 * to_double(gap) / to_double(weight));
}

std::string describe_choice(const std::string& choice, const Decimal& weight, const Totals& totals, bool weighted) {
  const std::optional<Decimal> total = add(totals.removed_weight, totals.kept_weight);
  std::string text = choice;
  if (weighted) text += fmt::format(", weighing {}{}", to_string(weight), total ? " of " + to_string(*total) : "");
  text += '.' + describe_optimality(weight, totals, weighted);
  if (totals.error_bound) {
    text += fmt::format("That is not exact: the weights were rounded, and may be off by {} in all.\n",
                        to_string(*totals.error_bound));
  }
  return text;
}

std::string describe_where_limits_bind(const io::Problem& problem, const Options& question) {
  if (uniform_cap(question)) return "";
  const Coordinates& coordinates = problem.coordinates;
  const bool closed = problem.ends == Ends::closed;
  LimitSummary summary(question.is_cover());
  for_each_segment(problem.intervals(), question, [&](const Segment& segment) {
    if (!segment.limit) return;
    const Bound bound{*segment.limit,
                      segment.line ? std::optional(problem.limit_numbers[*segment.line]) : std::nullopt};
    const Decimal past = segment.end == problem.never ? never : coordinates.value(segment.end + Coordinate{closed});
    summary.add(segment.group, {coordinates.value(segment.start), past,
                                question.is_cover() ? segment.least_overlap : segment.peak_overlap, bound});
  });
  LimitSummary::Wording wording{
      .kind = coordinates.kind, .spacing = {}, .group_name = nullptr, .demand_exponent = problem.demand_exponent};
  if (closed && coordinates.step() > 0) wording.spacing = Decimal{coordinates.step(), 0};
  if (!problem.groups.empty()) wording.group_name = [&](Group group) { return problem.group_name(group); };
  return summary.describe(wording);
}

// The first rows that a cover keeps.
std::vector<std::size_t> first_kept(const Solution& solution, std::size_t rows) {
  std::vector<std::size_t> kept;
  for (std::size_t i = 0; i < rows && kept.size() < most_shown; ++i) {
    if (!std::ranges::binary_search(solution.removed, i)) kept.push_back(i);
  }
  return kept;
}

}  // namespace

std::string describe_table(const io::Table& table, const TableFacts& facts) {
  std::string text = fmt::format("Read     {}", count_of(facts.rows, "row"));
  if (facts.groups > 0) text += " in " + count_of(facts.groups, "group");
  text += fmt::format(" from {} ({})", table.text.name(),
                      table.text.converted() != nullptr ? table.text.converted()->description : describe(table.layout));
  if (facts.skipped_rows > 0) text += ", and skipped " + count_of(facts.skipped_rows, "bad row");
  if (facts.excluded_rows > 0) text += ", and excluded " + count_of(facts.excluded_rows, "row");
  text += fmt::format("\nColumns  {}\nEnds     {}", describe_columns(table), name_of(table.ends));
  if (table.gap.mantissa != 0) text += ", each " + printable(table.options.gap) + " later";
  if (facts.some_end_touches_a_start) {
    text += table.ends == Ends::closed
                ? "; some ends touch starts, and so overlap (with --ends half-open they would not)"
                : "; some ends touch starts, and do not overlap (with --ends closed they would)";
  }
  return text + '\n';
}

std::string describe_input(const Input& input) {
  const io::Problem& problem = input.problem.as_written();
  if (!input.table) {
    return fmt::format("Read     an interval graph from {}, as {}: one for each vertex\n", problem.name,
                       count_of(problem.size(), "row"));
  }
  return describe_table(*input.table, {.rows = problem.size(),
                                       .groups = problem.group_names.size(),
                                       .skipped_rows = problem.rows.skipped.size(),
                                       .excluded_rows = problem.rows.excluded_count(),
                                       .some_end_touches_a_start = io::some_end_touches_a_start(problem.intervals())});
}

std::string describe_solution(const Result& result, const Arguments& arguments, const std::string& where_limits_bind,
                              const io::Problem& problem, std::span<const std::size_t> listed) {
  const Totals& totals = result.totals;
  const bool is_cover = arguments.is_cover();
  const std::size_t count = is_cover ? result.count - totals.removed_count : totals.removed_count;
  const bool weighted = !problem.as_written().weights.all_one();
  const std::string_view measure = problem.as_written().demands.empty() ? "Overlap" : "Load";
  std::string text = fmt::format("{:8} {} at the peak", measure, to_string(totals.peak_overlap.value_or(Decimal{})));
  text += arguments.limits_file().empty() ? fmt::format("; the {} is {}\n", is_cover ? "floor" : "cap",
                                                        problem.load_text(stated_limit(result.question).value_or(0)))
                                          : ", against " + describe_limits(arguments) + '\n';
  text += where_limits_bind + '\n';
  text += is_cover ? describe_choice("Keep " + count_of(count, "row"), totals.kept_weight, totals, weighted)
                   : describe_removal(count_of(count, "row"), totals, weighted);
  if (listed.empty()) return text;
  return text + '\n' +
         text_table(interval_columns(problem, listed.first(std::min({listed.size(), count, most_shown})))) +
         (is_cover && count > most_shown
              ? fmt::format("  and {} more: --kept OUT writes them all\n", count - most_shown)
              : describe_rest(count, "--removed"));
}

std::string describe_removal(std::string_view what, const Totals& totals, bool weighted) {
  if (totals.removed_count == 0) return "Nothing need be removed.\n";
  return describe_choice("Remove " + std::string(what), totals.removed_weight, totals, weighted);
}

std::string describe_rest(std::size_t count, std::string_view option) {
  if (count <= most_shown) return "";
  return fmt::format("  and {} more: {} OUT writes them all, and --json lists them\n", count - most_shown, option);
}

std::string describe_unlisted(std::size_t count, std::size_t limit) {
  return count > limit ? fmt::format("\nLists stop after {}: --limit N shows more, and --json all.\n", limit) : "";
}

io::OutputFile summary_output(const io::Outputs& outputs) {
  return outputs.takes_standard_output() ? io::OutputFile(STDERR_FILENO, "standard error") : io::OutputFile("-");
}

void print_result(const Result& result, const std::function<std::string()>& summary, const Arguments& arguments,
                  const io::Outputs& outputs) {
  if (result.totals.bound_if_unproved) note_if_highs_is_missing(arguments);
  io::OutputFile out = summary_output(outputs);
  if (arguments.json) {
    JsonWriter json(out);
    write_result(json, result, Proof::left_out);
  } else if (!arguments.quiet) {
    out.write(summary());
  }
  out.flush();
}

SearchFeatures features_of(const Arguments& arguments) {
  const io::ColumnChoices& columns = arguments.read.columns;
  return {.demands = !columns.demand.empty() || !columns.days.empty(),
          .links = !columns.together.empty() || !columns.days.empty()};
}

Result result_of(const io::Problem& problem, const Solution& solution, const Arguments& arguments) {
  return result_of(problem.size(), solution, question_of(problem, arguments), problem.labels(), features_of(arguments));
}

void print_result(const Input& input, const Solution& solution, const Arguments& arguments,
                  const io::Outputs& outputs) {
  const Result result = result_of(input.problem, solution, arguments);
  const auto summary = [&] {
    return describe_input(input) +
           describe_solution(result, arguments, describe_where_limits_bind(input.problem, result.question),
                             input.problem,
                             arguments.is_cover() ? first_kept(solution, result.count) : solution.removed);
  };
  print_result(result, summary, arguments, outputs);
}

std::string preamble(const Input& input, const Arguments& arguments) {
  if (arguments.quiet) return "";
  std::string text = describe_input(input);
  if (const auto& bound = input.problem.weights.error_bound) {
    text += fmt::format("Weights  not exact: they were rounded, and may be off by {} in all\n", to_string(*bound));
  }
  return text + '\n';
}

void end_result(JsonWriter& json, const io::Problem& problem) {
  json.key("ends").string(name_of(problem.ends));
  write_exactness(json, problem.weights.error_bound);
  write_omitted_rows(json, problem.rows.skipped, problem.rows.excluded_count());
  json.end_object();
}

std::string describe_outcome(const io::Problem& problem, const Arguments& arguments, Sum removed_weight) {
  if (!arguments.is_cover()) return "removes " + amount_of(problem, removed_weight);
  return "keeps " + amount_of(problem, total_weight(problem) - removed_weight);
}

Sum total_weight(const io::Problem& problem) { return validate(problem.intervals(), {}).total_weight; }

std::string amount_of(const io::Problem& problem, Sum weight) {
  return problem.weights.all_one() ? count_of(static_cast<std::size_t>(weight), "row")
                                   : "a weight of " + problem.weights.text(weight);
}

}  // namespace ifvs::cli

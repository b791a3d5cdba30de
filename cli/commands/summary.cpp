#include "commands/summary.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>

#include "base/printable.hpp"
#include "io/table/touching.hpp"
#include "result/result.hpp"
#include "terminal/text_table.hpp"

namespace ifvs::cli {

std::string describe_table(const io::Table& table, const TableFacts& facts) {
  std::string text = fmt::format("Read     {}", count_of(facts.rows, "row"));
  if (facts.groups > 0) text += " in " + count_of(facts.groups, "group");
  text += fmt::format(" from {} ({})", table.text.name(), describe(table.layout));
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
  const io::Problem& problem = input.problem;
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

std::string describe_solution(const Result& result, const io::Problem& problem, std::span<const std::size_t> removed) {
  const Totals& totals = result.totals;
  std::string text =
      fmt::format("Overlap  {} at the peak; the cap is {}\n\n", totals.peak_overlap, result.question.max_overlap) +
      describe_removal(count_of(totals.removed_count, "row"), totals, !problem.weights.all_one());
  if (removed.empty()) return text;
  return text + '\n' + text_table(interval_columns(problem, removed.first(std::min(removed.size(), most_shown)))) +
         describe_rest(totals.removed_count, "--removed");
}

std::string describe_removal(std::string_view what, const Totals& totals, bool weighted) {
  if (totals.removed_count == 0) return "Nothing need be removed.\n";
  if (!weighted) return fmt::format("Remove {}. No fewer will do.\n", what);
  const std::optional<Decimal> total = add(totals.removed_weight, totals.kept_weight);
  std::string text = fmt::format("Remove {}, weighing {}{}. No lighter choice will do.\n", what,
                                 to_string(totals.removed_weight), total ? " of " + to_string(*total) : "");
  if (totals.error_bound) {
    text += fmt::format("That is not exact: the weights were rounded, and may be off by {} in all.\n",
                        to_string(*totals.error_bound));
  }
  return text;
}

std::string describe_rest(std::size_t count, std::string_view option) {
  if (count <= most_shown) return "";
  return fmt::format("  and {} more: {} OUT writes them all, and --json lists them\n", count - most_shown, option);
}

io::OutputFile summary_output(const io::Outputs& outputs) {
  return outputs.takes_standard_output() ? io::OutputFile(STDERR_FILENO, "standard error") : io::OutputFile("-");
}

void print_result(const Result& result, const std::function<std::string()>& summary, const Arguments& arguments,
                  const io::Outputs& outputs) {
  io::OutputFile out = summary_output(outputs);
  if (arguments.json) {
    JsonWriter json(out);
    write_result(json, result, Proof::left_out);
  } else if (!arguments.quiet) {
    out.write(summary());
  }
  out.flush();
}

Result result_of(const io::Problem& problem, const Solution& solution, const Arguments& arguments) {
  return result_of(problem.size(), solution, question_of(problem.ends, arguments), problem.labels());
}

void print_result(const Input& input, const Solution& solution, const Arguments& arguments,
                  const io::Outputs& outputs) {
  const Result result = result_of(input.problem, solution, arguments);
  const auto summary = [&] {
    return describe_input(input) + describe_solution(result, input.problem, solution.removed);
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

std::string amount_of(const io::Problem& problem, Sum weight) {
  return problem.weights.all_one() ? count_of(static_cast<std::size_t>(weight), "row")
                                   : "a weight of " + problem.weights.text(weight);
}

}  // namespace ifvs::cli

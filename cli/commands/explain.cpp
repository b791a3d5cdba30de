#include <fmt/core.h>

#include <algorithm>
#include <ifvs/explain.hpp>
#include <iterator>

#include "commands/explain_cycles.hpp"
#include "commands/input.hpp"
#include "commands/summary.hpp"
#include "result/result.hpp"
#include "terminal/text_table.hpp"

namespace ifvs::cli {
namespace {

// What is being asked, and how long a list the answer may show.
struct Question {
  const io::Problem& problem;
  const Arguments& arguments;
  std::size_t limit;
};

std::string titled_list(const Question& question, std::string_view title, std::span<const std::size_t> intervals) {
  if (intervals.empty() || question.limit == 0) return "";
  return fmt::format("\n{}:\n{}", title, interval_table(question.problem, intervals, question.limit));
}

void write_keys(JsonWriter& json, const io::Problem& problem, const Explanation& explanation) {
  write_rows(json, problem.labels(), explanation.always, "always", "always_ids");
  write_rows(json, problem.labels(), explanation.sometimes, "sometimes", "sometimes_ids");
  write_rows(json, problem.labels(), explanation.never, "never", "never_ids");
  json.key("removed_weight").number(problem.weights.value(explanation.removed_weight));
}

std::string describe(const Question& question, const Explanation& explanation) {
  const auto& [always, sometimes, never, removed_weight] = explanation;
  return fmt::format("At {}, {} {}.\nRemoved in every optimum: {}. In some: {}. In none: {}.\n",
                     describe_limits(question.arguments), sometimes.empty() ? "the only optimum" : "each optimum",
                     describe_outcome(question.problem, question.arguments, removed_weight),
                     count_of(always.size(), "row"), sometimes.size(), never.size()) +
         titled_list(question, "Always removed", always) + titled_list(question, "Sometimes removed", sometimes) +
         titled_list(question, "Never removed", never) +
         describe_unlisted(std::max({always.size(), sometimes.size(), never.size()}), question.limit);
}

// One row's margin.
struct Reversal {
  std::size_t interval;
  Margin margin;
};

void write_keys(JsonWriter& json, const io::Problem& problem, const Reversal& reversal) {
  const auto& [interval, margin] = reversal;
  json.key("row").number(problem.row_of(interval));
  if (problem.has_ids()) json.key("id").string(problem.id(interval));
  json.key("removed").boolean(margin.removed).key("margin");
  json.number_or_null(margin.extra_weight ? std::optional(problem.weights.value(*margin.extra_weight)) : std::nullopt);

  std::vector<std::size_t> swaps;
  std::ranges::merge(margin.newly_removed, margin.newly_kept, std::back_inserter(swaps));
  write_rows(json, problem.labels(), swaps, "swaps", "swap_ids");
  write_rows(json, problem.labels(), margin.newly_removed, "newly_removed");
  write_rows(json, problem.labels(), margin.newly_kept, "newly_kept");

  json.key("overloads").begin_array();
  for (const Overload& overload : margin.overloads) {
    write_coordinate(json.begin_object().key("start"), problem.coordinates.value(overload.start),
                     problem.coordinates.kind);
    write_coordinate(json.key("end"), problem.coordinates.value(overload.end), problem.coordinates.kind);
    json.key("peak_overlap").number(overload.peak_overlap).end_object();
  }
  json.end_array().key("removed_weight").number(problem.weights.value(margin.removed_weight));
}

std::string describe_cost(const Question& question, std::size_t interval, const Margin& margin) {
  const io::Problem& problem = question.problem;
  if (!margin.extra_weight && margin.removed && question.arguments.has_one_cap() && question.arguments.cap() == 0)
    return "It cannot be kept: there is no lane.\n";
  if (!margin.extra_weight && margin.removed && !question.arguments.caps.empty())
    return "It cannot be kept: at some point of it, the cap leaves no lane beside the pinned rows.\n";
  if (!margin.extra_weight && !problem.intervals().pinned[interval] && !margin.removed)
    return "It cannot be removed: at some point of it, the floor needs every row.\n";
  if (!margin.extra_weight) {
    return margin.removed ? "It cannot be kept: at some point of it, pinned rows fill every lane.\n"
                          : "It is pinned, so it cannot be removed.\n";
  }
  const std::string_view reversing = margin.removed ? "Keeping" : "Removing";
  if (*margin.extra_weight == 0) return fmt::format("{} it would cost nothing more: that is a tie.\n", reversing);
  const bool is_cover = question.arguments.is_cover();
  const Sum least = is_cover ? total_weight(problem) - margin.removed_weight : margin.removed_weight;
  return fmt::format("{} it would cost {} more: the best answer would {} {}, not {}.\n", reversing,
                     problem.weights.text(*margin.extra_weight), is_cover ? "keep" : "remove",
                     amount_of(problem, least + *margin.extra_weight), problem.weights.text(least));
}

std::string describe_overloads(const Question& question, std::span<const Overload> overloads) {
  if (question.arguments.is_cover()) return "";
  if (overloads.empty()) return "\nIt crosses no overload.\n";
  const Coordinates& coordinates = question.problem.coordinates;
  std::vector<TextColumn> columns{{"from"}, {"to"}, {"peak overlap", Align::right}};
  for (const Overload& overload : overloads.first(std::min(overloads.size(), question.limit))) {
    columns[0].cells.push_back(coordinates.text(overload.start));
    columns[1].cells.push_back(coordinates.text(overload.end));
    columns[2].cells.push_back(std::to_string(overload.peak_overlap));
  }
  return fmt::format("\nIt crosses {}{}:\n{}", count_of(overloads.size(), "overload"),
                     question.problem.gap.mantissa == 0 ? "" : ", counting the gap", text_table(columns));
}

std::string describe(const Question& question, const Reversal& reversal) {
  const io::Problem& problem = question.problem;
  const auto& [interval, margin] = reversal;
  return fmt::format("At {}, {} is {}:\n{}\n", describe_limits(question.arguments), problem.describe(interval),
                     margin.removed ? "removed" : "kept", interval_table(problem, {&interval, 1}, 1)) +
         describe_cost(question, interval, margin) +
         titled_list(question, "These would then be removed", margin.newly_removed) +
         titled_list(question, "These would then be kept", margin.newly_kept) +
         describe_overloads(question, margin.overloads) +
         describe_unlisted(std::max({margin.newly_removed.size(), margin.newly_kept.size(), margin.overloads.size()}),
                           question.limit);
}

std::size_t find_row(const io::Problem& problem, std::size_t row) {
  if (const std::optional<std::size_t> interval = problem.rows.interval_of(row, problem.size())) return *interval;
  if (std::ranges::binary_search(problem.rows.skipped, row)) {
    throw io::BadInput(
        fmt::format("{}: row {} could not be read and was skipped; mend it, or give another --row", problem.name, row));
  }
  if (std::ranges::binary_search(problem.rows.omitted, row)) {
    throw io::BadInput(fmt::format("{}: row {} is excluded, and so is neither kept nor removed; give another --row",
                                   problem.name, row));
  }
  throw io::BadInput(fmt::format("{} has {}, and so no row {}; --row counts data rows from 1", problem.name,
                                 count_of(problem.size() + problem.rows.omitted.size(), "row"), row));
}

template <class Result>
void print(const Input& input, const Arguments& arguments, const Result& result) {
  io::OutputFile out("-");
  if (arguments.json) {
    JsonWriter json(out);
    write_keys(json.begin_object(), input.problem, result);
    write_limits(json, question_of(input.problem, arguments));
    end_result(json, input.problem);
  } else {
    const Question question{
        .problem = input.problem, .arguments = arguments, .limit = arguments.limit.value_or(usual_limit)};
    out.write(preamble(input, arguments) + describe(question, result));
  }
  out.flush();
}

}  // namespace

Exit run_explain(const Arguments& arguments) {
  OpenFile file = open_input(arguments);
  const auto subject = read_rows_or_cycles(file, arguments);
  if (const auto* const graph = std::get_if<io::NamedGraph>(&subject)) {
    explain_cycles(file, *graph, arguments);
    return Exit::answered;
  }
  const auto& input = std::get<Input>(subject);
  if (!arguments.row) {
    print(input, arguments, call_library(input.problem, arguments, explain));
    return Exit::answered;
  }
  const std::size_t interval = find_row(input.problem, *arguments.row);
  const auto reverse = [&](const Intervals& intervals, const Options& options) {
    return Reversal{.interval = interval, .margin = margin(intervals, interval, options)};
  };
  print(input, arguments, call_library(input.problem, arguments, reverse));
  return Exit::answered;
}

}  // namespace ifvs::cli

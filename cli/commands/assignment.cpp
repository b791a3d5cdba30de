#include "commands/assignment.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/printable.hpp"
#include "result/certificate.hpp"
#include "terminal/text_table.hpp"
#include "values/time.hpp"

namespace ifvs::cli {
namespace {

std::string describe_source(const Input& input) {
  const NamedResources& resources = input.resources;
  if (resources.size == 0) return "as many resources as are needed";
  const io::ResourcesFile& file = input.resources_file;
  return count_of(resources.size, "resource") + (file.name.empty() ? " that the rows name" : " from " + file.name);
}

std::string describe_changes(const Input& input, const Assignment& answer, const Totals& totals) {
  const io::Problem& problem = input.problem;
  std::string text = totals.removed_count == 0 ? "Keep every row" : "Remove " + count_of(totals.removed_count, "row");
  if (totals.removed_count > 0 && !problem.as_written().weights.all_one())
    text += fmt::format(", weighing {} of {}", to_string(totals.removed_weight),
                        problem.weights.text(answer.removed_weight + answer.kept_weight));
  if (input.resources.fewest) text += ", on " + count_of(answer.resource_count, "resource");
  if (!input.resources.current.empty())
    text += answer.moved.empty() ? ", and move none" : fmt::format(", and move {}", answer.moved.size());
  return text + (answer.cost == answer.removed_weight
                     ? "."
                     : fmt::format(". The cost is {}.", problem.weights.text(answer.cost)));
}

std::string describe_proof(const Input& input, const Assignment& answer) {
  const bool fewest = input.resources.fewest;
  const Sum value = fewest ? Sum{answer.resource_count} : answer.cost;
  const bool counts_moves = !answer.moved.empty() && input.resources.move_cost.empty();
  const std::string nothing_better = fewest ? "No fewer resources will do" : "No cheaper choice will do";
  if (answer.optimal && value == 0) return counts_moves ? " No fewer moves will do.\n" : "\n";
  if (answer.optimal) return " " + nothing_better + (counts_moves ? ", and none as good moves fewer.\n" : ".\n");
  if (answer.lower_bound == value) {
    return fmt::format("\n{}, but it is not proved that none as good {}.\nA longer --time-limit may show that.\n",
                       nothing_better, fewest && answer.cost > 0 ? "costs less" : "moves fewer rows");
  }
  const WeightUnit unit = fewest ? WeightUnit() : WeightUnit{input.problem.weights.exponent};
  return fmt::format(
      "\nThat is not proved optimal. No choice {} than {}, so it may be off by {} ({:.2g}%).\nA longer --time-limit "
      "may narrow that.\n",
      fewest ? "uses fewer" : "costs less", unit.text(answer.lower_bound), unit.text(value - answer.lower_bound),
      100 * static_cast<double>(value - answer.lower_bound) / static_cast<double>(value));
}

// The first of these rows, with more columns of text.
struct RowList {
  RowList(const io::Problem& problem, std::span<const std::size_t> intervals, std::size_t all)
      : shown(intervals.first(std::min(all, most_shown))), count(all), columns(interval_columns(problem, shown)) {}

  template <class TextOf>
  RowList& add(const std::string& title, const TextOf& text_of) {
    TextColumn& column = columns.emplace_back(TextColumn{title});
    for (const std::size_t i : shown) column.cells.push_back(abridged(text_of(i)));
    return *this;
  }

  [[nodiscard]] std::string under(std::string_view heading) const {
    if (count == 0) return "";
    return fmt::format("\n{}\n{}{}", heading, text_table(columns),
                       count > shown.size()
                           ? fmt::format("  and {} more: --annotate OUT writes them all, and --json lists them\n",
                                         count - shown.size())
                           : "");
  }

  std::span<const std::size_t> shown;
  std::size_t count;
  std::vector<TextColumn> columns;
};

std::string why_removed(const Input& input, const Assignment& answer, std::size_t i) {
  if (std::ranges::binary_search(answer.unsuited, i)) return "it suits no resource";
  const NamedResources& resources = input.resources;
  const Sum weight = input.problem.intervals().weight_of(i);
  const bool has_cost =
      !resources.move_cost.empty() && resources.current[i] != no_resource && resources.move_cost[i] >= weight;
  const auto is_dear = [&](const Place& place) { return place.cost > 0 && place.cost >= weight; };
  const bool has_dear_place =
      !resources.allowed.empty() && std::ranges::any_of(resources.allowed[resources.list_for(i)], is_dear);
  return has_cost || has_dear_place ? "its resources are taken or too dear" : "its resources are taken";
}

std::string describe_assignment(const Input& input, const Assignment& answer, const Totals& totals) {
  const io::Problem& problem = input.problem;
  const NamedResources& resources = input.resources;
  std::string text = describe_input(input);
  text +=
      fmt::format("Places   {}; {} in use\n{:8} {} at the peak\n\n", describe_source(input), answer.resource_count,
                  problem.as_written().demands.empty() ? "Overlap" : "Load", problem.load_text(answer.peak_overlap));
  text += describe_changes(input, answer, totals) + describe_proof(input, answer);
  if (totals.error_bound)
    text += fmt::format("That is not exact: the weights were rounded, and may be off by {} in all.\n",
                        to_string(*totals.error_bound));

  const auto unsuited = std::ranges::lower_bound(answer.unsuited, problem.row_count()) - answer.unsuited.begin();
  const auto name = [&](std::size_t i) { return resources.name_of(answer.resource[i]); };
  text += RowList(problem, answer.removed, totals.removed_count)
              .add("why", [&](std::size_t i) { return why_removed(input, answer, i); })
              .under(totals.removed_count > most_shown && unsuited > 0
                         ? fmt::format("Removed, {} of them for suiting no resource", unsuited)
                         : "Removed");
  text += RowList(problem, answer.moved, answer.moved.size())
              .add("from", [&](std::size_t i) { return resources.name_of(resources.current[i]); })
              .add("to", name)
              .under("Moved");
  std::vector<std::size_t> placed;
  for (std::size_t i = 0; i < problem.row_count(); ++i) {
    if (answer.resource[i] != no_resource && resources.current_of(i) == no_resource) placed.push_back(i);
  }
  return text + RowList(problem, placed, placed.size()).add("resource", name).under("Placed");
}

std::vector<std::size_t> count_suited_rows(const Input& input) {
  const NamedResources& resources = input.resources;
  std::vector<std::size_t> suited(resources.size, resources.allowed.empty() ? input.problem.row_count() : 0);
  std::vector<std::size_t> rows_with(resources.allowed.size());
  for (std::size_t i = 0; i < input.problem.row_count() && !rows_with.empty(); ++i) ++rows_with[resources.list_for(i)];
  for (std::size_t list = 0; list < rows_with.size(); ++list) {
    for (const Place& place : resources.allowed[list]) suited[place.resource] += rows_with[list];
  }
  return suited;
}

// Those of the file, or one for each name that occurs.
std::vector<LimitLine> lines_of_resources(const Input& input) {
  if (!input.resources_file.name.empty()) return input.resources_file.lines();
  std::vector<LimitLine> lines;
  lines.reserve(input.resources.size);
  for (Resource each = 0; each < input.resources.size; ++each)
    lines.push_back({{1, 0}, {input.resources.name_of(each)}, {}});
  return lines;
}

}  // namespace

Assignment find_assignment(const Input& input, const Arguments& arguments) {
  const io::Problem& problem = input.problem;
  try {
    ProgressBar bar("Solving", arguments.wants_progress());
    Options options{.ends = problem.ends, .threads = arguments.read.threads, .time_limit = arguments.time_limit};
    const WeightUnit unit{arguments.fewest ? 0 : problem.weights.exponent};
    watch(options, unit, bar);
    return assign(problem.intervals(), input.resources, options);
  } catch (const NoAssignment& refusal) {
    const bool may_exist = refusal.reason() == NoAssignment::Reason::none_in_time;
    if (may_exist) note_if_highs_is_missing(arguments);
    throw AnswerIsNo(fmt::format("{}: {}.{}", problem.name,
                                 describe(refusal, wording_of(input.resources, problem.labels())),
                                 may_exist ? "\nA longer --time-limit may settle it." : ""));
  }
}

Result result_of(const Input& input, const Assignment& answer, const Arguments& arguments) {
  return result_of(answer, input.resources, input.problem.ends, input.problem.labels(), features_of(arguments));
}

void print_result(const Input& input, const Assignment& answer, const Arguments& arguments,
                  const io::Outputs& outputs) {
  const Result result = result_of(input, answer, arguments);
  print_result(
      result, [&] { return describe_assignment(input, answer, result.totals); }, arguments, outputs);
}

std::string describe_resources(const Input& input, std::size_t most) {
  const std::vector<LimitLine> lines = lines_of_resources(input);
  const std::vector<std::size_t> suited = count_suited_rows(input);
  const std::vector<io::RowMatch>& matches = input.table->columns.matches;
  const auto time = [&](const std::optional<Decimal>& at) { return at ? format_time(*at, input.table->kind) : ""; };
  std::vector<TextColumn> columns{
      {"resource"}, {"count", Align::right}, {"start"}, {"end"}, {"rows allowed", Align::right}};
  for (const io::RowMatch& match : matches) columns.push_back({abridged(match.comparison.right)});
  for (std::size_t line = 0; line < std::min(lines.size(), most); ++line) {
    const auto& [count, group, period] = lines[line];
    std::vector<std::string> cells{
        group.empty() ? "(all)" : group.front(), count == unlimited ? "unlimited" : to_string(count),
        time(period.start), time(period.end),
        group.empty() ? "" : std::to_string(suited[input.resources.find(group.front()).value()])};
    for (const CodedColumn& values : input.resources_file.matched) cells.emplace_back(values[line]);
    for (std::size_t c = 0; c < columns.size(); ++c) columns[c].cells.push_back(abridged(cells[c]));
  }
  const std::string& used = input.resources_file.columns;
  std::erase_if(columns,
                [](const TextColumn& column) { return std::ranges::all_of(column.cells, &std::string::empty); });
  return fmt::format("\nPlaces   {}\n{}{}{}", describe_source(input), used.empty() ? "" : "Columns  " + used + '\n',
                     columns.empty() ? "" : '\n' + text_table(columns),
                     lines.size() > most
                         ? fmt::format("  and {} more: --limit N shows more, and --json all\n", lines.size() - most)
                         : "");
}

void write_resources(JsonWriter& json, const Input& input) {
  const std::vector<std::size_t> suited = count_suited_rows(input);
  json.key("resources").begin_array();
  for (std::size_t line = 0; const auto& [count, group, period] : lines_of_resources(input)) {
    json.begin_object();
    if (!group.empty())
      json.key("resource")
          .string(group.front())
          .key("rows_allowed")
          .number(suited[input.resources.find(group.front()).value()]);
    json.key("count").number(count);
    if (period.start) write_coordinate(json.key("start"), *period.start, input.table->kind);
    if (period.end) write_coordinate(json.key("end"), *period.end, input.table->kind);
    json.key("matched").array(input.resources_file.matched,
                              [&](const CodedColumn& values) { json.string(values[line]); });
    json.end_object();
    ++line;
  }
  json.end_array();
}

}  // namespace ifvs::cli

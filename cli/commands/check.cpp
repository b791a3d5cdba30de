// ifvs check: what breaks the rule, without solving.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <ifvs/conflicts.hpp>
#include <ifvs/cycles.hpp>

#include "base/printable.hpp"
#include "commands/commands.hpp"
#include "commands/graph_input.hpp"
#include "commands/summary.hpp"
#include "terminal/text_table.hpp"

namespace ifvs::cli {
namespace {

constexpr std::size_t most_in_a_line = 6;  // of the rows or the vertices of one conflict

// Graphs

std::string describe_tangles(const io::NamedGraph& graph, std::span<const Tangle> tangles, std::size_t limit) {
  if (tangles.empty()) return "There is no cycle.\n";
  std::size_t vertices = 0;
  for (const Tangle& tangle : tangles) vertices += tangle.vertices.size();
  std::string text =
      fmt::format("The cycles lie in {} of {}.\n", count_of(tangles.size(), "tangle"), count_vertices(vertices));
  for (const Tangle& tangle : tangles.first(std::min(tangles.size(), limit))) {
    text +=
        fmt::format("\n  {}: {}\n      {}\n", count_vertices(tangle.vertices.size()),
                    list_names(graph, tangle.vertices, most_in_a_line), describe_cycle(graph, tangle.cycle, "--json"));
  }
  return text + describe_unlisted(tangles.size(), limit);
}

bool check_cycles(const OpenFile& file, const io::NamedGraph& graph, const Arguments& arguments, io::OutputFile& out) {
  const std::vector<Tangle> tangles = find_tangles(graph.graph);
  if (arguments.json) {
    JsonWriter json(out);
    json.begin_object().key("count").number(graph.names.size()).key("edge_count").number(graph.graph.edge_count());
    if (graph.graph.is_directed()) json.key("directed").boolean(true);
    json.key("conflicts").array(tangles, [&](const Tangle& tangle) {
      write_ids(json.begin_object().key("ids"), tangle.vertices, graph.labels());
      write_ids(json.key("cycle"), tangle.cycle, graph.labels());
      json.end_object();
    });
    json.end_object();
  } else if (!arguments.quiet) {
    out.write(describe_reading(file, graph) + '\n' +
              describe_tangles(graph, tangles, arguments.limit.value_or(most_shown)));
  }
  return tangles.empty();
}

// Tables

// Calls visit(conflict, rows), where a row is the interval of its first meeting.
template <class Visit>
void for_each_with_rows(const io::Problem& problem, std::span<const Conflict> conflicts, const Visit& visit) {
  std::vector<std::size_t> rows;
  for_each_conflict(problem.intervals(), problem.ends, conflicts,
                    [&](const Conflict& conflict, std::span<const std::size_t> intervals) {
                      rows.resize(intervals.size());
                      std::ranges::transform(intervals, rows.begin(),
                                             [&](std::size_t i) { return problem.rows.first_meeting(i); });
                      std::ranges::sort(rows);
                      rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
                      visit(conflict, rows);
                    });
}

// Between halves, an odd end stops just short of the next value.
Decimal end_of(const Conflict& conflict, const Coordinates& coordinates) {
  return coordinates.value(conflict.end + Coordinate{coordinates.spacing == Spacing::halves});
}

void write_conflicts(JsonWriter& json, const io::Problem& problem, std::span<const Conflict> conflicts) {
  const Coordinates& coordinates = problem.coordinates;
  const RowLabels labels = problem.labels();
  json.key("conflicts").begin_array();
  for_each_with_rows(problem, conflicts, [&](const Conflict& conflict, std::span<const std::size_t> rows) {
    json.begin_object();
    if (!problem.groups.empty()) json.key("group").string(problem.group_name(conflict.group));
    write_coordinate(json.key("start"), coordinates.value(conflict.start), coordinates.kind);
    if (conflict.end == problem.never) {
      json.key("end").null();
    } else {
      write_coordinate(json.key("end"), end_of(conflict, coordinates), coordinates.kind);
    }
    json.key("peak_overlap").number(Decimal{conflict.peak_overlap, problem.demand_exponent});
    json.key("cap").number(Decimal{conflict.cap, problem.demand_exponent});
    write_rows(json, labels, rows, "rows", "ids");
    json.end_object();
  });
  json.end_array();
}

std::string list_rows(const io::Problem& problem, std::span<const std::size_t> rows) {
  std::string text;
  for (const std::size_t i : rows.first(std::min(rows.size(), most_in_a_line))) {
    text += fmt::format("{}{}", text.empty() ? "" : ", ", problem.row_of(i));
    if (problem.has_ids()) text += " (" + abridged(problem.id(i)) + ")";
  }
  return rows.size() > most_in_a_line ? fmt::format("{} and {} more", text, rows.size() - most_in_a_line) : text;
}

std::string describe_conflicts(const io::Problem& problem, std::span<const Conflict> conflicts,
                               const Arguments& arguments) {
  if (conflicts.empty()) return fmt::format("Nothing exceeds {}.\n", describe_limits(arguments));
  const Coordinates& coordinates = problem.coordinates;
  const std::size_t limit = arguments.limit.value_or(most_shown);
  std::vector<TextColumn> columns{{"group"}, {"from"}, {"to"}, {"peak", Align::right}, {"cap", Align::right}, {"rows"}};
  const auto add_line = [&](const Conflict& conflict, std::span<const std::size_t> rows) {
    const std::array cells{
        abridged(problem.group_name(conflict.group)),
        coordinates.text(conflict.start),
        conflict.end == problem.never ? "never" : format_time(end_of(conflict, coordinates), coordinates.kind),
        problem.load_text(conflict.peak_overlap),
        problem.load_text(conflict.cap),
        list_rows(problem, rows)};
    for (std::size_t i = 0; i < cells.size(); ++i) columns[i].cells.push_back(cells[i]);
  };
  for_each_with_rows(problem, conflicts.first(std::min(conflicts.size(), limit)), add_line);
  return fmt::format("At {}, there {} {}{}.\n{}{}", describe_limits(arguments), conflicts.size() == 1 ? "is" : "are",
                     count_of(conflicts.size(), "overload"), problem.gap.mantissa == 0 ? "" : ", counting the gap",
                     limit == 0 ? "" : '\n' + text_table(std::span(columns).subspan(problem.groups.empty() ? 1 : 0)),
                     describe_unlisted(conflicts.size(), limit));
}

bool check_overloads(const Input& input, const Arguments& arguments, io::OutputFile& out) {
  const io::Problem& problem = input.problem;
  const std::vector<Conflict> conflicts = call_library(problem, arguments, find_conflicts);
  if (arguments.json) {
    JsonWriter json(out);
    json.begin_object().key("count").number(problem.row_count());
    write_limits(json, question_of(problem, arguments), problem.demand_exponent);
    write_conflicts(json, problem, conflicts);
    end_result(json, problem);
  } else if (!arguments.quiet) {
    out.write(preamble(input, arguments) + describe_conflicts(problem, conflicts, arguments));
  }
  return conflicts.empty();
}

}  // namespace

Exit run_check(const Arguments& arguments) {
  OpenFile file = open_input(arguments);
  const auto subject = read_rows_or_cycles(file, arguments, true);
  if (!arguments.read.columns.pin.empty() || !arguments.read.columns.together.empty())
    print_notes({"--pin and --together bear only on what is removed, and check removes nothing"}, arguments);
  io::OutputFile out("-");
  const auto* const graph = std::get_if<io::NamedGraph>(&subject);
  const bool holds = graph != nullptr ? check_cycles(file, *graph, arguments, out)
                                      : check_overloads(std::get<Input>(subject), arguments, out);
  out.flush();
  return holds ? Exit::answered : Exit::answer_is_no;
}

}  // namespace ifvs::cli

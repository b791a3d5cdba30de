#include <fmt/core.h>

#include <filesystem>
#include <ifvs/report.hpp>
#include <ifvs/tangle_report.hpp>

#include "base/ascii.hpp"
#include "base/printable.hpp"
#include "commands/assignment.hpp"
#include "commands/commands.hpp"
#include "commands/graph_answer.hpp"
#include "commands/input.hpp"
#include "commands/summary.hpp"
#include "io/output/output_file.hpp"
#include "terminal/text_table.hpp"

namespace ifvs::cli {
namespace {

// Shows instants on the clock of --timezone, if there is one.
struct Clock {
  const io::TimeZone* zone = nullptr;
  ValueKind kind = ValueKind::number;

  [[nodiscard]] Decimal read(const Decimal& value) const { return zone != nullptr ? zone->to_local(value) : value; }
  [[nodiscard]] std::string text(const Decimal& value) const {
    return format_time(read(value), kind == ValueKind::instant ? ValueKind::local_time : kind);
  }
};

void label_coordinates(const io::Problem& problem, Clock clock, ReportLabels& labels) {
  const Coordinates& coordinates = problem.coordinates;
  Axis& axis = labels.axis;
  axis.exponent = coordinates.exponent;
  if (clock.kind != ValueKind::number) {
    axis.kind = clock.kind == ValueKind::time_of_day ? AxisKind::time_of_day : AxisKind::date_time;
  }
  if (clock.zone != nullptr || !coordinates.counts_units()) {
    axis.position = [&coordinates, clock](Coordinate at) { return to_double(clock.read(coordinates.value(at))); };
  }
  if (axis.position || problem.gap.mantissa != 0 || problem.never) {
    axis.text = [&coordinates, clock](Coordinate at) { return clock.text(coordinates.value(at)); };
    labels.end = [&problem, clock](std::size_t i) {
      const std::optional<Decimal> end = problem.end_value(i);
      return end ? clock.text(*end) : "never";
    };
  }
}

std::string weight_name(const io::Table& table) {
  if (table.options.weight_by_length) return table.kind == ValueKind::number ? "length" : "seconds";
  const std::optional<io::Formula>& weight = table.columns.weight;
  if (!weight) return "weight";
  std::string name = weight->text;
  if (weight->is_one_column())
    name = table.layout.names.empty() ? "weight" : table.layout.name_of(weight->operands.front().column);
  return as_utf8(name) + (weight->unit_name.empty() ? "" : " (" + weight->unit_name + ")");
}

// What a reader who has only the picture needs to be told.
std::vector<std::string> caveats(const Input& input, const Arguments& arguments, Clock clock) {
  const io::Problem& problem = input.problem;
  std::vector<std::string> notes;
  if (!input.table) notes.emplace_back("The intervals are one model of the graph: only their overlaps have meaning.");
  if (clock.kind == ValueKind::instant) {
    notes.push_back("Times are " + (clock.zone != nullptr ? arguments.read.timezone : "UTC") + ".");
  }
  if (problem.written) notes.emplace_back("Each interval is one meeting, and a row's weight is on its first.");
  if (problem.gap.mantissa != 0)
    notes.push_back("Each bar includes a gap of " + arguments.read.gap + " after its end.");
  if (!problem.rows.skipped.empty()) {
    notes.push_back("Left out: " + count_of(problem.rows.skipped.size(), "bad row") + ".");
  }
  if (problem.rows.excluded_count() > 0)
    notes.push_back("Excluded: " + count_of(problem.rows.excluded_count(), "row") + ".");
  if (problem.weights.error_bound) {
    notes.push_back("Weights were rounded; sums may be off by " + to_string(*problem.weights.error_bound) + ".");
  }
  return notes;
}

std::string title_of(const Arguments& arguments) {
  return arguments.title.empty() && arguments.file != "-" ? std::filesystem::path(arguments.file).filename().string()
                                                          : arguments.title;
}

// The file's own ids, units and dates. They refer to the input, and are valid while it is.
ReportLabels report_labels(const Input& input, const Arguments& arguments) {
  const io::Problem& problem = input.problem;
  Clock clock{.kind = problem.coordinates.kind};
  if (input.table && clock.kind == ValueKind::instant) {
    if (const auto& zone = input.table->zone) clock.zone = &*zone;
  }

  ReportLabels labels;
  labels.title = title_of(arguments);
  if (problem.has_ids()) labels.id = [&problem](std::size_t i) { return problem.id(i); };
  labels.row = [&problem](std::size_t i) { return problem.row_of(i); };
  labels.group = [&problem](Group group) { return problem.group_name(group); };
  if (input.table) labels.weight_name = weight_name(*input.table);
  labels.weight_exponent = problem.weights.exponent;
  labels.demand_exponent = problem.demand_exponent;
  labels.notes = caveats(input, arguments, clock);
  label_coordinates(problem, clock, labels);
  return labels;
}

Picture picture_for(const std::string& path) {
  std::string name = to_lower(path);
  if (name.ends_with(".gz")) name.resize(name.size() - 3);
  if (name.ends_with(".svg")) return Picture::svg;
  if (name.ends_with(".dot") || name.ends_with(".gv")) return Picture::dot;
  if (name == "-" || name.ends_with(".html") || name.ends_with(".htm")) return Picture::html;
  throw io::BadInput(fmt::format(
      "cannot tell what to write to {}: end its name with .html for a page, .svg for a figure, or .dot for Graphviz",
      in_quotes(path)));
}

std::optional<Group> find_group(const io::Problem& problem, const std::string& name) {
  if (name.empty()) return std::nullopt;
  if (problem.groups.empty()) {
    throw io::BadInput(fmt::format("{}: --show-group needs groups; name their column with --group", problem.name));
  }
  constexpr Group most_listed = 10;
  std::string listed;
  for (Group group = 0; group < problem.group_names.size(); ++group) {
    if (problem.group_name(group) == name) return group;
    if (group < most_listed) listed += (group == 0 ? "" : ", ") + in_quotes(problem.group_name(group));
    if (group == most_listed) listed += " and more";
  }
  throw io::BadInput(
      fmt::format("{} has no group {}; give --show-group one of {}", problem.name, in_quotes(name), listed));
}

std::string draw_graph(const io::NamedGraph& graph, const GraphSolution& solution, Picture kind,
                       const Arguments& arguments) {
  const ProgressBar bar("Drawing", arguments.wants_progress());
  const GraphLabels labels{.title = title_of(arguments),
                           .name = [&](Vertex v) { return std::string(graph.names[v]); },
                           .weight_exponent = graph.weights.exponent};
  return graph.arcs ? draw_tangles(*graph.arcs, solution, kind, labels)
                    : draw_tangles(graph.graph, graph.vertex_weights(), solution, kind, labels);
}

}  // namespace

Exit run_report(const Arguments& arguments) {
  const Picture kind = picture_for(arguments.output);
  io::Outputs outputs(arguments.inputs());
  io::OutputFile* const picture = outputs.open(arguments.output);

  OpenFile file = open_input(arguments);
  const auto subject = read_rows_or_cycles(file, arguments, kind == Picture::dot);
  if (const auto* const graph = std::get_if<io::NamedGraph>(&subject)) {
    if (!arguments.shown_group.empty())
      throw io::BadInput(file.text.name() + " is a graph, so it has no groups for --show-group");
    const GraphSolution solution = solve_only_graph(file, *graph, arguments);
    picture->write(draw_graph(*graph, solution, kind, arguments));
    io::OutputFile out = summary_output(outputs);
    outputs.commit([&] { print_result(out, file, *graph, solution, arguments); });
    return Exit::answered;
  }

  if (kind == Picture::dot)
    throw io::BadInput("DOT is for the cycles of a graph, at a cap of 2; a timeline is drawn as .html or .svg");
  const auto& input = std::get<Input>(subject);
  if (arguments.names_resources()) {
    const Assignment answer = find_assignment(input, arguments);
    ReportLabels labels = report_labels(input, arguments);
    labels.resource = [&](Resource resource) { return input.resources.name_of(resource); };
    const auto draw = kind == Picture::svg ? svg_of_assignment : html_of_assignment;
    picture->write(draw(input.problem.intervals(), input.resources, answer, {.ends = input.problem.ends}, labels));
    outputs.commit([&] { print_result(input, answer, arguments, outputs); });
    return Exit::answered;
  }

  const auto draw = kind == Picture::svg ? svg_report : html_report;
  const io::Problem& problem = input.problem;
  const std::optional<Group> group = find_group(problem, arguments.shown_group);
  const Solution solution = call_library(problem, arguments, solve_or_cover);
  {
    ProgressBar bar("Drawing", arguments.wants_progress());
    picture->write(draw(problem.intervals(), solution, options_for(problem, arguments, bar),
                        report_labels(input, arguments), group));
  }
  outputs.commit([&] { print_result(input, solution, arguments, outputs); });
  return Exit::answered;
}

}  // namespace ifvs::cli

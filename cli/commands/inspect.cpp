// Shows how a file is read, so that a misreading is seen before it is solved.
#include <fmt/format.h>

#include <algorithm>
#include <ifvs/segments.hpp>
#include <ifvs/solve.hpp>
#include <numeric>

#include "base/printable.hpp"
#include "base/weekdays.hpp"
#include "commands/assignment.hpp"
#include "commands/commands.hpp"
#include "commands/graph_input.hpp"
#include "commands/summary.hpp"
#include "result/result.hpp"
#include "terminal/text_table.hpp"

namespace ifvs::cli {
namespace {

struct Lengths {
  Decimal shortest;
  Decimal median;
  Decimal longest;
};

struct Overview {
  std::vector<std::size_t> first_intervals;
  std::vector<std::size_t> unused_columns;
  Decimal peak_overlap;
  std::size_t earliest = 0;  // the intervals that bound the span
  std::size_t latest = 0;
  std::optional<Lengths> lengths;  // of the rows that end
};

std::optional<Lengths> measure_lengths(const Input& input) {
  const io::Problem& problem = input.problem.as_written();
  const Decimal both_ends{input.table->length_counts_both_ends() ? 1 : 0, 0};
  std::vector<Decimal> lengths;
  for (std::size_t i = 0; i < problem.size(); ++i) {
    const std::optional<Decimal> end = problem.end_value(i);
    const auto length = end ? subtract(*end, problem.coordinates.value(problem.coordinates.start[i])) : std::nullopt;
    if (length) lengths.push_back(add(*length, both_ends).value_or(*length));
  }
  if (lengths.empty()) return std::nullopt;
  const auto middle = lengths.begin() + std::ssize(lengths) / 2;
  std::nth_element(lengths.begin(), middle, lengths.end());
  return Lengths{std::ranges::min(lengths), *middle, std::ranges::max(lengths)};
}

Overview survey(const Input& input, const Arguments& arguments) {
  const io::Problem& problem = input.problem.as_written();
  const Coordinates& coordinates = problem.coordinates;
  Overview overview;
  overview.first_intervals.resize(std::min(problem.size(), arguments.limit.value_or(5)));
  std::iota(overview.first_intervals.begin(), overview.first_intervals.end(), 0);
  std::vector<bool> is_used(input.table->layout.width);
  for (const io::Columns::Role& role : input.table->columns.roles()) {
    for (const std::size_t column : role.columns) {
      if (column < is_used.size()) is_used[column] = true;
    }
  }
  for (std::size_t column = 0; column < is_used.size(); ++column) {
    if (!is_used[column]) overview.unused_columns.push_back(column);
  }
  overview.peak_overlap = {peak_overlap(input.problem.intervals(), problem.ends), input.problem.demand_exponent};
  overview.earliest = static_cast<std::size_t>(std::ranges::min_element(coordinates.start) - coordinates.start.begin());
  overview.latest = static_cast<std::size_t>(std::ranges::max_element(coordinates.end) - coordinates.end.begin());
  overview.lengths = measure_lengths(input);
  return overview;
}

void write_names(JsonWriter& json, const io::Layout& layout, std::span<const std::size_t> columns) {
  json.begin_array();
  for (const std::size_t column : columns) json.string(layout.name_of(column));
  json.end_array();
}

void write_endpoints(JsonWriter& json, const io::Problem& problem, std::size_t start_of, std::size_t end_of) {
  const Coordinates& coordinates = problem.coordinates;
  write_coordinate(json.key("start"), coordinates.value(coordinates.start[start_of]), coordinates.kind);
  const std::optional<Decimal> end = problem.end_value(end_of);
  if (end) return write_coordinate(json.key("end"), *end, coordinates.kind);
  json.key("end").string("never");
}

void write_overview(io::OutputFile& out, const Input& input, const Overview& overview, bool has_resources) {
  const io::Problem& problem = input.problem.as_written();
  const io::Layout& layout = input.table->layout;
  JsonWriter json(out);
  json.begin_object().key("format").string(name_of(input.table->format())).key("count").number(problem.size());
  json.key("peak_overlap").number(overview.peak_overlap).key("columns").begin_object();
  for (const io::Columns::Role& role : input.table->columns.roles())
    write_names(json.key(role.name), layout, role.columns);
  write_names(json.end_object().key("unused_columns"), layout, overview.unused_columns);
  json.key("first_rows").begin_array();
  for (const std::size_t i : overview.first_intervals) {
    json.begin_object().key("row").number(problem.row_of(i));
    if (problem.has_ids()) json.key("id").string(problem.id(i));
    if (!problem.groups.empty()) json.key("group").string(problem.group_name(problem.groups[i]));
    write_endpoints(json, problem, i, i);
    if (!problem.demands.empty()) json.key("demand").number({problem.demands[i], problem.demand_exponent});
    if (!problem.days.empty()) json.key("days").string(abbreviate(problem.days[i]));
    json.key("weight").number(problem.weights.value(problem.intervals().weight_of(i))).end_object();
  }
  json.end_array();
  if (problem.size() > 0) {
    write_endpoints(json.key("span").begin_object(), problem, overview.earliest, overview.latest);
    json.end_object();
  }
  if (const std::optional<Lengths>& lengths = overview.lengths) {
    json.key("lengths").begin_object().key("shortest").number(lengths->shortest).key("median").number(lengths->median);
    json.key("longest").number(lengths->longest).end_object();
  }
  if (has_resources) write_resources(json, input);
  end_result(json, problem);
}

std::string describe_overview(const Input& input, const Overview& overview) {
  const io::Problem& problem = input.problem.as_written();
  std::string text = describe_input(input);
  constexpr std::size_t most_named = 40;
  for (std::size_t i = 0; i < std::min(overview.unused_columns.size(), most_named); ++i) {
    text += (i == 0 ? "Unused   " : ", ") + input.table->layout.label_of(overview.unused_columns[i]);
  }
  if (!overview.unused_columns.empty()) text += overview.unused_columns.size() > most_named ? ", ...\n" : "\n";
  if (problem.size() == 0) return text;
  text += fmt::format("Span     {} to {}\n", problem.start_text(overview.earliest), problem.end_text(overview.latest));
  if (const std::optional<Lengths>& lengths = overview.lengths) {
    const ValueKind kind = problem.coordinates.kind;
    text += fmt::format("Lengths  {} to {}; the median is {}\n", describe_length(lengths->shortest, kind),
                        describe_length(lengths->longest, kind), describe_length(lengths->median, kind));
  }
  text += fmt::format("{:8} {} at the peak\n", problem.demands.empty() ? "Overlap" : "Load",
                      to_string(overview.peak_overlap));
  return overview.first_intervals.empty()
             ? text
             : text + '\n' + text_table(interval_columns(problem, overview.first_intervals));
}

void inspect_graphs(const OpenFile& file, const Arguments& arguments, io::OutputFile& out) {
  for_each_graph(file, arguments, [&](const io::NamedGraph& graph, std::size_t /*number*/) {
    if (arguments.json) {
      JsonWriter json(out);
      json.begin_object().key("format").string(name_of(file.format)).key("count").number(graph.graph.vertex_count());
      json.key("edge_count").number(graph.graph.edge_count());
      if (graph.graph.is_directed()) json.key("directed").boolean(true);
      json.end_object();
    } else {
      out.write(fmt::format("Read     {} from {} ({}), {}\n", describe_size(graph.graph), file.text.name(),
                            name_of(file.format), graph.is_weighted() ? "with weights" : "without weights"));
    }
  });
}

}  // namespace

Exit run_inspect(const Arguments& arguments) {
  OpenFile file = open_input(arguments);
  io::OutputFile out("-");
  if (io::is_graph(file.format)) {
    inspect_graphs(file, arguments, out);
  } else {
    const Input input = read_input(std::move(file), arguments);
    const Overview overview = survey(input, arguments);
    if (arguments.json) {
      write_overview(out, input, overview, arguments.names_resources());
    } else {
      out.write(describe_overview(input, overview));
      if (arguments.names_resources()) out.write(describe_resources(input, arguments.limit.value_or(usual_limit)));
    }
  }
  out.flush();
  return Exit::answered;
}

}  // namespace ifvs::cli

#include "commands/input.hpp"

#include <fmt/core.h>

#include <cstdio>
#include <ifvs/version.hpp>
#include <utility>

#include "base/printable.hpp"
#include "commands/graph_input.hpp"
#include "formulation/apply_limits.hpp"
#include "io/graph/detect.hpp"
#include "io/guess/open_table.hpp"
#include "io/limits/meetings.hpp"
#include "stream/solve_sorted.hpp"
#include "terminal/text_table.hpp"

namespace ifvs::cli {
namespace {

// The counts are placed as caps are, with resources for groups.
void name_places(const Arguments& arguments, Input& input, io::Notes& notes) {
  io::Problem& problem = input.problem;
  io::ResourcesFile& file = input.resources_file;
  if (!arguments.resources.empty()) file = io::read_resources(arguments.resources, *input.table, notes);
  GivenPlaces given = io::read_places(*input.table, input);
  given.fewest = arguments.fewest;
  if (!arguments.resources.empty()) {
    given.lines = file.line_names();
    given.table_name = file.name;
    for (std::size_t m = 0; m < given.matches.size(); ++m) given.matches[m].of_lines = file.matched[m];
  }
  try {
    input.resources = name_resources(given, problem.size(), problem.weights);
  } catch (const InvalidInput& error) {
    throw io::BadInput(problem.name + ": " + error.what());
  }
  if (arguments.resources.empty()) file.add({.count = {1, 0}, .group = {}, .period = {}});
  file.note_periods(problem, notes);
  const NameTable& names = input.resources.names;
  apply_limits(
      file, names.size(), [&](Resource each) { return names[each]; }, problem);
  input.resources.counts = std::exchange(problem.limits, {});
  problem.limit_numbers.clear();
}

// Brings the rows, their meetings and the limits into the same units.
void pose_question(const Arguments& arguments, Input& input, io::Notes& notes) {
  const io::Table& table = *input.table;
  io::Problem& problem = input.problem;
  problem.refine_demands(arguments.default_limit().value_or(Decimal{}));
  const std::vector<std::uint8_t> weekdays =
      table.columns.days ? io::expand_meetings(table, problem, notes) : std::vector<std::uint8_t>();
  if (arguments.names_resources()) {
    name_places(arguments, input, notes);
  } else if (!arguments.has_one_cap()) {
    io::LimitsFile limits = read_limits(table, arguments, notes);
    limits.note_periods(problem, notes);
    const NameTable& groups = problem.group_names;
    apply_limits(
        limits, groups.size(), [&](Group group) { return groups[group]; }, problem);
    limits.note_unmatched(notes);
  }
  io::group_by_weekday(weekdays, problem);
}

bool has_model(const Graph& graph) {
  return !graph.is_directed() && graph.double_edges().empty() && graph.loops().empty() &&
         recognize(graph).graph_class == GraphClass::interval;
}

}  // namespace

OpenFile open_input(const Arguments& arguments) {
  if (arguments.file == "-" && arguments.read.weights_file == "-") {
    throw io::BadInput("the graph and its weights cannot both come from standard input");
  }
  if (arguments.file == "-" && (arguments.limits_file() == "-" || arguments.resources == "-"))
    throw io::BadInput("the rows and their limits cannot both come from standard input");
  OpenFile file = with_notes(arguments, [&](io::Notes& notes) {
    const ProgressBar bar("Reading", arguments.wants_progress());
    return io::open_file(arguments.file, arguments.read,
                         arguments.sorted ? std::optional(first_window_bytes) : std::nullopt, notes);
  });
  if (io::is_graph(file.format) && arguments.names_resources())
    throw io::BadInput(file.text.name() + " is read as a graph, and named resources are for a table of intervals");
  if (io::is_graph(file.format) && (!arguments.has_one_cap() || arguments.seed)) {
    throw io::BadInput(file.text.name() +
                       (arguments.has_one_cap() ? " is read as a graph, and --seed is for tables"
                                                : " is read as a graph, which has no timeline for --caps or a cover") +
                       "; ifvs recognize --model writes an interval graph as a table");
  }
  return file;
}

std::shared_ptr<io::Table> open_table(OpenFile file, const Arguments& arguments, io::Notes& notes) {
  if (!arguments.read.weights_file.empty()) {
    throw io::BadInput(file.text.name() +
                       " is read as a table, and --weights is for graphs; name a column with --weight");
  }
  if (arguments.read.are_for_a_graph()) {
    throw io::BadInput(file.text.name() +
                       " is read as a table, and --arcs, --directed, --undirected and --multigraph are for graphs; if "
                       "it lists edges, use --format edges");
  }
  if (!arguments.read.format && file.text.converted() == nullptr && io::resembles_edge_list(file.text.view())) {
    notes.push_back(file.text.name() + " is read as intervals; if its lines are a graph's edges, use --format edges");
  }
  return io::open_table(std::move(file.text), file.format, arguments.read, notes);
}

Input read_input(OpenFile file, const Arguments& arguments) {
  Input input;
  if (io::is_graph(file.format)) {
    input.problem = to_interval_problem(read_one_graph(file, arguments, "this command"), file, arguments);
  } else {
    with_notes(arguments, [&](io::Notes& notes) {
      ProgressBar bar("Reading", arguments.wants_progress());
      const std::shared_ptr<const io::Table> table = open_table(std::move(file), arguments, notes);
      input = {io::read_rows(table, bar.callback(), notes), table};
      pose_question(arguments, input, notes);
    });
  }
  return input;
}

std::variant<Input, io::NamedGraph> read_rows_or_cycles(OpenFile& file, const Arguments& arguments, bool needs_cycles) {
  if (!io::is_graph(file.format)) return read_input(std::move(file), arguments);
  io::NamedGraph graph = read_one_graph(file, arguments, "this command");
  if (arguments.cap() == 2 && (needs_cycles || graph.arcs || !has_model(graph.graph))) return graph;
  Input input;
  input.problem = to_interval_problem(std::move(graph), file, arguments);
  return input;
}

Options options_for(const io::Problem& problem, const Arguments& arguments, ProgressBar& bar) {
  Options options = question_of(problem, arguments);
  watch(options, problem.weights, bar);
  return options;
}

void watch(Options& options, const WeightUnit& unit, ProgressBar& bar) {
  options.progress = bar.callback();
  if (!options.progress) return;
  options.on_bounds = [&unit, &bar](Sum best, Sum bound) {
    bar.show_detail(fmt::format(", best {}, bound {}", abridged(unit.text(best)), abridged(unit.text(bound))));
  };
}

void print_notes(const io::Notes& notes, const Arguments& arguments) {
  if (arguments.quiet) return;
  for (const std::string& note : notes) std::fprintf(stderr, "ifvs: note: %s\n", note.c_str());
}

void note_if_highs_is_missing(const Arguments& arguments) {
  static bool is_said = false;
  if (highs_version().empty() && !std::exchange(is_said, true)) print_notes({std::string(highs_is_missing)}, arguments);
}

}  // namespace ifvs::cli

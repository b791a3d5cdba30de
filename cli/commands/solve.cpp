#include <functional>
#include <memory>
#include <numeric>
#include <utility>

#include "commands/assignment.hpp"
#include "commands/commands.hpp"
#include "commands/graphs.hpp"
#include "commands/input.hpp"
#include "commands/summary.hpp"
#include "io/output/row_writer.hpp"
#include "result/result.hpp"
#include "stream/solve_sorted.hpp"

namespace ifvs::cli {
namespace {

struct Destinations {
  explicit Destinations(const Arguments& arguments)
      : outputs(arguments.inputs()),
        rows{.removed = outputs.open(arguments.removed),
             .kept = outputs.open(arguments.kept),
             .annotated = outputs.open(arguments.annotate)},
        certificate(outputs.open(arguments.certificate)) {}

  // Once the rows are written.
  void commit(const Result& result, const std::function<void()>& announce) {
    if (certificate != nullptr) {
      JsonWriter json(*certificate);
      write_result(json, result, Proof::included);
    }
    outputs.commit(announce);
  }

  io::Outputs outputs;
  io::RowFiles rows;
  io::OutputFile* certificate;
};

void assign_whole(OpenFile file, const Arguments& arguments, Destinations& to) {
  const Input input = read_input(std::move(file), arguments);
  const Assignment answer = find_assignment(input, arguments);
  if (to.rows.any()) {
    const ProgressBar bar("Writing", arguments.wants_progress(), to.outputs);
    write_row_files(*input.table, input, answer, input.resources, to.rows);
  }
  to.commit(result_of(input, answer, arguments), [&] { print_result(input, answer, arguments, to.outputs); });
}

void solve_whole(OpenFile file, const Arguments& arguments, Destinations& to) {
  const Input input = read_input(std::move(file), arguments);
  const Solution solution = call_library(input.problem, arguments, solve_or_cover);
  if (to.rows.any()) {
    const ProgressBar bar("Writing", arguments.wants_progress(), to.outputs);
    write_row_files(*input.table, input, solution, to.rows);
  }
  to.commit(result_of(input.problem, solution, arguments),
            [&] { print_result(input, solution, arguments, to.outputs); });
}

SortedResult stream(io::Table& table, const Arguments& arguments, const Destinations& to, io::Notes& notes) {
  const ProgressBar bar("Streaming", arguments.wants_progress(), to.outputs);
  const io::LimitsFile limits = read_limits(table, arguments, notes);
  const SortedJob job{.options = question_of(table.ends, arguments, limits.outline()),
                      .files = to.rows,
                      .with_lists = arguments.json,
                      .with_prices = to.certificate != nullptr,
                      .rows_to_show = most_shown,
                      .limits = limits};
  try {
    return solve_sorted(table, job, notes);
  } catch (const StreamedPinsExceedCap& refusal) {
    throw AnswerIsNo(describe_pins(*refusal.excerpt, refusal, "the point where it falls to that"));
  } catch (const StreamHasNoLimit& refusal) {
    refuse_missing_limit(table.text.name(), "row " + std::to_string(refusal.row),
                         format_time(refusal.point, table.kind), arguments);
  }
}

void solve_streaming(OpenFile file, const Arguments& arguments, Destinations& to) {
  if (io::is_graph(file.format)) {
    throw io::BadInput(file.text.name() + " is read as a graph, and --sorted is for tables; leave it out");
  }
  std::shared_ptr<io::Table> table;
  SortedResult result;
  with_notes(arguments, [&](io::Notes& notes) {
    table = open_table(std::move(file), arguments, notes);
    result = stream(*table, arguments, to, notes);
  });

  const auto summary = [&] {
    std::vector<std::size_t> shown(result.first_listed.size());
    std::iota(shown.begin(), shown.end(), 0);
    return describe_table(*table, {.rows = result.count,
                                   .groups = result.groups,
                                   .skipped_rows = result.skipped_rows.size(),
                                   .excluded_rows = result.excluded_count,
                                   .some_end_touches_a_start = result.some_end_touches_a_start}) +
           describe_solution(result, arguments, result.where_limits_bind, result.first_listed, shown);
  };
  to.commit(result, [&] { print_result(result, summary, arguments, to.outputs); });
}

}  // namespace

Exit run_assign(const Arguments& arguments) {
  Destinations to(arguments);
  assign_whole(open_input(arguments), arguments, to);
  return Exit::answered;
}

Exit run_solve(const Arguments& arguments) {
  Destinations to(arguments);  // first, so that a bad path costs no wait
  OpenFile file = open_input(arguments);
  if (arguments.sorted) {
    solve_streaming(std::move(file), arguments, to);
  } else if (io::is_graph(file.format)) {
    return solve_graphs(file, arguments, to.outputs, to.rows, to.certificate);
  } else {
    solve_whole(std::move(file), arguments, to);
  }
  return Exit::answered;
}

}  // namespace ifvs::cli
